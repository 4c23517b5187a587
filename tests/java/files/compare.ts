// Runs a program in a folder under `java`, and then in the same folder, made afresh, on our engine. The folder is the
// working directory, the temporary one and all that is granted. What each run prints and leaves there must agree.

import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { FileSystem } from '../../../interpreters/services/files/file-system.ts';
import { openDisks } from '../../../tools/host/disks.ts';
import { corpus } from '../../support/corpus.ts';
import { DEFAULT_JDK, runJava } from '../../support/java.ts';
import { runCode } from '../../support/machine.ts';
import { lastingFolder } from '../../support/shared.ts';

/** By path. Null is a folder. */
export type Tree = Record<string, string | Uint8Array | { link: string } | null>;

export interface Run {
  /** What the folder holds at first. */
  tree?: Tree;
  args?: string[];
  input?: string;
  /** Options of the translation, such as `gcStress`, and of the machine, such as `engine`. */
  translation?: object;
  machine?: object;
}

/** A worker's test files share this module, so the folder must outlast the first of them. */
export const workspace = join(realpathSync(lastingFolder()), 'work');

/** The programs in a folder of tests/java/files, by name. */
export function programsIn(folder: string, jdk = DEFAULT_JDK) {
  return Object.fromEntries(corpus(join('files', folder), jdk).map((program) => [program.name, { ...program, jdk }]));
}

export function plant(tree: Tree = {}) {
  rmSync(workspace, { recursive: true, force: true });
  mkdirSync(workspace);
  for (const [name, content] of Object.entries(tree)) {
    const path = join(workspace, name);
    mkdirSync(content === null ? path : dirname(path), { recursive: true });
    if (typeof content === 'string' || content instanceof Uint8Array) writeFileSync(path, content);
    else if (content) symlinkSync(content.link, path);
  }
}

/** Each path's mode and content, with a character for each byte. */
export function treeIn(folder = workspace, prefix = ''): Record<string, string> {
  const entries = readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const stats = lstatSync(path);
    const mode = (stats.mode & 0o777).toString(8);
    if (stats.isSymbolicLink()) return [[prefix + name, `link to ${readlinkSync(path)}`]];
    if (stats.isFile()) return [[prefix + name, `${mode} ${readFileSync(path, 'latin1')}`]];
    return [[prefix + name, `${mode} folder`], ...Object.entries(treeIn(path, `${prefix}${name}/`))];
  });
  return Object.fromEntries(entries);
}

export function underJava(program, { tree, args = program.args, input = program.input }: Run = {}) {
  plant(tree);
  const options = [`-Djava.io.tmpdir=${workspace}`, '-Dstderr.encoding=UTF-8'];
  const result = runJava(program.classes(), program.name, { args, input, options, jdk: program.jdk, cwd: workspace });
  return { ...result, tree: treeIn() };
}

export function onEngine(program, run: Run & { isReadOnly?: boolean } = {}) {
  const { tree, args = program.args, input = program.input, translation, machine, isReadOnly } = run;
  plant(tree);
  const { code, warnings } = program.image(translation);
  expect(warnings).toEqual([]);
  const disks = openDisks([isReadOnly ? `${workspace}:ro` : workspace]);
  const files = new FileSystem({ disks: { ...disks, working: workspace } });
  try {
    const { output, errors, status } = runCode(code, { ...machine, input, args, grants: { files } });
    return { output, errors, status, tree: treeIn() };
  } finally {
    files.dispose();
  }
}

/** Gives what `java` did. */
export function expectAsJava(program, run: Run = {}) {
  const expected = underJava(program, run);
  expect(expected.output).not.toBe('');
  expect(onEngine(program, run)).toEqual(expected);
  return expected;
}
