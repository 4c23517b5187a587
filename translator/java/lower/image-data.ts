// Gives a place to everything that the code refers to by a link-time constant: static fields, literals and tables.

import { type Assembly, simpleName } from '../../backend/emit/assembly.ts';
import type { Value } from '../../backend/ir/nodes.ts';
import { StaticMemory, wordsOfNumber } from '../../backend/ir/static-memory.ts';
import { displayClass, isReference, slotCount } from '../classfile/descriptors.ts';
import type { JavaField } from '../classfile/model.ts';
import { ARRAY_ELEMENTS, ARRAY_LENGTH, elementShift } from '../link/classes.ts';
import type { ConstantArray } from '../link/constant-initializer.ts';
import type { World } from '../link/world.ts';
import { ClassIds } from './class-ids.ts';
import { CLASS_TABLES } from './class-tables.ts';

export class ImageData {
  readonly memory = new StaticMemory();
  readonly ids: ClassIds;
  /** Names for the assembly, so that it shows what an address is. */
  readonly aliases = new Map<string, number>();
  private readonly fields = new Map<JavaField, string>();
  private readonly strings = new Map<string, number>();
  private readonly arrays = new Map<ConstantArray, number>();

  constructor(
    private readonly world: World,
    assembly: Assembly,
  ) {
    const { memory, aliases } = this;
    this.ids = new ClassIds(world);
    // The collector takes the references as one range, and String.intern the literals.
    const place = (field: JavaField): void => {
      const name = assembly.unique(`${simpleName(field.owner)}.${field.name}`);
      this.fields.set(field, name);
      aliases.set(name, memory.allocate(4 * slotCount(field.descriptor)));
    };
    const fields = [...world.staticFields];
    aliases.set('@firstRoot', memory.size);
    fields.filter(({ descriptor }) => isReference(descriptor)).forEach(place);
    aliases.set('@rootsEnd', memory.size);
    fields.filter(({ descriptor }) => !isReference(descriptor)).forEach(place);
    if (world.strings.size > 0) this.placeStrings();
    for (const [field, name] of this.fields) {
      const initial = world.initialValue(field);
      for (const [index, word] of (initial ? this.wordsOf(initial) : []).entries()) {
        memory.setWord((aliases.get(name) as number) + 4 * index, word);
      }
    }
  }

  /** Tells a debugger where the fields of the user's classes are. */
  describeFields(assembly: Assembly): void {
    const { world } = this;
    const isUsers = ({ owner }: JavaField): boolean => world.classes.get(owner).file.origin === 'user';
    for (const [field, alias] of this.fields) {
      const name = `${displayClass(field.owner)}.${field.name}`;
      if (isUsers(field))
        assembly.field({ name, type: field.descriptor, offset: this.aliases.get(alias) as number, isStatic: true });
    }
    for (const type of this.ids.classes) {
      for (let owner = type; type && owner?.file.origin === 'user' && !owner.file.hidden; owner = owner.superclass) {
        for (const [{ name, descriptor }, offset] of owner.fieldOffsets) {
          assembly.field({ name: `${displayClass(type.name)}.${name}`, type: descriptor, offset, isStatic: false });
        }
      }
    }
  }

  /** One word, or two for a long or a double. */
  wordsOf(value: Value): (number | string)[] {
    switch (value.type) {
      case 'null':
        return [0];
      case 'string':
        return [this.strings.get(value.value) as number];
      case 'array':
        return [this.arrays.get(value) ?? this.placeArray(value)];
      case 'class':
        return [(this.aliases.get(this.table('classObjects')) as number) + 4 * this.ids.named(value.value)];
      case 'classId':
        return [this.ids.of(value.owner)];
      case 'staticField':
        return [this.fields.get(value.field) as string];
      case 'image':
        return [this.table(value.name)];
      default:
        return wordsOfNumber(value);
    }
  }

  private table(name: string): string {
    const { memory, ids, world, aliases } = this;
    const entry = CLASS_TABLES[name];
    if (entry && !aliases.has(`@${name}`)) {
      aliases.set(
        `@${name}`,
        memory.table(
          ids.classes.map((type) => (type ? entry(type, { world, ids, memory }) : 0)),
          4,
        ),
      );
    }
    return `@${name}`;
  }

  private placeStrings(): void {
    const { memory, world, ids, aliases } = this;
    const string = world.classes.get('java/lang/String');
    aliases.set('@firstLiteral', memory.size).set('@literalSize', string.size);
    for (const text of world.strings) this.strings.set(text, memory.allocate(string.size));
    aliases.set('@literalsEnd', memory.size);
    for (const [text, address] of this.strings) {
      const chars = this.allocateArray('[C', text.length);
      for (let index = 0; index < text.length; index++) {
        memory.setBits(chars + ARRAY_ELEMENTS + 2 * index, text.charCodeAt(index), 2);
      }
      memory.setWord(address, ids.of(string));
      memory.setWord(address + string.referenceOffsets[0], chars);
    }
  }

  private placeArray(array: ConstantArray): number {
    const address = this.allocateArray(array.className, array.length);
    const size = 1 << elementShift(array.className[1]);
    array.elements.forEach((element, index) => {
      for (const [half, word] of wordsOfNumber(element).entries()) {
        this.memory.setBits(address + ARRAY_ELEMENTS + index * size + 4 * half, word, Math.min(size, 4));
      }
    });
    this.arrays.set(array, address);
    return address;
  }

  private allocateArray(className: string, length: number): number {
    const address = this.memory.allocate(ARRAY_ELEMENTS + (length << elementShift(className[1])));
    this.memory.setWord(address, this.ids.named(className));
    this.memory.setWord(address + ARRAY_LENGTH, length);
    return address;
  }
}
