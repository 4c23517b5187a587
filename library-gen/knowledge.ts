// What the binding sequence can tell of a machine without asking. Each question that it spares is seven bytes of every
// image.
//
// Once a scan has passed the rule of one routine, the machine has that instruction if it has all that the routine needs.
// And it has a group's init routine only if it had all that the group needs.

import { FamilyNumber } from '../src/opcodes.ts';
import { needsOf, type Rule } from './library.ts';

export class Knowledge {
  private readonly present = new Set<number>();
  /** By opcode, the sets of other instructions from which it follows. */
  private readonly ways = new Map<number, (readonly number[])[]>();

  /** A machine that lacks it has been stopped. */
  add(opcode: number): void {
    this.present.add(opcode);
  }

  isPresent(opcode: number): boolean {
    return this.follows(opcode, [], [opcode]);
  }

  /** Takes a scan's next rule, and gives those of its needs from which the others follow. */
  pass(rule: Rule): number[] {
    const { name, init, routines, edge } = rule;
    const needs = needsOf(rule);
    const questions = needs.slice();
    for (let index = needs.length - 1; index >= 0; index--) {
      // REG16 is provided whole or not at all.
      const isImplied =
        edge?.host === FamilyNumber.REG16 ? index > 0 : this.follows(needs[index], questions, [needs[index]]);
      if (isImplied) questions.splice(index, 1);
    }
    if (init !== undefined) for (const opcode of needs) this.addWay(opcode, [init]);
    else if (name === undefined && questions.length === 0) this.add(routines[0].opcode);
    else if (name === undefined) this.addWay(routines[0].opcode, questions);
    return questions;
  }

  private addWay(opcode: number, needs: readonly number[]): void {
    const ways = this.ways.get(opcode);
    if (ways) ways.push(needs);
    else this.ways.set(opcode, [needs]);
  }

  /**
   * Whether it follows from the others that are `given`. It is the first of those `tried`. None fails twice, so the
   * search is short, and at worst leaves a question in.
   */
  private follows(opcode: number, given: readonly number[], tried: number[]): boolean {
    if (this.present.has(opcode)) return true;
    const ways = this.ways.get(opcode) ?? [];
    for (let way = 0; way < ways.length; way++) if (this.allFollow(ways[way], given, tried)) return true;
    return false;
  }

  private allFollow(needs: readonly number[], given: readonly number[], tried: number[]): boolean {
    for (let index = 0; index < needs.length; index++) {
      const opcode = needs[index];
      if (this.present.has(opcode) || (opcode !== tried[0] && given.includes(opcode))) continue;
      if (tried.includes(opcode)) return false;
      const place = tried.push(opcode) - 1;
      if (!this.follows(opcode, given, tried)) return false;
      tried.splice(place, 1);
    }
    return true;
  }
}
