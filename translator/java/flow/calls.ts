// How values pass through calls. The analysis does not tell one call of a method from another, so a method has one flow
// for each parameter, and one for its result.

import { parseMethodDescriptor } from '../classfile/descriptors.ts';
import { Access, type JavaMethod } from '../classfile/model.ts';
import { has, type LinkedClass } from '../link/classes.ts';
import type { ClassSets } from './class-sets.ts';
import { ANY_OBJECT, ANYTHING, asSet, type Flow, NOTHING, type Source, valuesOf } from './flow.ts';

export class Signature {
  /** In the order of the IR, which has the receiver last. There is none for a type that is not followed. */
  readonly parameters: (Flow | undefined)[];
  readonly result: Flow | undefined;

  constructor(method: JavaMethod, sets: ClassSets, receiver?: Flow) {
    const { parameters, result } = parseMethodDescriptor(method.descriptor);
    this.parameters = parameters.map((type) => sets.placeFor(type));
    if (!has(method, Access.static)) this.parameters.push(receiver ?? sets.placeOfType(method.owner, ANY_OBJECT));
    this.result = sets.placeFor(result);
  }

  /** Gives the result. */
  call(args: readonly Source[]): Source {
    for (let index = 0; index < args.length; index++) this.parameters[index]?.takeFrom(args[index]);
    return this.result ?? ANYTHING;
  }

  /** For a caller that the analysis cannot see. */
  open(): void {
    for (const parameter of this.parameters) parameter?.add(ANYTHING);
  }
}

interface Target {
  readonly method: JavaMethod;
  readonly signature: Signature;
  /** The classes whose instances run it. */
  classes: bigint;
}

/** All the virtual calls that name one method through one type. It reaches a method once a receiver would run it. */
export class Selector {
  readonly signature: Signature;
  readonly targets = new Map<LinkedClass, JavaMethod>();
  private readonly byMethod = new Map<JavaMethod, Target>();

  constructor(
    receiver: LinkedClass,
    readonly resolved: JavaMethod,
    private readonly sets: ClassSets,
    private readonly reach: (method: JavaMethod) => Signature,
  ) {
    const receivers = sets.exactPlace(receiver.name);
    this.signature = new Signature(resolved, sets, receivers);
    sets.forEachClass(receivers, (type, bit) => this.addReceiver(type, bit));
  }

  /** The methods that one call can run, given what reaches its receiver. */
  methodsFor(receivers: Source): JavaMethod[] {
    const set = asSet(valuesOf(receivers));
    return [...this.byMethod.values()].filter(({ classes }) => (classes & set) !== NOTHING).map(({ method }) => method);
  }

  /** A class of receiver for which the call runs that method. */
  classRunning(method: JavaMethod, receivers: Source): LinkedClass | undefined {
    return this.sets.anyOf((this.byMethod.get(method)?.classes ?? NOTHING) & asSet(valuesOf(receivers)));
  }

  /** The method that one call runs, if there is just one. */
  onlyMethodFor(receivers: Source): JavaMethod | undefined {
    const all = this.signature.parameters.at(-1)?.values as bigint;
    const set = asSet(valuesOf(receivers)) & all;
    const type = this.sets.anyOf(set);
    const target = type && this.byMethod.get(this.targets.get(type) as JavaMethod);
    return target && (set & ~target.classes) === NOTHING ? target.method : undefined;
  }

  private addReceiver(type: LinkedClass, bit: bigint): void {
    const method = type.select(this.resolved);
    const target = this.byMethod.get(method) ?? this.addTarget(method);
    this.targets.set(type, method);
    target.classes |= bit;
    target.signature.parameters.at(-1)?.add(bit);
  }

  private addTarget(method: JavaMethod): Target {
    const { parameters, result } = this.signature;
    const target = { method, signature: this.reach(method), classes: NOTHING };
    this.byMethod.set(method, target);
    const given = target.signature.call(parameters.slice(0, -1).map((flow) => flow ?? ANYTHING));
    result?.takeFrom(given);
    return target;
  }
}
