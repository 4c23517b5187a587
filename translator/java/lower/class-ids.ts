// Numbers the classes. A class is followed by its subclasses, so most type tests are a test of one range. This is
// the relative numbering of Schubert, Papalaskaris and Taugher.

import { InputError } from '../../../src/errors.ts';
import type { LinkedClass } from '../link/classes.ts';
import type { World } from '../link/world.ts';

const MAX_CLASSES = 0xffff;

export class ClassIds {
  /** By id. Id 0 is what a null reference seems to have. */
  readonly classes: (LinkedClass | undefined)[] = [undefined];
  private readonly byName = new Map<string, number>();
  /** By id: how many instantiated classes have a lower one. */
  private readonly instancesBelow: number[] = [];

  constructor(private readonly world: World) {
    const needed = new Set([...world.sets.instantiated, ...world.memory.literals]);
    const children = new Map<LinkedClass | undefined, LinkedClass[]>();
    for (const type of needed) {
      for (const other of [type.superclass, type.component]) if (other) needed.add(other);
      if (world.tablesUsed.has('enclosingClasses')) {
        const enclosing = world.classes.find(type.file.nesting?.enclosingClass ?? type.name);
        if (enclosing) needed.add(enclosing);
      }
      const siblings = children.get(type.superclass) ?? [];
      children.set(type.superclass, siblings);
      siblings.push(type);
    }
    // Neighbours in this order tend to implement the same interfaces.
    const key = ({ interfaces, name }: LinkedClass): string => `${interfaces.at(-1)?.name} ${name}`;
    const number = (parent: LinkedClass | undefined): void => {
      for (const type of children.get(parent)?.sort((a, b) => (key(a) < key(b) ? -1 : 1)) ?? []) {
        this.byName.set(type.name, this.classes.push(type) - 1);
        number(type);
      }
    };
    number(undefined);
    if (this.classes.length > MAX_CLASSES) throw new InputError(`The program has more than ${MAX_CLASSES} classes.`);
    let count = 0;
    for (const type of this.classes) {
      this.instancesBelow.push(count);
      if (type && world.sets.instantiated.has(type)) count++;
    }
  }

  /** Zero for a class that has no id. */
  of(type: LinkedClass | undefined): number {
    return type ? this.named(type.name) : 0;
  }

  named(className: string): number {
    return this.byName.get(className) ?? 0;
  }

  /** The ids that an instance of the type can have, in order. */
  instancesOf(className: string): number[] {
    return this.world
      .instances(className)
      .map((type) => this.of(type))
      .sort((a, b) => a - b);
  }

  /** Whether no other instantiated class lies between these. */
  areConsecutive(ids: readonly number[]): boolean {
    return this.instancesBelow[ids[ids.length - 1]] - this.instancesBelow[ids[0]] === ids.length - 1;
  }
}
