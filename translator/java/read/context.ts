// What the parts of the reader share while one method is read: its frame, and the ways of reaching the runtime.

import { call, check, pending, wordOf } from '../../backend/ir/expressions.ts';
import { Effect, type Expression, type Procedure, type ResultType, type Variable } from '../../backend/ir/nodes.ts';
import { displayClass, displayMember } from '../classfile/descriptors.ts';
import { Access, type Instruction, type JavaMethod, type MemberRef } from '../classfile/model.ts';
import { NOTHING } from '../flow/flow.ts';
import { has, type LinkedClass } from '../link/classes.ts';
import { leftOutFeature, leftOutMember, rareUse } from '../link/unsupported.ts';
import type { World } from '../link/world.ts';
import { Frame } from './frame.ts';
import { literalOf, type Meaning, pendingCall, type Stub } from './pending.ts';

/** Abandons an instruction that cannot be linked. It becomes a call to `helper`, which throws. */
export class Unlinkable extends Error {
  constructor(
    message: string,
    readonly helper: 'unsupported' | 'missingClass' | 'abstractMethod' = 'unsupported',
    /** What the helper is told. */
    readonly detail: string = message,
    readonly isWarnedOf: boolean = helper !== 'abstractMethod',
  ) {
    super(message);
  }
}

/** Every image links these parts of the runtime, and they handle only what the runtime itself has made. */
const NEVER_GIVEN_NULL = /^java\/svm\/(Heap|Trace|Text|Console)$/;

const storesFirstLocal = (each: Instruction): boolean => each.op === 'store' && each.slot === 0;

export class Context {
  readonly frame = new Frame();
  readonly owner: LinkedClass;
  /** Most checks for null would be of `this`, so they are not made at all. */
  private readonly receiver: Variable | undefined;
  private readonly isNeverGivenNull: boolean;

  constructor(
    readonly method: JavaMethod,
    readonly world: World,
  ) {
    this.owner = world.classes.get(method.owner);
    this.isNeverGivenNull = NEVER_GIVEN_NULL.test(method.owner);
    const keepsThis = !has(method, Access.static) && !method.code()?.instructions.some(storesFirstLocal);
    this.receiver = keepsThis ? this.frame.variable(0, 'ref') : undefined;
  }

  /** `member` is what is wanted of the class, for the message if it is left out. */
  linkClass(name: string, member?: MemberRef): LinkedClass {
    const { classes } = this.world;
    const rare = rareUse(this.owner.name, name);
    if (rare) throw new Unlinkable(rare, 'unsupported', rare, false);
    const found = classes.find(name);
    const feature =
      (found?.file.origin ?? 'jdk') === 'jdk' ? (leftOutFeature(name) ?? leftOutMember(member)) : undefined;
    if (feature)
      throw new Unlinkable(`${member ? displayMember(member) : displayClass(name)} is not supported (${feature})`);
    if (found) return found;
    const absent = classes.absent.get(name) ?? name;
    throw new Unlinkable(`the class ${displayClass(absent)} is missing`, 'missingClass', absent);
  }

  /** Reaches a method of the runtime, named as `Fail.index`, for a call that the flow analysis will not see. */
  helper(name: string): Procedure {
    return this.world.procedureOf(this.world.helper(name));
  }

  /** Calls a method of the runtime, and pushes its result. */
  callHelper(name: string, args: Expression[]): void {
    this.frame.perform(call(this.world.procedureOf(this.world.findHelper(name)), args, this.frame.line));
  }

  /** Calls what can be made only once the whole program is known, and pushes its result. */
  callStub(stub: Stub, result: ResultType, args: Expression[]): void {
    this.frame.perform(pendingCall({ type: 'call', stub, line: this.frame.line }, result, args));
  }

  divisor(value: Expression): Expression {
    if (wordOf(value) || !this.world.settings.checksDivision) return value;
    return check(value, this.helper('Fail.divisionByZero'), this.frame.line);
  }

  nonNull(value: Expression): Expression {
    const isThis = value.op === 'variable' && value.variable === this.receiver;
    if (isThis || this.isNeverGivenNull || literalOf(value)) return value;
    const failure = this.helper('Fail.nullPointer');
    const meaning: Meaning = { type: 'nonNull', operand: NOTHING, line: this.frame.line, failure };
    return pending(meaning, 'ref', [value], Effect.fails);
  }

  /** Code runs only once its class, and so each superclass, has begun to be initialised. */
  initialize(type: LinkedClass): void {
    const isUnderway = type === this.owner || (!type.isInterface && this.owner.supertypes.has(type.name));
    if (isUnderway || !this.world.initialize(type)) return;
    this.callStub({ type: 'initialize', owner: type }, 'void', []);
  }
}
