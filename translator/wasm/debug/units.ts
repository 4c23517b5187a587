// .debug_info is a list of *units*, one for each file that was compiled. A unit is a tree of *entries*, each with a tag
// and attributes. An *abbreviation* lists those attributes and their forms, so that an entry holds only the values.
//
// At first only a unit's root is read. Its tree is read when someone asks, and an entry's values likewise.

import { Cursor, Malformed } from '../module/cursor.ts';
import { Attribute, Form } from './numbers.ts';
import { type Raw, type Sections, versionedPart, word } from './sections.ts';
import { lastAtOrBefore } from './steps.ts';

const DEEPEST_ENTRY = 500;
/** How many entries may each complete the next, as a definition does a declaration. */
const LONGEST_ORIGINS = 4;
/** Of DWARF 5's kinds of unit. The others hold shared types, or point to another file. */
const COMPILED_UNIT = 1;

const STRING_INDEXES: readonly number[] = [Form.strx, Form.strx1, Form.strx2, Form.strx3, Form.strx4];
const ADDRESS_INDEXES: readonly number[] = [Form.addrx, Form.addrx1, Form.addrx2, Form.addrx3, Form.addrx4];
const NEAR_REFERENCES: readonly number[] = [Form.ref1, Form.ref2, Form.ref4, Form.ref8, Form.refUdata];

interface Abbreviation {
  readonly tag: number;
  readonly hasChildren: boolean;
  readonly attributes: readonly { readonly name: number; readonly form: number; readonly implicit?: bigint }[];
}

export interface Value {
  readonly form: number;
  readonly raw: Raw;
}

/** Asked for an attribute that it lacks, or has in another form, it gives nothing. */
export class Entry {
  readonly children: Entry[] = [];
  private values: Map<number, Value> | undefined;

  constructor(
    readonly unit: Unit,
    readonly parent: Entry | undefined,
    private readonly abbreviation: Abbreviation,
    private readonly valuesAt: number,
  ) {}

  get tag(): number {
    return this.abbreviation.tag;
  }

  get name(): string | undefined {
    return this.having(Attribute.name)?.text(Attribute.name);
  }

  get(attribute: number): Value | undefined {
    if (!this.values) {
      const { sections } = this.unit.info;
      const cursor = sections.open('info', this.valuesAt);
      this.values = new Map();
      for (const { name, form, implicit } of this.abbreviation.attributes)
        this.values.set(name, { form, raw: implicit ?? sections.read(cursor, form) });
    }
    return this.values.get(attribute);
  }

  /** This entry, or one that it completes. */
  having(attribute: number): Entry | undefined {
    let entry: Entry | undefined = this;
    for (let count = 0; entry && !entry.get(attribute); count++) {
      if (count === LONGEST_ORIGINS) return undefined;
      entry = entry.target(Attribute.origin) ?? entry.target(Attribute.specification);
    }
    return entry;
  }

  /** It is exact, and not negative. */
  number(attribute: number): number | undefined {
    const raw = this.get(attribute)?.raw;
    const number = typeof raw === 'bigint' ? Number(raw) : raw;
    return Number.isSafeInteger(number) && (number as number) >= 0 ? (number as number) : undefined;
  }

  text(attribute: number): string | undefined {
    const value = this.get(attribute);
    const { sections } = this.unit.info;
    if (!value || !STRING_INDEXES.includes(value.form)) return value && sections.text(value.form, value.raw);
    const base = this.unit.root.number(Attribute.stringsBase) ?? 0;
    return sections.text(Form.strp, word(sections.open('str_offsets', base + 4 * (value.raw as number))));
  }

  address(attribute: number): number | undefined {
    const { form = 0, raw } = this.get(attribute) ?? {};
    if (form === Form.addr) return raw as number;
    return ADDRESS_INDEXES.includes(form) ? this.unit.addressAt(raw as number) : undefined;
  }

  /** The entry that an attribute refers to. */
  target(attribute: number): Entry | undefined {
    const { form = 0, raw } = this.get(attribute) ?? {};
    const { unit } = this;
    if (NEAR_REFERENCES.includes(form)) return unit.entryAt(unit.offset + Number(raw));
    return form === Form.refAddr ? unit.info.unitAt(raw as number).entryAt(raw as number) : undefined;
  }
}

export class Unit {
  readonly root: Entry;
  /** By offset, in that order. */
  private readonly entries = new Map<number, Entry>();
  private isRead = false;
  private failure: unknown;

  constructor(
    readonly info: Info,
    readonly offset: number,
    readonly version: number,
    private readonly abbreviations: ReadonlyMap<number, Abbreviation>,
    private readonly cursor: Cursor,
  ) {
    this.root = this.next(undefined)?.entry ?? cursor.fail('a unit is empty');
  }

  /** A parent comes before its children. Only from now on has an entry any. */
  all(): IterableIterator<Entry> {
    if (!this.isRead) {
      this.isRead = true;
      try {
        this.readTree();
      } catch (error) {
        this.failure = error;
      }
    }
    if (this.failure) throw this.failure;
    return this.entries.values();
  }

  entryAt(offset: number): Entry {
    this.all();
    return this.entries.get(offset) ?? this.cursor.fail('a reference leads to no entry', offset);
  }

  addressAt(index: number): number {
    return word(this.info.sections.open('addr', (this.root.number(Attribute.addressesBase) ?? 0) + 4 * index));
  }

  private readTree(): void {
    const open = [this.root];
    while (open.length > 0 && !this.cursor.isDone) {
      const next = this.next(open[open.length - 1]);
      if (!next) open.pop();
      else if (next.hasChildren && open.push(next.entry) > DEEPEST_ENTRY)
        this.cursor.fail(`entries are nested more than ${DEEPEST_ENTRY} deep`);
    }
  }

  /** Nothing at the end of a list of children. */
  private next(parent: Entry | undefined): { entry: Entry; hasChildren: boolean } | undefined {
    const { cursor } = this;
    const { sections } = this.info;
    const offset = cursor.at;
    const code = cursor.unsigned();
    if (code === 0) return undefined;
    const abbreviation = this.abbreviations.get(code) ?? cursor.fail(`there is no abbreviation ${code}`, offset);
    const entry = new Entry(this, parent, abbreviation, cursor.at);
    for (const { form, implicit } of abbreviation.attributes)
      if (implicit === undefined) sections.read(cursor, form);
      else sections.spend();
    this.entries.set(offset, entry);
    parent?.children.push(entry);
    return { entry, hasChildren: abbreviation.hasChildren };
  }
}

export class Info {
  readonly units: Unit[] = [];
  private readonly tables = new Map<number, Map<number, Abbreviation>>();

  constructor(readonly sections: Sections) {}

  /** `attempt` runs what may fail for one unit alone. */
  readUnits(attempt: (read: () => void) => void): void {
    for (const cursor = this.sections.open('info'); !cursor.isDone; ) {
      const offset = cursor.at;
      cursor.skip(word(cursor));
      attempt(() => this.readUnit(new Cursor(cursor.bytes, offset, cursor.at)));
    }
  }

  unitAt(offset: number): Unit {
    const unit = this.units[lastAtOrBefore(this.units, offset)];
    if (!unit) throw new Malformed('a reference leads to no unit', offset);
    return unit;
  }

  private readUnit(cursor: Cursor): void {
    const offset = cursor.at;
    const { version, rest } = versionedPart(cursor);
    if (version === 5 && rest.byte() !== COMPILED_UNIT) return;
    const earlySize = version === 5 ? rest.byte() : undefined;
    const table = word(rest);
    if ((earlySize ?? rest.byte()) !== 4) rest.fail('addresses do not have 4 bytes');
    const abbreviations = this.tables.get(table) ?? this.readAbbreviations(this.sections.open('abbrev', table));
    this.tables.set(table, abbreviations);
    this.units.push(new Unit(this, offset, version, abbreviations, rest));
  }

  private readAbbreviations(cursor: Cursor): Map<number, Abbreviation> {
    const table = new Map<number, Abbreviation>();
    for (let code = cursor.unsigned(); code !== 0; code = cursor.unsigned()) {
      const [tag, hasChildren] = [cursor.unsigned(), cursor.byte() !== 0];
      const attributes: Abbreviation['attributes'][number][] = [];
      for (;;) {
        this.sections.spend();
        const name = cursor.unsigned();
        const form = cursor.unsigned();
        if (name === 0) break;
        attributes.push({ name, form, implicit: form === Form.implicitConst ? cursor.signed64() : undefined });
      }
      table.set(code, { tag, hasChildren, attributes });
    }
    return table;
  }
}
