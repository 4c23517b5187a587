// Programs that only a limit can end, as assembly. The tests check that each faults, and the benchmark how promptly.

const lines = (source: string): string => source.replaceAll(';', '\n');
const next = (step: number): string => `stk32 load 0; stk32 const ${step}; stk32 add; stk32 store 0`;
const reserve = (bytes: number): string => `stk32 const ${bytes}; mem reserve; stk32 pop`;
/** The count is zero until the loop has been compiled. */
const onceHot = (count: number): string =>
  `stk32 const 1000; stk32 load 0; stk32 sub; stk32 const 31; stk32 ushr; stk32 const ${count}; stk32 mul`;

/** A loop that is hot just as a new binding discards it. Each division has an exit, which writes out every slot. */
function recompiled(divisions: number, slots: number): string {
  const use = Array.from({ length: slots }, (_, slot) => `stk32 load ${slot + 1}; stk32 pop;`).join('');
  const divide = 'stk32 load 1; stk32 load 0; stk32 div; stk32 store 1;'.repeat(divisions);
  return `Instruction own 0 NEVER; again: uni bind OWN:NEVER again; uni bind OWN:NEVER inner; stk32 const -310; stk32 store 0
    inner: ${use} ${divide} ${next(1)}; stk32 load 0; stk32 const 0; stk32 iflt inner; stk32 goto again`;
}

const withLines = (programs: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(programs).map(([name, source]) => [name, lines(source)]));

/** `bytes` is how much flat memory they may use. */
export const endless = (bytes: number): Record<string, string> =>
  withLines({
    'a loop': 'again: stk32 goto again',
    'a loop of calls': `again: flow call work; stk32 goto again; work: flow enter 0 0; ${'stk32 const 1; stk32 pop;'.repeat(100)} flow return`,
    'recursion with no loop': `stk32 const 80; flow call fork; sys exit
      fork: flow enter 1 0; stk32 const 1; stk32 sub; stk32 store 0; stk32 load 0; stk32 const 0; stk32 ifeq done
      stk32 load 0; flow call fork; stk32 load 0; flow call fork; done: flow return`,
    'a loop of throws':
      'again: flow catch caught; flow call fail; caught: stk32 pop; stk32 goto again; fail: flow enter 0 0; stk32 const 1; flow throw',
    'long copies': `${reserve(bytes)}; again: stk32 const 1; stk32 const 0; ${onceHot(bytes - 1)}; mem copy; ${next(1)}; stk32 goto again`,
    'short copies': `${reserve(bytes)}; again: stk32 const 1; stk32 const 0; stk32 const ${Math.min(bytes - 1, 1 << 20)}; mem copy; stk32 goto again`,
    'long clears': `${reserve(bytes)}; again: stk32 const 0; stk32 const ${bytes}; mem zero; stk32 goto again`,
    'a write to each page': `${reserve(bytes)}; again: stk32 const 1; stk32 load 0; stk32 const ${bytes}; stk32 rem; mem write32 0; ${next(4096)}; stk32 goto again`,
    'small regions, compiled again and again': recompiled(30, 1),
    'large regions, compiled again and again': recompiled(150, 223),
  });

const PUSH = 'push: stk32 const 1; stk32 goto push';
const fillArray =
  'stk32 store 1; stk32 const 0; stk32 store 0; fill: stk32 load 1; stk32 load 0; stk32 const 1; stk32 astore';
const touchArray = `${fillArray}; ${next(1024)}; stk32 load 0; stk32 load 1; stk32 arraylength; stk32 iflt fill`;
const touchFlat = (bytes: number): string =>
  `stk32 const 0; stk32 store 0; touch: stk32 const 1; stk32 load 0; mem write32 0; ${next(4096)}; stk32 load 0; stk32 const ${bytes}; stk32 iflt touch`;

/** Each touches all the memory that it is given. `limit` is a whole number of mebibytes. */
export const greedy = (limit: number): Record<string, string> =>
  withLines({
    pushes: PUSH,
    // There can be only so many frames and slots.
    'calls, then pushes': `flow call deeper; deeper: flow enter 15 0; flow depth; stk32 const 1000000; stk32 ifgt push; flow call deeper; ${PUSH}`,
    'empty arrays': 'again: stk32 const 0; stk32 newarray; stk32 pop; stk32 goto again',
    'full arrays': `again: stk32 const 65536; stk32 newarray; ${touchArray}; stk32 goto again`,
    cells: 'dmm32 imm 1024 1; again: dmm32 add 2 1 2; dmm32 store 1 2; stk32 goto again',
    'reserved memory, then pushes': `${reserve(limit - 4096)}; ${touchFlat(limit - 4096)}; ${PUSH}`,
    'unreserved memory, then pushes': `${touchFlat(limit)}; ${PUSH}`,
    'an array, then unreserved memory': `stk32 const ${(limit - 4096) / 4}; stk32 newarray; ${touchArray}; ${touchFlat(limit)}`,
    'an array, then unreserved clears': `stk32 const ${(limit - 4096) / 4}; stk32 newarray; ${touchArray}; stk32 const 0; stk32 store 0
      again: stk32 load 0; stk32 const 512; mem zero; ${next(512)}; stk32 goto again`,
  });

export const NOISY = withLines({
  output: 'again: uni out; stk32 goto again',
  errors: 'again: sys err; stk32 goto again',
});
