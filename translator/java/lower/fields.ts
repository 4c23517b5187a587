// Decides which fields get a place. One that nothing reads has none, and nor has one that only ever has one value.

import type { MemoryAccess } from '../../backend/ir/nodes.ts';
import { Access, type JavaField } from '../classfile/model.ts';
import type { FieldUse } from '../flow/memory.ts';
import { typeOf } from '../link/body.ts';
import { has } from '../link/classes.ts';
import type { World } from '../link/world.ts';

export class Fields {
  readonly statics: JavaField[] = [];
  private readonly kept = new Set<JavaField>();
  private readonly accesses = new Map<FieldUse, MemoryAccess>();

  /** Lays out every class. */
  constructor(private readonly world: World) {
    for (const use of world.memory.fields.values()) {
      if (!this.isNeeded(use)) continue;
      this.kept.add(use.field);
      if (has(use.field, Access.static)) this.statics.push(use.field);
    }
    world.classes.layOut(this.kept);
  }

  isKept({ field }: FieldUse): boolean {
    return this.kept.has(field);
  }

  /** Each field is a zone of its own. Even a final one may change: it is zero until its constructor sets it. */
  accessOf(use: FieldUse): MemoryAccess {
    let access = this.accesses.get(use);
    if (!access) {
      const { field } = use;
      const offset = this.world.classes.get(field.owner).fieldOffsets.get(field) ?? 0;
      access = { type: typeOf(field.descriptor), offset, zone: { isFixed: false } };
      this.accesses.set(use, access);
    }
    return access;
  }

  /** A debugger shows unread fields too, but not one whose object was left out of the image. */
  private isNeeded(use: FieldUse): boolean {
    if (use.isRead && use.constant === undefined) return true;
    return use.waiting.length === 0 && this.world.isDebugged(this.world.classes.get(use.field.owner));
  }
}
