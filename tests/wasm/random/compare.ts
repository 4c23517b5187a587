// Calls each of a module's exports on V8 and on a machine, and lists what each side logged, returned and trapped with.

import { resolveProvided } from '../../../interpreters/provided.ts';
import { THIRTEEN } from '../../../library-gen/machines.ts';
import { readModule } from '../../../translator/wasm/module/index.ts';
import type { Module, ValueType } from '../../../translator/wasm/module/model.ts';
import { drivenImage, type MachineChoice, Session } from '../driver.ts';

export const MACHINES: Record<string, MachineChoice> = {
  fast: { engine: 'fast', impatient: true },
  'fast, to WebAssembly': { engine: 'fast', eager: true, emit: 'wasm' },
  'fast, to JavaScript': { engine: 'fast', eager: true, emit: 'js' },
  plain: { engine: 'dmm32', provided: resolveProvided('fast') },
  stk32: { engine: 'stk32' },
  dmm32: { engine: 'dmm32' },
  reg16: { engine: 'reg16' },
  thirteen: { engine: 'dmm32', provided: resolveProvided('dmm32', THIRTEEN) },
};

/** V8 has its own words for the causes of traps, and tells fewer of them apart. */
const CAUSES = {
  unreachable: /^unreachable$/,
  'division by zero': /by zero$/,
  overflow: /unrepresentable|integer overflow|invalid conversion/,
  'outside memory': /memory access|data segment/,
  'outside a table': /table (index|access)|element segment|undefined element/,
  'wrong function': /mismatch|uninitialized element|null function/,
  'uncaught exception': /uncaught exception/,
};
const trapOf = (cause: string): string =>
  `trap: ${Object.keys(CAUSES).find((key) => CAUSES[key].test(cause)) ?? cause}`;

/** As JavaScript would get it, so all NaNs are alike. */
function valueOfBits(bits: bigint, type: ValueType): number | bigint {
  const View = { i32: Int32Array, i64: BigInt64Array, f32: Float32Array, f64: Float64Array }[type];
  return new View(BigUint64Array.of(bits).buffer)[0];
}

const callsOf = ({ exports, functions }: Module) =>
  [...exports].flatMap(([name, { kind, index }]) =>
    kind === 'function' ? { name, ...functions[index].signature } : [],
  );

// Both sides give zeros for arguments, and start afresh after a trap.

function onV8(module: Module): unknown[] {
  const events = [];
  const imports = {};
  for (const { imported } of module.functions.filter(({ body }) => !body)) {
    imports[imported.module] = { ...imports[imported.module], [imported.name]: (...args) => events.push(...args) };
  }
  const compiled = new WebAssembly.Module(module.bytes);
  let instance = new WebAssembly.Instance(compiled, imports);
  for (const { name, params } of callsOf(module)) {
    try {
      const results = instance.exports[name](...params.map((type) => valueOfBits(0n, type)));
      events.push(...[results ?? []].flat(), `${name} returned`);
    } catch (error) {
      events.push(trapOf(error instanceof WebAssembly.Exception ? 'uncaught exception' : error.message));
      instance = new WebAssembly.Instance(compiled, imports);
    }
  }
  return events;
}

function onMachine(module: Module, code: Uint8Array, machine: MachineChoice): unknown[] {
  const events = [];
  const record = (values: bigint[], types) => events.push(...values.map((bits, at) => valueOfBits(bits, types[at])));
  let session: Session | undefined;
  for (const { name, params, results } of callsOf(module)) {
    session ??= new Session(module, code, machine, ({ signature }, args) => {
      record(args, signature.params);
      return [];
    });
    const outcome = session.call(name, new Array(params.length).fill(0n));
    record(outcome.results ?? [], results);
    events.push(outcome.results ? `${name} returned` : trapOf(outcome.trap));
    if (!outcome.results) session = undefined;
  }
  return events;
}

/** It gives what happened. A module that V8 stops for reaching outside its memory is always checked. */
export function expectSameAsV8(name: string, bytes: Uint8Array, checked: boolean, machines: string[]): unknown[] {
  const module = readModule(bytes, name);
  const expected = onV8(module);
  const code = drivenImage(module, checked || expected.includes('trap: outside memory'));
  for (const machine of machines) {
    const events = onMachine(module, code, MACHINES[machine]);
    const at = [...expected, undefined].findIndex((event, index) => !Object.is(event, events[index]));
    if (at >= 0) throw new Error(`${name}, on ${machine}: event ${at} is ${events[at]}, but ${expected[at]} on V8`);
  }
  return expected;
}
