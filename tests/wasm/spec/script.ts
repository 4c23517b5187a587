// Runs the commands of one script of the specification's suite, as wast2json gives them.

import { InputError } from '../../../src/errors.ts';
import { readModule } from '../../../translator/wasm/module/index.ts';
import type { Module } from '../../../translator/wasm/module/model.ts';
import type { MachineChoice, Outcome } from '../driver.ts';
import { type Linked, Linker, NotApplicable } from './linker.ts';

export interface Tally {
  passed: number;
  /** A line for each. */
  readonly failures: string[];
  /** How many did not apply, by the reason. */
  readonly skipped: Map<string, number>;
}

/** What is given as text would test wast2json's parser, since we read only binaries. */
const TEXT_FORMAT = 'text format';
const QUIET_NAN = { f32: 0x7fc00000n, f64: 0x7ff8000000000000n };

/** Of a reference, zero is null, as in the translation. */
const bitsOf = ({ type, value }): bigint => (value === 'null' ? 0n : BigInt(value) + (type.endsWith('ref') ? 1n : 0n));

function matches(bits: bigint, expected): boolean {
  const { type, value } = expected;
  if (value === 'nan:canonical') return BigInt.asUintN(type.slice(1) - 1, bits) === QUIET_NAN[type];
  if (value === 'nan:arithmetic') return (bits & QUIET_NAN[type]) === QUIET_NAN[type];
  const isAnyReference = value === undefined || (type === 'funcref' && value !== 'null');
  return isAnyReference ? bits !== 0n : bits === bitsOf(expected);
}

function check(holds: boolean, wanted: string, { trap, results }: Outcome): void {
  if (!holds) throw new Error(`expected ${wanted}, but got ${trap === undefined ? `[${results}]` : `"${trap}"`}`);
}

/** The suite adds an index to some causes, and cuts others short. */
function expectTrap(outcome: Outcome, cause: string): void {
  check(outcome.trap?.startsWith(cause.replace(/ \d+$/, '')) ?? false, `"${cause}"`, outcome);
}

class Script {
  private readonly linker: Linker;
  /** The latest is also under `undefined`. One that could not be made is the error that stopped it. */
  private readonly instances = new Map<string | undefined, Linked | Error>();

  constructor(
    private readonly bytesOf: (filename: string) => Uint8Array,
    machine: MachineChoice,
  ) {
    this.linker = new Linker(machine);
  }

  run(command): void {
    if (command.module_type === 'text') this.skipText(command);
    switch (command.type) {
      case 'module':
        this.define(command);
        break;
      case 'register':
        this.linker.register(command.as, this.instances.get(command.name));
        break;
      case 'action':
      case 'assert_return': {
        const outcome = this.perform(command.action);
        const expected = command.type === 'action' ? undefined : command.expected;
        const isRight = (results) => results.every((bits, index) => matches(bits, expected[index]));
        const holds =
          outcome.results && (!expected || (outcome.results.length === expected.length && isRight(outcome.results)));
        check(holds, `[${expected?.map(({ value }) => value) ?? 'anything'}]`, outcome);
        break;
      }
      case 'assert_trap':
      case 'assert_exhaustion':
      case 'assert_exception':
        expectTrap(this.perform(command.action), command.text ?? 'uncaught exception');
        break;
      case 'assert_uninstantiable':
        expectTrap(this.linker.instantiate(this.read(command)).session.started, command.text);
        break;
      case 'assert_invalid':
      case 'assert_malformed':
        this.expectRefusal(command);
        break;
      case 'assert_unlinkable':
        throw new NotApplicable(Linker.REASON);
      default:
        throw new Error(`${command.type} is not a command`);
    }
  }

  private skipText(command): never {
    const skipped = new NotApplicable(TEXT_FORMAT);
    if (command.type === 'module') this.instances.set(undefined, skipped).set(command.name, skipped);
    throw skipped;
  }

  private read({ type, filename }): Module {
    try {
      return readModule(this.bytesOf(filename), filename);
    } catch (error) {
      const feature = error instanceof InputError && error.message.match(/ uses (.*), which is not supported/)?.[1];
      if (type === 'module' || type === 'assert_uninstantiable') this.linker.distrustAll();
      throw feature ? new NotApplicable(feature) : error;
    }
  }

  private define(command): void {
    const keep = (made: Linked | Error) => this.instances.set(undefined, made).set(command.name, made);
    try {
      const linked = this.linker.instantiate(this.read(command));
      check(linked.session.started.trap === undefined, 'it to start', linked.session.started);
      keep(linked);
    } catch (error) {
      keep(error);
      throw error;
    }
  }

  private perform({ module, field, args = [] }): Outcome {
    return this.linker.call(this.instances.get(module), field, () => args.map(bitsOf));
  }

  private expectRefusal(command): void {
    try {
      this.read(command);
    } catch (error) {
      if (error instanceof InputError) return;
      throw error;
    }
    // Here wast2json has lost the fault, by writing `(ref extern)` as `externref`.
    if (command.text === 'uninitialized local') throw new NotApplicable('typed function references');
    throw new Error(`expected a refusal, for "${command.text}"`);
  }
}

/** Every command counts as one test, except for `register`. */
export function runScript(commands, bytesOf: (filename: string) => Uint8Array, machine: MachineChoice): Tally {
  const script = new Script(bytesOf, machine);
  const tally: Tally = { passed: 0, failures: [], skipped: new Map() };
  for (const command of commands) {
    try {
      script.run(command);
      if (command.type !== 'register') tally.passed++;
    } catch (error) {
      const { message } = error;
      if (error instanceof NotApplicable) tally.skipped.set(message, (tally.skipped.get(message) ?? 0) + 1);
      else tally.failures.push(`${command.line}: ${command.action?.field ?? command.type}: ${message}`);
    }
  }
  return tally;
}
