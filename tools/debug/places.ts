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
  if (methods.length > 0) return methods.map(({ start }) => locations.firstLineOf(start));
  const labels = symbols.labels.filter(({ name }) => name === text);
  // The library has many labels that a program may use too.
  const own = labels.filter((label) => locations.isProgramCode(label.address));
  if (labels.length > 0) return (own.length > 0 ? own : labels).map((label) => label.address);
  const names = [
    ...symbols.functions.map(({ name }) => name),
    ...symbols.labels.filter((label) => locations.isProgramCode(label.address)).map(({ name }) => name),
  ];
  throw new UsageError(`there is no method or label "${text}"${didYouMean(text, names)}`);
}

/** The first address of the line in each method that has it, or else of the next line with code. */
function startsOfLine(
  { files, fileIndexes, lines, addresses }: LineTable,
  file: string,
  wanted: number,
  { symbols }: Locations,
): number[] {
  const isMeant = files.map(
    (name) => `/${name.replaceAll('\\', '/')}`.endsWith(`/${file}`) || file.endsWith(`/${name}`),
  );
  const entries = [...lines.keys()].filter(
    (entry) => lines[entry] >= Math.max(wanted, 1) && isMeant[fileIndexes[entry]],
  );
  const line = entries.reduce((least, entry) => Math.min(least, lines[entry]), Number.POSITIVE_INFINITY);
  const byMethod = new Map<unknown, number>();
  for (const entry of entries.filter((each) => lines[each] === line).reverse()) {
    byMethod.set(rangeAt(symbols?.functions ?? [], addresses[entry]), addresses[entry]);
  }
  return [...byMethod.values()];
}
