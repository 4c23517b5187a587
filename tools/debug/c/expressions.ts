// Reads an expression of C, without calls or assignments, and with gdb's `*p@3` for three elements. It gives a function
// that evaluates it, so that `p && p->next` need not evaluate both sides.

import { UsageError } from '../../../src/errors.ts';
import type { DataType } from '../../../src/symbol-data.ts';
import type { Data, Datum } from './data.ts';
import { binary, isTrue, sizeOf, truth, unary, wholeOf } from './operators.ts';
import { CHAR, DOUBLE, integerOf } from './types.ts';

/** This bounds its nesting too. */
const LONGEST_EXPRESSION = 500;
const TOKEN = new RegExp(
  [
    /0[xX][\da-fA-F]+[uUlL]*|(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?[uUlLfF]*/,
    /'(\\[^']*'?|[^'\\])'/,
    /[\p{L}_$]([\p{L}\d_$]|::)*/u,
    /->|[<>=!]=|<<|>>|&&|\|\||\S/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);
const NAME = /^[\p{L}_$]/u;
/** The loosest first. */
const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '@', '+ -', '* / %'].map((level) =>
  level.split(' '),
);
const PREFIXES = ['-', '!', '~', '*', '&', 'sizeof'];
/** By its code, from 7 on. */
export const ESCAPE_LETTERS = 'abtnvfr';

export interface Names {
  isVariable(name: string): boolean;
  evaluate(name: string): Datum;
  /** For a memory of the machine's, as in `slot[3]`. */
  memoryNamed(name: string): ((index: number) => Datum) | undefined;
}

type Evaluate = () => Datum;

export const namesIn = (text: string): string[] =>
  tokensOf(text).filter((token, index, all) => NAME.test(token) && all[index - 1] !== '.' && all[index - 1] !== '->');

function tokensOf(text: string): string[] {
  if (text.length > LONGEST_EXPRESSION)
    throw new UsageError(`an expression has at most ${LONGEST_EXPRESSION} characters`);
  return text.match(TOKEN) ?? [];
}

export function evaluate(text: string, data: Data, names: Names): Datum {
  const parser = new Parser(tokensOf(text), data, names);
  const whole = parser.expression();
  parser.expect(undefined);
  return whole();
}

class Parser {
  private at = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly data: Data,
    private readonly names: Names,
  ) {}

  /** Of the operators that bind at least as tightly as those of a level. */
  expression(loosest = 0): Evaluate {
    const { data } = this;
    let tree = this.prefixed();
    for (;;) {
      const operator = this.tokens[this.at];
      const level = LEVELS.findIndex((operators) => operators.includes(operator));
      if (level < loosest) return tree;
      this.at++;
      const [left, right] = [tree, this.expression(level + 1)];
      if (operator === '&&') tree = () => truth(data, isTrue(data, left()) && isTrue(data, right()));
      else if (operator === '||') tree = () => truth(data, isTrue(data, left()) || isTrue(data, right()));
      else tree = () => binary(data, operator, left(), right());
    }
  }

  expect(wanted: string | undefined): void {
    const token = this.tokens[this.at++];
    if (token === wanted) return;
    if (token === '(') throw new UsageError('the debugger cannot call functions');
    throw new UsageError(wanted ? `expected "${wanted}"` : `unexpected "${token}"`);
  }

  private prefixed(): Evaluate {
    const { data } = this;
    const cast = this.typeInBrackets();
    if (cast) {
      const operand = this.prefixed();
      return () => data.constant(cast, data.scalarOf(operand()));
    }
    const operator = this.tokens[this.at];
    if (!PREFIXES.includes(operator)) return this.suffixed();
    this.at++;
    const measured = operator === 'sizeof' ? this.typeInBrackets() : undefined;
    if (measured) return () => sizeOf(data, measured);
    const operand = this.prefixed();
    return () => unary(data, operator, operand());
  }

  /** A name, and any number of stars. */
  private typeInBrackets(): DataType | undefined {
    const { tokens, at } = this;
    const { types } = this.data;
    const end = tokens[at] === '(' ? tokens.indexOf(')', at) : -1;
    const words = tokens.slice(at + 1, Math.max(0, end)).filter((word) => word !== 'const');
    const name = words.slice(0, words.findLastIndex((word) => word !== '*') + 1);
    let type = this.names.isVariable(name.join(' ')) ? undefined : types.named(name.join(' '));
    if (!type) return undefined;
    for (let count = name.length; count < words.length; count++) type = types.pointerTo(type);
    this.at = end + 1;
    return type;
  }

  private suffixed(): Evaluate {
    const { data, tokens } = this;
    let tree = this.primary();
    for (;;) {
      const left = tree;
      if (tokens[this.at] === '[') {
        const index = this.index();
        tree = () => {
          const array = left();
          data.follow(array);
          return data.targetOf(binary(data, '+', array, index()));
        };
      } else if (tokens[this.at] === '.' || tokens[this.at] === '->') {
        const name = tokens[this.at + 1] ?? '';
        this.at += 2;
        tree = () => data.pastReference(data.member(left(), name));
      } else return tree;
    }
  }

  private index(): Evaluate {
    this.expect('[');
    const index = this.expression();
    this.expect(']');
    return index;
  }

  private primary(): Evaluate {
    const { data, names } = this;
    const token = this.tokens[this.at++];
    if (token === '(') {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    if (token === undefined) throw new UsageError('expected a value');
    const memory = names.memoryNamed(token);
    if (memory && this.tokens[this.at] === '[') {
      const index = this.index();
      return () => memory(Number(wholeOf(data, index())));
    }
    return NAME.test(token) ? () => data.pastReference(names.evaluate(token)) : () => literal(token, data);
  }
}

function literal(token: string, data: Data): Datum {
  const [, escaped, plain] = /^'(?:\\(.+)|(.))'$/u.exec(token) ?? [];
  if (plain ?? escaped) return data.constant(CHAR, plain ? plain.charCodeAt(0) : codeOf(escaped));
  const [, digits, suffix] = /^(0x[\da-f]+|\d+)([ul]*)$/i.exec(token) ?? [];
  if (digits) {
    const value = BigInt(digits.replace(/^0(?=[0-7]+$)/, '0o'));
    const isUnsigned = /u/i.test(suffix) || (digits[0] === '0' && value >> 31n === 1n) || value >= 2n ** 63n;
    const isWide = /ll/i.test(suffix) || value >= 2n ** (isUnsigned ? 32n : 31n);
    return data.constant(integerOf(isWide ? 8 : 4, !isUnsigned), value);
  }
  if (!/^\.?\d/.test(token)) throw new UsageError(`unexpected "${token}"`);
  return data.constant(DOUBLE, Number.parseFloat(token));
}

/** Of what follows a backslash. */
function codeOf(escaped: string): number {
  if (/^[0-7]+$/.test(escaped)) return Number.parseInt(escaped, 8);
  if (/^x[\da-f]+$/i.test(escaped)) return Number.parseInt(escaped.slice(1), 16);
  return ESCAPE_LETTERS.includes(escaped) ? 7 + ESCAPE_LETTERS.indexOf(escaped) : escaped.charCodeAt(0);
}
