// Lays out the objects that a program starts with: literal strings, and those that were made at translation.

import { wordsOfBits } from '../../backend/ir/expressions.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import { ARRAY_ELEMENTS, ARRAY_LENGTH, elementShift, type LinkedClass, STRING_CLASS } from '../link/classes.ts';
import type { StaticObject, StaticValue } from '../link/values.ts';
import type { World } from '../link/world.ts';
import { constantOf, type Literal } from '../read/pending.ts';
import type { ClassIds } from './class-ids.ts';

/** An object's first word. */
export const headerOf = (id: number, hash: number): number => id | (hash << 16);

/** From its first address to the one after its last. */
type Range = readonly [number, number];

export class StaticObjects {
  /** The String objects of the literals, which String.intern goes through. */
  readonly literals: Range;
  /** The objects that may come to refer to the heap, end to end, for the collector to scan. */
  readonly scanned: Range;
  private readonly strings = new Map<string, number>();
  private readonly objects = new Map<StaticObject, number>();

  constructor(
    private readonly world: World,
    private readonly memory: StaticMemory,
    private readonly ids: ClassIds,
    private readonly addressOfClass: (className: string) => number,
    objects: readonly StaticObject[],
  ) {
    const start = memory.size;
    // A literal that only an initialiser loaded is in the pool all the same.
    const pooled = world.tablesUsed.has('firstLiteral') ? world.evaluator.usersLiterals : [];
    for (const text of new Set([...world.memory.strings, ...pooled]))
      this.strings.set(text, memory.allocate(world.classes.get(STRING_CLASS).size));
    this.literals = [start, memory.size];
    for (const object of objects) if (this.holdsReferences(object)) this.allocate(object);
    this.scanned = [this.literals[1], memory.size];
    for (const object of objects) if (!this.objects.has(object)) this.allocate(object);
  }

  /** Writes their contents, which may name a Class, and so need a table that is made on demand. */
  fill(): void {
    for (const [text, address] of this.strings) this.fillString(text, address);
    for (const [object, address] of this.objects) {
      if (object.type === 'array') {
        const size = 1 << elementShift(object.className[1]);
        const { elements } = object;
        for (let index = 0; index < elements.length; index++) {
          this.write(elements[index], address + ARRAY_ELEMENTS + index * size, size);
        }
      } else {
        let type: LinkedClass | undefined = this.world.classes.get(object.className);
        for (; type; type = type.superclass) {
          for (const [field, offset] of type.fieldOffsets) this.write(object.fields.get(field), address + offset);
        }
      }
    }
  }

  /** Zero for what was not reached: nothing reads the place that holds it. */
  addressOf(literal: Literal): number {
    if (literal.type === 'class') return this.ids.named(literal.value) && this.addressOfClass(literal.value);
    return (literal.type === 'string' ? this.strings.get(literal.value) : this.objects.get(literal)) ?? 0;
  }

  /** Gives a value to a field or an element that is still zero. */
  write(value: StaticValue | undefined, address: number, size = 4): void {
    if (!value) return;
    if (value.type === 'int') {
      this.memory.setBits(address, value.value, size);
      return;
    }
    const known = constantOf(value);
    const words = known.op === 'constant' ? wordsOfBits(known.bits) : [this.addressOf(value as Literal)];
    for (let index = 0; index < words.length; index++) this.memory.setWord(address + 4 * index, words[index]);
  }

  allocateArray(className: string, length: number, hash = 0): number {
    const address = this.memory.allocate(ARRAY_ELEMENTS + (length << elementShift(className[1])));
    this.memory.setWord(address, headerOf(this.ids.named(className), hash));
    this.memory.setWord(address + ARRAY_LENGTH, length);
    return address;
  }

  /** A String is never given other characters. */
  private holdsReferences({ className }: StaticObject): boolean {
    const { component, referenceOffsets } = this.world.classes.get(className);
    return component ? !component.isPrimitive : referenceOffsets.length > 0 && className !== STRING_CLASS;
  }

  private allocate(object: StaticObject): void {
    const { className, hash } = object;
    if (object.type === 'array') {
      this.objects.set(object, this.allocateArray(className, object.length, hash));
      return;
    }
    const address = this.memory.allocate(this.world.classes.get(className).size);
    this.memory.setWord(address, headerOf(this.ids.named(className), hash));
    this.objects.set(object, address);
  }

  private fillString(text: string, address: number): void {
    const { memory, world } = this;
    const string = world.classes.get(STRING_CLASS);
    const chars = this.allocateArray('[C', text.length);
    for (let index = 0; index < text.length; index++) {
      memory.setBits(chars + ARRAY_ELEMENTS + 2 * index, text.charCodeAt(index), 2);
    }
    memory.setWord(address, headerOf(this.ids.of(string), world.evaluator.shared.hashOfLiteral('string', text)));
    memory.setWord(address + string.referenceOffsets[0], chars);
  }
}
