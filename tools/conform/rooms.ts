// A *room* is space that a small machine may lack. A port declares what it holds with --limit, and the checks that need
// more are left out.

export const KIB = 2 ** 10;
export const MIB = 2 ** 20;
/** Every check outside a room fits this. */
export const LEAST_LIMIT = 64 * KIB;

export interface Room {
  readonly name: string;
  /** What it is room for. */
  readonly kind: string;
  /** A port that holds no more than this many bytes lacks it. */
  readonly past: number;
  /** About how much its checks take, in bytes. */
  readonly size: number;
  /** The specification sets no capacities, so where few programs need this much, a port may stop with an error. */
  readonly mayRefuse: boolean;
  /** What a port without it cannot run. */
  readonly shutsOut: string;
}

export const describeSize = (bytes: number): string =>
  bytes % MIB === 0 ? `${bytes / MIB} MiB` : `${Math.floor(bytes / KIB)} KiB`;

function room(kind: string, past: number, size: number, shutsOut: (past: string) => string): Room {
  const limit = describeSize(past);
  return { name: `${kind} past ${limit}`, kind, past, size, mayRefuse: past > LEAST_LIMIT, shutsOut: shutsOut(limit) };
}

const code = (past: number, size: number): Room => room('code', past, size, (limit) => `an image of over ${limit}`);
const flat = (past: number, size: number): Room =>
  room('flat memory', past, size, (limit) => `a Java program whose data take over ${limit}`);
const array = (past: number, size: number): Room =>
  room('an array', past, size, (limit) => `a program with a STK32 array of over ${limit}`);
const many = (name: string, size: number): Room => ({
  name: `over 65,536 ${name}`,
  kind: name,
  past: size / 2,
  size,
  mayRefuse: true,
  shutsOut: `a program with so many ${name}`,
});

export const ROOMS = {
  code64K: { ...code(64 * KIB, 128 * KIB), shutsOut: 'an image of over 64 KiB, which all but small Java programs are' },
  code1M: code(MIB, 2 * MIB),
  code8M: code(8 * MIB, 9 * MIB),
  code16M: code(16 * MIB, 17 * MIB),
  flat64K: flat(64 * KIB, 128 * KIB),
  flat16M: flat(16 * MIB, 19 * MIB),
  array64K: array(64 * KIB, 512 * KIB),
  array4M: array(4 * MIB, 5 * MIB),
  manyWords: many('words on the stack', 512 * KIB),
  manyArrays: many('arrays', 2 * MIB),
  manyFrames: many('frames', 2 * MIB),
  // It takes little, but a small machine is where a save area is kept to the 16 bytes that the table needs.
  longOperands: {
    ...many('operand bytes', 2 * LEAST_LIMIT),
    name: 'over 16 operand bytes',
    shutsOut: 'an image with so long an instruction of its own, or so long a superoperator',
  },
} as const;

/** More than 16 bits can count. */
export const MANY = 66_000;
