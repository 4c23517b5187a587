// A module that tries every numeric instruction on the values at its edges.

import { generator } from '../../engines/random-programs.ts';
import { buildModule } from '../builder.ts';
import { bitsOfFloat } from './numbers.ts';
import { constantOfBits, LOGGERS, log, NUMBERS, NUMERIC, range } from './scope.ts';

/** Rounded first to a double and then to a float, it would be wrong. */
const PAST_A_TIE = 2n ** 62n + 2n ** 38n + 1n;
const CAN_TRAP = /div_|rem_|trunc_f/;

/** The first five matter most to an instruction that takes two. */
function edgesOf(type: string): bigint[] {
  const top = 2n ** BigInt(Number(type.slice(1)) - 1);
  if (type[0] === 'i') return [0n, -1n, top, top - 1n, 33n, 1n, 0x8080n, 2n ** 31n, 2n ** 24n + 1n, PAST_A_TIE];
  const bitsOf = (value: number) => bitsOfFloat(type, value);
  const bounds = [-1, 0.5, 2 ** 31, -(2 ** 31), 2 ** 32, 2 ** 63, -(2 ** 63), 2 ** 64];
  return [
    ...[0, -0, NaN, -Infinity, 2.5, -1.5, -(2 ** 31) - 1].map(bitsOf),
    ...bounds.flatMap((bound) => [-1n, 0n, 1n].map((step) => bitsOf(bound) + step)),
  ];
}

/** The seed settles which operands the translator can see, and which it gets from a call. */
export function operatorsModule(seed: number): Uint8Array {
  const { below } = generator(seed);
  const operand = (type: string, bits: bigint) =>
    `${constantOfBits(type, bits)} ${below(3) ? `call $hide${type}` : ''}`;
  const functions = NUMERIC.flatMap(({ name, params, result }) => {
    const edges = edgesOf(params[0]);
    const pairs = range(25).map((index) => [edges[index % 5], edges[Math.floor(index / 5)]]);
    const cases = (params.length === 2 ? pairs : edges.map((edge) => [edge])).map(
      (operands) => `${operands.map((bits) => operand(params[0], bits)).join(' ')} ${name} ${log(result)}`,
    );
    const bodies = CAN_TRAP.test(name) ? cases : [cases.join(' ')];
    return bodies.map((body, index) => ({ export: `${name} ${index}`, body }));
  });
  const hiders = NUMBERS.map((type) => ({ name: `hide${type}`, type: `${type} -> ${type}`, body: 'local.get 0' }));
  return buildModule({ functions: [...LOGGERS, ...hiders, ...functions] });
}
