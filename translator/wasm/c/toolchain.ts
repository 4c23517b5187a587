// Finds the *toolchain*: the user's clang and linker, the C library for WASI, and the compiler's own routines.
// Each hit of the cache does this, so it only looks at files, and starts no process.

import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { InputError } from '../../../src/errors.ts';

export interface Sysroot {
  readonly headers: string;
  readonly libraries: string;
}

export interface Toolchain extends Sysroot {
  readonly clang: string;
  readonly linker: string;
  /** The archive of compiler-rt, which has such things as 128-bit division. */
  readonly builtins: string;
}

const TRIPLES = ['wasm32-wasip1', 'wasm32-wasi'];
const HOMEBREW = ['/opt/homebrew', '/usr/local', '/home/linuxbrew/.linuxbrew'];
const BUILTINS = [
  'wasi/libclang_rt.builtins-wasm32.a',
  'wasip1/libclang_rt.builtins-wasm32.a',
  'wasm32-unknown-wasip1/libclang_rt.builtins.a',
  'wasm32-unknown-wasi/libclang_rt.builtins.a',
];

/** The one command that installs all that is needed, and `more` of Debian's packages. */
export function howToInstall(...more: string[]): string {
  if (process.platform === 'darwin') return 'Install it with: brew install llvm lld wasi-libc wasi-runtimes';
  const sdk = 'unpack wasi-sdk (https://github.com/WebAssembly/wasi-sdk), and set WASI_SDK_PATH to its folder.';
  if (process.platform !== 'linux') return `To install it, ${sdk}`;
  const packages = ['clang', 'lld', 'wasi-libc', 'libclang-rt-dev-wasm32', ...more];
  return `On Debian or Ubuntu, install it with:\n  sudo apt install ${packages.join(' ')}\nElsewhere, ${sdk}`;
}

export function findToolchain(): Toolchain {
  const clang = findClang();
  // clang's installation has bin/ and lib/, and wasi-sdk's has the sysroot in share/.
  const home = dirname(dirname(realpathSync(clang)));
  return { clang, linker: findLinker(clang, home), ...findSysroot(home), builtins: findBuiltins(home) };
}

function lacking(what: string): never {
  throw new InputError(`C needs ${what}. ${howToInstall()}`);
}

const executable = (name: string): string => (process.platform === 'win32' ? `${name}.exe` : name);
const foldersOnPath = (): string[] => (process.env.PATH ?? '').split(delimiter).filter(Boolean);
const firstOf = (folders: readonly string[], name: string): string | undefined =>
  folders.map((folder) => resolve(folder, name)).find(existsSync);

/** The entries of a folder that match, highest version first. */
function versionsIn(folder: string, pattern: RegExp): string[] {
  const versionOf = (name: string): number => Number(/\d+/.exec(name)?.[0]);
  try {
    const names = readdirSync(folder).filter((name) => pattern.test(name));
    return names.sort((a, b) => versionOf(b) - versionOf(a)).map((name) => resolve(folder, name));
  } catch {
    return [];
  }
}

function findClang(): string {
  const { SVM_CLANG: named, WASI_SDK_PATH: sdk } = process.env;
  if (named) {
    const found = firstOf(/[/\\]/.test(named) ? ['.'] : foldersOnPath(), named);
    return found ?? lacking(`clang, and there is none where SVM_CLANG says (${named})`);
  }
  const name = executable('clang');
  if (sdk) return firstOf([join(sdk, 'bin')], name) ?? lacking(`clang, and there is none in WASI_SDK_PATH (${sdk})`);
  const brewed = HOMEBREW.map((prefix) => join(prefix, 'opt', 'llvm', 'bin'));
  // Apple's clang cannot make WebAssembly.
  const usual = process.platform === 'darwin' ? [...brewed, '/opt/wasi-sdk/bin', ...foldersOnPath()] : foldersOnPath();
  return (
    firstOf(usual, name) ??
    foldersOnPath().flatMap((folder) => versionsIn(folder, /^clang-\d+$/))[0] ??
    lacking('clang, and none is on the PATH')
  );
}

/** An older linker may not understand a newer clang, so clang's own comes first. */
function findLinker(clang: string, home: string): string {
  const brewed = process.platform === 'darwin' ? HOMEBREW.map((prefix) => join(prefix, 'bin')) : [];
  return (
    firstOf([join(home, 'bin'), dirname(clang), ...foldersOnPath(), ...brewed], executable('wasm-ld')) ??
    foldersOnPath().flatMap((folder) => versionsIn(folder, /^wasm-ld-\d+$/))[0] ??
    lacking('wasm-ld, and none is beside clang or on the PATH')
  );
}

function findSysroot(home: string): Sysroot {
  const named = process.env.WASI_SYSROOT;
  const shared = (prefix: string): string => join(prefix, 'share', 'wasi-sysroot');
  const roots = named
    ? [resolve(named)]
    : [shared(home), '/usr', ...['/usr', ...HOMEBREW, '/opt/wasi-sdk'].map(shared)];
  for (const root of roots) {
    for (const triple of TRIPLES) {
      const libraries = join(root, 'lib', triple);
      if (!existsSync(join(libraries, 'libc.a'))) continue;
      // Older sysroots have their headers directly in include/.
      const stdio = firstOf([join(root, 'include', triple), join(root, 'include')], 'stdio.h');
      if (stdio) return { headers: dirname(stdio), libraries };
    }
  }
  return lacking(`wasi-libc, the sysroot, and ${named ? `it is not in WASI_SYSROOT (${named})` : 'none was found'}`);
}

/** Those of any version of clang will do. */
function findBuiltins(home: string): string {
  const within = (resources: string): string | undefined =>
    BUILTINS.map((name) => join(resources, 'lib', name)).find(existsSync);
  const ofClangIn = (folder: string): string | undefined =>
    versionsIn(join(folder, 'lib', 'clang'), /^\d/)
      .map(within)
      .find(Boolean);
  return (
    ofClangIn(home) ??
    HOMEBREW.map((prefix) => within(join(prefix, 'share', 'wasi-runtimes'))).find(Boolean) ??
    [...versionsIn('/usr/lib', /^llvm-\d+$/), '/opt/wasi-sdk'].map(ofClangIn).find(Boolean) ??
    lacking('compiler-rt for wasm32, and none was found')
  );
}
