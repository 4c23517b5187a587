// DWARF's sections, and the *forms*: the ways in which a value is written in them.

import { Cursor, Malformed } from '../module/cursor.ts';
import type { Module } from '../module/model.ts';
import { Form } from './numbers.ts';

/** Parts of DWARF refer to each other, so a few bytes could ask for endless work. Real files need under 2 a byte. */
const MOST_STEPS_PER_BYTE = 16;
const FREE_STEPS = 100_000;
/** In bytes. A longer text is cut short. */
const LONGEST_TEXT = 4096;
/** No LEB128 number of 128 bits, which an enumerator may have, is longer. */
const LONGEST_NUMBER = 19;

const UTF8 = new TextDecoder();

type SectionName =
  | ('info' | 'abbrev' | 'line' | 'addr')
  | ('str' | 'line_str' | 'str_offsets')
  | ('ranges' | 'rnglists' | 'loc' | 'loclists');

/** As it is written: a reference, an index or an offset is just its number. */
export type Raw = number | bigint | Uint8Array;

export class Sections {
  private stepsLeft = FREE_STEPS;

  constructor(private readonly module: Module) {
    for (const [name, { length }] of module.customSections)
      if (name.startsWith('.debug_')) this.stepsLeft += MOST_STEPS_PER_BYTE * length;
  }

  /** A section that is absent is empty. */
  open(name: SectionName, offset = 0): Cursor {
    const cursor = new Cursor(this.module.customSections.get(`.debug_${name}`) ?? new Uint8Array());
    if (offset < 0 || offset > cursor.end) cursor.fail(`an offset is outside .debug_${name}`, offset);
    cursor.at = offset;
    return cursor;
  }

  /** Every loop whose length the file decides calls this. */
  spend(steps = 1): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new Malformed('its parts refer to each other too often', 0);
  }

  /** The bytes up to a zero, which is passed. */
  terminated(cursor: Cursor): Uint8Array {
    const start = cursor.at;
    while (cursor.byte() !== 0);
    this.spend((cursor.at - start) >> 6);
    return cursor.bytes.subarray(start, cursor.at - 1);
  }

  /** Nothing if the form is not one that holds a text or its offset. It has no control characters. */
  text(form: number, raw: Raw): string | undefined {
    const section = form === Form.strp ? 'str' : form === Form.lineStrp ? 'line_str' : undefined;
    if (!section && form !== Form.string) return undefined;
    const bytes = section ? this.terminated(this.open(section, raw as number)) : (raw as Uint8Array);
    return UTF8.decode(bytes.subarray(0, LONGEST_TEXT)).replace(/\p{Cc}/gu, '?');
  }

  // biome-ignore format: a line for each size
  read(cursor: Cursor, form: number): Raw {
    this.spend();
    switch (form) {
      case Form.flagPresent: return 1;
      case Form.data1: case Form.flag: case Form.ref1: case Form.strx1: case Form.addrx1: return cursor.byte();
      case Form.data2: case Form.ref2: case Form.strx2: case Form.addrx2: return short(cursor);
      case Form.strx3: case Form.addrx3: return short(cursor) + (cursor.byte() << 16);
      case Form.addr: case Form.data4: case Form.strp: case Form.lineStrp: case Form.refAddr: case Form.ref4:
      case Form.secOffset: case Form.strx4: case Form.addrx4: return word(cursor);
      case Form.data8: case Form.ref8: case Form.refSig8: return BigInt.asUintN(64, cursor.int64());
      case Form.refUdata: case Form.strx: case Form.addrx: case Form.loclistx: case Form.rnglistx:
        return cursor.unsigned();
      case Form.udata: case Form.sdata: return wideNumber(cursor, form === Form.sdata);
      case Form.string: return this.terminated(cursor);
      case Form.data16: return cursor.take(16);
      case Form.block1: return cursor.take(cursor.byte());
      case Form.block2: return cursor.take(short(cursor));
      case Form.block4: return cursor.take(word(cursor));
      case Form.block: case Form.exprloc: return cursor.take(cursor.unsigned());
      default: return cursor.fail(`form ${form} is not supported`);
    }
  }
}

export const short = (cursor: Cursor): number => cursor.byte() | (cursor.byte() << 8);
export const word = (cursor: Cursor): number => cursor.int32() >>> 0;

/** A unit or a program of lines starts with its length and its version. Gives a cursor for the rest of it. */
export function versionedPart(cursor: Cursor): { version: number; rest: Cursor } {
  const rest = cursor.part(word(cursor));
  const version = short(rest);
  if (version < 2 || version > 5) rest.fail(`version ${version} is not supported`);
  return { version, rest };
}

function wideNumber(cursor: Cursor, isSigned: boolean): bigint {
  let value = 0n;
  for (let count = 1; count <= LONGEST_NUMBER; count++) {
    const byte = cursor.byte();
    value |= BigInt(byte & 0x7f) << BigInt(7 * count - 7);
    if (byte < 0x80) return isSigned ? BigInt.asIntN(7 * count, value) : value;
  }
  return cursor.fail('a number has too many bytes');
}
