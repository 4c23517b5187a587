// Writes one procedure as assembly: its frame, its blocks and their endings, and what a debugger needs to follow it.

import type { Label, Target } from '../../../src/assembler/packed.ts';
import type { Line } from '../../../src/symbols.ts';
import { isTable, rereadsArgument } from '../ir/choices.ts';
import { constant, instructionNamed } from '../ir/expressions.ts';
import type { Block, Expression, Origin, Procedure, ProcedureSource, VariableName } from '../ir/nodes.ts';
import { wordsOf } from '../ir/operators.ts';
import type { Style } from '../ir/program.ts';
import type { FrameLayout } from '../slots/frames.ts';
import { type Assembly, GOTO } from './assembly.ts';
import { chooseByKey, chooseByRange, type Range, table } from './choice.ts';
import { ExpressionEmitter } from './expression.ts';
import type { References } from './references.ts';

const ENTER = instructionNamed('flow enter');
const RETURN = instructionNamed('flow return');
const THROW = instructionNamed('flow throw');
const CATCH = instructionNamed('flow catch');
const UNCATCH = instructionNamed('flow uncatch');
const DEPTH = instructionNamed('flow depth');
const IFGE = instructionNamed('stk32 ifge');

/** What a block needs at its start, as bits. */
const Needs = { handler: 1, destination: 2 } as const;

const commentOn = (source: ProcedureSource, line: number) => (): string =>
  `${source.file}:${line}  ${source.textOfLine?.(line)?.trim() ?? ''}`.trimEnd();

/** The tree that is evaluated after a statement, unless it may be evaluated twice, or not at all. */
function treeAfter({ statements, ending }: Block, index: number): Expression | undefined {
  if (index + 1 < statements.length) return statements[index + 1].value;
  return rereadsArgument(ending) ? undefined : ending.args[0];
}

export class ProcedureEmitter {
  private readonly trees: ExpressionEmitter;
  /** By block index. A block that is only fallen into has no target. */
  private readonly targets: (Target | undefined)[];
  private readonly needs: number[];
  /** The last is the next to come into scope. */
  private readonly undeclared: VariableName[];
  /** A statement may leave its value on the stack for the next, where no debugger can come between them. */
  private readonly mayLeaveCopy: boolean;
  private line = 0;
  private foreignLine: Line | undefined;
  private scope: number | undefined;

  constructor(
    private readonly procedure: Procedure,
    private readonly frame: FrameLayout,
    private readonly assembly: Assembly,
    private readonly references: References,
    style: Style = {},
  ) {
    this.trees = new ExpressionEmitter(assembly, references, procedure, frame, style.comparesByInstruction === true);
    if (procedure.source?.marksSites) this.trees.onSite = (line) => this.startSite(line);
    this.mayLeaveCopy = style.isPrecompiled === true && !procedure.source?.isDebuggable;
    this.targets = new Array(procedure.blocks.length);
    this.needs = new Array(procedure.blocks.length);
    this.undeclared = procedure.source?.names?.toSorted((a, b) => b.position - a.position) ?? [];
  }

  emit(): void {
    const { assembly, procedure, references, targets, needs } = this;
    const { comment, depthLimit } = procedure;
    const label = references.procedure(procedure) as Label;
    label.stem = procedure.label ?? procedure.name;
    if (comment) assembly.note(() => comment);
    assembly.startFunction(procedure.name);
    assembly.label(label);
    assembly.source(procedure.source?.file ?? '', 0);
    this.enter();

    const blocks = this.mayJumpToCallee() ? this.withoutPassingOn() : procedure.blocks;
    this.planBlocks(blocks, label);
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index];
      const target = targets[block.index];
      if (target) assembly.label(target as Label);
      if (needs[block.index] & Needs.destination) assembly.markDestination();
      if (needs[block.index] & Needs.handler) {
        if (block.handler) assembly.jump(CATCH, this.targetOf(block.handler));
        else assembly.add(UNCATCH);
      }
      this.statements(block);
      this.end(block, index + 1 < blocks.length ? blocks[index + 1] : undefined);
    }
    if (depthLimit) references.procedure(depthLimit.failure);
  }

  /** A block sets the frame's handler unless every way into it has the right one already. A throw removes it. */
  private planBlocks(blocks: readonly Block[], label: Label): void {
    const { targets, needs } = this;
    const { labels } = this.references;
    if (blocks[0].handler) needs[0] = Needs.handler;
    for (let index = 0; index < blocks.length; index++) {
      const { ending, successors, handler } = blocks[index];
      const mayFall = ending.op === 'goto' || (ending.op === 'branch' && successors[0] !== successors[1]);
      for (let each = 0; each < successors.length; each++) {
        const next = successors[each];
        if (next.handler !== handler) needs[next.index] |= Needs.handler;
        if (!mayFall || next !== blocks[index + 1]) targets[next.index] ??= labels.add(label, next.index);
      }
      if (!handler) continue;
      targets[handler.index] ??= labels.add(label, handler.index);
      needs[handler.index] |= Needs.destination | (handler.handler ? Needs.handler : 0);
    }
  }

  private enter(): void {
    const { assembly, trees, frame } = this;
    const { parameters, depthLimit } = this.procedure;
    if (frame.count > 0) assembly.add(ENTER).byte(frame.count).byte(frame.roots);
    if (frame.count > assembly.widestFrame) assembly.widestFrame = frame.count;
    if (!frame.taken) for (let index = parameters.length - 1; index >= 0; index--) trees.assign(parameters[index]);
    for (let index = 0; index < frame.uncleared.length; index++) {
      const variable = frame.uncleared[index];
      trees.push(constant(variable.type, wordsOf(variable.type) === 2 ? 0n : 0), 0);
      trees.assign(variable);
    }
    if (!depthLimit) return;
    assembly.add(DEPTH).constant(depthLimit.depthFor(frame.wordsWithOverflow ?? frame.count));
    assembly.jump(IFGE, this.references.overflow(depthLimit.failure));
  }

  private mayJumpToCallee(): boolean {
    return this.procedure.isTransparent === true && this.frame.count === 0;
  }

  /** The procedure to which a block's ending can jump, rather than call it and return. */
  private tailCallee({ ending, handler }: Block): Procedure | undefined {
    const mayJump = this.mayJumpToCallee() && !handler && ending.op === 'return';
    return mayJump && ending.args[0]?.op === 'call' ? ending.args[0].callee : undefined;
  }

  /** A jump to a block that only passes the parameters on can go straight to that procedure. */
  private withoutPassingOn(): Block[] {
    const { blocks, parameters } = this.procedure;
    return blocks.filter((block, index) => {
      const callee = index > 0 ? this.tailCallee(block) : undefined;
      if (!callee || block.statements.length > 0 || !this.frame.taken) return true;
      const { args } = block.ending.args[0];
      if (args.length !== parameters.length || args.some(({ op }) => op !== 'variable')) return true;
      this.targets[index] = this.references.procedure(callee);
      return false;
    });
  }

  private targetOf(block: Block): Target {
    return this.targets[block.index] as Target;
  }

  private statements(block: Block): void {
    const { trees } = this;
    const { statements } = block;
    const { parameters } = this.procedure;
    if (this.undeclared.length > 0) this.declareNames(block.position);
    const taken = this.frame.taken?.[block.index];
    trees.isPeeking = taken === undefined;
    if (taken !== undefined)
      for (let index = taken; index < parameters.length; index++) trees.drop(parameters[index].type);
    for (let index = 0; index < statements.length; index++) {
      this.start(statements[index]);
      trees.evaluate(statements[index], this.mayLeaveCopy ? treeAfter(block, index) : undefined);
    }
  }

  private end(block: Block, next: Block | undefined): void {
    const { assembly, trees } = this;
    const { ending, successors } = block;
    if (ending.op === 'goto' && successors[0] === next) {
      this.declareNames(ending.position);
      return;
    }
    this.start(ending);
    if (ending.op === 'branch') {
      const falls = successors[0] === next;
      trees.jumpIf(ending.args[0], !falls, this.targetOf(successors[falls ? 1 : 0]), 0);
      if (!falls && successors[1] !== next) assembly.jump(GOTO, this.targetOf(successors[1]));
    } else if (ending.op === 'goto') {
      assembly.jump(GOTO, this.targetOf(successors[0]));
    } else if (ending.op === 'switch' || ending.op === 'ranges') {
      this.choose(block);
    } else if (ending.op === 'unreachable') {
      assembly.stop();
    } else {
      const callee = this.tailCallee(block);
      trees.pushAll(callee ? ending.args[0].args : ending.args, 0);
      if (callee) assembly.jump(GOTO, this.references.procedure(callee));
      else assembly.add(ending.op === 'return' ? RETURN : THROW);
    }
  }

  private choose({ ending, successors }: Block): void {
    const pushKey = (): void => this.trees.push(ending.args[0], 0);
    const choices = ending.keys.map((first, index): Range => ({ first, label: this.targetOf(successors[index]) }));
    if (ending.op === 'ranges') {
      chooseByRange(this.assembly, pushKey, choices);
      return;
    }
    const otherwise = this.targetOf(successors[ending.keys.length]);
    if (isTable(ending)) {
      table(
        this.assembly,
        pushKey,
        0,
        choices.map(({ label }) => label),
        otherwise,
      );
      return;
    }
    const cases = choices.filter(({ label }) => label !== otherwise).sort((a, b) => a.first - b.first);
    chooseByKey(this.assembly, pushKey, cases, otherwise);
  }

  private start({ line, position }: Origin): void {
    const { assembly } = this;
    if (this.undeclared.length > 0) this.declareNames(position);
    assembly.markBoundary();
    const { source } = this.procedure;
    if (!source) return;
    const scope = position < 0 ? this.scope : source.scopeAt?.(position);
    if (scope !== this.scope) assembly.scope(scope as number);
    this.scope = scope;
    if (line === 0) return;
    const foreign = source.foreignLineAt?.(position);
    if (line === this.line && foreign?.line === this.foreignLine?.line && foreign?.file === this.foreignLine?.file)
      return;
    if (source.isDebuggable && line !== this.line) assembly.note(commentOn(source, line));
    this.line = line;
    this.foreignLine = foreign;
    assembly.source(foreign?.file ?? source.file, foreign?.line ?? line);
  }

  private startSite(line: number): void {
    if (line === 0 || line === this.line) return;
    this.line = line;
    this.foreignLine = undefined;
    this.assembly.source((this.procedure.source as ProcedureSource).file, line);
  }

  private declareNames(position: number): void {
    const { undeclared, frame } = this;
    while (undeclared.length > 0 && undeclared[undeclared.length - 1].position <= position) {
      const { variable, name, type } = undeclared.pop() as VariableName;
      if (frame.first[variable.id] >= 0) this.assembly.local(frame.first[variable.id], name, type);
    }
  }
}
