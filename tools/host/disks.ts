// Opens the folders that `--dir` and `dirs` grant, and works out what the program may know of where it is.

import { realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Disks } from '../../interpreters/services/files/file-system.ts';
import { namesIn } from '../../interpreters/services/files/paths.ts';
import { UsageError } from '../../src/errors.ts';
import { identityOf } from './disk-file.ts';
import { canHoldFoldersOpen, DiskFolder } from './disk-folder.ts';
import { explainSystemError } from './system-errors.ts';

const READ_ONLY = ':ro';
const SYSTEM_TEMPORARY = '/tmp';
/** Stands for each name in the working folder's path that no grant discloses. `..` then still leads where it should. */
const HIDDEN = 'hidden';

interface Grant {
  /** Both are absolute, and the second has no links. */
  readonly given: string;
  readonly real: string;
  readonly isReadOnly: boolean;
}

const isWithin = (folder: string, path: string): boolean => folder === '/' || `${path}/`.startsWith(`${folder}/`);
const identityAt = (path: string): bigint => identityOf(statSync(path, { bigint: true }));

/** Each is `PATH` or `PATH:ro`. `holdsOpen` is for tests of the other way. */
export function openDisks(folders: readonly string[], holdsOpen = canHoldFoldersOpen()): Disks | undefined {
  if (folders.length === 0) return undefined;
  if (process.platform === 'win32') throw new UsageError('a folder cannot be granted on Windows');
  const grants = folders.map(readGrant);
  const roots = new Map<bigint, boolean>();
  const holders = new Set<bigint>();
  for (const { real, isReadOnly } of grants) {
    const identity = identityAt(real);
    roots.set(identity, isReadOnly || roots.get(identity) === true);
    for (let path = real; path !== '/'; path = dirname(path)) holders.add(identityAt(dirname(path)));
  }
  const paths = [...new Set(grants.map(({ real }) => real))].sort();
  const mounted = paths.map((path) => [path, new DiskFolder(path, { roots, holders, holdsOpen })] as const);
  const links = grants.flatMap(({ given, real }) => (given === real ? [] : [[given, real] as const]));
  const isWritable = (path: string): boolean => {
    const innermost = mounted.findLast(([folder]) => isWithin(folder, path));
    return innermost !== undefined && innermost[1].refusesChanges === undefined;
  };
  return {
    mounts: [...mounted, ...links.sort()],
    working: disclosedPart(process.cwd(), grants),
    temporary: [SYSTEM_TEMPORARY, ...grants.map(({ real }) => real)].find(isWritable),
    close() {
      for (const [, folder] of mounted.splice(0)) folder.close();
    },
  };
}

function readGrant(text: string): Grant {
  const isReadOnly = text.endsWith(READ_ONLY);
  const path = isReadOnly ? text.slice(0, -READ_ONLY.length) : text;
  let real: string;
  try {
    real = realpathSync.native(path);
  } catch (error) {
    throw new UsageError(`cannot grant the folder '${path}': ${explainSystemError(error)}`);
  }
  if (!statSync(real).isDirectory()) throw new UsageError(`cannot grant '${path}': it is a file; grant its folder`);
  // After a link, `..` does not undo the name before it, and so the path would be another folder's.
  return { given: namesIn(path).includes('..') ? real : resolve(path), real, isReadOnly };
}

function disclosedPart(working: string, grants: readonly Grant[]): string {
  const isDisclosed = (path: string): boolean =>
    grants.some(({ given, real }) => isWithin(real, path) || isWithin(path, real) || isWithin(path, given));
  const names = namesIn(working);
  const seen = names.map((name, index) => (isDisclosed(`/${names.slice(0, index + 1).join('/')}`) ? name : HIDDEN));
  return `/${seen.join('/')}`;
}
