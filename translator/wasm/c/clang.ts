// Compiles files to objects, with flags that make clang take what gcc 12 takes.

import { readFileSync, writeFileSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import { Malformed } from '../module/cursor.ts';
import { explainCompileError, warningsIn } from './diagnostics.ts';
import { Mender } from './mending.ts';
import { ObjectFile } from './objects.ts';
import { runEach, runTool } from './processes.ts';
import type { Toolchain } from './toolchain.ts';

export interface Unit {
  readonly path: string;
  readonly flags: readonly string[];
}

export interface CompiledUnit {
  readonly object: ObjectFile;
  /** The files that were read, as a rule for make. */
  readonly rule: string;
  readonly warnings: readonly string[];
}

/** Newer versions of clang make errors of these. */
const TOLERATED = [
  'implicit-function-declaration',
  'implicit-int',
  'int-conversion',
  'incompatible-pointer-types',
  'incompatible-function-pointer-types',
  'return-type',
  'return-mismatch',
];
/** These show where a program counts on a `long` of 64 bits. Mending rests on them, so no flag may silence them. */
const WANTED = ['format', 'constant-conversion', 'shift-count-overflow', 'integer-overflow'];
/** Each is shorter than what it replaces. Not -mbulk-memory, with which clang 14 fails on a thread-local `errno`. */
const FEATURES = ['-msign-ext', '-mnontrapping-fptoint'];
const FOR_SETJMP = ['-mexception-handling', '-mllvm', '-wasm-enable-sjlj'];
/** From these versions on, clang has two encodings of exceptions, and prefers another name for the target. */
const [TWO_ENCODINGS, NEW_TRIPLE] = [20, 22];
/** One fault may hide another, and clang stops at its twentieth error. */
const MOST_MENDINGS = 8;

export const isCpp = (path: string): boolean => extname(path).toLowerCase() !== '.c';

/** clang would take a leading - for an option, @ for a file of options, and = or $ for the sysroot. */
export const asOperand = (path: string): string => (/^[-@=$]/.test(path) ? `./${path}` : path);

export class Clang {
  private knownVersion?: number;
  private made = 0;

  /** `support` is our own folder of C, and `scratch` an empty one to work in. */
  constructor(
    readonly toolchain: Toolchain,
    readonly support: string,
    readonly scratch: string,
  ) {}

  /** Where `#include <…>` looks after the user's folders, in order. clang's own headers come last. */
  systemFolders(hasCpp: boolean): string[] {
    const { headers } = this.toolchain;
    const cpp = [join(headers, 'noeh'), headers, join(headers, '..')].map((folder) => join(folder, 'c++', 'v1'));
    return [...(hasCpp ? cpp : []), join(this.support, 'include'), headers];
  }

  /** A new name in the scratch folder. */
  scratchFile(extension: string, content?: string | Uint8Array): string {
    const path = join(this.scratch, `${this.made++}${extension}`);
    if (content !== undefined) writeFileSync(path, content);
    return path;
  }

  compile(units: readonly Unit[], showsAllWarnings = false): CompiledUnit[] {
    const jobs = units.map((unit) => ({ unit, output: this.scratchFile('.o') }));
    const commands = jobs.map(({ unit, output }) => this.commandFor(unit, output));
    const outcomes = runEach(this.toolchain.clang, commands);
    return jobs.map(({ unit, output }, index) => {
      let { succeeded, report } = outcomes[index];
      const mender = new Mender();
      for (let round = 0; round < MOST_MENDINGS && mender.mend(report); round++) {
        const overlay = this.scratchFile(
          '.json',
          mender.overlay((text) => this.scratchFile('.c', text)),
        );
        ({ succeeded, report } = runTool(this.toolchain.clang, [...commands[index], '-ivfsoverlay', overlay]));
      }
      if (!succeeded) throw new InputError(explainCompileError(unit.path, report));
      const rule = readFileSync(`${output}.d`, 'utf8');
      return { object: readObject(output, unit.path), rule, warnings: warningsIn(report, showsAllWarnings) };
    });
  }

  private get version(): number {
    this.knownVersion ??= Number.parseInt(runTool(this.toolchain.clang, ['-dumpversion']).report, 10);
    return this.knownVersion;
  }

  private commandFor({ path, flags }: Unit, output: string): string[] {
    const cpp = isCpp(path);
    // clang hands its second stage the last part of the name alone, where a leading @ would name a file of options.
    const source = basename(path).startsWith('@')
      ? ['-include', resolve(path), this.scratchFile('.c', '')]
      : [asOperand(path)];
    return [
      `--target=wasm32-wasi${this.version >= NEW_TRIPLE ? 'p1' : ''}`,
      ...FEATURES,
      ...(cpp ? ['-std=gnu++17', '-fno-exceptions'] : ['-std=gnu17']),
      ...FOR_SETJMP,
      ...(this.version >= TWO_ENCODINGS ? ['-mllvm', '-wasm-use-legacy-eh'] : []),
      // Debian's clang would go on to the host's /usr/include.
      '-nostdlibinc',
      ...this.systemFolders(cpp).flatMap((folder) => ['-isystem', folder]),
      ...['SIGNAL', 'MMAN', 'PROCESS_CLOCKS', 'GETPID'].map((name) => `-D_WASI_EMULATED_${name}`),
      '-Wno-unknown-warning-option',
      ...TOLERATED.map((name) => `-Wno-error=${name}`),
      ...['-fno-color-diagnostics', '-fdiagnostics-parseable-fixits'],
      ...flags.filter((flag) => (flag.startsWith('-std=') ? flag.includes('++') === cpp : flag !== '-w')),
      ...WANTED.map((name) => `-W${name}`),
      ...['-MD', '-MT', 'object', '-MF', `${output}.d`, '-o', output, '-c', '-x', cpp ? 'c++' : 'c', ...source],
    ];
  }
}

function readObject(path: string, source: string): ObjectFile {
  try {
    return new ObjectFile(readFileSync(path));
  } catch (error) {
    if (!(error instanceof Malformed) && (error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    throw new InputError(`clang made no object of ${source}; leave out such flags as -flto, -E and -S`);
  }
}
