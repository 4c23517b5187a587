// The shapes that interpreters/fast/build/idioms.ts rewrites, and some that only look like them.
//
// Each is given code that pushes two words, a and b, and two longs, A and B; and a number k. It leaves two words.
// Floats are the bits of a and b. One that is computed is made an integer, since a NaN's bits are not defined.

type Shape = (inputs: { a: string; b: string; A: string; B: string; k: number }) => string;

const word = (value: number) => `stk32 const ${value | 0}`;
const widened = (code: string) => `${code}; ${word(0)}`;
const FLIP = 'long const 0 -0x80000000; long xor';
const SCALED = 'float todouble; double const 0 0x41D00000; double mul; double tolong';

/** What a three-way result is, and whether it is zero, and less than zero, in both orders. */
const tested = (compare: string) => [
  widened(compare),
  `${compare}; ${word(0)}; flow iseq; ${compare}; ${word(0)}; flow islt`,
  `${word(0)}; ${compare}; flow islt; ${word(5)}; ${word(7)}; ${compare}; flow select`,
];

const rotations = (family: string, width: number): Shape[] => {
  const rotate = (x: string, y: string, up: string, down: string) => {
    const rotated = `${x}; ${up}; ${family} shl; ${y}; ${down}; ${family} ushr; ${family} or`;
    return family === 'long' ? rotated : widened(rotated);
  };
  const operands = ({ a, b, A, B }) => (family === 'long' ? [A, B] : [a, b]);
  const rest = (whole: number, by: string) => `${word(whole)}; ${by}; stk32 sub`;
  const makers = [
    (x, _, { k }) => rotate(x, x, word(k), word(width - k)),
    (x, _, { k }) => rotate(x, x, word(k), word(width / 2 - k)),
    (x, y, { k }) => rotate(x, y, word(k), word(width - k)),
    (x, _, { b }) => rotate(x, x, b, rest(width, b)),
    (x, _, { b }) => rotate(x, x, rest(0, b), b),
    (x, _, { b }) => rotate(x, x, b, rest(width / 2, b)),
    (x, _, { a, b }) => rotate(x, x, b, rest(width, a)),
  ];
  return makers.map((make) => (inputs) => make(...operands(inputs), inputs));
};

const COMPARISONS: Shape[] = [
  ({ A, B }) => `${A}; ${FLIP}; ${B}; ${FLIP}; long cmp`,
  ({ A, k }) => `${A}; ${FLIP}; long const ${k} ${k}; long cmp`,
  ({ A, B }) => `${A}; ${FLIP}; ${B}; long cmp`,
  ({ a, b }) => `${a}; long fromint; ${b}; long fromint; long cmp`,
  ({ a, k }) => `${a}; long fromint; long const ${k} 0; long cmp`,
  ({ a, b }) => `${a}; float todouble; ${b}; float todouble; double cmpl`,
  ({ a, b }) => `${a}; float todouble; ${b}; float todouble; double cmpg`,
  // One, and the double after it, which no float equals.
  ({ a, k }) => `${a}; float todouble; double const ${k & 1} 0x3FF00000; double cmpg`,
];

export const IDIOMS: Shape[] = [
  ...rotations('stk32', 32),
  ...rotations('long', 64),
  ...COMPARISONS.flatMap((compare) => [0, 1, 2].map((test) => (inputs) => tested(compare(inputs))[test])),
  ({ a, b }) => `${a}; long fromint; ${b}; ${word(1)}; stk32 or; long fromint; long rem`,
  ({ a, k }) => `${a}; long fromint; long const ${k | 1} ${k & 2 ? -1 : 0}; long rem`,
  ({ a }) => `${a}; float todouble; double sqrt; float fromdouble; ${SCALED}`,
  ({ a }) => `${a}; float todouble; double floor; float fromdouble; ${SCALED}`,
  // A word that is used as a float keeps every bit, even where it is a NaN.
  ({ a, b }) =>
    `${a}; ${b}; ${a}; ${word(1)}; stk32 and; flow select
     stk32 dup; ${word(0)}; mem write32 0; ${word(0)}; mem read32 0
     stk32 dup; stk32 store 3; ${word(0x3f800000)}; float mul; stk32 load 3; float add
     ${SCALED}; stk32 xor; stk32 load 3; stk32 xor`,
];
