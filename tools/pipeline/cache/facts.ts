// A *fact* is a question about the user's files, with the answer that a translation got. Times are never asked about.

import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import type { FileStatus, FolderEntry, Witness } from '../../../src/witness.ts';
import { digest } from '../../host/digest.ts';
import { statIfPossible } from '../../host/files.ts';

export type Question = keyof typeof ANSWERS;
/** The last part is for `entries`: the source of the pattern that chooses them. */
export type Fact = readonly [question: Question, path: string, answer: string, matters: string];

const NOTHING = '';
/** No front end reads a larger file. */
const MAX_FILE_BYTES = 512 * 2 ** 20;

const describeContent = (bytes: Uint8Array): string => digest(bytes).toString('base64');

function describeStatus(status: FileStatus | undefined): string {
  if (!status) return NOTHING;
  return status.isFile() ? `${status.size} bytes` : status.isDirectory() ? 'folder' : 'other';
}

function describeEntries(entries: readonly FolderEntry[] | undefined, matters: RegExp): string {
  if (!entries) return NOTHING;
  const names: string[] = [];
  for (const entry of entries) {
    const name = entry.isDirectory() ? `${entry.name}/` : entry.name;
    if (matters.test(name)) names.push(entry.isSymbolicLink() ? `${name}//` : name);
  }
  return digest(names.sort().join('\0')).toString('base64');
}

/** Each gives today's answer, and may throw where that is NOTHING. */
const ANSWERS = {
  content(path: string): string {
    // Reading a pipe would take its bytes from the front end.
    const status = statIfPossible(path);
    return status?.isFile() && status.size <= MAX_FILE_BYTES ? describeContent(readFileSync(path)) : NOTHING;
  },
  status: (path: string): string => describeStatus(statIfPossible(path)),
  entries: (path: string, matters: string): string =>
    statIfPossible(path) ? describeEntries(readdirSync(path, { withFileTypes: true }), new RegExp(matters)) : NOTHING,
  realPath: (path: string): string => realpathSync.native(path),
};

export const isQuestion = (name: string): name is Question => Object.hasOwn(ANSWERS, name);

export function ask(question: Question, path: string, matters = ''): string {
  try {
    return ANSWERS[question](path, matters);
  } catch {
    return NOTHING;
  }
}

export const holds = ([question, path, answer, matters]: Fact): boolean => ask(question, path, matters) === answer;

export class Recorder implements Witness {
  private readonly seen = new Map<string, Fact>();
  private isComplete = true;

  /** There are none if the result must not be kept. */
  facts(): Fact[] | undefined {
    return this.isComplete ? [...this.seen.values()] : undefined;
  }

  sawContent(path: string, bytes: Uint8Array): void {
    this.note('content', path, describeContent(bytes));
  }

  sawStatus(path: string, status: FileStatus | undefined): void {
    this.note('status', path, describeStatus(status));
  }

  sawEntries(folder: string, entries: readonly FolderEntry[] | undefined, matters: RegExp): void {
    // Only the source is kept, so the flags are left out here too.
    this.note('entries', folder, describeEntries(entries, new RegExp(matters.source)), matters.source);
  }

  sawRealPath(path: string, realPath: string): void {
    this.note('realPath', path, realPath);
  }

  lostTrack(): void {
    this.isComplete = false;
  }

  private note(question: Question, path: string, answer: string, matters = ''): void {
    const key = `${question}\0${path}\0${matters}`;
    // With two answers to one question, the result belongs to neither state of the files.
    if ((this.seen.get(key)?.[2] ?? answer) !== answer) this.lostTrack();
    this.seen.set(key, [question, path, answer, matters]);
  }
}
