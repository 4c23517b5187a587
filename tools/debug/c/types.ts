// The types of a program, and those that an expression makes from them.

import { UsageError } from '../../../src/errors.ts';
import type { DataType, Encoding } from '../../../src/symbol-data.ts';

export type TypeOf<Kind extends DataType['kind']> = DataType & { readonly kind: Kind };

export const POINTER_BYTES = 4;
/** Symbols may be damaged, so that a type is made of itself. */
export const DEEPEST_TYPE = 40;

const number = (name: string, size: number, encoding: Encoding = 'integer'): TypeOf<'number'> => ({
  kind: 'number',
  name,
  size,
  encoding,
  isSigned: !name.startsWith('unsigned'),
});

export const CHAR = number('char', 1, 'character');
export const INT = number('int', 4);
export const FLOAT = number('float', 4, 'float');
export const DOUBLE = number('double', 8, 'float');
export const VOID: DataType = { kind: 'opaque', name: 'void' };

export const integerOf = (size: number, isSigned: boolean): TypeOf<'number'> =>
  number(`${isSigned ? '' : 'unsigned '}${size > 8 ? '__int128' : size > 4 ? 'long long' : 'int'}`, size);

/** For casts to a type that the program does not use. */
const BUILT_IN = [
  ...[CHAR, INT, FLOAT, DOUBLE, number('unsigned char', 1, 'character'), number('unsigned', 4)],
  ...['', 'unsigned '].flatMap((sign) => [number(`${sign}short`, 2), number(`${sign}long`, 4)]),
  ...[integerOf(4, false), integerOf(8, true), integerOf(8, false)],
];

export class Types {
  private readonly all: DataType[];
  private readonly indexes = new Map<DataType, number>();
  private readonly byName = new Map<string, DataType>();
  private readonly enumerators = new Map<string, { type: DataType; value: bigint }>();

  constructor(described: readonly DataType[]) {
    this.all = [...described];
    for (const [index, type] of described.entries()) this.indexes.set(type, index);
    for (const type of [...BUILT_IN, ...described]) {
      if (!('name' in type) || type.kind === 'qualifier') continue;
      if (type.kind !== 'opaque' || !this.byName.has(type.name)) this.byName.set(type.name, type);
      for (const [name, value] of type.kind === 'enumeration' ? type.values : [])
        this.enumerators.set(name, { type, value: BigInt(value) });
    }
  }

  at(index: number): DataType {
    return this.all[index];
  }

  indexOf(type: DataType): number {
    if (!this.indexes.has(type)) this.indexes.set(type, this.all.push(type) - 1);
    return this.indexes.get(type) as number;
  }

  named(name: string): DataType | undefined {
    return this.byName.get(name);
  }

  enumerator(name: string): { type: DataType; value: bigint } | undefined {
    return this.enumerators.get(name);
  }

  pointerTo(type: DataType): DataType {
    return { kind: 'pointer', of: this.indexOf(type) };
  }

  /** Without its aliases and qualifiers. A struct that one file only declares may be defined in another. */
  plain(type: DataType): DataType {
    let plain = type;
    for (let depth = 0; plain.kind === 'alias' || plain.kind === 'qualifier'; depth++) {
      if (depth > DEEPEST_TYPE) throw new UsageError('its type is nested too deep');
      plain = this.all[plain.of];
    }
    const defined = plain.kind === 'opaque' && plain.size === undefined ? this.byName.get(plain.name) : undefined;
    return defined?.kind === 'record' ? defined : plain;
  }

  /** As C writes it. `inner` is what stands where a declaration would have the name. */
  nameOf(type: DataType, inner = '', budget = { left: 4 * DEEPEST_TYPE }): string {
    if (--budget.left < 0) return '...';
    const around = (of: number, text: string): string => this.nameOf(this.all[of], text, budget);
    const bound = /^[*&]/.test(inner) ? `(${inner})` : inner;
    switch (type.kind) {
      case 'pointer':
      case 'reference':
        return around(type.of, (type.kind === 'pointer' ? '*' : '&') + inner);
      case 'array':
        return around(type.of, `${bound}[${typeof type.count === 'object' ? 'variable length' : (type.count ?? '')}]`);
      case 'function': {
        const parameters = [...type.parameters.map((each) => around(each, '')), ...(type.isVariadic ? ['...'] : [])];
        return around(type.of, `${bound}(${parameters.join(', ') || 'void'})`);
      }
      case 'qualifier':
        if (this.all[type.of].kind === 'pointer') return around(type.of, ` ${type.name} ${inner}`.trimEnd());
        return `${type.name} ${around(type.of, inner)}`;
      default:
        return `${type.name} ${inner}`.trimEnd();
    }
  }
}
