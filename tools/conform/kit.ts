// The conformance kit. It knows an interpreter only as something that takes an image and input, and gives output.
// Expected results come from the plain interpreter, given the same instructions.

import { createMachine } from '../../interpreters/engines.ts';
import { MachineFault } from '../../interpreters/fault.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { Stats } from '../../interpreters/stats.ts';
import type { Library } from '../../library-gen/library.ts';
import { suggestInstructions } from '../../library-gen/plan.ts';
import { assemble, parse } from '../../src/assembler/index.ts';
import {
  describeOpcode,
  INSTRUCTIONS,
  type Instruction,
  MANDATORY_OPCODES,
  opcodeNamed,
} from '../../src/instructions.ts';
import { build } from '../linking.ts';
import { instructionsOfProgram } from '../observe/faults.ts';
import { type Case, casesFor, hex } from './cases.ts';
import { OPTIONAL_UNI_TESTS, UNI_TESTS, type UniTest } from './uni-tests.ts';
import { type Way, wayFor } from './ways.ts';

export interface Trial {
  readonly name: string;
  readonly code: Uint8Array;
  readonly input: string;
  /** Absent for the kit's own questions, which have no right answer. */
  readonly expected?: Uint8Array;
}

export interface Outcome {
  readonly output: Uint8Array;
  /** What else went wrong, such as `it ran out of time`. */
  readonly trouble?: string;
}

export interface KitOptions {
  readonly library: Library;
  readonly run: (trial: Trial) => Outcome;
  /** Whole programs, which come last. */
  readonly programs: readonly Trial[];
  readonly onPass: (what: string) => void;
  readonly onFailure: (message: string) => void;
}

/** What the tests of a family rely on is tested first. */
const FIRST =
  'dmm32:imm dmm32:accset stk32:const stk32:accset stk32:pop stk32:dup stk32:swap stk32:store stk32:goto stk32:sub reg16:lda reg16:accset flow:call flow:return flow:enter mem:reserve mem:read32'
    .split(' ')
    .map(opcodeNamed);
const ASKED_AT_ONCE = 8;
const INPUT = 'k';
const REFERENCE_MEMORY = 1 << 24;

const statementsOf = (source: string): ReturnType<typeof parse> => parse(source.replaceAll(';', '\n'));
const listed = (bytes: ArrayLike<number>): string =>
  bytes.length === 0 ? 'nothing' : `the bytes ${Array.from(bytes).slice(0, 24).join(' ')}`;
const isSame = (a: ArrayLike<number>, b: ArrayLike<number>): boolean => Array.from(a).join() === Array.from(b).join();

export class Kit {
  provided = new Set<number>();
  private failures = 0;
  private readonly passed = new Set<number>(MANDATORY_OPCODES);
  private readonly faulty = new Set<number>();

  constructor(private readonly options: KitOptions) {}

  /** Says whether the interpreter passes. Each stage relies on the one before, so a failure ends the run there. */
  run(): boolean {
    const stages: [string, () => unknown][] = [
      ['the six mandatory instructions of UNI', () => UNI_TESTS.every((test) => this.tryUni(test))],
      ['', () => this.discover()],
      ['each instruction, by the low byte of its result', () => this.tryInstructions(false)],
      ['each instruction, by its whole result', () => this.tryInstructions(true)],
      ...this.options.programs.map((trial): [string, () => unknown] => [trial.name, () => this.tryProgram(trial)]),
    ];
    for (const [name, stage] of stages) {
      stage();
      if (this.failures > 0) return false;
      if (name) this.options.onPass(name);
    }
    return true;
  }

  private fail(message: string, { trouble }: Partial<Outcome> = {}): false {
    this.failures++;
    this.options.onFailure(trouble ? `${message} (${trouble})` : message);
    return false;
  }

  private tryUni({ subject, checks, source, input = '', expected, mayComplain }: UniTest): boolean {
    const { code } = assemble(statementsOf(source));
    const outcome = this.options.run({ name: subject, code, input, expected: Uint8Array.from(expected) });
    return (
      isSame(mayComplain ? outcome.output.filter((byte) => byte === 0) : outcome.output, expected) ||
      this.fail(`${subject}: ${checks}: expected ${listed(expected)}, got ${listed(outcome.output)}`, outcome)
    );
  }

  /** Each instruction that is provided adds its own power of two to the length of the output. */
  private discover(): void {
    for (let first = 0; first < INSTRUCTIONS.length; first += ASKED_AT_ONCE) {
      const asked = INSTRUCTIONS.slice(first, first + ASKED_AT_ONCE);
      const source = asked.map(
        ({ fullName }, bit) => `uni jnimpl ${fullName} no${bit}; ${'uni out;'.repeat(1 << bit)} no${bit}:`,
      );
      const { length } = this.options.run({
        name: 'what is provided',
        code: assemble(statementsOf(source.join(';'))).code,
        input: '',
      }).output;
      for (const [bit, { opcode }] of asked.entries()) if (length & (1 << bit)) this.provided.add(opcode);
    }
    const disowned = MANDATORY_OPCODES.filter((opcode) => !this.provided.has(opcode));
    if (disowned.length > 0)
      this.fail(`UNI:JNIMPL: it must count ${disowned.map(describeOpcode).join(', ')} as provided`);
    else this.options.onPass(`it provides ${this.provided.size} instructions`);
    for (const test of OPTIONAL_UNI_TESTS) {
      if (this.provided.has(opcodeNamed(test.subject)) && this.tryUni(test)) this.passed.add(opcodeNamed(test.subject));
    }
  }

  private tryInstructions(byWholeResult: boolean): void {
    const rank = ({ opcode }: Instruction): number => (FIRST.includes(opcode) ? FIRST.indexOf(opcode) : FIRST.length);
    const subjects = INSTRUCTIONS.filter(({ family, opcode }) => family > 0 && this.provided.has(opcode));
    for (const subject of subjects.sort((a, b) => a.family - b.family || rank(a) - rank(b))) {
      if (!byWholeResult || subject.familyName !== 'sys') this.tryInstruction(subject, byWholeResult);
    }
  }

  private tryInstruction(subject: Instruction, byWholeResult: boolean): void {
    const way = wayFor(subject);
    const cases = casesFor(subject).map((each) => ({ ...each, results: this.resultsOf(each, way, subject) }));
    const show = (expected: number, index: number): string =>
      byWholeResult ? way.verdict(index, expected) : way.lowByte(index);
    const source = cases.map(
      ({ source, results }) => `StartNamespace; ${source}; ${results.map(show).join(';')}; EndNamespace`,
    );
    const { code } = build(statementsOf(source.join(';')), this.options.library);
    const reference = this.runReference(code);
    // A test that this machine cannot run yet is left out; the whole programs will say what it lacks.
    if (!reference || reference.executed.some((opcode) => this.faulty.has(opcode))) return;

    const name = `${subject.fullName}${byWholeResult ? ' whole' : ''}`;
    const outcome = this.options.run({ name, code, input: INPUT, expected: reference.output });
    if (isSame(outcome.output, reference.output)) {
      this.passed.add(subject.opcode);
      return;
    }
    this.faulty.add(subject.opcode);
    const places = cases.flatMap((each) => each.results.map((expected, index) => ({ each, expected, index })));
    const position = reference.output.findIndex((byte, index) => byte !== outcome.output[index]);
    const place = places[position];
    const actual = place && (this.fetchResult(place.each, way, place.index) ?? outcome.output[position]);
    const [want, got] = place
      ? [hex(place.expected), actual === undefined ? 'nothing' : hex(actual)]
      : [reference.output, outcome.output].map(listed);
    const others = reference.executed.filter(
      (opcode) => opcode !== subject.opcode && (byWholeResult ? opcode >> 8 > 0 : !this.passed.has(opcode)),
    );
    const caveat = others.length > 0 ? `; the test also relies on ${others.map(describeOpcode).join(', ')}` : '';
    this.fail(
      `${subject.fullName} with ${(place?.each ?? cases[0]).operands}: expected ${want}, got ${got}${caveat}`,
      outcome,
    );
  }

  private resultsOf({ source }: Case, way: Way, subject: Instruction): number[] {
    const provided = new Set(INSTRUCTIONS.map(({ opcode }) => opcode));
    const machine = createMachine(assemble(statementsOf(source)).code, {
      engine: 'stk32',
      provided,
      host: new BufferHost(INPUT),
      maxMemory: REFERENCE_MEMORY,
    });
    machine.run();
    return way.results(machine, subject);
  }

  /** The whole word that the interpreter gives, if it can show one. */
  private fetchResult({ source }: Case, way: Way, index: number): number | undefined {
    const shown = Array.from({ length: index + 1 }, (_, each) => way.whole(each));
    const { code } = build(statementsOf(`${source}; ${shown.join(';')}`), this.options.library);
    const bytes = this.options.run({ name: 'what went wrong', code, input: INPUT }).output.slice(4 * index);
    return bytes.length === 4 ? bytes.reduceRight((high, byte) => (high << 8) | byte) : undefined;
  }

  private runReference(code: Uint8Array, input = INPUT): { output: Uint8Array; executed: number[] } | undefined {
    const [host, observer] = [new BufferHost(input), new Stats()];
    try {
      createMachine(code, {
        engine: 'stk32',
        provided: this.provided,
        host,
        observer,
        maxMemory: REFERENCE_MEMORY,
      }).run();
    } catch (error) {
      if (error instanceof MachineFault) return undefined;
      throw error;
    }
    return {
      output: host.outputBytes,
      executed: [...this.provided].filter((opcode) => observer.nativeCounts[opcode] > 0),
    };
  }

  private tryProgram(trial: Trial): void {
    // Without IN a program sees no input, and may rightly answer otherwise.
    const expected = this.runReference(trial.code, trial.input)?.output;
    if (!expected) {
      const more = suggestInstructions(this.options.library.rules, this.provided, instructionsOfProgram(trial.code));
      this.fail(
        `${trial.name}: it provides too few instructions${more?.length ? `; add ${more.map(describeOpcode).join(', ')}` : ', or parts of one kind of state'}`,
      );
      return;
    }
    const outcome = this.options.run({ ...trial, expected });
    const [want, got] = [expected, outcome.output].map((bytes) =>
      JSON.stringify(new TextDecoder().decode(bytes.subarray(0, 200))),
    );
    if (!isSame(outcome.output, expected)) this.fail(`${trial.name}: expected ${want}, got ${got}`, outcome);
  }
}
