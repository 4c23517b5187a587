// Sets of instructions that are worth a name, in the form that --provide takes.

const listOf = (family: string, names: string): string => names.replace(/\w+/g, `${family}:$&`).replaceAll(' ', ',');

/** With the six mandatory instructions of UNI, these seven run Java. */
export const THIRTEEN = listOf('dmm32', 'sub jmpgr imm load store accset accget');

const S = 'shl shr rev';
const L = 'or and xor not';
const BOTH = `jmpeq jmpgr ${S} ${L}`;

/** The DMM32 machines that were measured in 2008, with their loops a second. */
export const MACHINES_OF_2008 = Object.entries({
  'jmpeq shr rev or not': 32,
  'jmpeq shl rev or not': 34,
  'jmpeq shl shr or not': 36,
  [`jmpeq ${S} or not`]: 37,
  [`jmpeq ${S} and not`]: 39,
  [`jmpeq ${S} or and not`]: 62,
  [`jmpeq ${S} or and xor`]: 62,
  [`jmpeq ${S} ${L}`]: 93,
  [`jmpgr ${S} ${L}`]: 290,
  [BOTH]: 300,
  [`${BOTH} add`]: 3000,
  [`${BOTH} sub`]: 3200,
  [`${BOTH} add sub`]: 6200,
  [`${BOTH} add sub mul`]: 12000,
  [`${BOTH} add sub mul div`]: 44000,
}).map(([names, loopsPerSecond]) => ({
  name: names.replace(S, 'S').replace(L, 'L').toUpperCase(),
  provide: listOf('dmm32', `${names} copy load store imm accset accget`),
  loopsPerSecond,
}));
