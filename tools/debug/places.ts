// Finds the addresses that `break` and `list` are given.

import { readNumber } from '../../src/assembler/scanner.ts';
import { UsageError } from '../../src/errors.ts';
import { didYouMean } from '../../src/suggest.ts';
import { type FunctionRange, type LineTable, rangeAt } from '../../src/symbols.ts';
import type { Locations } from '../observe/locations.ts';

export function addressesOf(text: string, locations: Locations): number[] {
  const { symbols, code } = locations;
  const address = readNumber(text.replace(/^\*/, ''));
  if (address !== undefined) {
    if (address < 0 || address >= code.length) throw new UsageError(`address ${address} is outside the image`);
    return [address];
  }
  if (!symbols) throw new UsageError('this image has no symbol file beside it, so give an address');
  const [, file, line] = /^(.+):(\d+)$/.exec(text) ?? [];
  if (file) {
    const found = [symbols.sourceLines, symbols.assemblyLines]
      .map((table) => startsOfLine(table, file, Number(line), locations))
      .find((all) => all.length > 0);
    if (!found) throw new UsageError(`there is no code at or after ${text}`);
    return found;
  }
  const functions = preferring(functionsNamed(text, locations), ({ start }) => !locations.isLibrary(start));
  const starts = preferring(functions, ({ name }) => name === text).map(({ start }) => locations.firstLineOf(start));
  if (starts.length > 0) return starts;
  const labels = symbols.labels.filter(({ name }) => name === text);
  // The library has many labels that a program may use too.
  const places = labels.map((label) => label.address);
  if (places.length > 0) return preferring(places, locations.isProgramCode);
  const names = [
    ...symbols.functions.map(({ name }) => name),
    ...symbols.labels.filter((label) => locations.isProgramCode(label.address)).map(({ name }) => name),
  ];
  throw new UsageError(`there is no ${locations.wordForFunction} or label "${text}"${didYouMean(text, names)}`);
}

/** A name may leave out its package, class or namespace, and its parameters. `file.c:name` picks one that is static. */
function functionsNamed(text: string, locations: Locations): FunctionRange[] {
  const [, file, wanted = text] = /^(.+\.\w+):([^:].*)$/.exec(text) ?? [];
  return (locations.symbols?.functions ?? []).filter(({ name, start }) => {
    const bare = name.replaceAll('(anonymous namespace)', '').replace(/\(.*/, '');
    const forms = locations.data ? [name, bare, bare.replace(/<.*>$/, '')] : [name];
    const isNamed = forms.some((form) => form.endsWith(wanted) && /(^|[.$ ]|::)$/.test(form.slice(0, -wanted.length)));
    return isNamed && (!file || isSameFile(locations.lineAt(start)?.file ?? '', file));
  });
}

const isSameFile = (name: string, given: string): boolean =>
  `/${name.replaceAll('\\', '/')}`.endsWith(`/${given.replace(/^\.\//, '')}`) || given.endsWith(`/${name}`);

function preferring<T>(all: T[], isPreferred: (each: T) => boolean): T[] {
  return all.some(isPreferred) ? all.filter(isPreferred) : all;
}

/** The first address of the line in each method that has it, or else of the next line with code. */
function startsOfLine(
  { files, fileIndexes, lines, addresses }: LineTable,
  file: string,
  wanted: number,
  locations: Locations,
): number[] {
  const isMeant = files.map((name) => isSameFile(name, file));
  const inFiles = [...lines.keys()].filter((entry) => lines[entry] > 0 && isMeant[fileIndexes[entry]]);
  const entries = preferring(inFiles, (entry) => !locations.isLibrary(addresses[entry])).filter(
    (entry) => lines[entry] >= wanted,
  );
  const line = entries.reduce((least, entry) => Math.min(least, lines[entry]), Number.POSITIVE_INFINITY);
  const byMethod = new Map<unknown, number>();
  for (const entry of entries.filter((each) => lines[each] === line).reverse()) {
    byMethod.set(rangeAt(locations.symbols?.functions ?? [], addresses[entry]), addresses[entry]);
  }
  return [...byMethod.values()];
}
