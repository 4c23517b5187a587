// Everything that a program can reach. A method is given to the flow analysis when it is first reached, and that tells
// the world what else is needed. The world is *closed* when nothing more is.

import { InputError } from '../../../src/errors.ts';
import type { Layer } from '../../backend/embedded/index.ts';
import type { Procedure } from '../../backend/ir/nodes.ts';
import { Access, type JavaField, type JavaMethod } from '../classfile/model.ts';
import { Evaluator } from '../evaluate/evaluator.ts';
import { Selector, Signature } from '../flow/calls.ts';
import { ClassSets } from '../flow/class-sets.ts';
import { Graph } from '../flow/flow.ts';
import { Memory, type ProgramFields } from '../flow/memory.ts';
import type { ClassLoader } from '../input/program.ts';
import { ConstantCalls } from '../read/constant-calls.ts';
import { type Body, declare } from './body.ts';
import { isCharsetTable, writeCharsetTable } from './charsets.ts';
import { Classes, has, initializedBefore, type LinkedClass } from './classes.ts';
import { Answers } from './facts.ts';
import { isHostFunction, writeHostCall } from './host-functions.ts';
import type { LinkedSoFar } from './linked-so-far.ts';
import type { Gap } from './unsupported.ts';
import type { StaticValue } from './values.ts';

export interface Initializer {
  /** Those of its supertypes, which run first. */
  readonly before: readonly LinkedClass[];
  readonly method: JavaMethod | undefined;
}

export interface WorldSettings {
  readonly checksDivision: boolean;
  readonly layer?: Layer;
  /** A debugger will run the image, and may look at or change any of the user's fields and variables. */
  readonly isForDebugger?: boolean;
}

export type Analyse = (method: JavaMethod, signature: Signature, world: World) => Body;

export class World implements LinkedSoFar, ProgramFields {
  readonly classes: Classes;
  readonly evaluator: Evaluator;
  readonly constantCalls: ConstantCalls;
  readonly graph = new Graph();
  readonly sets: ClassSets;
  readonly memory: Memory;
  readonly answers: Answers = new Answers(this, this.graph);
  readonly bodies = new Map<JavaMethod, Body>();
  /** By what stands for it in the IR, each method that is called directly. */
  readonly methods = new Map<Procedure, JavaMethod>();
  readonly initializers = new Map<LinkedClass, Initializer>();
  /** The native methods of java.svm.Image that are called. */
  readonly tablesUsed = new Set<string>();
  readonly gaps: Gap[] = [];
  /** The constant names of resources: from the top of the class path, and from the package of a class not known. */
  readonly resourcesAsked = { names: new Set<string>(), relativeNames: new Set<string>(), isComputed: false };
  /** The methods that are reached other than by a call, each with the one that first needed it, if any did. */
  readonly neededBy = new Map<JavaMethod, JavaMethod | undefined>();
  /** For each instantiated class, the method that first made an instance, or first read one from static memory. */
  readonly madeBy = new Map<LinkedClass, JavaMethod | undefined>();

  private readonly signatures = new Map<JavaMethod, Signature>();
  private readonly procedures = new Map<JavaMethod, Procedure>();
  private tasks: { readonly method: JavaMethod; readonly run: () => void }[] = [];
  private readonly selectors = new Map<LinkedClass, Map<JavaMethod, Selector>>();
  private readonly helpers = new Map<string, JavaMethod>();
  private hostFunctions = 0;
  private current: JavaMethod | undefined;

  constructor(
    loader: ClassLoader,
    private readonly analyse: Analyse,
    readonly settings: WorldSettings = { checksDivision: true },
  ) {
    this.classes = new Classes(loader);
    this.evaluator = new Evaluator(this.classes, settings.isForDebugger);
    this.constantCalls = new ConstantCalls(this.evaluator);
    this.sets = new ClassSets(this.graph, (type) => this.madeBy.set(type, this.current));
    this.memory = new Memory(this.classes, this.sets, this.graph, this);
  }

  close(): void {
    do {
      while (this.tasks.length > 0) this.runTasks();
      this.completeReflection();
      this.answers.revise();
      this.graph.propagate();
    } while (this.tasks.length > 0);
  }

  /** Has some work on a method done before the world is closed. */
  schedule(method: JavaMethod, run: () => void): void {
    this.tasks.push({ method, run });
  }

  /** Reaches a method, whose caller then passes it its arguments. */
  call(method: JavaMethod): Signature {
    let signature = this.signatures.get(method);
    if (!signature) {
      signature = new Signature(method, this.sets);
      this.signatures.set(method, signature);
      this.start(method, signature);
    }
    return signature;
  }

  /** Reaches a method that code outside the analysis calls, with any arguments. */
  reach(method: JavaMethod, from = this.current): JavaMethod {
    if (!this.neededBy.has(method)) {
      this.neededBy.set(method, from);
      this.call(method).open();
    }
    return method;
  }

  isReached(method: JavaMethod): boolean {
    return this.signatures.has(method);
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

  /** A method of the runtime's package java.svm, named as `Heap.allocate`. */
  findHelper(name: string): JavaMethod {
    let method = this.helpers.get(name);
    if (!method) {
      const [owner, simpleName] = name.split('.');
      method = this.classes.get(`java/svm/${owner}`).file.methods.find((each) => each.name === simpleName);
      if (!method) throw new InputError(`The runtime has no method ${name}. Rebuild it with "npm run build".`);
      this.helpers.set(name, method);
    }
    return method;
  }

  /** Finds it, and reaches it. */
  helper(name: string): JavaMethod {
    return this.reach(this.findHelper(name));
  }

  /** Whether a debugger can see the variables and fields of a class, so that they must stay as they are written. */
  isDebugged(type: LinkedClass): boolean {
    return type.file.origin === 'user' && !type.file.hidden && (this.settings.isForDebugger || type.namesLocals);
  }

  isOpen({ owner }: JavaField): boolean {
    return this.settings.isForDebugger === true && this.isDebugged(this.classes.get(owner));
  }

  /** For an array class or another with no fields, whose instances the runtime makes. */
  instantiate(type: LinkedClass): bigint {
    return this.sets.instantiate(type);
  }

  /** The instantiated classes that can be assigned to a type. */
  instances(typeName: string): readonly LinkedClass[] {
    return this.sets.instances(typeName);
  }

  selector(receiver: LinkedClass, resolved: JavaMethod): Selector {
    const known = this.selectors.get(receiver) ?? new Map<JavaMethod, Selector>();
    this.selectors.set(receiver, known);
    let selector = known.get(resolved);
    if (!selector) {
      selector = new Selector(receiver, resolved, this.sets, (method) => this.call(method));
      known.set(resolved, selector);
    }
    return selector;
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
    for (const name of ['begin', 'fail']) this.helper(`Initializers.${name}`);
    return true;
  }

  /** The enums that `Class.enumConstants` may be asked about, with the method that lists their constants. */
  enums(): [LinkedClass, JavaMethod][] {
    const known = new Set([
      ...this.memory.literals,
      ...this.instances('java/lang/Enum').flatMap((e) => [e, e.superclass ?? e]),
    ]);
    return [...known].flatMap((type) => {
      const values = has(type.file, Access.enum) && type.declared('values', `()[L${type.name};`);
      return values ? [[type, values]] : [];
    });
  }

  private start(method: JavaMethod, signature: Signature): void {
    this.schedule(method, () => this.bodies.set(method, this.analyse(this.withBody(method), signature, this)));
  }

  /** All the code that is known to run is read before its values are passed on, so that they go in large waves. */
  private runTasks(): void {
    for (let index = 0; index < this.tasks.length; index++) {
      const { method, run } = this.tasks[index];
      this.current = method;
      run();
      this.memory.explore();
    }
    this.tasks = [];
    this.current = undefined;
    this.graph.propagate();
  }

  /** Some native methods have their code written here. */
  private withBody(method: JavaMethod): JavaMethod {
    if (isCharsetTable(method)) return writeCharsetTable(method, this);
    return isHostFunction(method, this) ? writeHostCall(method, this.hostFunctions++) : method;
  }

  /** Class objects lead to code and to array classes that no instruction names. */
  private completeReflection(): void {
    if (this.tablesUsed.has('enumConstants')) {
      for (const [type, values] of this.enums()) {
        this.initialize(type);
        this.reach(values, this.madeBy.get(type));
      }
    }
    if (!this.tablesUsed.has('arrayClasses')) return;
    const own = [...this.sets.instantiated].filter(({ file }) => file.origin === 'user' && !file.hidden);
    for (const { asElement: element } of [...this.memory.literals, ...own]) {
      if (element === 'V') continue;
      for (const prefix of ['[', '[[']) this.instantiate(this.classes.get(prefix + element));
    }
  }
}
