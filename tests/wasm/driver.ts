// Calls a module's exports from outside the machine, one at a time, and answers its imports.
//
// The image's entry is a loop that reads the number of an export and its arguments, and writes RETURNED and the results.
// An import writes its own index and arguments, and reads its result. So the machine waits for input whenever it is the
// test's turn. Values are their bits, unsigned; they travel as words, the lowest byte first.

import { createMachine, type EngineOptions } from '../../interpreters/engines.ts';
import { BufferHost, NO_INPUT_YET } from '../../interpreters/host.ts';
import type { Machine } from '../../interpreters/machine.ts';
import { findInstruction } from '../../src/instructions.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { linkImage } from '../../tools/pipeline/linking.ts';
import { compile } from '../../translator/backend/index.ts';
import { call, compute, i32, instruction, retype } from '../../translator/backend/ir/expressions.ts';
import type { Expression } from '../../translator/backend/ir/nodes.ts';
import { Builder, callTable, newProcedure } from '../../translator/backend/ir/procedures.ts';
import { Instance } from '../../translator/wasm/lower/instance.ts';
import type { Imports } from '../../translator/wasm/lower/linkage.ts';
import { bytesOf, typeOf } from '../../translator/wasm/lower/values.ts';
import type { Module, Signature, ValueType, WasmFunction } from '../../translator/wasm/module/model.ts';

const RETURNED = 0xffffffffn;
const TRAP_STATUS = 70;
const SHIFTS = [0, 8, 16, 24];

export type Outcome = { results: bigint[]; trap?: undefined } | { trap: string; results?: undefined };
export type Answer = (imported: WasmFunction, args: bigint[]) => bigint[];
export type MachineChoice = Omit<EngineOptions, 'host'>;

const start = (name: string, params = [], result = 'void'): Builder =>
  new Builder({ ...newProcedure(`<${name}>`, params, result), isQuiet: true });

function wordProcedures() {
  const writer = start('write', ['i32']);
  for (const shift of SHIFTS) {
    const byte = compute('i32.shr_u', writer.args[0], i32(shift));
    writer.perform(instruction('uni out', 'void', [instruction('stk32 accset', 'void', [byte])]));
  }
  writer.return();
  const reader = start('read', [], 'i32');
  const readByte = () => reader.keep(instruction('stk32 accget', 'i32', [instruction('uni in', 'void', [])]));
  const bytes = SHIFTS.map((shift) => compute('i32.shl', readByte(), i32(shift)));
  reader.return(bytes.reduce((word, byte) => compute('i32.or', word, byte)));
  return [writer.procedure, reader.procedure];
}

/** A global is called as though it were a function that gives its value. */
function signatureOf({ exports, functions, globals }: Module, name: string): Signature {
  const { kind, index } = exports.get(name);
  return kind === 'function' ? functions[index].signature : { params: [], results: [globals[index].type] };
}

const callablesOf = ({ exports }: Module): string[] =>
  [...exports].filter(([, { kind }]) => kind === 'function' || kind === 'global').map(([name]) => name);

export function drivenImage(module: Module, checked: boolean, valueFor?: Imports['valueFor']): Uint8Array {
  const [writeWord, readWord] = wordProcedures();
  const write = (builder: Builder, value: Expression): void => {
    if (bytesOf(value.type) === 4) builder.perform(call(writeWord, [retype(value, 'i32')]));
    else {
      const bits = builder.keep(retype(value, 'i64'));
      for (const half of [bits, compute('i64.shr_u', bits, i32(32))]) write(builder, compute('i32.from_i64', half));
    }
  };
  const read = (builder: Builder, type: ValueType): Expression => {
    if (bytesOf(type) === 4) return builder.keep(retype(call(readWord), typeOf(type)));
    const [low, high] = [0, 1].map(() => compute('i64.from_i32_u', read(builder, 'i32')));
    return builder.keep(retype(compute('i64.or', low, compute('i64.shl', high, i32(32))), typeOf(type)));
  };
  const functionFor = ({ index, signature: { params, results } }: WasmFunction) => {
    const builder = start(`import ${index}`, params.map(typeOf), results[0] && typeOf(results[0]));
    for (const value of [i32(index), ...builder.args]) write(builder, value);
    builder.return(...results.map((type) => read(builder, type)));
    return builder.procedure;
  };

  const instance = new Instance(module, { link: () => ({ functionFor, valueFor }), checked });
  const callers = callablesOf(module).map((name, number) => {
    const { kind, index } = module.exports.get(name);
    const builder = start(`export ${number}`);
    const args = signatureOf(module, name).params.map((type) => read(builder, type));
    const results = kind === 'function' ? instance.call(builder, index, args) : [instance.parts.globals.get(index)];
    for (const value of [i32(Number(RETURNED)), ...results]) write(builder, value);
    builder.return();
    return builder.procedure;
  });
  const [missing, serving, entry] = [start('missing'), start('serve'), start('instantiate')];
  missing.return();
  serving.perform(call(callTable('<exports>', callers, missing.procedure), [call(readWord)]));
  serving.goto(serving.block);
  instance.initialise(entry);
  write(entry, i32(Number(RETURNED)));
  entry.return(call(serving.procedure));
  return linkImage(compile(instance.programFor(entry.procedure), { verify: true }), standardLibrary()).code;
}

class Conversation extends BufferHost {
  readonly heard: number[] = [];
  private position = 0;

  constructor(readonly said: number[]) {
    super();
  }

  override read = (): number => (this.position < this.said.length ? this.said[this.position++] : NO_INPUT_YET);
  override write = (byte: number): void => void this.heard.push(byte);
  override writeBytes = undefined;
}

/**
 * A module that is running. A trap ends its machine, so the next call starts another and repeats to it what was said
 * before. That restores all but what the call that trapped had changed.
 */
export class Session {
  /** What came of instantiating it. */
  readonly started: Outcome;
  private said: number[] = [];
  private host: Conversation;
  private machine: Machine | undefined;

  constructor(
    private readonly module: Module,
    private readonly code: Uint8Array,
    private readonly choice: MachineChoice,
    private readonly answer: Answer,
  ) {
    this.restart();
    this.started = this.listen([]);
    this.said = [...this.host.said];
  }

  /** One that `isPure` changes nothing, and so need not be repeated. */
  call(name: string, args: readonly bigint[] = [], isPure = false): Outcome {
    if (!this.machine) {
      this.restart().run();
      this.host.heard.length = 0;
    }
    const { params, results } = signatureOf(this.module, name);
    const { said } = this.host;
    const before = said.length;
    this.say(['i32', ...params], [BigInt(callablesOf(this.module).indexOf(name)), ...args]);
    const outcome = this.listen(results);
    if (outcome.results && !isPure) this.said = this.said.concat(said.slice(before));
    return outcome;
  }

  private restart(): Machine {
    this.host = new Conversation([...this.said]);
    this.machine = createMachine(this.code, { ...this.choice, host: this.host });
    return this.machine;
  }

  private say(types: readonly ValueType[], values: readonly bigint[]): void {
    for (const [index, type] of types.entries()) {
      this.host.said.push(...new Uint8Array(BigUint64Array.of(values[index]).buffer, 0, bytesOf(type)));
    }
  }

  private hear(types: readonly ValueType[]): bigint[] {
    return types.map((type) => {
      const bytes = this.host.heard.splice(0, bytesOf(type));
      if (bytes.length < bytesOf(type)) throw new Error('the machine waits, but has not said what for');
      return bytes.reduceRight((bits, byte) => (bits << 8n) | BigInt(byte), 0n);
    });
  }

  private listen(results: readonly ValueType[]): Outcome {
    const { machine, host } = this;
    // It is kept only if the call returns.
    this.machine = undefined;
    for (;;) {
      if (host.heard.length === 0) machine.run();
      if (machine.halted && this.isAllHeard()) break;
      const [index] = this.hear(['i32']);
      if (index === RETURNED) {
        this.machine = machine;
        return { results: this.hear(results) };
      }
      const imported = this.module.functions[Number(index)];
      this.say(imported.signature.results, this.answer(imported, this.hear(imported.signature.params)));
    }
    // A machine without SYS has one output, and no status.
    const hasSys = machine.provided[findInstruction('sys:exit').opcode] === 1;
    const report = hasSys ? host.errors : String.fromCharCode(...host.heard);
    const trap = report.match(/^trap: (.*)/)?.[1];
    if (trap && (!hasSys || machine.exitStatus === TRAP_STATUS)) return { trap };
    throw new Error(`the machine ended with status ${machine.exitStatus} and ${JSON.stringify(report)}`);
  }

  /** Nothing is left, unless it is a trap's report. */
  private isAllHeard(): boolean {
    return 'trap'.startsWith(String.fromCharCode(...this.host.heard.slice(0, 4)));
  }
}
