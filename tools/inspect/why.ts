// `svm inspect --why`: the chain that brought a method or a class into an image.
//
// A front end knows best, since it knows which object made a virtual call reach a method. An image that was built
// earlier has only its calls and its symbols to go by.

import { decodeInstruction } from '../../src/decode.ts';
import { InputError } from '../../src/errors.ts';
import { didYouMean } from '../../src/suggest.ts';
import { type FunctionRange, rangeAt, type Symbols } from '../../src/symbols.ts';
import { isImagePath } from '../pipeline/file-kinds.ts';
import type { Reasons } from '../pipeline/front-ends.ts';
import { loadProgram, type PipelineOptions } from '../pipeline/program.ts';
import { translateProgram } from '../pipeline/translation.ts';

/** A short name, such as `toString`, may fit very many. */
const MAX_SHOWN = 8;

export async function explainPresence(name: string, path: string, options: PipelineOptions): Promise<string> {
  const reasons = (!isImagePath(path) && translateProgram(path, options).reasons) || (await ofImage(path, options));
  const chains = reasons.explain(name);
  if (chains.length === 0) {
    const names = reasons.names().flatMap(endingsOf);
    throw new InputError(
      `${path} has no method or class ${name}: nothing reaches it, or its code went into its callers${didYouMean(name, names)}`,
    );
  }
  const more = chains.length - MAX_SHOWN;
  const shown = more > 0 ? [...chains.slice(0, MAX_SHOWN), `and ${more} more; give more of the name`] : chains;
  return `${shown.join('\n\n')}\n`;
}

/** `a.b.c`, `b.c` and `c`. */
const endingsOf = (name: string): string[] => name.split('.').map((_, index, parts) => parts.slice(index).join('.'));

async function ofImage(path: string, options: PipelineOptions): Promise<Reasons> {
  const program = await loadProgram(path, options);
  const symbols = program.symbols();
  if (!symbols?.functions.length)
    throw new InputError(`${path} has no symbols that name its methods; give the program that it was built from`);
  const callers = searchCalls(program.code, symbols);
  const describe = (last: FunctionRange): string => {
    const chain: string[] = [];
    for (let each: FunctionRange | undefined = last; each; each = callers.get(each)) chain.unshift(each.name);
    // The translator's own small procedures have names in angle brackets.
    const [first, ...rest] = chain.filter((each, index) => each[0] !== '<' || index === chain.length - 1);
    return [`${last.name} is linked:`, `  the program starts ${first}`, ...rest.map((each) => `  calls ${each}`)].join(
      '\n',
    );
  };
  const reached = [...callers.keys()];
  return {
    names: () => reached.map(({ name }) => name),
    explain(name) {
      const methods = reached.filter((each) => endingsOf(each.name).includes(name));
      const ofClass = reached.find((each) => endingsOf(each.name.replace(/\.[^.]*$/, '')).includes(name));
      return (ofClass ? [ofClass, ...methods] : methods).map(describe);
    },
  };
}

/** Each function that the first can reach, nearest first, with one that calls it or jumps to it. */
function searchCalls(code: Uint8Array, { functions }: Symbols): Map<FunctionRange, FunctionRange | undefined> {
  const callers = new Map<FunctionRange, FunctionRange | undefined>([[functions[0], undefined]]);
  for (const caller of callers.keys()) {
    let each = decodeInstruction(code, caller.start);
    for (; each && each.address < caller.end; each = decodeInstruction(code, each.end)) {
      for (const { isAddress, value } of each.operands) {
        const callee = isAddress ? rangeAt(functions, value) : undefined;
        if (callee && !callers.has(callee)) callers.set(callee, caller);
      }
    }
  }
  return callers;
}
