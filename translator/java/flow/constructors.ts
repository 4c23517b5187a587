// A new object's fields are zero, but most are set before any code can look at them, and then that zero need not count.
// This finds the fields that a constructor sets *early*: on every way through it, before it reads them, and before the
// object *leaks*, which is to be used for anything but its own fields and its superclass's constructor.

import type { Instruction, JavaField, JavaMethod } from '../classfile/model.ts';
import { effectOf, successorsOf } from '../classfile/stack-effects.ts';
import type { Classes } from '../link/classes.ts';

interface Summary {
  /** Those of its class's own fields that may be seen to be zero because of it. */
  readonly late: readonly JavaField[];
  readonly leaks: boolean;
}

export class Constructors {
  private readonly summaries = new Map<JavaMethod, Summary>();

  constructor(private readonly classes: Classes) {}

  summaryOf(method: JavaMethod): Summary {
    let summary = this.summaries.get(method);
    if (!summary) {
      // This stands if the constructor calls itself.
      this.summaries.set(method, { late: this.classes.get(method.owner).instanceFields, leaks: true });
      summary = this.summarise(method);
      this.summaries.set(method, summary);
    }
    return summary;
  }

  private summarise(method: JavaMethod): Summary {
    const owner = this.classes.get(method.owner);
    const code = method.code();
    const instructions = code?.handlers.length === 0 ? code.instructions : [];
    let unset = owner.instanceFields;
    const readTooSoon: JavaField[] = [];
    const result = (leaks: boolean): Summary => ({ late: [...unset, ...readTooSoon], leaks });
    /** By instruction, the heights on the stack at which the object lies there, as bits. */
    const arrivals: ({ readonly height: number; readonly objects: number } | undefined)[] = [{ height: 0, objects: 0 }];
    /** Some way through the code skips everything before this. */
    let skippedUntil = 0;

    for (let index = 0; index < instructions.length; index++) {
      const each = instructions[index];
      const before = arrivals[index];
      if (!before) return result(true);
      const [taken, left] = effectOf(each);
      const base = before.height - taken;
      const operands = before.objects >>> base;
      if (base + left > 30 || (each.op === 'store' && each.slot === 0)) return result(true);
      if (operands > 1 || (each.op === 'throw' && before.objects !== 0)) return result(true);
      if (operands === 1 && (each.op === 'getfield' || each.op === 'putfield')) {
        const field = this.classes.find(each.field.owner)?.field(each.field);
        if (each.op === 'getfield') readTooSoon.push(...unset.filter((other) => other === field));
        else if (index >= skippedUntil) unset = unset.filter((other) => other !== field);
      } else if (operands === 1) {
        const called = this.constructorCalledBy(each);
        // Another constructor of the same class answers for all its fields.
        if (called?.owner === method.owner) unset = [];
        if (!called || this.summaryOf(called).leaks) return result(true);
      }
      const isObject = each.op === 'load' && each.slot === 0;
      const objects = (before.objects & ((1 << base) - 1)) | (isObject ? 1 << base : 0);
      for (const next of successorsOf(each, index)) {
        if ((arrivals[next]?.objects ?? objects) !== objects) return result(true);
        arrivals[next] = { height: base + left, objects };
        skippedUntil = Math.max(skippedUntil, next);
      }
      if (each.op === 'return') skippedUntil = instructions.length;
    }
    return result(instructions.length === 0);
  }

  private constructorCalledBy(each: Instruction): JavaMethod | undefined {
    if (each.op !== 'invoke' || each.method.name !== '<init>') return undefined;
    return this.classes.find(each.method.owner)?.declared('<init>', each.method.descriptor);
  }
}
