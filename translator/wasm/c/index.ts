// Makes a module of C or C++, with the user's clang, that behaves as nearly as it can like gcc's build for Linux.
//
//   toolchain.ts     finds clang, the linker, wasi-libc and compiler-rt
//   clang.ts         compiles each file to an object, again if mending.ts has changed it
//   support.ts       adds those of our own files, in support/, that the objects need (objects.ts reads their symbols)
//   link.ts          links them, again if adapters.ts has mended a call
//   dependencies.ts  tells the cache what was read
//   diagnostics.ts   explains what went wrong

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { UsageError } from '../../../src/errors.ts';
import type { OnProgress } from '../../../src/progress.ts';
import type { Store } from '../../../src/store.ts';
import type { Witness } from '../../../src/witness.ts';
import { asOperand, Clang, isCpp } from './clang.ts';
import { filesInRule, reportFiles, TIME_MACRO } from './dependencies.ts';
import { link } from './link.ts';
import { findToolchain } from './toolchain.ts';

export interface COptions {
  /** The folder of our own C files and headers. */
  readonly support: string;
  readonly includeDir?: readonly string[];
  /** Each is `NAME` or `NAME=VALUE`. */
  readonly define?: readonly string[];
  /** What follows clang's -O. */
  readonly optimise?: string;
  /** In bytes. */
  readonly stack?: number;
  /** More flags for clang. Those for its linker go there. */
  readonly clang?: readonly string[];
  readonly isForDebugger?: boolean;
  readonly store?: Store;
  readonly witness?: Witness;
  readonly onProgress?: OnProgress;
}

export interface CompiledC {
  readonly bytes: Uint8Array;
  /** The sources and headers. */
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

/** As on Linux. */
const STACK_BYTES = 8 * 2 ** 20;
const [MIN_STACK_BYTES, MAX_STACK_BYTES] = [2 ** 10, 2 ** 30];
const LEVELS = ['0', '1', '2', '3', '4', 's', 'z', 'g', 'fast'];
const FOR_LINKER = /^-(l|L|Wl,)/;
/** Flags that are known to make the tools read no file, and the libraries that are part of wasi-libc. */
const TRACKED_FLAG = /^-(std=|[gwDUOm]|W(?![lpa],)|f[\w-]+$|pedantic|ansi$|l(m|c|pthread|rt|dl|util)$)/;

export function compileC(paths: readonly string[], options: COptions): CompiledC {
  const { includeDir = [], stack = STACK_BYTES, clang: more = [], store, witness, onProgress } = options;
  checkOptions(options);
  const toolchain = findToolchain();
  const startedAt = Date.now();
  const scratch = mkdtempSync(join(resolve(tmpdir()), 'svm-c-'));
  try {
    const clang = new Clang(toolchain, options.support, scratch);
    const flags = [...macrosOfSystem(paths), ...flagsOf(options)];
    onProgress?.('compiling', true);
    const showsAllWarnings = flags.some((flag) => /^-W(?!no-)/.test(flag));
    const units = clang.compile(
      paths.map((path) => ({ path, flags })),
      showsAllWarnings,
    );
    const parts = units.map(({ object }, index) => ({ source: paths[index], object }));
    const forLinker = more.filter((flag) => FOR_LINKER.test(flag));
    const linkerFlags = forLinker.flatMap((flag) => (flag.startsWith('-Wl,') ? flag.split(',').slice(1) : flag));
    const bytes = link(clang, parts, {
      stack,
      flags: linkerFlags,
      keepsGlobals: options.isForDebugger === true,
      store,
    });

    const files = [...new Set(units.flatMap(({ rule }) => filesInRule(rule)))].filter(
      (file) => !file.startsWith(scratch),
    );
    const systemFolders = clang.systemFolders(paths.some(isCpp));
    if (witness) reportFiles(files, { folders: includeDir, systemFolders, startedAt }, witness);
    if (!more.every((flag) => TRACKED_FLAG.test(flag)) || TIME_MACRO.test(flags.join(' '))) witness?.lostTrack();
    return { bytes, files, warnings: [...new Set(units.flatMap(({ warnings }) => warnings))] };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** A program that knows of WASI is told the truth. So is C++, whose library would look for the kernel's headers. */
function macrosOfSystem(paths: readonly string[]): string[] {
  const knowsWasi = (path: string): boolean => isCpp(path) || readFileSync(path).includes('__wasi__');
  return paths.some(knowsWasi) ? [] : ['-D__linux__', '-D__unix__'];
}

function flagsOf({ includeDir = [], define = [], clang = [], isForDebugger, optimise }: COptions): string[] {
  const level = optimise ?? (isForDebugger ? '0' : '2');
  return [
    `-O${level}`,
    // Traps and profiles need only the lines.
    level === '0' || isForDebugger ? '-g' : '-gline-tables-only',
    ...includeDir.flatMap((folder) => ['-I', asOperand(folder)]),
    ...define.map((setting) => `-D${setting}`),
    ...clang.filter((flag) => !FOR_LINKER.test(flag)),
  ];
}

function checkOptions({ optimise, stack, define = [] }: COptions): void {
  if (optimise !== undefined && !LEVELS.includes(optimise))
    throw new UsageError(`there is no level -O${optimise}; use -O0, -O1, -O2, -O3, -Os or -Oz`);
  if (stack !== undefined && !(stack >= MIN_STACK_BYTES && stack <= MAX_STACK_BYTES))
    throw new UsageError('the stack must have between 1K and 1G');
  const wrong = define.find((setting) => !/^[A-Za-z_$]/.test(setting));
  if (wrong !== undefined) throw new UsageError(`-D takes NAME or NAME=VALUE, not '${wrong}'`);
}
