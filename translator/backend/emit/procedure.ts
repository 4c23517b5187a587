// Writes one procedure as assembly: its frame, its blocks and their endings, and what a debugger needs to follow it.

import { constant } from '../ir/expressions.ts';
import type { Block, Origin, Procedure, VariableName } from '../ir/nodes.ts';
import { wordsOf } from '../ir/operators.ts';
import type { FrameLayout } from '../slots/frames.ts';
import type { Assembly } from './assembly.ts';
import { chooseByKey, chooseByRange } from './choice.ts';
import { ExpressionEmitter } from './expression.ts';
import type { TraceSites } from './trace-sites.ts';

/** What the procedures of one image share. */
export interface Output {
  readonly assembly: Assembly;
  readonly sites: TraceSites;
  /** By the failure of a `depthLimit`: the label of the code that calls it, which is written last. */
  readonly tooDeep: Map<Procedure, string>;
}

export class ProcedureEmitter {
  private readonly assembly: Assembly;
  private readonly trees: ExpressionEmitter;
  private readonly labels = new Map<Block, string>();
  /** The last is the next to come into scope. */
  private readonly undeclared: VariableName[];
  private line = 0;

  constructor(
    private readonly procedure: Procedure,
    private readonly frame: FrameLayout,
    private readonly output: Output,
  ) {
    this.assembly = output.assembly;
    this.trees = new ExpressionEmitter(output.assembly, output.sites, procedure, frame);
    this.undeclared = procedure.source?.names?.toSorted((a, b) => b.position - a.position) ?? [];
  }

  emit(): void {
    const { assembly, procedure } = this;
    const label = assembly.labelOf(procedure);
    const blocks = procedure.blocks.filter((block, index) => {
      const callee = index > 0 ? this.calleeInstead(block) : undefined;
      this.labels.set(block, callee ? assembly.labelOf(callee) : `${label}@${index}`);
      return !callee;
    });
    if (procedure.comment) assembly.comment(procedure.comment);
    assembly.startFunction(procedure.name);
    assembly.label(label);
    assembly.source(procedure.source?.file ?? '', 0);
    this.enter();

    // A block sets the frame's handler unless every way into it has the right one already. A throw removes it.
    const switching = new Set(blocks[0].handler ? [blocks[0]] : []);
    const jumpedTo = new Set<Block | undefined>();
    for (const [index, { ending, successors, handler }] of blocks.entries()) {
      const mayFall = ending.op === 'goto' || (ending.op === 'branch' && successors[0] !== successors[1]);
      for (const next of successors) {
        if (next.handler !== handler) switching.add(next);
        if (!mayFall || next !== blocks[index + 1]) jumpedTo.add(next);
      }
      jumpedTo.add(handler);
      if (handler?.handler) switching.add(handler);
    }
    for (const [index, block] of blocks.entries()) {
      if (jumpedTo.has(block)) assembly.label(this.labelOf(block));
      if (block.handler && switching.has(block)) assembly.emit('flow catch', this.labelOf(block.handler));
      else if (switching.has(block)) assembly.emit('flow uncatch');
      this.statements(block);
      this.end(block, blocks[index + 1]);
    }
  }

  private enter(): void {
    const { assembly, trees, frame, procedure } = this;
    if (frame.count > 0) assembly.emit('flow enter', frame.count, frame.roots);
    if (!frame.taken) for (const parameter of procedure.parameters.toReversed()) trees.assign(parameter);
    for (const variable of frame.uncleared) {
      trees.push(constant(variable.type, wordsOf(variable.type) === 2 ? 0n : 0));
      trees.assign(variable);
    }
    if (!procedure.depthLimit) return;
    const { depth, failure } = procedure.depthLimit;
    const tooDeep = this.output.tooDeep.get(failure) ?? assembly.unique('<overflow>');
    this.output.tooDeep.set(failure, tooDeep);
    assembly.emit('flow depth');
    assembly.emit('stk32 const', depth);
    assembly.emit('stk32 ifge', tooDeep);
  }

  /** The procedure to which a block's ending can jump, rather than call it and return. */
  private tailCallee({ ending, handler }: Block): Procedure | undefined {
    const mayJump = this.procedure.isTransparent && this.frame.count === 0 && !handler && ending.op === 'return';
    return mayJump && ending.args[0]?.op === 'call' ? ending.args[0].callee : undefined;
  }

  /** For a block that only passes the parameters on: a jump to the block can go straight to that procedure. */
  private calleeInstead(block: Block): Procedure | undefined {
    const callee = this.tailCallee(block);
    if (!callee || block.statements.length > 0 || !this.frame.taken) return undefined;
    const { args } = block.ending.args[0];
    const isPassingOn = args.every(({ op }) => op === 'variable') && args.length === this.procedure.parameters.length;
    return isPassingOn ? callee : undefined;
  }

  private labelOf(block: Block): string {
    return this.labels.get(block) as string;
  }

  private statements(block: Block): void {
    const { trees } = this;
    this.declareNames(block.position);
    const taken = this.frame.taken?.get(block);
    trees.isPeeking = taken === undefined;
    if (taken !== undefined) for (const { type } of this.procedure.parameters.slice(taken)) trees.drop(wordsOf(type));
    for (const statement of block.statements) {
      this.start(statement);
      trees.evaluate(statement);
    }
  }

  private end(block: Block, next: Block | undefined): void {
    const { assembly, trees } = this;
    const { ending, successors } = block;
    const [first, second] = successors;
    if (ending.op === 'goto' && first === next) {
      this.declareNames(ending.position);
      return;
    }
    this.start(ending);
    const pushKey = (): void => trees.push(ending.args[0]);
    const choice = (value: number, index: number) => ({ first: value, label: this.labelOf(successors[index]) });
    const callee = this.tailCallee(block);
    if (ending.op === 'goto') {
      assembly.emit('stk32 goto', this.labelOf(first));
    } else if (ending.op === 'branch') {
      trees.jumpIf(ending.args[0], first !== next, this.labelOf(first === next ? second : first));
      if (first !== next && second !== next) assembly.emit('stk32 goto', this.labelOf(second));
    } else if (ending.op === 'switch') {
      const otherwise = this.labelOf(successors[ending.keys.length]);
      const cases = ending.keys.map(choice).filter(({ label }) => label !== otherwise);
      cases.sort((a, b) => a.first - b.first);
      chooseByKey(assembly, pushKey, cases, otherwise);
    } else if (ending.op === 'ranges') {
      chooseByRange(assembly, pushKey, ending.keys.map(choice));
    } else if (ending.op === 'unreachable') {
      assembly.stop();
    } else if (callee) {
      for (const value of ending.args[0].args) trees.push(value);
      assembly.emit('stk32 goto', assembly.labelOf(callee));
    } else {
      for (const value of ending.args) trees.push(value);
      assembly.emit(ending.op === 'return' ? 'flow return' : 'flow throw');
    }
  }

  private start({ line, position }: Origin): void {
    const { assembly } = this;
    const { source } = this.procedure;
    this.declareNames(position);
    assembly.startStatement();
    if (!source || line === this.line || line === 0) return;
    this.line = line;
    if (source.isDebuggable)
      assembly.comment(`${source.file}:${line}  ${source.textOfLine?.(line)?.trim() ?? ''}`.trimEnd());
    assembly.source(source.file, line);
  }

  private declareNames(position: number): void {
    const { undeclared, frame } = this;
    while (undeclared.length > 0 && undeclared[undeclared.length - 1].position <= position) {
      const { variable, name, type } = undeclared.pop() as VariableName;
      if (frame.first[variable.id] >= 0) this.assembly.local(frame.first[variable.id], name, type);
    }
  }
}
