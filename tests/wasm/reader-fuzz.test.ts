// Damages valid modules, and holds the reader's verdict against V8's.

import { expect, test } from 'vitest';
import { InputError } from '../../src/errors.ts';
import { readModule } from '../../translator/wasm/module/index.ts';
import { OPCODES } from '../../translator/wasm/module/opcodes.ts';
import { generator } from '../engines/random-programs.ts';
import { buildModule } from './builder.ts';
import { randomParts } from './random/modules.ts';

const SEEDS = process.env.FUZZ === 'long' ? 1000 : 12;
const MUTANTS = 200;
const TELLING_BYTES = [0, 1, 2, 3, 4, 0x0b, 0x40, 0x41, 0x60, 0x6f, 0x70, 0x7c, 0x7e, 0x7f, 0x80, 0xfc, 0xff];
/** Code that cannot be reached takes any operands, so short runs of these are often valid, and in odd ways. */
const PHRASES = `unreachable, unreachable, end, end, else, catch_all, drop, drop, select, return, ref.is_null, i32.eqz,
  block, block (-> i32), loop (i32 -> i64), if (i32 -> i32), if (-> f32), try, try (-> i32), catch 0, delegate 0,
  delegate 1, rethrow 0, rethrow 1, throw 0, br 0, br 1, br_if 0, br_if 1, br_table 0 1, br_table 1 0 2, i32.const 0,
  i64.const 0, ref.null func, ref.null extern, ref.func 0, select (-> funcref), call 0, call_indirect (->) 1,
  table.copy 0 1, table.init 0 1, table.get 1, elem.drop 1, data.drop 0, global.set 0, local.tee 0`.split(/,\s+/);
const PLAIN_NAMES = OPCODES.filter((opcode) => opcode && opcode.kind !== 'const').map(({ name }) => name);

/** A feature or a limit is refused by name, whatever V8 makes of it. */
function verdictOn(bytes: Uint8Array): 'valid' | 'invalid' | 'refused' {
  try {
    readModule(bytes, 'm.wasm').localNames(0);
    return 'valid';
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return /^m.wasm (uses|has more than)/.test(error.message) ? 'refused' : 'invalid';
  }
}

function expectVerdictsOfV8(makeMutants: (seed: number) => () => Uint8Array): void {
  const counts = { valid: 0, invalid: 0, refused: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const makeMutant = makeMutants(seed);
    for (let mutant = 0; mutant < MUTANTS; mutant++) {
      const bytes = makeMutant();
      const verdict = verdictOn(bytes);
      counts[verdict]++;
      if (verdict !== 'refused' && WebAssembly.validate(bytes) !== (verdict === 'valid')) {
        expect.fail(`seed ${seed}: V8 does not find this ${verdict}: ${Buffer.from(bytes).toString('hex')}`);
      }
    }
  }
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan((SEEDS * MUTANTS) / 50);
  expect(counts.refused).toBeLessThan((SEEDS * MUTANTS) / 10);
}

test('modules with damaged bytes are judged as V8 judges them', () => {
  expectVerdictsOfV8((seed) => {
    const { below, pick } = generator(seed);
    const parts = randomParts(seed);
    // Without its code, a module's damage falls in the other sections.
    if (seed % 2) for (const fn of parts.functions) fn.body = 'unreachable';
    const original = buildModule(parts);
    return () => {
      const bytes = original.slice();
      const at = below(bytes.length);
      const byte = pick([pick(TELLING_BYTES), below(256), bytes[at] + 1, bytes[at] - 1, bytes[at] ^ (1 << below(8))]);
      // Moving a few bytes along inserts or removes one, and keeps the sizes of sections right.
      if (below(4) === 0) bytes.copyWithin(at + below(2), at + below(2), at + below(12));
      bytes[at] = byte;
      return below(40) ? bytes : bytes.subarray(0, at);
    };
  });
});

test('jumbled instructions are judged as V8 judges them', () => {
  expectVerdictsOfV8((seed) => {
    const { below, pick, many } = generator(seed);
    const phrase = () => pick(below(8) ? PHRASES : PLAIN_NAMES);
    return () => {
      const [opening, closing] = pick([
        ['', ''],
        [pick(['block (-> i32)', 'loop (-> i64)', 'try', 'try catch_all', 'if']), 'end'],
      ]);
      const body = `unreachable ${opening} ${pick(['unreachable', ''])} ${many(1 + below(4), phrase)} ${closing}`;
      return buildModule({
        functions: [{ type: pick(['i32 ->', 'i64 -> i32', 'funcref -> i32 i64']), body }],
        tables: [{ min: 0 }, { min: 0, type: pick(['funcref', 'externref']) }],
        memory: below(4) ? { min: 0 } : undefined,
        globals: [{ type: 'i32', mutable: below(2) === 0, initial: 0 }],
        tags: [{ type: 'i32 ->' }],
        elements: [{ items: below(2) ? [0] : [] }],
        data: below(2) ? [{ bytes: '' }] : [],
      });
    };
  });
});
