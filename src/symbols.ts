// What an image's addresses mean to people. Engines never see this; debuggers and error messages do.

import type { DataDescription } from './symbol-data.ts';

/** From `start` up to, but not including, `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface NamedRange extends Range {
  readonly name: string;
}

export interface Label {
  readonly name: string;
  readonly address: number;
}

/** Its range is the code in which the name can be used. */
export interface Alias extends NamedRange {
  readonly value: number;
  /** Whether it took a fresh DMM32 cell, rather than naming a value. */
  readonly cell: boolean;
}

export interface Local {
  readonly slot: number;
  readonly name: string;
  readonly type: string;
  /** Where its `Local` statement stands. */
  readonly start: number;
}

/** A place in flat memory, named as `Owner.name`: at an address if it is static, and otherwise within an object. */
export interface Field {
  readonly name: string;
  readonly type: string;
  readonly offset: number;
  readonly isStatic: boolean;
}

export interface FunctionRange extends NamedRange {
  readonly locals: readonly Local[];
  /** Pairs of an address, and the innermost of the `data`'s scopes from there on. */
  readonly scopes?: readonly number[];
}

/** Its name is the emulated instruction's, as `STK32:ADD`. */
export interface RoutineRange extends NamedRange {
  readonly opcode: number;
}

export interface Line {
  readonly file: string;
  readonly line: number;
}

/** Parallel arrays, in address order. An entry holds until the next; line 0 means that nothing is known. */
export interface LineTable {
  readonly files: string[];
  readonly addresses: number[];
  readonly fileIndexes: number[];
  readonly lines: number[];
}

/** Every list but `aliases` and `fields` is in address order, and its ranges do not overlap. */
export interface Symbols {
  readonly labels: readonly Label[];
  readonly aliases: readonly Alias[];
  readonly sections: readonly NamedRange[];
  readonly routines: readonly RoutineRange[];
  readonly fragments: readonly NamedRange[];
  readonly functions: readonly FunctionRange[];
  readonly fields: readonly Field[];
  readonly assemblyLines: LineTable;
  readonly sourceLines: LineTable;
  readonly data?: DataDescription;
}

/** The index of the last of `count` ascending addresses that is at most `address`, or -1. */
function lastAtOrBefore(count: number, addressAt: (index: number) => number, address: number): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (addressAt(middle) <= address) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** As `rangeAt(symbols.functions, address)`. */
export function rangeAt<Found extends Range>(ranges: readonly Found[], address: number): Found | undefined {
  const range = ranges[lastAtOrBefore(ranges.length, (index) => ranges[index].start, address)];
  return range && address < range.end ? range : undefined;
}

/** As `lineAt(symbols.sourceLines, address)`. */
export function lineAt({ files, addresses, fileIndexes, lines }: LineTable, address: number): Line | undefined {
  const index = lastAtOrBefore(addresses.length, (entry) => addresses[entry], address);
  return lines[index] ? { file: files[fileIndexes[index]], line: lines[index] } : undefined;
}

/** The first address from this one on that has a line. */
export function nextWithLine({ addresses, lines }: LineTable, address: number): number | undefined {
  let index = lastAtOrBefore(addresses.length, (entry) => addresses[entry], address);
  if (lines[index]) return address;
  while (++index < lines.length && !lines[index]);
  return addresses[index];
}

/** The last label at or before the address. */
export function labelBefore({ labels }: Symbols, address: number): Label | undefined {
  return labels[lastAtOrBefore(labels.length, (index) => labels[index].address, address)];
}
