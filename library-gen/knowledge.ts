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

  pass(rule: Rule): void {
    const { name, init, routines } = rule;
    if (name === undefined) this.addWay(routines[0].opcode, needsOf(rule));
    else if (init !== undefined) for (const opcode of needsOf(rule)) this.addWay(opcode, [init]);
  }

  isPresent(opcode: number): boolean {
    const isPresent = this.follows(opcode, [], []);
    if (isPresent) this.present.add(opcode);
    return isPresent;
  }

  /** Those of a rule's needs from which the others follow. */
  questionsFor(rule: Rule): number[] {
    const needs = needsOf(rule).filter((opcode) => !this.isPresent(opcode));
    // REG16 is provided whole or not at all.
    if (rule.edge?.host === FamilyNumber.REG16) return needs.slice(0, 1);
    for (let index = needs.length - 1; index >= 0; index--) {
      const others = needs.toSpliced(index, 1);
      if (this.follows(needs[index], others, [])) needs.splice(index, 1);
    }
    return needs;
  }

  private addWay(opcode: number, needs: readonly number[]): void {
    this.ways.set(opcode, [...(this.ways.get(opcode) ?? []), needs]);
  }

  /** Each instruction is `tried` only once, so the search is short, and at worst leaves a question in. */
  private follows(opcode: number, given: readonly number[], tried: number[]): boolean {
    if (this.present.has(opcode) || given.includes(opcode)) return true;
    const ways = this.ways.get(opcode);
    if (!ways || tried.includes(opcode)) return false;
    tried.push(opcode);
    return ways.some((needs) => needs.every((each) => this.follows(each, given, tried)));
  }
}
