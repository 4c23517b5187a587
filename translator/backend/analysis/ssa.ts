// Static single assignment form, laid over a procedure without changing it.
//
// Each change to a place (see places.ts) makes a new *version* of it. So does a *merge*: a block where ways meet that
// may bring different versions. Two reads of one version give the same value, wherever they are. Merges are found by
// iterated dominance frontiers, as Cytron, Ferrante, Rosen, Wegman and Zadeck place their phi functions.
//
// Variables keep their names and their trees, so there is no way out of SSA form to pay for, and a debugger still finds
// each variable in its slot. Memory has versions too, zone by zone.

import type { Block } from '../ir/nodes.ts';
import { type DominatorTree, dominates, type Vertex } from './dominators.ts';
import type { Place, Places } from './places.ts';

/**
 * A block's *frontier* is where its dominance ends: the blocks that it leads to and does not strictly dominate. This
 * gives the converse: by a vertex's `first`, the vertices in whose frontier it lies.
 */
function bordersOf({ vertices }: DominatorTree): (Vertex[] | undefined)[] {
  const borders = new Array<Vertex[] | undefined>(vertices.length);
  const lastBordered = new Array<Vertex>(vertices.length);
  for (let index = 0; index < vertices.length; index++) {
    const vertex = vertices[index];
    const { predecessors, parent } = vertex;
    if (predecessors.length < 2) continue;
    const border: Vertex[] = [];
    for (let way = 0; way < predecessors.length; way++) {
      let each = predecessors[way];
      for (; each !== parent && lastBordered[each.first] !== vertex; each = each.parent as Vertex) {
        lastBordered[each.first] = vertex;
        border.push(each);
      }
    }
    borders[index] = border;
  }
  return borders;
}

/**
 * Where merges lead into each other, as in a long `switch` that falls through, finding them takes quadratic time. After
 * this many steps for each block, every further merge just renews all places.
 */
const MERGE_STEPS = 32;

/** By place. */
type Versions = (number | undefined)[];

/** What held before a vertex renewed all places. */
interface Renewal {
  readonly vertex: Vertex;
  readonly changeCount: number;
  readonly versions: Versions;
}

/** Visits the blocks so that each follows its dominators, and knows the version of every place as it goes. */
export class SsaWalk {
  private versions: Versions;
  /** Pairs of a place and what `versions` held before it changed, for going back up the tree. */
  private readonly changes: (number | undefined)[] = [];
  private changeCount = 0;
  private versionCount = 0;
  private stepsLeft: number;

  constructor(
    private readonly tree: DominatorTree,
    private readonly places: Places,
  ) {
    this.versions = new Array(places.count);
    this.stepsLeft = MERGE_STEPS * tree.vertices.length;
  }

  /** `visit` goes through the block in order, and calls `change` for everything that it changes. */
  forEachBlock(visit: (block: Block, vertex: Vertex) => void): void {
    const { vertices } = this.tree;
    const borders = bordersOf(this.tree);
    const lastMerged = new Array<Vertex>(vertices.length);
    const changesAtEnd: number[] = [];
    const renewals: Renewal[] = [];
    for (let index = 0; index < vertices.length; index++) {
      const vertex = vertices[index];
      const kept = vertex.parent?.block ? changesAtEnd[vertex.parent.first] : 0;
      while (renewals.length > 0 && !dominates(renewals[renewals.length - 1].vertex, vertex)) {
        const { changeCount, versions } = renewals.pop() as Renewal;
        this.changeCount = changeCount;
        this.versions = versions;
      }
      this.undoTo(kept);
      // Without any change so far, no place has a version to renew.
      if (borders[index] && kept > 0) {
        if (this.stepsLeft > 0) this.merge(vertex, borders, lastMerged);
        else {
          renewals.push({ vertex, changeCount: kept, versions: this.versions });
          this.versions = [];
        }
      }
      visit(vertex.block, vertex);
      changesAtEnd.push(this.changeCount);
    }
  }

  /** A number that nothing else has. */
  newVersion(): number {
    return this.versionCount++;
  }

  versionOf(place: Place): number {
    return this.versions[place] ?? this.change(place, this.versionCount++);
  }

  /** A copy takes the version of what it copies. */
  change(place: Place, version: number): number {
    this.changes[this.changeCount++] = place;
    this.changes[this.changeCount++] = this.versions[place];
    this.versions[place] = version;
    return version;
  }

  private undoTo(changeCount: number): void {
    const { versions, changes } = this;
    for (let at = this.changeCount - 2; at >= changeCount; at -= 2) versions[changes[at] as Place] = changes[at + 1];
    this.changeCount = changeCount;
  }

  /** Renews what the blocks on the vertex's border change. A merge is a change too, so their borders count as well. */
  private merge(vertex: Vertex, borders: readonly (Vertex[] | undefined)[], lastMerged: Vertex[]): void {
    const { versions } = this;
    const firstNew = this.versionCount;
    const waiting = [vertex];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const border = borders[next.first] as Vertex[];
      this.stepsLeft -= border.length;
      for (let index = 0; index < border.length; index++) {
        const { first, block } = border[index];
        if (lastMerged[first] === vertex) continue;
        lastMerged[first] = vertex;
        if (borders[first]) waiting.push(border[index]);
        const changed = this.places.changedBy(block as Block);
        for (let each = 0; each < changed.length; each++) {
          const version = versions[changed[each]];
          if (version !== undefined && version < firstNew) this.change(changed[each], this.versionCount++);
        }
      }
    }
  }
}
