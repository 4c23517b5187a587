// The classes that have instances, each with its bit in the sets that flows hold.

import { classNameOf, isReference } from '../classfile/descriptors.ts';
import { type LinkedClass, OBJECT_CLASS } from '../link/classes.ts';
import { ANY_OBJECT, ANYTHING, type Flow, type Graph, NOTHING, NULL, type Source } from './flow.ts';

const NONE: readonly LinkedClass[] = [];
/** The descriptors of the numbers that are followed. */
const FOLLOWED = 'ZBCSIF';

export class ClassSets {
  /** In the order in which they were found. */
  readonly instantiated = new Set<LinkedClass>();
  private readonly bits = new Map<LinkedClass, bigint>();
  /** By the position of the bit. The first is null's. */
  private readonly numbered: (LinkedClass | undefined)[] = [undefined];
  /** These two are by the name of a supertype. */
  private readonly lists = new Map<string, LinkedClass[]>();
  private readonly flows = new Map<string, Flow>();

  constructor(
    private readonly graph: Graph,
    private readonly onNewClass: (type: LinkedClass) => void,
  ) {}

  /** Gives the class's bit. */
  instantiate(type: LinkedClass): bigint {
    let bit = this.bits.get(type);
    if (bit !== undefined) return bit;
    bit = 1n << BigInt(this.numbered.length);
    this.numbered.push(type);
    this.bits.set(type, bit);
    this.instantiated.add(type);
    this.onNewClass(type);
    for (const name of type.supertypes) {
      const list = this.lists.get(name);
      if (list) list.push(type);
      else this.lists.set(name, [type]);
      this.flows.get(name)?.add(bit);
    }
    return bit;
  }

  /** The instantiated classes that can be assigned to a type. */
  instances(typeName: string): readonly LinkedClass[] {
    return this.lists.get(typeName) ?? NONE;
  }

  /** The same, as a flow. Its values are always up to date. */
  flowOf(typeName: string): Flow {
    let flow = this.flows.get(typeName);
    if (!flow) {
      flow = this.graph.newFlow();
      flow.isExact = true;
      for (const type of this.instances(typeName)) flow.add(this.instantiate(type));
      this.flows.set(typeName, flow);
    }
    return flow;
  }

  /** A flow for a place of that type, or nothing if such values are not followed. */
  placeFor(descriptor: string): Flow | undefined {
    if (isReference(descriptor)) return this.placeOfType(classNameOf(descriptor));
    return FOLLOWED.includes(descriptor) ? this.graph.newFlow() : undefined;
  }

  placeOfType(typeName: string, allowed = ANYTHING): Flow {
    return this.graph.newFlow(typeName === OBJECT_CLASS ? undefined : this.flowOf(typeName), allowed);
  }

  /** A flow that holds the instances of a type that reach it, and whose classes can be listed. */
  exactPlace(typeName: string): Flow {
    const flow = this.graph.newFlow(this.flowOf(typeName), ANY_OBJECT);
    flow.isExact = true;
    return flow;
  }

  /** Those of the source's values that are of the type. */
  narrow(source: Source, typeName: string, allowed = ANYTHING): Flow {
    const flow = this.placeOfType(typeName, allowed);
    flow.takeFrom(source);
    return flow;
  }

  /** Calls `visit` once for each class that an exact flow has or gets. */
  forEachClass(flow: Flow, visit: (type: LinkedClass, bit: bigint) => void): void {
    let seen = NULL;
    flow.watch((values) => {
      const fresh = (values as bigint) & ~seen;
      if (fresh === NOTHING) return;
      seen |= fresh;
      const digits = fresh.toString(2);
      for (let at = digits.length - 1; at >= 0; at = at > 0 ? digits.lastIndexOf('1', at - 1) : -1) {
        const type = digits[at] === '1' && this.numbered[digits.length - 1 - at];
        if (type) visit(type, this.instantiate(type));
      }
    });
  }

  /** Some class of a set that is finite, if it has one. */
  anyOf(set: bigint): LinkedClass | undefined {
    return this.numbered[set.toString(2).length - 1];
  }
}
