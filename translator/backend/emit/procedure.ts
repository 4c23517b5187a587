// Writes one method's IR as assembly.

import { displayClass, displayMember, kindOf } from '../../java/classfile/descriptors.ts';
import type { Condition, LocalVariable } from '../../java/classfile/model.ts';
import type { LinkedClass } from '../../java/link/classes.ts';
import type { ImageData } from '../../java/lower/image-data.ts';
import type { SourceNames } from '../../java/lower/source-names.ts';
import type { Stubs } from '../../java/lower/stubs.ts';
import { isTraced, type TraceTable } from '../../java/lower/trace-table.ts';
import type { TypeTests } from '../../java/lower/type-tests.ts';
import { type Block, type Expression, intValueOf, type Variable, wordsOf } from '../ir/nodes.ts';
import type { Prepared } from '../optimise/passes.ts';
import type { Assembly } from './assembly.ts';
import { chooseByKey } from './choice.ts';

export interface Emitters {
  readonly assembly: Assembly;
  readonly data: ImageData;
  readonly tests: TypeTests;
  readonly stubs: Stubs;
  readonly traces: TraceTable;
  readonly sourceNames: SourceNames;
  /** The text of a line of the user's source, where it is at hand. */
  readonly sourceLine?: (file: string, line: number) => string | undefined;
}

/** `java` overflows its default stack at about this depth. */
const MAX_DEPTH = 24_000;
const OPPOSITES: Readonly<Record<Condition, Condition>> = {
  eq: 'ne',
  ne: 'eq',
  lt: 'ge',
  ge: 'lt',
  gt: 'le',
  le: 'gt',
};
const FAMILIES: Readonly<Record<string, string>> = { J: 'long', D: 'double' };

export class MethodEmitter {
  private readonly assembly: Assembly;
  private readonly labels = new Map<Block, string>();
  private readonly undeclared: LocalVariable[];
  private line = 0;

  constructor(
    private readonly body: Prepared,
    private readonly owner: LinkedClass,
    private readonly emitters: Emitters,
  ) {
    this.assembly = emitters.assembly;
    const named = owner.file.origin === 'user' ? (body.method.code()?.localVariables ?? []) : [];
    this.undeclared = named.toSorted((a, b) => b.start - a.start);
  }

  emit(checksDepth: boolean): void {
    const { assembly, body } = this;
    const { method, blocks, slots } = body;
    const label = assembly.labelOf(method);
    for (const [index, block] of blocks.entries()) this.labels.set(block, `${label}@${index}`);
    assembly.comment(displayMember(method));
    assembly.startFunction(`${displayClass(method.owner)}.${method.name}`);
    assembly.label(label);
    assembly.source(this.emitters.sourceNames.of(this.owner), 0);
    if (slots.count > 0) assembly.emit('flow enter', slots.count, slots.roots);
    for (const parameter of body.parameters.toReversed()) this.store(parameter);
    if (checksDepth) {
      assembly.emit('flow depth');
      assembly.emit('stk32 const', MAX_DEPTH);
      assembly.emit('stk32 ifge', this.emitters.stubs.overflow());
    }

    // A block sets the frame's handler unless every way into it has the right one already.
    const switching = new Set(blocks[0].handler ? [blocks[0]] : []);
    for (const block of blocks)
      for (const next of block.successors) if (next.handler !== block.handler) switching.add(next);
    for (const [index, block] of blocks.entries()) {
      assembly.label(this.labelOf(block));
      if (block.handler && switching.has(block)) assembly.emit('flow catch', this.labelOf(block.handler));
      else if (switching.has(block)) assembly.emit('flow uncatch');
      this.block(block, blocks[index + 1]);
    }
  }

  private labelOf(block: Block): string {
    return this.labels.get(block) as string;
  }

  private block(block: Block, next: Block | undefined): void {
    const { assembly } = this;
    this.declareLocals(block.index);
    for (const { target, value, line, index } of block.statements) {
      this.declareLocals(index);
      this.startLine(line);
      this.expression(value);
      if (target) this.store(target);
      else this.drop(wordsOf(value.kind));
    }
    const { exit } = block;
    const [first, second] = block.successors;
    this.declareLocals(exit.index ?? -1);
    if (exit.op !== 'goto' || first !== next) this.startLine(exit.line);
    if (exit.op === 'switch') {
      const cases = exit.keys.map((key, index) => ({ first: key, label: this.labelOf(block.successors[index]) }));
      const otherwise = this.labelOf(block.successors[cases.length]);
      const real = cases.filter(({ label }) => label !== otherwise);
      chooseByKey(assembly, () => this.expression(exit.args[0]), real, otherwise);
    } else if (exit.op === 'branch') {
      if (first === next) this.branch(exit.args, OPPOSITES[exit.condition], second);
      else this.branch(exit.args, exit.condition, first);
      if (first !== next && second !== next) assembly.emit('stk32 goto', this.labelOf(second));
    } else if (exit.op === 'goto') {
      if (first !== next) assembly.emit('stk32 goto', this.labelOf(first));
    } else if (exit.op === 'unreachable') {
      assembly.stop();
    } else {
      for (const value of exit.args) this.expression(value);
      assembly.emit(`flow ${exit.op}`);
    }
  }

  private branch([a, b]: readonly Expression[], condition: Condition, target: Block): void {
    if (a.op === 'instanceOf' && intValueOf(b) === 0 && (condition === 'eq' || condition === 'ne')) {
      this.expression(a.args[0]);
      this.emitters.tests.branch(a.className, condition === 'ne', this.labelOf(target));
      return;
    }
    this.expression(a);
    this.expression(b);
    this.assembly.emit(`stk32 if${condition}`, this.labelOf(target));
  }

  private expression(value: Expression): void {
    const { assembly, emitters } = this;
    const beneath = assembly.depth;
    for (const arg of value.args) this.expression(arg);
    switch (value.op) {
      case 'constant':
        assembly.emit(`${FAMILIES[value.kind] ?? 'stk32'} const`, ...emitters.data.wordsOf(value.value));
        break;
      case 'variable':
        this.move('load', value.variable);
        break;
      case 'machine':
        if (value.instruction) assembly.instruction(value.instruction, value.operands);
        break;
      case 'check':
        this.site(value);
        assembly.emit('flow check', beneath, assembly.labelOf(value.failure));
        break;
      case 'element':
        this.site(value);
        assembly.emit('mem element', value.shift, beneath, assembly.labelOf(value.failure));
        break;
      case 'instanceOf':
        emitters.tests.value(value.className);
        break;
      case 'call':
        this.site(value);
        assembly.emit('flow call', emitters.stubs.labelOf(value.target));
        break;
    }
    assembly.depth = beneath + wordsOf(value.kind);
  }

  /** An expression keeps its own line, as it may have been moved into a later statement. */
  private site({ line = this.line }: Expression): void {
    const { method } = this.body;
    this.emitters.traces.site(isTraced(this.owner, method.name) ? method : undefined, this.owner, line);
  }

  private store(variable: Variable): void {
    if (this.body.slots.first[variable.id] < 0) this.drop(wordsOf(variable.kind));
    else this.move('store', variable);
  }

  private move(direction: 'load' | 'store', { id, kind }: Variable): void {
    const slot = this.body.slots.first[id];
    if (FAMILIES[kind]) this.assembly.emit(`${FAMILIES[kind]} ${direction}`, slot, slot + 1);
    else this.assembly.emit(`stk32 ${direction}`, slot);
  }

  private drop(words: number): void {
    for (let count = 0; count < words; count++) this.assembly.emit('stk32 pop');
  }

  private startLine(line: number): void {
    const { file } = this.owner;
    this.assembly.startStatement();
    if (line === this.line || line === 0) return;
    this.line = line;
    const name = this.emitters.sourceNames.of(this.owner);
    if (file.origin === 'user') {
      this.assembly.comment(`${name}:${line}  ${this.emitters.sourceLine?.(name, line)?.trim() ?? ''}`.trimEnd());
    }
    this.assembly.source(name, line);
  }

  private declareLocals(index: number): void {
    const { undeclared, body } = this;
    while (undeclared.length > 0 && undeclared[undeclared.length - 1].start <= index) {
      const { slot, name, descriptor } = undeclared.pop() as LocalVariable;
      const variable = body.locals.get(slot + kindOf(descriptor));
      if (variable && body.slots.first[variable.id] >= 0)
        this.assembly.local(body.slots.first[variable.id], name, descriptor);
    }
  }
}
