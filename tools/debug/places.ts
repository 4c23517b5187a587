// Finds the addresses that `break` and `list` are given.

import { readNumber } from '../../src/assembler/scanner.ts';
import { UsageError } from '../../src/errors.ts';
import { didYouMean } from '../../src/suggest.ts';
import { type LineTable, rangeAt } from '../../src/symbols.ts';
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
  const methods = symbols.functions.filter(({ name }) => `.${name}`.endsWith(`.${text}`) || name.endsWith(`$${text}`));
  const starts = preferring(methods, ({ name }) => name === text).map(({ start }) => locations.firstLineOf(start));
  if (starts.length > 0) return preferring(starts, (start) => !locations.isClassLibrary(start));
  const labels = symbols.labels.filter(({ name }) => name === text);
  // The library has many labels that a program may use too.
  const places = labels.map((label) => label.address);
  if (places.length > 0) return preferring(places, locations.isProgramCode);
  const names = [
    ...symbols.functions.map(({ name }) => name),
    ...symbols.labels.filter((label) => locations.isProgramCode(label.address)).map(({ name }) => name),
  ];
  throw new UsageError(`there is no method or label "${text}"${didYouMean(text, names)}`);
}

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
  const isMeant = files.map(
    (name) => `/${name.replaceAll('\\', '/')}`.endsWith(`/${file}`) || file.endsWith(`/${name}`),
  );
  const inFiles = [...lines.keys()].filter((entry) => lines[entry] > 0 && isMeant[fileIndexes[entry]]);
  const entries = preferring(inFiles, (entry) => !locations.isClassLibrary(addresses[entry])).filter(
    (entry) => lines[entry] >= wanted,
  );
  const line = entries.reduce((least, entry) => Math.min(least, lines[entry]), Number.POSITIVE_INFINITY);
  const byMethod = new Map<unknown, number>();
  for (const entry of entries.filter((each) => lines[each] === line).reverse()) {
    byMethod.set(rangeAt(locations.symbols?.functions ?? [], addresses[entry]), addresses[entry]);
  }
  return [...byMethod.values()];
}
