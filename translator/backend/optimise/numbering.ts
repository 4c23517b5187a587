// Finds the repeats of a procedure.
//
// Expressions that must be equal get the same *number*: that of a variable is its version in SSA form, and that of any
// other follows from its operation, its arguments' numbers and the versions of the memory that it reads. This is the
// dominator-based value numbering of Briggs, Cooper and Simpson.

import { type DominatorTree, dominates, type Vertex } from '../analysis/dominators.ts';
import { NO_PLACE, Places } from '../analysis/places.ts';
import { SsaWalk } from '../analysis/ssa.ts';
import { load, Size } from '../ir/expressions.ts';
import type { Block, Expression, Procedure, Variable } from '../ir/nodes.ts';
import { isComparison, wordsOf } from '../ir/operators.ts';

/** The bytes that it takes to load a variable of the same type, or to store one. */
export const moveSize = ({ type }: Expression): number => Size.variable + wordsOf(type) - 1;

export interface Occurrence {
  readonly node: Expression;
  readonly vertex: Vertex;
  /** For a repeat: the variable that holds its value, or else the first evaluation. */
  readonly holder: Variable | undefined;
  readonly first: Occurrence | undefined;
  /** For a first evaluation: the bytes that its repeats would save. */
  saving: number;
  /** It lies inside a repeat, and so may never be evaluated. */
  isCancelled: boolean;
}

/** What makes expressions equal, in a chain of those with the same hash. Most of it is numbers and versions. */
interface Key {
  readonly operation: string;
  readonly left: number;
  /** The second argument's number, or else a load's offset. */
  readonly right: number;
  /** An element's shift, or the version of a load's zone. */
  readonly detail: number;
  readonly memory: number;
  readonly next: Key | undefined;
  number: number;
}

/** In place of an argument or a version that an operation does not have. */
const NONE = -1;

export class Numbering {
  private readonly places: Places;
  private readonly ssa: SsaWalk;
  private readonly isDebuggable: boolean;
  private readonly keys = new Map<number, Key>();
  private readonly leaves = new Map<unknown, number>();
  /** By number. */
  private readonly holders: (Variable | undefined)[] = [];
  private readonly firsts: (Occurrence | undefined)[] = [];
  private readonly occurrences: Occurrence[] = [];

  private vertex: Vertex;
  /** Counts what cannot be left out of a tree: checks, and whatever writes. */
  private obstacles = 0;
  /** Whether anything in this statement so far may fail or write, so that nothing can be saved ahead of it. */
  private isUnderway = false;
  private line = -1;

  constructor(procedure: Procedure, tree: DominatorTree) {
    this.places = new Places(procedure);
    this.ssa = new SsaWalk(tree, this.places);
    this.isDebuggable = procedure.source?.isDebuggable === true;
    this.vertex = tree.vertices[0];
  }

  /** In the order of the walk, so a first evaluation comes before its repeats. */
  findOccurrences(): Occurrence[] {
    this.ssa.forEachBlock((block, vertex) => this.numberBlock(block, vertex));
    return this.occurrences;
  }

  private numberBlock({ statements, ending }: Block, vertex: Vertex): void {
    this.vertex = vertex;
    this.line = -1;
    for (let index = 0; index < statements.length; index++) {
      const { target, value, line } = statements[index];
      const number = this.numberTree(value, line);
      if (target) this.offerHolder(target, this.ssa.change(target.id, number));
    }
    if (ending.args.length > 0) this.numberTree(ending.args[0], ending.line);
  }

  private numberTree(tree: Expression, line: number): number {
    // A debugger may change anything between two lines.
    if (this.isDebuggable && line !== this.line && this.keys.size > 0) this.keys.clear();
    this.line = line;
    this.isUnderway = false;
    return this.number(tree);
  }

  private holderOf(number: number, type: Expression['type']): Variable | undefined {
    const holder = this.holders[number];
    return holder?.type === type && this.ssa.versionOf(holder.id) === number ? holder : undefined;
  }

  /** Gives the number, which is the variable's. */
  private offerHolder(variable: Variable, number: number): number {
    const holder = this.holders[number];
    if (holder !== variable && !(holder && this.holderOf(number, variable.type))) this.holders[number] = variable;
    return number;
  }

  private number(node: Expression): number {
    const { ssa } = this;
    // A variable that was never assigned here, such as a parameter, holds its own value.
    if (node.op === 'variable') return this.offerHolder(node.variable, ssa.versionOf(node.variable.id));
    if (node.op === 'constant') return this.numberOfLeaf(node.bits);
    if (node.op === 'named') return this.numberOfLeaf(node.named);

    const { obstacles, isUnderway } = this;
    const inner = this.occurrences.length;
    const { op, args } = node;
    const left = args.length > 0 ? this.number(args[0]) : NONE;
    const right = args.length > 1 ? this.number(args[1]) : NONE;
    for (let index = 2; index < args.length; index++) this.number(args[index]);
    if (op !== 'load' && op !== 'compute' && op !== 'element' && op !== 'retype') {
      this.obstacles++;
      this.isUnderway = true;
      if (op === 'check') return left;
      this.noteWriting(node, left, right);
      return ssa.newVersion();
    }
    if (op === 'element') this.isUnderway = true;
    // Comparing again is no longer than keeping the outcome, and a key has room for only two arguments.
    if (node.op === 'compute' && (isComparison(node.operator) || args.length > 2)) return ssa.newVersion();
    const { number } = this.keyOf(node, left, right);
    if (node.size > moveSize(node)) this.note(node, number, obstacles === this.obstacles, !isUnderway, inner);
    return number;
  }

  private noteWriting(node: Expression, left: number, right: number): void {
    const { ssa, places } = this;
    const written = places.writtenBy(node);
    if (written === NO_PLACE) return;
    ssa.change(written, ssa.newVersion());
    ssa.change(places.something, ssa.newVersion());
    // A load straight after a store gives what was stored.
    if (node.op === 'store' && !node.access.narrow)
      this.keyOf(load(node.access, node.args[1]), right, NONE).number = left;
  }

  private note(node: Expression, number: number, mayGo: boolean, mayBeSaved: boolean, inner: number): void {
    const { vertex, occurrences } = this;
    const earlier = this.firsts[number];
    const isAvailable = earlier?.node.type === node.type && !earlier.isCancelled && dominates(earlier.vertex, vertex);
    const holder = mayGo ? this.holderOf(number, node.type) : undefined;
    const first = mayGo && isAvailable && !holder ? earlier : undefined;
    if (!holder && !first && (isAvailable || !mayBeSaved)) return;
    const occurrence = { node, vertex, holder, first, saving: 0, isCancelled: false };
    if (holder || first) while (occurrences.length > inner) (occurrences.pop() as Occurrence).isCancelled = true;
    else this.firsts[number] = occurrence;
    occurrences.push(occurrence);
  }

  /** For an operation that gives equal values for equal arguments and memory. */
  private keyOf(node: Expression, left: number, second: number): Key {
    const { ssa, places } = this;
    const zone = places.readBy(node);
    const memory = zone === NO_PLACE ? NONE : ssa.versionOf(places.everything);
    let operation: string = node.type;
    let right = second;
    let detail = NONE;
    if (node.op === 'compute') {
      operation = node.operator;
    } else if (node.op === 'element') {
      operation = node.op;
      detail = node.shift;
    } else if (node.op === 'load') {
      operation = node.access.narrow ?? node.type;
      right = node.access.offset;
      if (zone !== NO_PLACE) detail = ssa.versionOf(zone);
    }
    const hash = (left + Math.imul(right, 0x9e3779b1) + Math.imul(detail, 0x85ebca6b) + (memory << 15)) & 0x3fffffff;
    const next = this.keys.get(hash);
    for (let key = next; key; key = key.next) {
      const isSame = key.operation === operation && key.left === left && key.right === right;
      if (isSame && key.detail === detail && key.memory === memory) return key;
    }
    const key = { operation, left, right, detail, memory, next, number: ssa.newVersion() };
    this.keys.set(hash, key);
    return key;
  }

  private numberOfLeaf(value: unknown): number {
    let number = this.leaves.get(value);
    if (number === undefined) {
      number = this.ssa.newVersion();
      this.leaves.set(value, number);
    }
    return number;
  }
}
