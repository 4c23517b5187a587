// The IR can say more than the machine can do. To *legalise* a procedure is to say it again with only what has an
// instruction: an operator is *expanded* into a few others, or into a call to a *helper*, a procedure of the back
// end's. When the machine gains an instruction, operators.ts names it, and its expansion goes.

import { rereadsArgument } from '../ir/choices.ts';
import {
  call,
  commute,
  compute,
  i32,
  isSimple,
  LARGEST_OFFSET,
  load,
  matters,
  retype,
  store,
  use,
  withArgs,
} from '../ir/expressions.ts';
import {
  type Block,
  Contents,
  type Expression,
  type MemoryAccess,
  type Origin,
  type Procedure,
  type Statement,
} from '../ir/nodes.ts';
import { OPERATORS, SIGNED_FORMS, type Type } from '../ir/operators.ts';
import { NOWHERE, newVariable } from '../ir/procedures.ts';
import type { Style } from '../ir/program.ts';
import { compareUnsigned, EXPANSIONS, type Hold, heldRemainder } from './expansions.ts';
import type { HelperName, Helpers } from './helpers.ts';

export function legalise(procedure: Procedure, helpers: Helpers, style: Style): void {
  const legaliser = new Legaliser(procedure, helpers, style);
  for (let index = 0, { blocks } = procedure; index < blocks.length; index++) legaliser.rewrite(blocks[index]);
}

class Legaliser {
  /** What the tree at hand needs to have been evaluated, since it reads those values twice. */
  private readonly ahead: Statement[] = [];
  private origin: Origin = NOWHERE;

  constructor(
    private readonly procedure: Procedure,
    private readonly helpers: Helpers,
    private readonly style: Style,
  ) {}

  rewrite(block: Block): void {
    const { ahead } = this;
    const { statements, ending } = block;
    let longer: Statement[] | undefined;
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index];
      this.origin = statement;
      statement.value = this.visit(statement.value);
      if (ahead.length > 0) {
        longer ??= statements.slice(0, index);
        longer.push(...ahead.splice(0));
      }
      longer?.push(statement);
    }
    if (longer) block.statements = longer;
    if (ending.args.length === 0) return;
    this.origin = ending;
    let value = this.visit(ending.args[0]);
    // A choice among many reads its argument for each comparison, so that has to be cheap and harmless.
    if (rereadsArgument(ending) && (matters(value) || !isSimple(value.op === 'load' ? value.args[0] : value)))
      value = this.hold(value);
    if (value !== ending.args[0]) ending.args = [value];
    if (ahead.length > 0) block.statements.push(...ahead.splice(0));
  }

  private visit(given: Expression): Expression {
    if (!(given.contents & Contents.illegal)) return given;
    const node = this.visitArgs(given);
    if (node.op === 'pending') throw new Error(`${this.procedure.name} has something that is still pending`);
    if (node.op === 'load' || node.op === 'store') return withinOffset(node);
    if (node.op !== 'compute') return node;
    const { operator, args } = node;
    const signed = SIGNED_FORMS[operator];
    if (signed && !this.style.comparesByInstruction) return compareUnsigned(signed, args[0], args[1]);
    if (OPERATORS[operator].instruction !== undefined) return node;
    // This takes more bytes than a division in 64 bits would, and less time.
    if (operator === 'i32.rem_s' && this.style.isPrecompiled) return heldRemainder(args[0], args[1], this.hold);
    return EXPANSIONS[operator]?.(args[0], args[1], this.hold) ?? call(this.helpers.get(operator as HelperName), args);
  }

  /** Where part of an argument moves ahead of the tree, so must the earlier arguments that it cannot pass. */
  private visitArgs(node: Expression): Expression {
    const { ahead } = this;
    let args: Expression[] = [];
    let isChanged = false;
    for (let index = 0; index < node.args.length; index++) {
      const count = ahead.length;
      const arg = this.visit(node.args[index]);
      if (ahead.length > count && args.length > 0) {
        const moved = ahead.splice(count);
        if (args.some((earlier) => moved.some(({ value }) => !commute(earlier, value))))
          args = args.map(this.hold).filter(({ type }) => type !== 'void');
        ahead.push(...moved);
      }
      args.push(arg);
      isChanged ||= arg !== node.args[index];
    }
    return isChanged ? withArgs(node, args) : node;
  }

  private readonly hold: Hold = (value) => {
    if (isSimple(value)) return value;
    const target = value.type === 'void' ? undefined : newVariable(this.procedure.variables, value.type as Type);
    this.ahead.push({ target, value, line: this.origin.line, position: this.origin.position });
    return target ? use(target) : value;
  };
}

function withinOffset(node: Expression & { access: MemoryAccess }): Expression {
  const { access, args } = node;
  if (access.offset <= LARGEST_OFFSET) return node;
  const address = compute('i32.add', retype(args[args.length - 1], 'i32'), i32(access.offset));
  const whole = { ...access, offset: 0 };
  return node.op === 'load' ? load(whole, address) : store(whole, args[0], address);
}
