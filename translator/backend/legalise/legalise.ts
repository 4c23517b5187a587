// The IR can say more than the machine can do. To *legalise* a procedure is to say it again with only what has an
// instruction: an operator is *expanded* into a few others, or into a call to a *helper*, a procedure of the back
// end's. When the machine gains an instruction, operators.ts names it, and its expansion here goes.

import {
  call,
  compute,
  i32,
  i64,
  isSimple,
  LARGEST_OFFSET,
  load,
  matters,
  retype,
  store,
  use,
} from '../ir/expressions.ts';
import { type Block, Contents, type Expression, type MemoryAccess, type Procedure } from '../ir/nodes.ts';
import { OPERATORS, type Operator, wordsOf } from '../ir/operators.ts';
import { newVariable } from '../ir/procedures.ts';
import { rewriteArgs, rewriteTrees } from '../ir/walk.ts';
import type { HelperName, Helpers } from './helpers.ts';

type Expansion = (a: Expression, b: Expression) => Expression;

const SIGN_32 = -(2 ** 31);
const SIGN_64 = -(2n ** 63n);

const widen = (value: Expression): Expression => compute('i64.from_low_and_high', value, i32(0));
const narrow = (value: Expression): Expression => compute('i32.from_i64', value);

/** With the sign bits flipped, a signed comparison is an unsigned one. */
const unsigned =
  (signed: Operator): Expansion =>
  (a, b) =>
    compute(signed, compute('i32.add', a, i32(SIGN_32)), compute('i32.add', b, i32(SIGN_32)));

/** STK32's REM is never negative, so this comes from the quotient where the operands can be read twice. */
function remainder(a: Expression, b: Expression): Expression {
  const divisor = b.op === 'check' ? b.args[0] : b;
  if (isSimple(a) && isSimple(divisor))
    return compute('i32.sub', a, compute('i32.mul', compute('i32.div_s', a, b), divisor));
  return narrow(compute('i64.rem_s', compute('i64.from_i32_s', a), compute('i64.from_i32_s', b)));
}

const EXPANSIONS: Readonly<Partial<Record<Operator, Expansion>>> = {
  'i32.lt_u': unsigned('i32.lt_s'),
  'i32.le_u': unsigned('i32.le_s'),
  'i32.gt_u': unsigned('i32.gt_s'),
  'i32.ge_u': unsigned('i32.ge_s'),
  'i32.rem_s': remainder,
  'i32.div_u': (a, b) => narrow(compute('i64.div_s', widen(a), widen(b))),
  'i32.rem_u': (a, b) => narrow(compute('i64.rem_s', widen(a), widen(b))),
  'i64.cmp_u': (a, b) => compute('i64.cmp_s', compute('i64.xor', a, i64(SIGN_64)), compute('i64.xor', b, i64(SIGN_64))),
  'i64.from_i32_u': widen,
  'f64.from_i32_u': (a) => compute('f64.from_i64_s', widen(a)),
  'f32.neg': (a) => retype(compute('i32.xor', retype(a, 'i32'), i32(SIGN_32)), 'f32'),
};

export function legalise(procedure: Procedure, helpers: Helpers): void {
  const visit = (given: Expression): Expression => {
    if (!(given.contents & Contents.illegal)) return given;
    const node = rewriteArgs(given, visit);
    if (node.op === 'pending') throw new Error(`${procedure.name} has something that is still pending`);
    if (node.op === 'load' || node.op === 'store') return legalAccess(node, helpers);
    if (node.op !== 'compute' || OPERATORS[node.operator].instruction !== undefined) return node;
    const expansion = EXPANSIONS[node.operator];
    return expansion?.(node.args[0], node.args[1]) ?? call(helpers.get(node.operator as HelperName), node.args);
  };
  const { blocks } = procedure;
  for (let index = 0; index < blocks.length; index++) {
    rewriteTrees(blocks[index], visit);
    evaluateKeyOnce(blocks[index], procedure);
  }
}

function legalAccess(node: Expression & { access: MemoryAccess }, helpers: Helpers): Expression {
  const { access, args } = node;
  const isUnaligned = access.isUnaligned && access.narrow !== 's8' && access.narrow !== 'u8';
  if (!isUnaligned && access.offset <= LARGEST_OFFSET) return node;
  const base = args[args.length - 1];
  const address = access.offset === 0 ? base : compute('i32.add', retype(base, 'i32'), i32(access.offset));
  const whole = { ...access, offset: 0 };
  if (!isUnaligned) return node.op === 'load' ? load(whole, address) : store(whole, args[0], address);

  const integer = wordsOf(access.type) === 2 ? 'i64' : 'i32';
  if (node.op === 'load')
    return retype(call(helpers.get(`load.${(access.narrow as 's16' | 'u16') ?? integer}`), [address]), access.type);
  return call(helpers.get(`store.${access.narrow ? 'u16' : integer}`), [retype(args[0], integer), address]);
}

/** A choice among many reads its argument for each comparison, so that has to be cheap and harmless. */
function evaluateKeyOnce({ statements, ending }: Block, { variables }: Procedure): void {
  if (ending.op !== 'switch' && ending.op !== 'ranges') return;
  const [key] = ending.args;
  if (!matters(key) && isSimple(key.op === 'load' ? key.args[0] : key)) return;
  const target = newVariable(variables, 'i32');
  statements.push({ target, value: key, line: ending.line, position: ending.position });
  ending.args = [use(target)];
}
