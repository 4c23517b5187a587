// The symbol file that is written beside an image: JSON, with a format version and a check of the image's code.

import { InputError } from './errors.ts';
import type { Symbols } from './symbols.ts';

const FORMAT = 'salamander-symbols';
const VERSION = 1;
const LISTS = ['labels', 'aliases', 'sections', 'routines', 'fragments', 'functions', 'fields'];
const LINE_TABLES = ['assemblyLines', 'sourceLines'];

/** FNV-1a, by Fowler, Noll and Vo. It only has to notice that the image was rebuilt without its symbols. */
export function checksum(code: Uint8Array): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < code.length; index++) hash = Math.imul(hash ^ code[index], 0x01000193);
  return hash >>> 0;
}

export function encodeSymbols(symbols: Symbols, code: Uint8Array): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksum(code), ...symbols })}\n`;
}

export function decodeSymbols(text: string, code: Uint8Array, name: string): Symbols {
  const file = parseJson(text);
  if (file?.format !== FORMAT) throw new InputError(`${name} is not a symbol file`);
  if (file.version !== VERSION)
    throw new InputError(`${name} has format version ${file.version}; upgrade svm to read it`);
  if (file.checksum !== checksum(code)) throw new InputError(`${name} belongs to another image`);
  const isTable = (key: string): boolean =>
    ['files', 'addresses', 'fileIndexes', 'lines'].every((column) => Array.isArray(Object(file[key])[column]));
  if (!LISTS.every((key) => Array.isArray(file[key])) || !LINE_TABLES.every(isTable)) {
    throw new InputError(`${name} is damaged`);
  }
  return file as unknown as Symbols;
}

export function parseJson(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}
