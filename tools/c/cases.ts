// Writes the C interpreter's case for an instruction, or for several fused into one. Either way it is made of the
// macros of base.h and optional.h, with every value between the parts in a variable.

import type { Instruction, Operand } from '../../src/instructions.ts';

export interface Part extends Instruction {
  /** The values of its operands, if they are in the case itself. It then carries none. */
  readonly fixed?: readonly number[];
}

export const macroName = ({ fullName }: Instruction): string =>
  fullName
    .replace(':', '_')
    .replace(/[/=].*/, '')
    .toUpperCase();

/** These may start a frame, and must first put on the stack what is only in variables. */
const CHECKS = ['FLOW:CHECK', 'MEM:ELEMENT'];

/** A jump that may not be taken. */
export const isBranch = ({ name }: Instruction): boolean => name.startsWith('IF');

const isWide = (name: string): boolean => /^[A-Z]/.test(name);
const bytesOf = (operands: readonly Operand[]): number =>
  operands.reduce((sum, { width }) => sum + (width === 'x' ? 0 : width), 0);

/** How many words a run of instructions takes from the stack, leaves on it, and has on it at most. */
function stackUse(parts: readonly Instruction[]): { pops: number; pushes: number; most: number } {
  let [height, lowest, highest] = [0, 0, 0];
  for (const { pops, pushes } of parts) {
    lowest = Math.min(lowest, height - pops);
    height += pushes - pops;
    highest = Math.max(highest, height);
  }
  return { pops: -lowest, pushes: height - lowest, most: highest - lowest };
}

/** For the interpreter's table of labels. */
export const labelListOf = (instructions: readonly Instruction[]): string =>
  instructions
    .map(({ family, number }, index) => `${index % 12 === 0 ? '\\\n  ' : ''}X(${family}, ${number})`)
    .join(' ');

/** Operands of a fixed width come first, in order, and then the addresses. */
export function caseFor({ family, number }: Instruction, mask: string, parts: readonly Part[]): string {
  const operands = parts.flatMap((part) => part.operands);
  const fixed = bytesOf(operands);
  const code: string[] = [];
  /** The words on top of the stack, which are only in variables. */
  const stack: string[] = [];
  let [offset, addresses, taken, made] = [0, 0, 0, 0];

  // What follows a jump may need words that are not there when the jump is taken, so each stretch takes its own.
  const startStretch = (rest: readonly Instruction[]): void => {
    const stretch = rest.slice(0, rest.findIndex(isBranch) + 1 || rest.length);
    const { pops, pushes, most } = stackUse(stretch);
    const spills = parts.length > 1 && stretch.some(({ fullName }) => CHECKS.includes(fullName));
    const inputs = Array.from({ length: Math.max(pops - stack.length, 0) }, () => `in${taken++}`);
    stack.unshift(...inputs);
    const room = stack.length - pops + (spills ? most : pushes);
    if (inputs.length + room > 0) code.push(`ROOM(${inputs.length}, ${room});`);
    code.push(...inputs.toReversed().map((name) => `word ${name} = POP();`));
  };

  startStretch(parts);
  for (const [index, part] of parts.entries()) {
    const args = part.operands.map(({ width }) => {
      if (width === 'x') return `ADDRESS(${fixed}, ${addresses++})`;
      offset += width;
      return `U${8 * width}(${offset - width})`;
    });
    args.push(...(part.fixed ?? []).map((value) => `KNOWN(${value}u)`));
    const [inputs, outputs] = [0, 1].map((side) => part.stackEffect.split('→')[side]?.match(/\S+/g) ?? []);
    const words = stack.splice(stack.length - part.pops);
    for (const input of inputs) args.push(isWide(input) ? join(words.splice(0, 2)) : (words.shift() as string));
    const spill = stack.map((word) => `PUSH(${word});`).join(' ');
    for (const output of outputs) {
      const name = `v${made++}`;
      code.push(`${isWide(output) ? 'wide' : 'word'} ${name};`);
      args.push(name);
      stack.push(...(isWide(output) ? [`LOW(${name})`, `HIGH(${name})`] : [name]));
    }
    code.push(`${macroName(part)}(${[...args, ...(CHECKS.includes(part.fullName) ? [spill] : [])].join(', ')})`);
    if (!isBranch(part) || index === parts.length - 1) continue;
    code.push(`LEAVE_IF_JUMPED(${spill})`);
    startStretch(parts.slice(index + 1));
  }
  code.push(...stack.map((word) => `PUSH(${word});`));
  return `CASE(${family}, ${number}, ${mask}, ${fixed}, ${addresses}) { ${code.join(' ')} } NEXT;`;
}

function join([low, high]: readonly string[]): string {
  const whole = /^LOW\((\w+)\)$/.exec(low)?.[1];
  return whole && high === `HIGH(${whole})` ? whole : `JOIN(${low}, ${high})`;
}
