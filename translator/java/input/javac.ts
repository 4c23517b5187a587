// Runs the JDK's compiler, on a user's source files and on our runtime.

import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import { namesUnder, statusOf } from './class-source.ts';
import { findJdk, INSTALL_A_JDK, type Jdk, toolOf } from './jdk.ts';

/** The -J options shorten the compiler's start-up, which is most of its time. */
const COMMON_OPTIONS = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-g', '-encoding', 'UTF-8', '-proc:none'];
/** For code that sees our runtime, which `--release` would not allow. */
const LEVEL = ['-source', '17', '-target', '17', '-Xlint:-options', '-XDstringConcat=inline'];

/** A line of what `-verbose` adds. The group has the path of a file that javac has loaded. */
const VERBOSE_LINE = /^\[(?:loading (.*)|(?:parsing|search path|checking|wrote|total) .*)\]\r?(?:\n|$)/gm;
const MAX_OUTPUT_BYTES = 256 * 2 ** 20;

export interface Compilation {
  readonly files: readonly string[];
  /** What javac found by itself, as it names them. */
  readonly loaded: readonly string[];
  readonly startedAt: number;
}

/** Compiles a user's files, and whatever they need from the sources under `roots`. `what` names them in errors. */
export function compileProgram(
  jdk: Jdk,
  what: string,
  { files, roots, classPath }: Record<'files' | 'roots' | 'classPath', readonly string[]>,
  out: string,
): Compilation {
  const paths = ['-sourcepath', roots.join(delimiter), '-cp', [...roots, ...classPath].join(delimiter)];
  // javac would take a leading - for an option, and a leading @ for a file of options.
  const names = files.map((file) => (/^[-@]/.test(file) ? resolve(file) : file));
  const options = ['-Xprefer:source', '-nowarn', '-verbose', '-J-Duser.language=en'];
  const startedAt = Date.now();
  const report = javac(jdk, what, [...paths, ...options, '-d', out, ...names]);
  return { files, loaded: [...report.matchAll(VERBOSE_LINE)].flatMap(([, path]) => path ?? []), startedAt };
}

/**
 * Compiles some of the project's own sources, so that every supported JDK can run them.
 * Given the compiled `runtime`, they may use its package java.svm, and are only for translation.
 */
export function compileSources(files: readonly string[], out: string, runtime?: string): void {
  const opened = ['--patch-module', `java.base=${runtime}`, '--add-exports', 'java.base/java.svm=ALL-UNNAMED'];
  const platform = runtime ? [...LEVEL, ...opened] : ['--release', '17'];
  javac(findJdk('to build'), files[0], [...platform, '-d', out, ...files]);
}

/** Compiles the runtime as a part of java.base. Any supported JDK can do so, and any can use the result. */
export function compileRuntime(sourceFolder: string, outFolder: string, javaHome?: string): void {
  const jdk = findJdk('to compile the runtime', javaHome);
  const sources = namesUnder(sourceFolder, '.java').map((name) => `${name}.java`);
  mkdirSync(outFolder, { recursive: true });
  // Relative names keep the command within the length that Windows allows.
  const options = [...LEVEL, '--patch-module', 'java.base=.', '-d', resolve(outFolder)];
  javac(jdk, 'The runtime', [...options, ...sources], sourceFolder);
}

/** Gives what it wrote to its error stream. */
function javac(jdk: Jdk, what: string, args: readonly string[], cwd?: string): string {
  const compiler = resolve(toolOf(jdk, 'javac'));
  if (!statusOf(compiler)) throw new InputError(`The Java in ${jdk.home} has no compiler. ${INSTALL_A_JDK}`);
  // On Linux the locale decides how javac spells the names of files, and Node reads them as UTF-8.
  const env = process.platform === 'linux' ? { ...process.env, LC_ALL: 'C.UTF-8' } : process.env;
  const settings = { cwd, env, encoding: 'utf8', maxBuffer: MAX_OUTPUT_BYTES } as const;
  const { status, error, stderr } = spawnSync(compiler, [...COMMON_OPTIONS, ...args], settings);
  if (status === 0) return stderr;
  throw new InputError(`${what} does not compile:\n${stderr?.replace(VERBOSE_LINE, '').trimEnd() || error?.message}`);
}
