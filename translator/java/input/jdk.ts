// Finds the JDK as a shell finds `java`: in JAVA_HOME, else on the PATH.

import { spawnSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import { statusOf } from './class-source.ts';

export interface Jdk {
  readonly home: string;
  /** 17 for Java 17.0.2. */
  readonly release: number;
  /** As `17.0.2`. */
  readonly version: string;
}

export const OLDEST_RELEASE = 17;
export const INSTALL_A_JDK = 'Install a JDK, 17 to 25 (https://adoptium.net), and put it on the PATH or in JAVA_HOME.';

const executable = (name: string): string => (process.platform === 'win32' ? `${name}.exe` : name);
export const toolOf = (jdk: Jdk, name: string): string => join(jdk.home, 'bin', executable(name));
export const modulesOf = (home: string): string => join(home, 'lib', 'modules');
const isHome = (folder: string): boolean => statusOf(modulesOf(folder)) !== undefined;

/** `purpose` completes "A JDK is needed ...", for when there is none. */
export function findJdk(purpose: string, javaHome?: string): Jdk {
  const home = javaHome || process.env.JAVA_HOME || homeOnPath();
  if (!home) throw new InputError(`A JDK is needed ${purpose}, and none was found. ${INSTALL_A_JDK}`);
  const version = isHome(home) ? versionOf(home) : '0';
  const release = Number.parseInt(version, 10);
  if (release >= OLDEST_RELEASE) return { home, release, version };
  const named = !javaHome && process.env.JAVA_HOME ? `JAVA_HOME (${home})` : home;
  const fault = release ? `holds Java ${release}` : `holds no Java ${OLDEST_RELEASE} or later`;
  throw new InputError(`A JDK is needed ${purpose}, and ${named} ${fault}. ${INSTALL_A_JDK}`);
}

function homeOnPath(): string | undefined {
  const java = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, executable('java')))
    .find((path) => statusOf(path)?.isFile());
  if (!java) return undefined;
  const home = dirname(dirname(realpathSync(java)));
  if (isHome(home)) return home;
  // macOS, Windows installers and version managers put a launcher on the PATH, so ask it.
  const { stderr } = spawnSync(java, ['-XshowSettings:properties', '-version'], { encoding: 'utf8' });
  return /^\s*java\.home = (.+)$/m.exec(stderr ?? '')?.[1].trim();
}

/** A JDK that has lost its `release` file is given the benefit of the doubt. */
function versionOf(home: string): string {
  const path = join(home, 'release');
  const text = statusOf(path)?.isFile() ? readFileSync(path, 'utf8') : '';
  const under = (key: string): string | undefined => new RegExp(`^${key}="(\\d[\\d.]*(-\\w+)?)`, 'm').exec(text)?.[1];
  // Only the first has a suffix such as -ea.
  return under('JAVA_RUNTIME_VERSION') ?? under('JAVA_VERSION') ?? String(OLDEST_RELEASE);
}
