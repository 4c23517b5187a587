// Checks that a procedure keeps the IR's rules. A front end's tests use it, since the passes take those rules on trust.

import { type Block, Effect, type Expression, type Procedure, type ResultType } from './nodes.ts';
import { isComparison, OPERATORS, wordsOf } from './operators.ts';
import { forEachTree } from './walk.ts';

type Complain = (problem: string) => never;

/** `i32` and `ref` may stand for each other as operands, but not where a value is kept. */
const fits = (given: ResultType, wanted: ResultType): boolean =>
  given === wanted || (given === 'ref' && wanted === 'i32');

export function verify(procedure: Procedure): void {
  const { name, blocks } = procedure;
  if (blocks.length === 0) throw new Error(`${name} has no blocks`);
  const own = new Set(blocks);
  const handlers = new Set(blocks.map(({ handler }) => handler));
  const seen = new Set<Expression>();
  for (const [index, block] of blocks.entries()) {
    const complain: Complain = (problem) => {
      throw new Error(`${name}, block ${index}: ${problem}`);
    };
    if (![...block.successors, block.handler ?? block].every((next) => own.has(next)))
      complain('it leads to a block that is not in the procedure');
    if (block.successors.some((next) => handlers.has(next))) complain('it jumps to a handler');
    verifyEnding(block, procedure, complain);
    for (const { target, value } of block.statements) {
      if (target && procedure.variables[target.id] !== target) complain("it assigns another procedure's variable");
      if (target && target.type !== value.type) complain(`it assigns ${value.type} to ${target.type}`);
    }

    let isCatching = handlers.has(block);
    const visit = (node: Expression, beneath: number): void => {
      if (node.args.length > 0 && seen.has(node)) complain(`one ${node.op} stands in two places`);
      seen.add(node);
      if (node.effects & Effect.unwinds && beneath > 0) complain(`a ${node.op} that unwinds is not first in its tree`);
      if (node.op === 'variable' && procedure.variables[node.variable.id] !== node.variable)
        complain("it reads another procedure's variable");
      verifyOperands(node, complain);
      node.args.reduce((words, arg) => {
        visit(arg, words);
        return words + wordsOf(arg.type);
      }, beneath);
      if ((node.op === 'caught') !== isCatching) complain('a handler, and nothing else, starts with `caught`');
      isCatching = false;
    };
    forEachTree(block, (tree) => visit(tree, 0));
    if (isCatching) complain('a handler, and nothing else, starts with `caught`');
  }
}

function verifyEnding({ ending, successors }: Block, { result }: Procedure, complain: Complain): void {
  const choices = ending.op === 'switch' ? ending.keys.length + 1 : ending.op === 'ranges' ? ending.keys.length : 0;
  const count = ending.op === 'goto' ? 1 : ending.op === 'branch' ? 2 : choices;
  if (successors.length !== count) complain(`its ${ending.op} has ${successors.length} successors, and not ${count}`);
  // What stands for a result may be a call that gives none, if that never returns.
  if (ending.op === 'return' && ending.args[0]?.op === 'call' && ending.args[0].callee.neverReturns) return;
  const given = ending.args[0]?.type ?? 'void';
  const wanted = ending.op === 'return' ? result : ending.op === 'goto' || ending.op === 'unreachable' ? 'void' : 'i32';
  if (ending.args.length > 1 || !fits(given, wanted))
    complain(`its ${ending.op} takes ${wanted}, and is given ${given}`);
}

function verifyOperands(node: Expression, complain: Complain): void {
  const given = node.args.map(({ type }) => type);
  const expect = (name: string, wanted: readonly ResultType[]): void => {
    if (given.length !== wanted.length || !given.every((type, index) => fits(type, wanted[index])))
      complain(`${name} takes (${wanted.join(', ')}), and is given (${given.join(', ')})`);
  };
  if (node.op === 'pending') complain('something is still pending');
  if (node.op === 'compute') expect(node.operator, OPERATORS[node.operator].operands);
  if (node.op === 'compute' && given.includes('ref') && !isComparison(node.operator))
    complain(`${node.operator} cannot take a ref`);
  if (node.op === 'load' || node.op === 'check') expect(node.op, ['i32']);
  if (node.op === 'store') expect(node.op, [node.access.type, 'i32']);
  if (node.op === 'element') expect(node.op, ['i32', 'i32']);
  if (node.op === 'retype' && wordsOf(given[0]) !== wordsOf(node.type)) complain(`${given[0]} cannot be ${node.type}`);
  if (node.op === 'call') {
    const wanted = node.callee.parameters.map(({ type }) => type);
    expect(node.callee.name, wanted);
  }
}
