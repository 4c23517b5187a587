// Seeded random modules. Each exports `run0`, `run1`, ..., which call its functions and then log its state.

import { generator } from '../../engines/random-programs.ts';
import { buildModule, type ModuleParts } from '../builder.ts';
import { RandomCode } from './code.ts';
import {
  ALL_TYPES,
  constant,
  LOGGERS,
  log,
  NUMBERS,
  range,
  type Scope,
  TABLE_SIZE,
  typeText,
  WINDOW_BYTES,
  WINDOWS,
} from './scope.ts';

const FUEL = 12;
const PAGES = 2;
/** More than go on the stack. */
const MANY_PARAMETERS = 18;

/** A short way to an effect of every kind. */
const TICK = `global.get $gi32 i32.const 1 i32.add global.set $gi32
  i32.const 1 global.get $gi32 i32.store8 global.get $gi32 call $i32 global.get $gi32`;

function randomScope(seed: number, strays: boolean): Scope {
  const random = generator(seed);
  const { below, pick } = random;
  const isDense = below(3) > 0;
  const types = isDense ? ['i32', 'i32', pick(NUMBERS)] : ['i32', ...NUMBERS, ...ALL_TYPES];
  const someTypes = (length: number) => range(length).map(() => pick(types));
  const newSignature = () => ({
    params: someTypes(below(8) ? below(4) : MANY_PARAMETERS),
    results: someTypes(pick([0, 1, 1, 3])),
  });
  const first = newSignature();
  const functions = range(isDense ? 5 : 2 + below(2)).map((index) => (index && below(3) ? newSignature() : first));
  return {
    random,
    functions,
    tags: range(pick([0, 0, 1, 2])).map(() => someTypes(below(4))),
    referenced: range(functions.length).filter((index) => functions[index] === first),
    types,
    weights: range(53).map(() => pick([1, 1, 1, 6])),
    isDense,
    caution: pick(isDense ? [2, 10, 1000] : [20, 1000]),
    strays,
  };
}

function logState({ isDense }: Scope): string {
  const windows = isDense ? [0] : WINDOWS;
  return [
    ...ALL_TYPES.map((type) => `global.get $g${type} ${log(type)}`),
    ...range(TABLE_SIZE).map((index) => `i32.const ${index} table.get $spare ${log('funcref')}`),
    `loop ${windows.map((offset) => `local.get 0 i64.load offset=${offset} call $i64`).join(' ')}`,
    `local.get 0 i32.const 8 i32.add local.tee 0 i32.const ${isDense ? 32 : WINDOW_BYTES} i32.lt_u br_if 0 end`,
  ].join(' ');
}

function run(scope: Scope, index: number): string {
  const { params, results } = scope.functions[index];
  const logAll = (types: readonly string[]) => types.toReversed().map(log).join(' ');
  const call = `${params.map((type) => constant(scope, type)).join(' ')} call $f${index} ${logAll(results)}`;
  const handlers = scope.random.below(8) ? scope.tags.map((types, tag) => `catch $t${tag} ${logAll(types)}`) : [];
  return `i32.const ${FUEL} global.set $fuel try ${call} ${handlers.join(' ')} end call $state`;
}

/** One that `strays` may reach outside its memory, so it needs `checked`. */
export function randomParts(seed: number, strays = false): ModuleParts {
  const scope = randomScope(seed, strays);
  const { below, pick } = scope.random;
  const defined = scope.functions.map((signature, index) => {
    const code = new RandomCode(scope, signature);
    const body = code.body();
    const locals = code.locals.slice(signature.params.length).join(' ');
    return { name: `f${index}`, type: typeText(signature), locals, body };
  });
  const references = () => range(TABLE_SIZE).map(() => `$f${pick(scope.referenced)}`);
  const withNulls = () => references().map((name) => pick([`ref.func ${name}`, 'ref.null func']));
  const bytes = (length: number) => range(length).map(() => pick([0, 0x80, 0xff, below(256)]));
  return {
    functions: [
      ...LOGGERS,
      ...defined,
      ...range(defined.length).map((index) => ({ name: `run${index}`, export: true, body: run(scope, index) })),
      { name: 'tick', type: '-> i32', body: TICK },
      { name: 'state', locals: 'i32', body: logState(scope) },
    ],
    tables: [
      { name: 'fixed', min: defined.length + 1 },
      { name: 'changing', min: TABLE_SIZE, max: pick([TABLE_SIZE + 5, undefined]) },
      { name: 'spare', min: TABLE_SIZE },
    ],
    memory: { min: PAGES, max: PAGES + below(3) },
    globals: [
      { name: 'fuel', type: 'i32', mutable: true, initial: 0 },
      ...ALL_TYPES.map((type) => ({ name: `g${type}`, type, mutable: true, initial: constant(scope, type) })),
    ],
    tags: scope.tags.map((types, index) => ({ name: `t${index}`, type: `${types.join(' ')} ->` })),
    elements: [
      { items: references() },
      { items: withNulls() },
      { at: 0, items: defined.map(({ name }) => `$${name}`) },
      { at: 0, table: 1, items: references() },
      { at: 0, table: 2, items: withNulls() },
    ],
    data: [{ bytes: bytes(TABLE_SIZE) }, ...WINDOWS.map((at) => ({ at: at + below(4), bytes: bytes(64) }))],
  };
}

export const randomModule = (seed: number, strays = false): Uint8Array => buildModule(randomParts(seed, strays));
