// Everything that a program can reach, found by Bacon and Sweeney's rapid type analysis: a virtual call reaches a
// method only once some reachable code makes an instance that would run it. A method is read into IR when it is first
// reached, and reading it tells the world what else is needed.

import { InputError } from '../../../src/errors.ts';
import type { Layer } from '../../backend/embedded/index.ts';
import type { Procedure } from '../../backend/ir/nodes.ts';
import { descriptorOf } from '../classfile/descriptors.ts';
import { Access, type JavaField, type JavaMethod } from '../classfile/model.ts';
import { Evaluator } from '../evaluate/evaluator.ts';
import type { ClassLoader } from '../input/program.ts';
import { ConstantCalls } from '../read/constant-calls.ts';
import { type Body, declare, type Selector } from './body.ts';
import { isCharsetTable, writeCharsetTable } from './charsets.ts';
import { Classes, has, initializedBefore, type LinkedClass } from './classes.ts';
import { FACTS } from './facts.ts';
import { isHostFunction, writeHostCall } from './host-functions.ts';
import type { LinkedSoFar } from './linked-so-far.ts';
import type { Gap } from './unsupported.ts';
import type { StaticObject, StaticValue } from './values.ts';

export interface Initializer {
  /** Those of its supertypes, which run first. */
  readonly before: readonly LinkedClass[];
  readonly method: JavaMethod | undefined;
}

export interface WorldSettings {
  readonly checksDivision: boolean;
  readonly layer?: Layer;
  readonly isForDebugger?: boolean;
}

/** Start-up initialises it, so nothing else has to check. */
export const SYSTEM_CLASS = 'java/lang/System';

export class World implements LinkedSoFar {
  readonly classes: Classes;
  readonly evaluator: Evaluator;
  readonly constantCalls: ConstantCalls;
  readonly bodies = new Map<JavaMethod, Body>();
  /** By what stands for it in the IR, each method that is called directly. */
  readonly methods = new Map<Procedure, JavaMethod>();
  readonly instantiated = new Set<LinkedClass>();
  /** The classes whose Class object the code names. */
  readonly literals = new Set<LinkedClass>();
  readonly strings = new Set<string>();
  readonly staticObjects = new Set<StaticObject>();
  readonly staticFields = new Set<JavaField>();
  readonly initializers = new Map<LinkedClass, Initializer>();
  /** The native methods of java.svm.Image that are called. */
  readonly tablesUsed = new Set<string>();
  readonly gaps: Gap[] = [];
  /** The constant names of resources: from the top of the class path, and from the package of a class not known. */
  readonly resourcesAsked = { names: new Set<string>(), relativeNames: new Set<string>(), isComputed: false };

  private readonly reachedFrom = new Map<JavaMethod, JavaMethod | undefined>();
  private readonly procedures = new Map<JavaMethod, Procedure>();
  private readonly waiting: JavaMethod[] = [];
  /** Methods whose code depends on what the rest of the program holds. */
  private readonly readLast: JavaMethod[] = [];
  private readonly selectors = new Map<string, Map<JavaMethod, Selector>>();
  private readonly instancesOf = new Map<string, LinkedClass[]>();
  private readonly helpers = new Map<string, JavaMethod>();
  private readonly knownFacts = new Set<string>();
  private readonly deniedTo = new Map<string, Set<JavaMethod>>();
  private hostFunctions = 0;
  private current: JavaMethod | undefined;

  constructor(
    loader: ClassLoader,
    private readonly read: (method: JavaMethod, world: World) => Body,
    readonly settings: WorldSettings = { checksDivision: true },
  ) {
    this.classes = new Classes(loader);
    this.evaluator = new Evaluator(this.classes, settings.isForDebugger);
    this.constantCalls = new ConstantCalls(this.evaluator);
  }

  /** Reads methods until no more are reached. */
  close(): void {
    for (let next = this.bodies.size; next < this.waiting.length; next++) {
      this.current = this.waiting[next];
      this.bodies.set(this.current, this.read(this.withBody(this.current), this));
      if (next === this.waiting.length - 1) this.completeReflection();
      if (next === this.waiting.length - 1) this.reviseAnswers();
      if (next === this.waiting.length - 1) this.waiting.push(...this.readLast.splice(0));
    }
  }

  reach(method: JavaMethod, from = this.current): JavaMethod {
    if (!this.reachedFrom.has(method)) {
      this.reachedFrom.set(method, from);
      (isCharsetTable(method) ? this.readLast : this.waiting).push(method);
    }
    return method;
  }

  procedureOf(method: JavaMethod): Procedure {
    let procedure = this.procedures.get(method);
    if (!procedure) {
      procedure = declare(method);
      this.procedures.set(method, procedure);
      this.methods.set(procedure, method);
    }
    return procedure;
  }

  /** Reaches a method of the runtime's package java.svm, named as `Heap.allocate`. */
  helper(name: string): JavaMethod {
    let method = this.helpers.get(name);
    if (!method) {
      const [owner, simpleName] = name.split('.');
      method = this.classes.get(`java/svm/${owner}`).file.methods.find((each) => each.name === simpleName);
      if (!method) throw new InputError(`The runtime has no method ${name}. Rebuild it with "npm run build".`);
      this.helpers.set(name, method);
    }
    return this.reach(method);
  }

  /** Answers one of FACTS for the method that is being read, which is read again if the answer changes. */
  ask(fact: string): boolean {
    if (this.knownFacts.has(fact)) return true;
    if (this.current) this.deniedTo.set(fact, (this.deniedTo.get(fact) ?? new Set<JavaMethod>()).add(this.current));
    return false;
  }

  chainTo(method: JavaMethod): JavaMethod[] {
    const chain: JavaMethod[] = [];
    for (let each: JavaMethod | undefined = method; each; each = this.reachedFrom.get(each)) chain.unshift(each);
    return chain;
  }

  instantiate(type: LinkedClass): void {
    if (this.instantiated.has(type)) return;
    this.instantiated.add(type);
    for (const name of type.supertypes) {
      const instances = this.instancesOf.get(name);
      if (instances) instances.push(type);
      else this.instancesOf.set(name, [type]);
      for (const selector of this.selectors.get(name)?.values() ?? []) this.addTarget(selector, type);
    }
  }

  /** The instantiated classes that can be assigned to a type. */
  instances(typeName: string): readonly LinkedClass[] {
    return this.instancesOf.get(typeName) ?? [];
  }

  selector(receiver: LinkedClass, resolved: JavaMethod): Selector {
    const known = this.selectors.get(receiver.name) ?? new Map<JavaMethod, Selector>();
    this.selectors.set(receiver.name, known);
    let selector = known.get(resolved);
    if (!selector) {
      selector = { resolved, caller: this.current, targets: new Map() };
      known.set(resolved, selector);
      for (const type of this.instances(receiver.name)) this.addTarget(selector, type);
    }
    return selector;
  }

  /** Reaches a value, and all that it refers to. */
  useValue(first: StaticValue): void {
    const values: (StaticValue | undefined)[] = [first];
    for (const value of values) {
      if (value?.type === 'string') {
        this.strings.add(value.value);
        this.instantiate(this.classes.get('java/lang/String'));
        this.instantiate(this.classes.get('[C'));
      } else if (value?.type === 'class') {
        this.literals.add(this.classes.get(value.value));
        this.instantiate(this.classes.get('java/lang/Class'));
      } else if ((value?.type === 'array' || value?.type === 'instance') && !this.staticObjects.has(value)) {
        this.staticObjects.add(value);
        this.instantiate(this.classes.get(value.className));
        for (const held of value.type === 'array' ? value.elements : value.fields.values()) values.push(held);
      }
    }
  }

  useStatic(field: JavaField): void {
    const value = this.staticFields.has(field) ? undefined : this.initialValue(field);
    this.staticFields.add(field);
    if (value) this.useValue(value);
  }

  /** What a static field holds when the program starts, unless that is zero. */
  initialValue(field: JavaField): StaticValue | undefined {
    return this.evaluator.valueOf(field) ?? field.constantValue;
  }

  /** Says whether initialising the class runs any code, and if so, links that code. */
  initialize(type: LinkedClass): boolean {
    if (this.initializers.has(type)) return true;
    const before = initializedBefore(type).filter((each) => this.initialize(each));
    const method = this.evaluator.hasRun(type) ? undefined : type.declared('<clinit>', '()V');
    if (!method && before.length === 0) return false;
    this.initializers.set(type, { before, method: method && this.reach(method) });
    if (type.name !== SYSTEM_CLASS) for (const name of ['begin', 'fail']) this.helper(`Initializers.${name}`);
    return true;
  }

  /** The enums that `Class.enumConstants` may be asked about, with the method that lists their constants. */
  enums(): [LinkedClass, JavaMethod][] {
    const known = new Set([
      ...this.literals,
      ...this.instances('java/lang/Enum').flatMap((e) => [e, e.superclass ?? e]),
    ]);
    return [...known].flatMap((type) => {
      const values = has(type.file, Access.enum) && type.declared('values', `()[L${type.name};`);
      return values ? [[type, values]] : [];
    });
  }

  /** Some native methods have their code written here. */
  private withBody(method: JavaMethod): JavaMethod {
    if (isCharsetTable(method)) return writeCharsetTable(method, this);
    return isHostFunction(method, this) ? writeHostCall(method, this.hostFunctions++) : method;
  }

  private addTarget(selector: Selector, type: LinkedClass): void {
    selector.targets.set(type, this.reach(type.select(selector.resolved), selector.caller));
  }

  /** Reading a method again may make another fact true, and yet reach no new method. */
  private reviseAnswers(): void {
    const changed = [...this.deniedTo].find(([fact]) => FACTS[fact](this));
    if (!changed) return;
    const [fact, askers] = changed;
    this.deniedTo.delete(fact);
    this.knownFacts.add(fact);
    for (this.current of askers) this.bodies.set(this.current, this.read(this.current, this));
    this.reviseAnswers();
  }

  /** Class objects lead to code and to array classes that no instruction names. */
  private completeReflection(): void {
    if (this.tablesUsed.has('enumConstants')) {
      for (const [type, values] of this.enums()) {
        this.initialize(type);
        this.reach(values);
      }
    }
    if (!this.tablesUsed.has('arrayClasses')) return;
    const own = [...this.instantiated].filter(({ file }) => file.origin === 'user' && !file.hidden);
    for (const { name, isPrimitive } of [...this.literals, ...own]) {
      const element = isPrimitive ? name[1] : descriptorOf(name);
      if (element === 'V') continue;
      for (const prefix of ['[', '[[']) this.instantiate(this.classes.get(prefix + element));
    }
  }
}
