// The string constants that could name a charset, in lower case. The charsets' own code, which names all, is left out.

import type { LinkedSoFar } from './linked-so-far.ts';

const CHARSETS_OWN = 'sun/nio/cs/';

/** It is asked for once for each charset, again and again as the world grows, so each method is searched once. */
const searches = new WeakMap<LinkedSoFar, { readonly words: Set<string>; methods: number; literals: number }>();

export function wordsOf(world: LinkedSoFar): ReadonlySet<string> {
  const search = searches.get(world) ?? { words: new Set<string>(), methods: 0, literals: 0 };
  searches.set(world, search);
  const { bodies, evaluator } = world;
  if (search.methods === bodies.size && search.literals === evaluator.usersLiterals.size) return search.words;
  for (const method of [...bodies.keys()].slice(search.methods)) {
    for (const each of (!method.owner.startsWith(CHARSETS_OWN) && method.code()?.instructions) || []) {
      if (each.op === 'const' && each.constant.type === 'string') search.words.add(each.constant.value.toLowerCase());
    }
  }
  for (const text of evaluator.usersLiterals) search.words.add(text.toLowerCase());
  search.methods = bodies.size;
  search.literals = evaluator.usersLiterals.size;
  return search.words;
}
