// A module's globals. One that cannot change is a constant, and the others are in static memory.

import { InputError } from '../../../src/errors.ts';
import { constant, i32, load, store, wordsOfBits } from '../../backend/ir/expressions.ts';
import type { Expression, MemoryAccess } from '../../backend/ir/nodes.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import type { Constant, Global, Module } from '../module/model.ts';
import type { Imports } from './linkage.ts';
import { bytesOf, NULL, referenceTo, typeOf } from './values.ts';

interface Home {
  readonly access: MemoryAccess;
  readonly address: number;
}

export class Globals {
  /** By index: the bits that it starts with, and where it is if it can change. */
  private readonly initial: (number | bigint)[] = [];
  readonly homes: (Home | undefined)[] = [];

  constructor(
    private readonly module: Module,
    statics: StaticMemory,
    imports: Imports,
  ) {
    for (const global of module.globals) {
      const bits = this.bitsOf(global.initial ?? this.importedValue(global, imports));
      this.initial.push(bits);
      this.homes.push(global.isMutable ? allocate(global, bits, statics) : undefined);
    }
  }

  bitsOf(value: Constant): number | bigint {
    if (value.kind === 'number') return value.bits;
    if (value.kind === 'null') return NULL;
    return value.kind === 'function' ? referenceTo(value.index) : this.initial[value.index];
  }

  /** Of a reference or an address. */
  unsignedOf(value: Constant): number {
    return Number(this.bitsOf(value)) >>> 0;
  }

  get(index: number): Expression {
    const home = this.homes[index];
    return home
      ? load(home.access, i32(home.address))
      : constant(typeOf(this.module.globals[index].type), this.initial[index]);
  }

  set(index: number, value: Expression): Expression {
    const { access, address } = this.homes[index] as Home;
    return store(access, value, i32(address));
  }

  private importedValue(global: Global, imports: Imports): Constant {
    if (imports.valueFor) return imports.valueFor(global);
    const name = JSON.stringify(`${global.imported?.module}.${global.imported?.name}`);
    throw new InputError(
      `${this.module.path} imports the global ${name}, but a host can give only functions; link it as a whole program, not as a shared library`,
    );
  }
}

function allocate({ type }: Global, bits: number | bigint, statics: StaticMemory): Home {
  const address = statics.allocate(bytesOf(type));
  for (const [index, word] of wordsOfBits(bits).entries()) statics.setWord(address + 4 * index, word);
  return { address, access: { type: typeOf(type), offset: 0, zone: { isFixed: false } } };
}
