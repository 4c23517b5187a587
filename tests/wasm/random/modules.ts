// Seeded random modules. They show what they do by calling their imports, and export `run0`, `run1`, ... and `state`.

import { generator } from '../../engines/random-programs.ts';
import { buildModule, type ModuleParts } from '../builder.ts';
import {
  constant,
  log,
  NUMBERS,
  PAGES,
  RandomCode,
  type Scope,
  TABLE_SIZE,
  TYPES,
  typeText,
  WINDOW_BYTES,
  WINDOWS,
} from './code.ts';

const FUEL = 12;

/** One that `strays` may reach outside its memory, so it needs `checked`. */
export function randomParts(seed: number, strays = false): ModuleParts {
  const random = generator(seed);
  const { below, pick } = random;
  const several = (length: number, make) => Array.from({ length }, (_, index) => make(index));
  const someTypes = (length: number) => several(length, () => pick(TYPES));
  const newSignature = () => ({ params: someTypes(below(30) ? below(4) : 12), results: someTypes(pick([0, 1, 1, 3])) });
  const shared = newSignature();
  const functions = several(2 + below(3), (index) => (index === 0 || below(3) === 0 ? shared : newSignature()));
  const scope: Scope = {
    random,
    functions,
    globals: [...new Set(TYPES)],
    tags: several(pick([0, 0, 1, 2]), () => someTypes(below(4))),
    referenced: [...functions.keys()].filter((index) => functions[index] === shared),
    caution: pick([8, 50, 1000]),
    strays,
  };

  const defined = functions.map((signature, index) => {
    const code = new RandomCode(scope, signature);
    const body = code.body();
    const locals = code.locals.slice(signature.params.length).join(' ');
    return { name: `f${index}`, type: typeText(signature), locals, body };
  });
  const runners = functions.map(({ params, results }, index) => {
    const call = `${params.map((type) => constant(scope, type)).join(' ')} call $f${index}`;
    const logs = results.toReversed().map(log).join(' ');
    const handlers = scope.tags.map((types, tag) => `catch $t${tag} ${types.toReversed().map(log).join(' ')}`);
    const body = `i32.const ${FUEL} global.set $fuel try ${call} ${logs} ${below(8) ? handlers.join(' ') : ''} end`;
    return { name: `run${index}`, export: true, body };
  });
  const state = [
    ...scope.globals.map((type, index) => `global.get $g${index} ${log(type)}`),
    `loop ${WINDOWS.map((offset) => `local.get 0 i64.load offset=${offset} call $i64`).join(' ')}`,
    `local.get 0 i32.const 8 i32.add local.tee 0 i32.const ${WINDOW_BYTES} i32.lt_u br_if 0 end`,
  ];
  const references = () => several(TABLE_SIZE, () => `$f${pick(scope.referenced)}`);
  const bytes = (length: number) => several(length, () => pick([0, 0x80, 0xff, below(256)]));

  return {
    functions: [
      ...NUMBERS.map((type) => ({ name: type, import: `log.${type}`, type: `${type} ->` })),
      ...defined,
      ...runners,
      { name: 'state', export: true, locals: 'i32', body: state.join(' ') },
    ],
    tables: [
      { name: 'fixed', min: functions.length + 1 },
      { name: 'changing', min: TABLE_SIZE, max: pick([TABLE_SIZE + 5, undefined]) },
    ],
    memory: { min: PAGES, max: PAGES + below(3) },
    globals: [
      { name: 'fuel', type: 'i32', mutable: true, initial: 0 },
      ...scope.globals.map((type, at) => ({ name: `g${at}`, type, mutable: true, initial: constant(scope, type) })),
    ],
    tags: scope.tags.map((types, index) => ({ name: `t${index}`, type: `${types.join(' ')} ->` })),
    elements: [
      { items: references() },
      { at: 0, items: defined.map(({ name }) => `$${name}`) },
      { at: 0, table: 1, items: references() },
    ],
    data: [{ bytes: bytes(TABLE_SIZE) }, ...WINDOWS.map((at) => ({ at: at + below(4), bytes: bytes(64) }))],
  };
}

export const randomModule = (seed: number, strays = false): Uint8Array => buildModule(randomParts(seed, strays));
