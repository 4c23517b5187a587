// A *place* is what an expression can read and a statement can change: a variable, or a zone of memory. Two more
// zones stand for memory as a whole, so that passes can treat all of them alike.

import { type Block, Effect, type Expression, type Procedure, type Variable, type Zone } from '../ir/nodes.ts';

/** A variable's is its id. Zones come after the variables. */
export type Place = number;

export const NO_PLACE: Place = -1;

/** Numbers the places of a procedure. It does not hold for variables or statements that are added later. */
export class Places {
  /** Changed by what may write anywhere, or move what a `ref` points to. */
  readonly everything: Place;
  /** Changed by every write, and read by a load that names no zone. */
  readonly something: Place;
  count: number;
  private zones: Map<Zone, Place> | undefined = undefined;
  /** By block index. */
  private readonly changes: (Place[] | undefined)[];

  constructor({ variables, blocks }: Procedure) {
    this.everything = variables.length;
    this.something = variables.length + 1;
    this.count = variables.length + 2;
    this.changes = new Array(blocks.length);
  }

  includes({ id }: Variable): boolean {
    return id < this.everything;
  }

  /** The memory on which an expression's value depends, apart from its arguments'. With any, `everything` too. */
  readBy(node: Expression): Place {
    if (node.op === 'load') {
      const { zone } = node.access;
      return !zone ? this.something : zone.isFixed ? NO_PLACE : this.placeOf(zone);
    }
    const isAddress = node.op === 'retype' && (node.type === 'ref' || node.args[0].type === 'ref');
    return isAddress || node.op === 'element' ? this.everything : NO_PLACE;
  }

  /** The memory that an expression changes, apart from what its arguments do. With any, `something` changes too. */
  writtenBy(node: Expression): Place {
    if (node.op === 'store') return node.access.zone ? this.placeOf(node.access.zone) : this.everything;
    return node.op === 'call' || node.op === 'instruction' || node.op === 'caught' ? this.everything : NO_PLACE;
  }

  /** A place may be listed more than once. */
  changedBy({ index, statements, ending }: Block): readonly Place[] {
    let changed = this.changes[index];
    if (changed) return changed;
    changed = [];
    for (let each = 0; each < statements.length; each++) {
      const { target, value } = statements[each];
      if (target) changed.push(target.id);
      this.addWritten(value, changed);
    }
    if (ending.args.length > 0) this.addWritten(ending.args[0], changed);
    this.changes[index] = changed;
    return changed;
  }

  private addWritten(node: Expression, changed: Place[]): void {
    if (!(node.effects & Effect.writes)) return;
    const place = node.effects & Effect.unwinds ? this.everything : this.writtenBy(node);
    if (place !== NO_PLACE) changed.push(place, this.something);
    // Nothing is left to learn about memory once all of it has changed.
    if (place === this.everything) return;
    for (let index = 0; index < node.args.length; index++) this.addWritten(node.args[index], changed);
  }

  private placeOf(zone: Zone): Place {
    this.zones ??= new Map();
    let place = this.zones.get(zone);
    if (place === undefined) {
      place = this.count++;
      this.zones.set(zone, place);
    }
    return place;
  }
}
