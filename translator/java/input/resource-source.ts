// The places that resources come from: this interface, and a folder. jar.ts has the other kind.

import { join } from 'node:path';
import type { Witness } from '../../../src/witness.ts';
import { entriesOf, readInput, statusOf } from './class-source.ts';

export const FOLDER = -1;

/** A name has `/` between its parts, and none of them is empty, `.` or `..`. */
export interface ResourceSource {
  readonly path: string;
  readonly isJar: boolean;
  /** In bytes, or FOLDER, or nothing if there is no such thing. */
  sizeOf(name: string): number | undefined;
  read(names: readonly string[]): Uint8Array[];
  /** If it cannot look everywhere, it prefers the folders that `matters`. */
  survey(matters: (folder: string) => boolean): Survey;
}

/** The name of a folder ends in a slash, but for the top one's, which is empty. */
export interface Survey {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  /** The folders that were not looked into. */
  readonly unseen: readonly string[];
}

/** A folder on the class path may be someone's whole disk, and each name that is seen adds a word to the image. */
const MAX_SEEN = { thatMatter: 10_000, others: 1000 };
const MAX_FOLDERS = 4000;
const NOT_A_CLASS = /(?<!\.class)$/;

export function openResourceFolder(path: string, witness?: Witness): ResourceSource {
  const sizeOf = (name: string): number | undefined => {
    const status = statusOf(join(path, name), witness);
    return status?.isDirectory() ? FOLDER : status?.isFile() ? status.size : undefined;
  };
  return {
    path,
    isJar: false,
    sizeOf,
    read: (names) => names.map((name) => readInput(join(path, name), Number.POSITIVE_INFINITY, witness)),
    survey(matters) {
      const left = { ...MAX_SEEN };
      const [files, folders, unseen]: string[][] = [[], [''], []];
      const links = new Set<string>();
      for (const [index, folder] of folders.entries()) {
        const kind = matters(folder) ? 'thatMatter' : 'others';
        const mayLook = index < MAX_FOLDERS && left[kind] > 0 && !links.has(folder) && !isHidden(folder);
        const entries = mayLook ? entriesOf(join(path, folder), NOT_A_CLASS, witness) : undefined;
        if (!entries || entries.length > left[kind]) {
          unseen.push(folder);
          continue;
        }
        left[kind] -= entries.length;
        for (const entry of entries) {
          const name = folder + entry.name;
          const isLinkToFolder = entry.isSymbolicLink() && sizeOf(name) === FOLDER;
          if (isLinkToFolder) links.add(`${name}/`);
          if (isLinkToFolder || entry.isDirectory()) folders.push(`${name}/`);
          else files.push(name);
        }
      }
      return { files, folders, unseen };
    },
  };
}

/** Whether it is a dot-file, or lies in a folder that is one. */
export const isHidden = (name: string): boolean => /(^|\/)\./.test(name);
