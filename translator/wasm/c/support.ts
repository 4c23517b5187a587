// Chooses and compiles the *support files*: our own C, in support/, for what wasi-libc lacks or does unlike glibc.
//
// A file is linked if the program names a function that it defines, or one in its line of "Also for:". A function whose
// name starts with __wrap_ stands in for the rest of that name everywhere, the C library included.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import type { Store } from '../../../src/store.ts';
import { describeTools } from '../tools.ts';
import type { Clang, Unit } from './clang.ts';
import { ObjectFile, type ObjectSymbol } from './objects.ts';

export const WRAPPER = '__wrap_';
const DEFINITION = /^(?!static|typedef|__attribute__)\w[^(;=\n]*?(\w+)\(/gm;
const ALSO_FOR = /^\/\/ Also for: (.*)\./gm;
/** The C library needs these, even where the program does not. */
const ALWAYS = ['memcpy'];
/** What the C library's start calls. clang defines it only for `int main(void)`. */
const ENTRY = '__main_void';
const MAIN_NAMES = [ENTRY, '__main_argc_argv', 'main'];

export class Support {
  /** The file for each name. */
  private readonly files = new Map<string, string[]>();

  constructor(
    private readonly clang: Clang,
    private readonly store: Store | undefined,
  ) {
    for (const file of readdirSync(clang.support)
      .filter((name) => name.endsWith('.c'))
      .sort()) {
      const text = readFileSync(join(clang.support, file), 'utf8');
      const defined = [...text.matchAll(DEFINITION)].map(([, name]) => name.replace(WRAPPER, ''));
      for (const name of [...defined, ...[...text.matchAll(ALSO_FOR)].flatMap(([, list]) => list.split(', '))])
        this.files.set(name, [...(this.files.get(name) ?? []), file]);
    }
  }

  get names(): string[] {
    return [...this.files.keys()];
  }

  /** Those that a program with these symbols needs, and those that they need in turn. */
  objectsFor(symbols: readonly ObjectSymbol[]): ObjectFile[] {
    const main = findMain(symbols);
    const flagsByFile: Record<string, string[]> = { 'arguments.c': describeMain(main), 'basics.c': ['-mbulk-memory'] };
    const objects = new Map<string, ObjectFile>();
    const lackedBy = (all: readonly ObjectSymbol[]): string[] =>
      all.flatMap(({ name, isDefined }) => (isDefined ? [] : name));
    let names = [...ALWAYS, ...(main.name === ENTRY ? [] : [ENTRY]), ...lackedBy(symbols)];
    while (names.length > 0) {
      const files = [...new Set(names.flatMap((name) => this.files.get(name) ?? []))].filter(
        (file) => !objects.has(file),
      );
      const units = files.map((file) => ({
        path: join(this.clang.support, file),
        flags: ['-O2', '-D_GNU_SOURCE', ...(flagsByFile[file] ?? [])],
      }));
      const made = this.compile(units);
      for (const [index, file] of files.entries()) objects.set(file, made[index]);
      names = made.flatMap((object) => lackedBy(object.symbols));
    }
    // A newer wasi-libc may have one of our functions in the same file as another that the program needs.
    return [...objects.values()].map((object) => object.weakened());
  }

  private compile(units: readonly Unit[]): ObjectFile[] {
    const tools = describeTools();
    const keyOf = (unit: Unit): string => `support ${JSON.stringify([unit, tools])}`;
    const kept = units.map((unit) => this.store?.get(keyOf(unit)));
    const fresh = this.clang.compile(units.filter((_, index) => !kept[index]));
    return units.map((unit, index) => {
      const bytes = kept[index];
      if (bytes) return new ObjectFile(bytes);
      const [{ object }] = fresh.splice(0, 1);
      this.store?.put(keyOf(unit), object.bytes);
      return object;
    });
  }
}

function findMain(symbols: readonly ObjectSymbol[]): ObjectSymbol {
  const functions = symbols.filter(({ isDefined, type }) => isDefined && type);
  const main = MAIN_NAMES.map((name) => functions.find((symbol) => symbol.name === name)).find(Boolean);
  if (!main) throw new InputError('the program has no function main; give the file that has it too');
  return main;
}

/** For support/arguments.c. */
function describeMain({ name, type }: ObjectSymbol): string[] {
  const { params = [], results = [] } = type ?? {};
  if (params.length > 3 || [...params, ...results].some((each) => each !== 'i32'))
    throw new InputError('main must give an int or nothing, and take at most argc, argv and envp');
  return [`-DMAIN_NAME="${name}"`, `-DMAIN_PARAMETERS=${params.length}`, `-DMAIN_RESULTS=${results.length}`];
}
