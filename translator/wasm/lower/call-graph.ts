// What follows from who may call whom. An indirect call may reach any function of its signature that is *referenced*:
// one that a table could come to hold.

import { findRecursive } from '../../backend/analysis/recursion.ts';
import type { Module, Signature, WasmFunction } from '../module/model.ts';

/** A signature stands for the indirect calls that name it. */
export type Callee = WasmFunction | Signature;

export class CallGraph {
  readonly recursive: ReadonlySet<Callee>;
  readonly throwing: ReadonlySet<Callee>;
  private readonly referenced = new Map<Signature, WasmFunction[]>();

  constructor(private readonly module: Module) {
    for (const index of referencedIn(module))
      addTo(this.referenced, module.functions[index].signature, module.functions[index]);
    this.recursive = findRecursive<Callee>(module.functions, (each) => this.calleesOf(each));
    this.throwing = this.findThrowing();
  }

  referencedWith(signature: Signature): readonly WasmFunction[] {
    return this.referenced.get(signature) ?? [];
  }

  private calleesOf(caller: Callee): readonly Callee[] {
    if (!('behaviour' in caller)) return this.referencedWith(caller);
    const { callees, indirectSignatures } = caller.behaviour;
    return [...callees.map((index) => this.module.functions[index]), ...indirectSignatures];
  }

  private findThrowing(): Set<Callee> {
    const { functions } = this.module;
    const throwing = new Set<Callee>(functions.filter(({ behaviour }) => behaviour.throws));
    if (throwing.size === 0) return throwing;
    const callers = new Map<Callee, Callee[]>();
    for (const caller of [...functions, ...this.referenced.keys()])
      for (const callee of this.calleesOf(caller)) addTo(callers, callee, caller);
    for (const callee of throwing) for (const caller of callers.get(callee) ?? []) throwing.add(caller);
    return throwing;
  }
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** `ref.func` may name only what a segment, a global or an export does. */
function referencedIn({ elements, globals, exports, tables }: Module): Set<number> {
  const referenced = new Set<number>();
  for (const { items } of elements) for (const item of items) if (item.kind === 'function') referenced.add(item.index);
  if (!tables.some(({ isAccessed }) => isAccessed)) return referenced;
  for (const { initial } of globals) if (initial?.kind === 'function') referenced.add(initial.index);
  for (const { kind, index } of exports.values()) if (kind === 'function') referenced.add(index);
  return referenced;
}
