// Static single assignment form, laid over a procedure without changing it.
//
// Each change to a place (see places.ts) makes a new *version* of it. So does a *merge*: a block where ways meet that
// may bring different versions. Two reads of one version give the same value, wherever they are. Merges are found by
// iterated dominance frontiers, as Cytron, Ferrante, Rosen, Wegman and Zadeck place their phi functions.
//
// Variables keep their names and their trees, so there is no way out of SSA form to pay for, and a debugger still finds
// each variable in its slot. Memory has versions too, zone by zone.

import type { Block } from '../ir/nodes.ts';
import type { DominatorTree, Vertex } from './dominators.ts';
import { addPlacesChanged, type Place } from './places.ts';

/** A block's *frontier* is where its dominance ends: the blocks that it leads to and does not strictly dominate. */
function frontiersOf({ vertices }: DominatorTree): Map<Vertex, Vertex[]> {
  const frontiers = new Map<Vertex, Vertex[]>();
  for (const vertex of vertices) {
    if (vertex.predecessors.length < 2) continue;
    for (const predecessor of vertex.predecessors) {
      for (let each = predecessor; each !== vertex.parent; each = each.parent as Vertex) {
        const frontier = frontiers.get(each) ?? [];
        if (frontier.at(-1) === vertex) break;
        frontier.push(vertex);
        frontiers.set(each, frontier);
      }
    }
  }
  return frontiers;
}

/** By block, the places that it merges. */
function mergesOf(tree: DominatorTree): Map<Vertex, Set<Place>> {
  const frontiers = frontiersOf(tree);
  const merges = new Map<Vertex, Set<Place>>();
  for (const [{ block }, frontier] of frontiers) {
    const changed = new Set<Place>();
    addPlacesChanged(block as Block, changed);
    for (const place of changed) {
      // A merge is a change too, so it is passed on to its own frontier.
      for (const waiting = frontier.slice(); waiting.length > 0; ) {
        const vertex = waiting.pop() as Vertex;
        const merged = merges.get(vertex) ?? new Set();
        if (merged.has(place)) continue;
        merges.set(vertex, merged.add(place));
        for (const further of frontiers.get(vertex) ?? []) waiting.push(further);
      }
    }
  }
  return merges;
}

/** Visits the blocks so that each follows its dominators, and knows the version of every place as it goes. */
export class SsaWalk {
  private readonly versions = new Map<Place, number | undefined>();
  /** What `versions` held before each change, for going back up the tree. */
  private readonly changes: { place: Place; before: number | undefined }[] = [];
  private count = 0;

  constructor(private readonly tree: DominatorTree) {}

  /** `visit` goes through the block in order, and calls `change` for everything that it changes. */
  forEachBlock(visit: (block: Block, vertex: Vertex) => void): void {
    const { versions, changes } = this;
    const merges = mergesOf(this.tree);
    const changesAtEnd: number[] = [];
    for (const vertex of this.tree.vertices) {
      const kept = vertex.parent?.block ? changesAtEnd[vertex.parent.first] : 0;
      while (changes.length > kept) {
        const { place, before } = changes.pop() as (typeof changes)[0];
        versions.set(place, before);
      }
      for (const place of merges.get(vertex) ?? []) if (versions.get(place) !== undefined) this.change(place);
      visit(vertex.block, vertex);
      changesAtEnd[vertex.first] = changes.length;
    }
  }

  /** A number that nothing else has. */
  newVersion(): number {
    return this.count++;
  }

  versionOf(place: Place): number {
    return this.versions.get(place) ?? this.change(place);
  }

  /** A copy takes the version of what it copies. */
  change(place: Place, version = this.newVersion()): number {
    this.changes.push({ place, before: this.versions.get(place) });
    this.versions.set(place, version);
    return version;
  }
}
