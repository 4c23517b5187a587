// Gives a place to everything that the code refers to by a link-time constant: static fields, literals and tables.

import type { Field } from '../../../src/symbols.ts';
import { firstArena } from '../../backend/embedded/first-arena.ts';
import { MAX_WRITTEN_BYTES, type Mount } from '../../backend/embedded/index.ts';
import { i32, named } from '../../backend/ir/expressions.ts';
import type { Expression, NamedValue } from '../../backend/ir/nodes.ts';
import { StaticMemory } from '../../backend/ir/static-memory.ts';
import { displayClass, isReference, slotCount } from '../classfile/descriptors.ts';
import type { JavaField } from '../classfile/model.ts';
import { ARRAY_ELEMENTS, STRING_CLASS, simpleName } from '../link/classes.ts';
import type { Resources } from '../link/resources.ts';
import type { StaticValue } from '../link/values.ts';
import type { World } from '../link/world.ts';
import type { LinkTimeNumber, Literal } from '../read/pending.ts';
import { ClassIds } from './class-ids.ts';
import { CLASS_TABLES } from './class-tables.ts';
import { Fields } from './fields.ts';
import { placeResources } from './resource-table.ts';
import { SharedData } from './shared-data.ts';
import { StaticObjects } from './static-objects.ts';

export interface DataSettings {
  readonly heapLimit: number;
  readonly collectAlways: boolean;
  readonly mounts?: readonly Mount[];
  /** Called only if the program can ask for one. */
  readonly resources?: () => Resources;
}

/** An arena has gaps, and is copied as it grows, so writes to embedded files may fill only this part of the heap. */
const WRITTEN_SHARE = 1 / 8;

export class ImageData {
  readonly memory = new StaticMemory();
  readonly shared = new SharedData(this.memory);
  readonly ids: ClassIds;
  readonly fields: Fields;
  /** By the name of a native method of java.svm.Image. */
  private readonly values = new Map<string, NamedValue>([['heapStart', this.memory.end]]);
  private readonly statics = new Map<JavaField, NamedValue>();
  private readonly objects: StaticObjects;

  constructor(
    private readonly world: World,
    private readonly settings: DataSettings,
  ) {
    const { memory } = this;
    this.ids = new ClassIds(world);
    this.fields = new Fields(world);
    this.set('heapLimit', settings.heapLimit);
    // The collector takes the references as one range.
    const place = (field: JavaField): void => {
      const value = memory.allocate(4 * slotCount(field.descriptor));
      this.statics.set(field, { name: `${simpleName(field.owner)}.${field.name}`, value });
    };
    const fields = this.fields.statics;
    this.set('firstRoot', memory.size);
    fields.filter(({ descriptor }) => isReference(descriptor)).forEach(place);
    this.set('rootsEnd', memory.size);
    fields.filter(({ descriptor }) => !isReference(descriptor)).forEach(place);
    this.objects = this.placeObjects();
  }

  /** Gives a native method of java.svm.Image its value, which code may have named already. */
  set(name: string, value: number): void {
    this.imageValue(name).value = value;
  }

  numberOf(wanted: LinkTimeNumber): Expression {
    if (wanted.type === 'classId') return i32(this.ids.of(wanted.owner));
    if (wanted.type === 'fieldOffset') return i32(this.fields.accessOf(this.world.memory.useOf(wanted.field)).offset);
    // As plain constants, these take the code that they guard out of the image.
    if (wanted.name === 'collectAlways') return i32(Number(this.settings.collectAlways));
    if (wanted.name === 'hasHolders') return i32(Number(this.objects.scanned[0] < this.objects.scanned[1]));
    return named(this.imageValue(wanted.name));
  }

  addressOfField(field: JavaField): Expression {
    return named(this.statics.get(field) as NamedValue);
  }

  addressOf(literal: Literal): number {
    return this.objects.addressOf(literal);
  }

  /** Tells a debugger where the fields of the user's classes are. */
  describeFields(): Field[] {
    const described: Field[] = [];
    for (const [{ owner, name, descriptor: type }, { value: offset }] of this.statics) {
      if (this.world.classes.get(owner).file.origin === 'user')
        described.push({ name: `${displayClass(owner)}.${name}`, type, offset, isStatic: true });
    }
    for (const type of this.ids.classes) {
      for (let owner = type; type && owner?.file.origin === 'user' && !owner.file.hidden; owner = owner.superclass) {
        for (const [{ name, descriptor }, offset] of owner.fieldOffsets) {
          described.push({ name: `${displayClass(type.name)}.${name}`, type: descriptor, offset, isStatic: false });
        }
      }
    }
    return described;
  }

  /** A table is made when it is first wanted. */
  private imageValue(name: string): NamedValue {
    const found = this.values.get(name) ?? { name: `@${name}`, value: this.placeTable(name) };
    this.values.set(name, found);
    return found;
  }

  /** Gives 0 if the name is no table's. */
  private placeTable(name: string): number {
    const { memory, shared, ids, world, settings } = this;
    if (name === 'firstArena') return this.placeFirstArena();
    if (name === 'resources' && settings.resources) return placeResources(settings.resources(), memory, shared);
    const entry = CLASS_TABLES[name];
    const words = entry && ids.classes.map((type) => (type ? entry(type, { world, ids, shared }) : 0));
    return words ? memory.table(words, 4) : 0;
  }

  private placeFirstArena(): number {
    const { mounts = [], heapLimit } = this.settings;
    const bytes = firstArena(mounts, this.memory, Math.min(MAX_WRITTEN_BYTES, heapLimit * WRITTEN_SHARE));
    const address = this.objects.allocateArray('[B', bytes.length);
    for (const [index, byte] of bytes.entries()) this.memory.setBits(address + ARRAY_ELEMENTS + index, byte, 1);
    return address;
  }

  /** Gives the static fields their first values too. */
  private placeObjects(): StaticObjects {
    const { memory, world, ids } = this;
    const placed = [...world.memory.staticObjects];
    const initial = new Map<number, StaticValue | undefined>();
    for (const [field, { value: address }] of this.statics) {
      const boxes = world.evaluator.shared.boxTable(field, world.memory.staticObjects);
      if (boxes) placed.push(boxes);
      initial.set(address, boxes ?? world.initialValue(field));
    }
    const addressOfClass = (name: string): number => this.imageValue('classObjects').value + 4 * ids.named(name);
    const objects = new StaticObjects(world, memory, ids, addressOfClass, placed);
    objects.fill();
    for (const [address, value] of initial) objects.write(value, address);
    if (world.memory.strings.size > 0) this.set('literalSize', world.classes.get(STRING_CLASS).size);
    this.set('firstLiteral', objects.literals[0]);
    this.set('literalsEnd', objects.literals[1]);
    this.set('firstHolder', objects.scanned[0]);
    this.set('holdersEnd', objects.scanned[1]);
    return objects;
  }
}
