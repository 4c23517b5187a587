// The `Store` on disk: a folder with a file for each *entry*, which is a digest and then the value.
//
// An entry is named by a digest of its key and our version, and is written beside its place and renamed, so processes
// need no lock. Whatever goes wrong with the folder or an entry, the answer is only that there is no such entry.
//
// Adding up the folder for each write would be slow. So a write appends a byte to the *ledger* for each block that it
// takes, and whoever finds that the ledger has grown long empties it, and removes the entries least recently used.

import {
  appendFileSync,
  closeSync,
  constants,
  fstatSync,
  futimesSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Store } from '../../src/store.ts';
import { DIGEST_BYTES, digest } from './digest.ts';
import { statIfPossible } from './files.ts';
import { ownVersion } from './version.ts';

const MAX_BYTES = 256 * 2 ** 20;
/** The part of the limit that may be written between two sweeps, which is also the most that one entry may take. */
const SLACK = 1 / 4;
/** The least that an entry counts as, which bounds their number too. */
const BLOCK_BYTES = 2 ** 14;
/** An entry's time is that of its last use, to within this. */
const TOUCH_MILLISECONDS = 60_000;
/** An entry, or a draft of one. SVM_CACHE may name a folder that holds other things, and those are never removed. */
const OUR_FILE = /^[0-9a-f]{32}(\.\w+\.draft)?$/;

/** The user's own, or none if they have no home. */
export function openStore(): Store | undefined {
  return attempt(() => new DiskStore(join(cacheFolder(), 'entries'), ownVersion()));
}

function cacheFolder(): string {
  const { SVM_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (SVM_CACHE) return resolve(SVM_CACHE);
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, 'salamander');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'salamander');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'salamander');
}

export class DiskStore implements Store {
  constructor(
    private readonly folder: string,
    private readonly version: string,
    private readonly maxBytes = MAX_BYTES,
  ) {}

  get(key: string): Uint8Array | undefined {
    const name = this.nameOf(key);
    const entry = attempt(() => this.read(join(this.folder, name)));
    const value = entry?.subarray(DIGEST_BYTES);
    return value && entry?.subarray(0, DIGEST_BYTES).equals(digest(name, value)) ? value : undefined;
  }

  put(key: string, value: Uint8Array): void {
    const blocks = blocksOf(DIGEST_BYTES + value.length);
    if (blocks * BLOCK_BYTES > this.maxBytes * SLACK) return;
    const name = this.nameOf(key);
    const draft = join(this.folder, `${name}.${Math.random().toString(36).slice(2)}.draft`);
    try {
      makeFolder(this.folder);
      this.makeRoom(blocks);
      writeFileSync(draft, Buffer.concat([digest(name, value), value]), { flag: 'wx', mode: 0o600 });
      renameSync(draft, join(this.folder, name));
    } catch {
      attempt(() => rmSync(draft, { force: true }));
    }
  }

  private nameOf(key: string): string {
    return digest(`${this.version}\0${key}`).toString('hex', 0, 16);
  }

  private read(path: string): Buffer | undefined {
    // Without the second flag, a named pipe in an entry's place would wait for a writer.
    const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const status = fstatSync(file);
      // An entry is code that will be run, so one that another user made is not trusted.
      const isOurs = status.uid === (process.geteuid?.() ?? status.uid);
      if (!status.isFile() || !isOurs || status.size > this.maxBytes * SLACK) return undefined;
      const entry = Buffer.allocUnsafeSlow(status.size);
      if (readSync(file, entry, 0, entry.length, 0) !== entry.length) return undefined;
      const now = new Date();
      if (Math.abs(now.getTime() - status.mtimeMs) > TOUCH_MILLISECONDS) attempt(() => futimesSync(file, now, now));
      return entry;
    } finally {
      closeSync(file);
    }
  }

  private makeRoom(blocks: number): void {
    const ledger = join(this.folder, 'ledger');
    const written = statSync(ledger, { throwIfNoEntry: false })?.size;
    // If the ledger was lost, anything may have been written.
    if (written === undefined || (written + blocks) * BLOCK_BYTES > this.maxBytes * SLACK) {
      rmSync(ledger, { force: true });
      this.sweep();
    }
    appendFileSync(ledger, '.'.repeat(blocks), { mode: 0o600 });
  }

  private sweep(): void {
    const files = readdirSync(this.folder).flatMap((name) => {
      const path = join(this.folder, name);
      const status = OUR_FILE.test(name) ? lstatSync(path, { throwIfNoEntry: false }) : undefined;
      return status?.isFile() ? { path, size: status.size, usedAt: status.mtimeMs } : [];
    });
    let room = this.maxBytes * (1 - SLACK);
    for (const { path, size } of files.sort((a, b) => b.usedAt - a.usedAt)) {
      room -= blocksOf(size) * BLOCK_BYTES;
      if (room < 0) attempt(() => rmSync(path));
    }
  }
}

const blocksOf = (bytes: number): number => Math.max(1, Math.ceil(bytes / BLOCK_BYTES));

/** Node's own `recursive` never returns where a folder exists and yet denies having room for another, as /proc does. */
function makeFolder(path: string): void {
  if (statIfPossible(path) || dirname(path) === path) return;
  makeFolder(dirname(path));
  // Another process may have been quicker.
  attempt(() => mkdirSync(path, 0o700));
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
