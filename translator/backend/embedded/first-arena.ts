// Lays out the files that an image starts with.
//
// Only the host knows the working folder. So the mounts make one tree for each folder that their paths start from, and
// the layer puts the trees in place at its first request.

import { Description, Kind } from '../../../src/requests.ts';
import type { StaticMemory } from '../ir/static-memory.ts';
import type { Contents, Mount } from './index.ts';
import { Arena, Block, Desk, Entry, Identity, Node, Role, Tree } from './layout.ts';

/** Enough for the way to an ordinary working folder, so that a program that only reads needs no other arena. */
const SPARE_BYTES = 640;
/** The start of 1980, as in other reproducible archives. To many programs, a time of zero means a missing file. */
const FIRST_TIME = 315_532_800n * 1_000_000_000n;
const MODES = { file: 0o644, folder: 0o755, way: 0o555 };
const OWNER_SHIFT = 6;

/** A folder on the way to a mount. */
class Way extends Map<string, Contents> {
  readonly leadsToMount = true;
}

const isWay = (contents: Contents | undefined): contents is Way => contents !== undefined && 'leadsToMount' in contents;

const encoder = new TextEncoder();

/**
 * Gives the arena's bytes. The program may fill `allowance` more. The files' contents go in `memory`, unless the arena
 * `holdsContents`.
 */
export function firstArena(
  mounts: readonly Mount[],
  memory: StaticMemory,
  allowance: number,
  { holdsContents = false }: { readonly holdsContents?: boolean } = {},
): Uint8Array {
  const arena = new ArenaWriter(memory, holdsContents);
  const trees = [...treesOf(mounts)].map(([start, tree]): [Uint8Array, Contents] => [Uint8Array.of(start), tree]);
  arena.link(Arena.root + Entry.node, arena.node(new Way()));
  arena.entries(Arena.waiting, trees);
  return arena.finish(allowance);
}

/** By where they start. A mount inside another adds nothing. */
function treesOf(mounts: readonly Mount[]): Map<number, Contents> {
  const top = new Way();
  // A mount that holds the working folder may know it by another name than the host will give it.
  if (mounts.some(({ path }) => path.split('/').at(-1) === '..')) top.set('0', new Way());
  for (const { path, contents } of mounts) {
    const names = path.split('/').filter((name) => name !== '' && name !== '..');
    const start = path.startsWith('/') ? Tree.absolute : path.split('/').lastIndexOf('..') + 1;
    names.unshift(String(start));
    const last = names.pop() as string;
    let folder: Contents | undefined = top;
    for (const name of names) {
      if (!isWay(folder)) break;
      if (!folder.has(name)) folder.set(name, new Way());
      folder = folder.get(name);
    }
    if (isWay(folder)) folder.set(last, contents);
  }
  return new Map([...top].map(([start, tree]): [number, Contents] => [Number(start), tree]).sort(([a], [b]) => a - b));
}

class ArenaWriter {
  private bytes = new Uint8Array(2 * SPARE_BYTES);
  private view = new DataView(this.bytes.buffer);
  private size: number = Arena.firstBlock;
  private lastIdentity = 0;

  constructor(
    private readonly memory: StaticMemory,
    private readonly holdsContents: boolean,
  ) {}

  link(from: number, to: number): void {
    this.setWord(from, to - from);
  }

  /** Makes a list, to which the word at `link` leads. */
  entries(link: number, entries: readonly (readonly [name: Uint8Array, contents: Contents])[]): void {
    let previous = link;
    for (const [name, contents] of entries) {
      const entry = this.block(Entry.name + name.length);
      this.bytes[entry + Entry.nameLength] = name.length;
      this.bytes.set(name, entry + Entry.name);
      this.link(previous, entry);
      this.link(entry + Entry.node, this.node(contents));
      previous = entry + Entry.next;
    }
  }

  node(contents: Contents): number {
    const node = this.block(Node.bytes);
    const { view } = this;
    const isFile = ArrayBuffer.isView(contents);
    const mode = isFile ? MODES.file : isWay(contents) ? MODES.way : MODES.folder;
    for (const time of [Description.modified, Description.accessed, Description.created])
      view.setBigInt64(node + time, FIRST_TIME, true);
    this.setWord(node + Description.identity, ++this.lastIdentity);
    this.setWord(node + Description.identity + 4, Identity.high);
    view.setUint16(node + Description.mode, mode, true);
    view.setUint8(node + Description.kind, isFile ? Kind.file : Kind.folder);
    view.setUint8(node + Description.access, mode >> OWNER_SHIFT);
    view.setUint16(node + Node.holders, 1, true);
    view.setUint8(node + Node.role, isWay(contents) ? Role.way : Role.ordinary);
    if (isFile) {
      this.setWord(node + Description.size, contents.length);
      this.setWord(node + Node.contents, this.locationOf(contents));
    } else {
      const sorted = [...contents].sort(([a], [b]) => (a < b ? -1 : 1));
      this.entries(
        node + Node.contents,
        sorted.map(([name, inner]) => [encoder.encode(name), inner]),
      );
    }
    return node;
  }

  finish(allowance: number): Uint8Array {
    const spare = this.block(SPARE_BYTES) - Block.head;
    this.bytes[spare] |= Block.isFree;
    this.setWord(Arena.size, this.size);
    this.setWord(Arena.desk, this.memory.allocate(Desk.bytes));
    this.setWord(Arena.allowance, allowance + SPARE_BYTES);
    this.setWord(Arena.searchStart, spare);
    this.setWord(Arena.lastIdentity, this.lastIdentity);
    return this.bytes.subarray(0, this.size);
  }

  private locationOf(contents: Uint8Array): number {
    if (!this.holdsContents) return this.memory.table(contents, 1);
    const block = this.block(contents.length);
    this.bytes.set(contents, block);
    return -block;
  }

  /** Gives the offset that follows its head. */
  private block(length: number): number {
    const start = this.size;
    this.size += Block.head + Math.ceil(length / 4) * 4;
    if (this.size > this.bytes.length) {
      const larger = new Uint8Array(2 * this.size);
      larger.set(this.bytes);
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    this.setWord(start, this.size - start);
    return start + Block.head;
  }

  private setWord(offset: number, value: number): void {
    this.view.setInt32(offset, value, true);
  }
}
