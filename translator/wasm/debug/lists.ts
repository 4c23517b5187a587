// DWARF's two kinds of list of stretches of code: the *ranges* of a block, and the *locations* of a variable, each of
// which has an expression that holds there.

import type { Range } from '../../../src/symbols.ts';
import type { Cursor } from '../module/cursor.ts';
import { Attribute, Form, isTombstone } from './numbers.ts';
import { short, word } from './sections.ts';
import type { Entry, Unit, Value } from './units.ts';

/** Up to DWARF 4, this in place of a start sets the base. */
const NEW_BASE = 0xffffffff;
/** DWARF 5 numbers the kinds of item in this order. */
const SHARED_KINDS = ['end', 'indexedBase', 'indexedEnds', 'indexedLength', 'offsets'];
const RANGE_KINDS = [...SHARED_KINDS, 'base', 'ends', 'length'];
const LOCATION_KINDS = [...SHARED_KINDS, 'default', 'base', 'ends', 'length'];

type Item = Range & { readonly expression: Uint8Array };

export function rangesOf(entry: Entry): Range[] {
  const list = entry.get(Attribute.ranges);
  if (list) return readList(entry.unit, list, false);
  const start = entry.address(Attribute.lowPc) ?? 0;
  const end = entry.address(Attribute.highPc) ?? start + (entry.number(Attribute.highPc) ?? 0);
  return isTombstone(start) || end <= start ? [] : [{ start, end }];
}

export const expressionsIn = (unit: Unit, list: Value): Uint8Array[] =>
  readList(unit, list, true).map(({ expression }) => expression);

function readList(unit: Unit, { form, raw }: Value, hasExpressions: boolean): Item[] {
  const { sections } = unit.info;
  if (typeof raw !== 'number') return [];
  const base = unit.root.address(Attribute.lowPc) ?? 0;
  const section = hasExpressions ? 'loclists' : 'rnglists';
  const table = unit.root.number(hasExpressions ? Attribute.locationsBase : Attribute.rangesBase) ?? 0;
  const isIndex = form === Form.loclistx || form === Form.rnglistx;
  const offset = isIndex ? table + word(sections.open(section, table + 4 * raw)) : raw;
  const items =
    unit.version < 5
      ? readPairs(unit, sections.open(hasExpressions ? 'loc' : 'ranges', offset), base, hasExpressions)
      : readItems(unit, sections.open(section, offset), base, hasExpressions);
  return items.filter(({ start, end }) => start < end && !isTombstone(start));
}

function readPairs(unit: Unit, cursor: Cursor, firstBase: number, hasExpressions: boolean): Item[] {
  const items: Item[] = [];
  for (let base = firstBase; ; unit.info.sections.spend()) {
    const [start, end] = [word(cursor), word(cursor)];
    if (start === 0 && end === 0) return items;
    if (start === NEW_BASE) base = end;
    else
      items.push({ start: base + start, end: base + end, expression: cursor.take(hasExpressions ? short(cursor) : 0) });
  }
}

function readItems(unit: Unit, cursor: Cursor, firstBase: number, hasExpressions: boolean): Item[] {
  const items: Item[] = [];
  for (let base = firstBase; ; unit.info.sections.spend()) {
    const kind = (hasExpressions ? LOCATION_KINDS : RANGE_KINDS)[cursor.byte()];
    if (kind === undefined || kind === 'default') cursor.fail('a list has an item of a kind that is not supported');
    if (kind === 'end') return items;
    const address = (): number => {
      if (kind === 'offsets') return base + cursor.unsigned();
      return kind.startsWith('indexed') ? unit.addressAt(cursor.unsigned()) : word(cursor);
    };
    const start = address();
    if (kind === 'base' || kind === 'indexedBase') {
      base = start;
      continue;
    }
    const end = kind === 'length' || kind === 'indexedLength' ? start + cursor.unsigned() : address();
    items.push({ start, end, expression: cursor.take(hasExpressions ? cursor.unsigned() : 0) });
  }
}
