// Packs the JDK's Unicode scripts or blocks for the runtime's java.util.regex.NamedRanges, which describes the format.
// The JDK's initialisers make some 200 KB of objects. They are long lists of constants, so they are read and not run.

import type { Instruction } from '../classfile/model.ts';
import type { LinkedClass } from '../link/classes.ts';
import { abandon } from './heap.ts';

const CODE_POINTS = 0x110000;
const HAS_THREE_SPELLINGS = 0x80;

/** A script or a block. Its bounds are where each of its ranges starts, and where that has ended. */
interface Subset {
  readonly names: Set<string>;
  readonly bounds: number[];
}

export function packNamedRanges(type: LinkedClass): number[] {
  const bytes: number[] = [];
  for (const { names, bounds } of readSubsets(type)) {
    for (const name of [...names].sort((a, b) => Number(b.includes(' ')) - Number(a.includes(' ')))) {
      const others = [name.replaceAll(' ', ''), name.replace(/[ -]/g, '_')];
      if (!names.has(name)) continue;
      const hasThree = name.includes(' ') && others.every((other) => names.has(other));
      if (hasThree) for (const other of others) names.delete(other);
      bytes.push(name.length | (hasThree ? HAS_THREE_SPELLINGS : 0));
      for (let index = 0; index < name.length; index++) bytes.push(name.charCodeAt(index));
    }
    const steps = bounds.flatMap((bound, index) => sevenBitsEach(bound - (bounds[index - 1] ?? 0)));
    bytes.push(0, ...sevenBitsEach(steps.length), ...steps);
  }
  return bytes.map((byte) => (byte << 24) >> 24);
}

const sevenBitsEach = (value: number): number[] =>
  value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...sevenBitsEach(value >> 7)];

/** Each constant is made from its names. Then come an array of starts, an array of their constants, and any aliases. */
function readSubsets(type: LinkedClass): Subset[] {
  const own = `L${type.name};`;
  const subsets = new Map<string, Subset>();
  let names: string[] = [];
  let stored: Instruction[] = [];
  let starts: number[] = [];
  const subsetIn = (each: Instruction): Subset | undefined =>
    each.op === 'getstatic' ? subsets.get(each.field.name) : undefined;

  const code = type.declared('<clinit>', '()V')?.code()?.instructions ?? [];
  for (let index = 0; index < code.length; index++) {
    const each = code[index];
    if (each.op === 'arrayStore') stored.push(code[index - 1]);
    else if (each.op === 'const' && each.constant.type === 'string') names.push(each.constant.value);
    else if (each.op === 'invoke' && each.method.name === 'put')
      subsetIn(code[index - 1])?.names.add(names.pop() ?? '');
    else if (each.op === 'putstatic') {
      const { name, descriptor } = each.field;
      if (descriptor === own) subsets.set(name, { names: new Set(names), bounds: [] });
      else if (descriptor === '[I') starts = stored.map(intIn);
      else if (descriptor === `[${own}` && stored.length === starts.length) {
        for (let at = 0; at < starts.length; at++)
          subsetIn(stored[at])?.bounds.push(starts[at], starts[at + 1] ?? CODE_POINTS);
      }
      [names, stored] = [[], []];
    }
  }
  const found = [...subsets.values()];
  return found.some(({ bounds }) => bounds.length > 0) ? found : abandon(`${type.name} has another form`);
}

const intIn = (each: Instruction): number =>
  each.op === 'const' && each.constant.type === 'int' ? each.constant.value : abandon('a start is not a constant');
