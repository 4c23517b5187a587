// Makes a block's values, folding what is constant and cancelling conversions that undo each other.
//
// The host would do much of this too, but the builder needs the answers itself. A constant address makes a cell's place
// known, and a constant condition removes a path. And since the machine's stack holds only words, a long or a double is
// split at every push and joined at every pop; it is the cancelling here that keeps it whole.

import { IDIOMS } from './idioms.ts';
import { constant, intOf, type Statement, Value } from './ir.ts';
import { OPERATIONS, type Operation, type OperationName, type Type } from './operations.ts';

/** The first applied to the second gives back the operand. */
const INVERSES: Partial<Record<OperationName, OperationName>> = {
  floatFromBits: 'bitsOfFloat',
  bitsOfFloat: 'floatFromBits',
  doubleFromBits: 'bitsOfDouble',
  bitsOfDouble: 'doubleFromBits',
  low: 'longFromInt',
};
/** With zero on the right, these give their left operand. */
const IGNORES_ZERO = new Set<OperationName>(['add', 'sub', 'or', 'xor', 'shl', 'shr', 'ushr']);
const scratch = new DataView(new ArrayBuffer(8));

const asValue = (operand: Value | number): Value => (typeof operand === 'number' ? constant(operand) : operand);

function noteFloat(word: Value): void {
  if (word.variable) word.variable.floatVotes++;
  if (word.holdsFloat || !word.isDefined) return;
  word.holdsFloat = true;
  if (word.op === 'select') for (const choice of word.args.slice(0, 2)) choice.holdsFloat = choice.isDefined;
}

export class Values {
  constructor(readonly statements: Statement[]) {}

  /** Fixes a value at this point of the block. */
  define(value: Value): Value {
    value.isDefined = true;
    this.statements.push({ kind: 'define', args: [value] });
    return value;
  }

  /** Numbers stand for 32-bit constants. */
  op(name: OperationName, first: Value | number, second?: Value | number, third?: Value | number): Value {
    const a = asValue(first);
    const args =
      second === undefined ? [a] : third === undefined ? [a, asValue(second)] : [a, asValue(second), asValue(third)];
    const simpler = this.simplify(name, args) ?? IDIOMS[name]?.(this, a, args[args.length - 1]);
    if (simpler) return simpler;
    const value = new Value(name, OPERATIONS[name].type, args);
    if (name === 'floatFromBits') noteFloat(a);
    else if (name === 'bitsOfFloat') value.holdsFloat = true;
    else if (name === 'select') value.holdsFloat = a.holdsFloat || args[1].holdsFloat;
    else if (a.variable) a.variable.floatVotes--;
    return this.define(value);
  }

  /** The two words of a long or a double, the low one first. */
  split(value: Value): Value[] {
    const bits = this.convert(value, 'i64');
    return [this.op('low', bits), this.op('high', bits)];
  }

  /** Between a long and a double with the same bits. */
  convert(value: Value, type: Type): Value {
    if (value.type === type) return value;
    return this.op(type === 'f64' ? 'doubleFromBits' : 'bitsOfDouble', value);
  }

  /** Nothing if the operation has to be computed. */
  private simplify(name: OperationName, args: readonly Value[]): Value | undefined {
    const a = args[0];
    const b = args[args.length > 1 ? 1 : 0];
    const x = intOf(a);
    const y = args.length > 1 ? intOf(b) : 0;
    const { fold }: Operation = OPERATIONS[name];
    if (fold && x !== undefined && y !== undefined) return constant(Number(fold(x, y)));
    if (a.op === INVERSES[name]) return a.args[0];
    if (y === 0 && IGNORES_ZERO.has(name)) return a;
    if (x === 0 && name === 'add') return b;
    if (name === 'select' || name === 'longSelect' || name === 'doubleSelect') {
      const condition = intOf(args[2]);
      return condition === undefined ? undefined : condition ? a : b;
    }
    if (name === 'low' || name === 'high') {
      if (a.op === 'join') return a.args[name === 'low' ? 0 : 1];
      if (a.op === 'constant')
        return constant(Number(BigInt.asIntN(32, (a.constant as bigint) >> (name === 'low' ? 0n : 32n))));
    }
    if (name === 'join') {
      if (a.op === 'low' && b.op === 'high' && a.args[0] === b.args[0]) return a.args[0];
      if (b.op === 'high' && b.args[0].op === 'longFromInt' && b.args[0].args[0] === a) return b.args[0];
      if (x !== undefined && y !== undefined) return constant((BigInt(y) << 32n) | BigInt(x >>> 0), 'i64');
    }
    if (name === 'longFromInt' && x !== undefined) return constant(BigInt(x), 'i64');
    if (name === 'doubleFromBits' && a.op === 'constant') {
      scratch.setBigInt64(0, a.constant as bigint);
      const value = scratch.getFloat64(0);
      // JavaScript has no way to write a particular NaN.
      return Number.isNaN(value) ? undefined : constant(value, 'f64');
    }
    return undefined;
  }
}
