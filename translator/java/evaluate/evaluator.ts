// Runs static initialisers, and calls with constant arguments, at translation. What they make becomes static memory.
//
// Each is a *run*. Java initialises a class when it is first used, and nobody knows when that will be. So a run counts
// only if it would give the same result at any moment, and changes nothing but its own class and its own objects.
// Anything else *abandons* it. There is then nothing to undo, and its code is linked as usual.
//
//   run.ts             what a run may read, write and spend
//   trust.ts           which fields and arrays never change
//   members.ts         finds classes, fields and methods
//   interpreter.ts     the instructions, with numbers.ts
//   stand-ins.ts       the runtime's natives, with raw-memory.ts and named-ranges.ts
//   heap.ts            objects, with shared-objects.ts for those that no run owns
//   results.ts         whether the result is worth keeping

import { parseMethodDescriptor, slotCount } from '../classfile/descriptors.ts';
import type { JavaField, JavaMethod } from '../classfile/model.ts';
import { type Classes, initializedBefore, type LinkedClass } from '../link/classes.ts';
import type { StaticValue } from '../link/values.ts';
import { Abandoned, staticValueOf, type Value } from './heap.ts';
import { call, Thrown } from './interpreter.ts';
import { Members } from './members.ts';
import { judgeResults } from './results.ts';
import { Run, type Surroundings } from './run.ts';
import { SharedObjects } from './shared-objects.ts';

/** A step here takes some twenty times as long as in an engine, so heavy work is better left for run time. */
const MAX_STEPS = 100_000;
/** Once the runs have taken this many steps in all, or wasted that many, each gets only a few, but for the JDK's. */
const TOTAL_STEPS = 2_000_000;
const WASTED_STEPS = 250_000;
const FEW_STEPS = 10_000;

const NO_STATICS: ReadonlyMap<JavaField, Value> = new Map();

export class Evaluator implements Surroundings {
  readonly members: Members;
  readonly shared: SharedObjects;
  /** Those that the user's initialisers loaded. They are the program's, though no linked code may name them. */
  readonly usersLiterals = new Set<string>();
  /** Why each abandoned initialiser was. */
  readonly obstacles = new Map<LinkedClass, string>();
  /** What each initialiser set. Undefined while it runs, and for good if it was abandoned. */
  private readonly outcomes = new Map<LinkedClass, ReadonlyMap<JavaField, Value> | undefined>();
  private current: Run | undefined;
  private spent = 0;
  private wasted = 0;

  constructor(
    readonly classes: Classes,
    /** The user's initialisers are then left for run time, where they can have breakpoints. */
    private readonly isForDebugger = false,
  ) {
    this.members = new Members(classes);
    this.shared = new SharedObjects(classes);
  }

  /** Whether the class's own initialiser, if it has one, has been run. */
  hasRun(type: LinkedClass): boolean {
    return this.staticsOf(type) !== undefined;
  }

  /** What the initialiser of its class gave a static field, if that has been run. */
  valueOf(field: JavaField): StaticValue | undefined {
    const value = this.staticsOf(this.classes.get(field.owner))?.get(field);
    return value === undefined ? undefined : staticValueOf(value, field.descriptor);
  }

  /** What a static method gives for these arguments, unless it throws or is impure. */
  resultOf(method: JavaMethod, args: readonly StaticValue[]): StaticValue | undefined {
    const { parameters, result } = parseMethodDescriptor(method.descriptor);
    const callee = this.members.callee(method);
    return this.attempt(undefined, (run) => {
      run.require(callee.owner);
      let slot = 0;
      for (const [index, argument] of args.entries()) {
        run.stack[slot] = this.shared.valueOf(argument);
        slot += slotCount(parameters[index]);
      }
      const value = call(run, callee, 0);
      judgeResults(run, [[value, result]]);
      return staticValueOf(value, result);
    });
  }

  /**
   * A run may use its own class, but not one whose run is waiting for it. What such a cycle gives depends on which
   * class the program uses first, so all its runs are abandoned.
   */
  isReady(type: LinkedClass): boolean {
    if (type === this.current?.subject) return true;
    return initializedBefore(type).every((each) => this.isReady(each)) && this.hasRun(type);
  }

  staticsOf(type: LinkedClass): ReadonlyMap<JavaField, Value> | undefined {
    if (!this.outcomes.has(type)) {
      this.outcomes.set(type, undefined);
      const initializer = type.declared('<clinit>', '()V');
      this.outcomes.set(type, initializer ? this.initialize(type, initializer) : NO_STATICS);
    }
    return this.outcomes.get(type);
  }

  private initialize(type: LinkedClass, initializer: JavaMethod): ReadonlyMap<JavaField, Value> | undefined {
    const isUsers = type.file.origin === 'user' && !type.file.hidden;
    if (isUsers && this.isForDebugger) return undefined;
    return this.attempt(type, (run) => {
      // A supertype's initialiser runs first, and could see the fields before they are set. None of the JDK's does.
      if (isUsers) for (const each of initializedBefore(type)) run.require(each);
      call(run, this.members.callee(initializer), 0);
      judgeResults(
        run,
        [...run.statics].map(([field, value]) => [value, field.descriptor]),
      );
      if (isUsers) for (const text of run.literals) this.usersLiterals.add(text);
      return run.statics;
    });
  }

  private attempt<Result>(subject: LinkedClass | undefined, work: (run: Run) => Result): Result | undefined {
    const waiting = this.current;
    const isJdks = subject !== undefined && subject.file.origin !== 'user';
    const steps = isJdks || (this.spent < TOTAL_STEPS && this.wasted < WASTED_STEPS) ? MAX_STEPS : FEW_STEPS;
    const run = new Run(this, subject, steps, (waiting?.depth ?? 0) + 1);
    this.current = run;
    try {
      return work(run);
    } catch (error) {
      // Nothing verifies bytecode, and an ill-typed instruction comes to one of JavaScript's errors.
      if (![Abandoned, Thrown, TypeError, RangeError, SyntaxError].some((kind) => error instanceof kind)) throw error;
      if (subject) this.obstacles.set(subject, error instanceof Abandoned ? error.reason : 'it throws');
      this.wasted += steps - run.steps;
      return undefined;
    } finally {
      this.spent += steps - run.steps;
      this.current = waiting;
    }
  }
}
