// Chooses which of the class path's resources go into the image.
//
// A constant name is looked up now. For a computed one, the image gets what could be meant: all of a jar but its
// classes, and of a folder only what the program's own strings point to, since a folder may hold anything and an image
// gets passed around.
//
// Whatever is left out gets a *mark*, so that java.svm.Resource can refuse to say that it is missing. Only a mark's
// hash is kept. It is a file's name; `NAME/` for a folder; `NAME//*` for anything in one; or `*EXTENSION`.

import { realpathSync } from 'node:fs';
import { posix, relative, resolve, sep } from 'node:path';
import { FOLDER, isHidden, type ResourceSource } from '../input/resource-source.ts';
import { packageOf } from './classes.ts';
import type { World } from './world.ts';

export interface KeptResource {
  readonly name: string;
  readonly isInJar: boolean;
  readonly bytes: Uint8Array;
}

export interface Resources {
  readonly kept: readonly KeptResource[];
  readonly marks: readonly string[];
}

/** For all resources together, and for those of them that are only guessed at. */
const MAX_BYTES = 32 * 2 ** 20;
const MAX_GUESSED_BYTES = 4 * 2 ** 20;
/** These are many, or come and go as the program is built. They are never guessed at, and share a mark. */
const BUILD_FILES = ['class', 'java', 'svm', 'sym', 'sasm'];
/** A longer string is some other text. */
const MAX_NAME_LENGTH = 255;
/** Where the fixed start of a format ends. */
const PLACEHOLDER = /[%{]/;

/** `embedded` has the files that `--embed` named. */
export function chooseResources(
  world: World,
  sources: readonly ResourceSource[],
  embedded: ReadonlySet<string> = new Set(),
): Resources {
  const { names, relativeNames, isComputed } = world.resourcesAsked;
  const choice = new Choice(sources);
  const packages = userPackages(world);
  for (const name of [...names, ...[...relativeNames].flatMap((each) => packages.map((folder) => folder + each))]) {
    const isJdks = /^[\w/$]+\.class$/.test(name) && world.classes.find(name.slice(0, -6))?.file.module !== undefined;
    if (isJdks) choice.marks.add(name);
    else choice.consider(name, MAX_BYTES);
  }
  if (isComputed) guess(choice, sources, new Hints(userStrings(world), packages), embedded);
  return choice.finish();
}

function guess(choice: Choice, sources: readonly ResourceSource[], hints: Hints, embedded: ReadonlySet<string>): void {
  for (const extension of BUILD_FILES) choice.marks.add(`*${extension}`);
  const [likely, possible]: string[][] = [[], []];
  for (const source of sources) {
    const { files, folders, unseen } = source.survey((folder) => hints.leadInto(folder));
    for (const name of embeddedNames(source, files, embedded)) choice.consider(name, MAX_BYTES);
    for (const folder of folders) choice.marks.add(folder || '/');
    for (const folder of unseen) choice.marks.add(`${folder}/*`);
    for (const name of files.filter((each) => !isBuildFile(each))) {
      choice.marks.add(name);
      if (!isHidden(name) && hints.names.has(name)) choice.consider(name, MAX_BYTES);
      else if (!isHidden(name) && hints.pointTo(name)) likely.push(name);
      else if (source.isJar && choice.sourceOf(name) === source) possible.push(name);
    }
  }
  const limit = Math.min(MAX_BYTES, choice.bytes + MAX_GUESSED_BYTES);
  for (const name of [...likely, ...possible]) choice.consider(name, limit);
}

const isBuildFile = (name: string): boolean => BUILD_FILES.includes(name.slice(name.lastIndexOf('.') + 1));

/** Those of a folder's files that `--embed` named, or all of a jar's if it named the jar. */
function embeddedNames(source: ResourceSource, files: readonly string[], embedded: ReadonlySet<string>): string[] {
  const places = [resolve(source.path), realpathSync(source.path)];
  if (source.isJar) return places.some((place) => embedded.has(place)) ? [...files] : [];
  return places.flatMap((place) => [...embedded].map((file) => relative(place, file).replaceAll(sep, '/')));
}

/** What the program's strings say about the names that it may compute. */
class Hints {
  /** Each string as a whole name, from the top and from each package. */
  readonly names = new Set<string>();
  /** Starts of names. One that is true has a slash, and so is surely a path's. */
  private readonly starts = new Map<string, boolean>();
  private readonly folders = new Set(['']);
  private readonly extensions = new Set<string>();

  constructor(strings: Iterable<string>, packages: readonly string[]) {
    for (const text of strings) {
      if (/\.\w+$/.test(text)) this.extensions.add(posix.extname(`x${text}`));
      const [start, rest] = text.replace(/^\.\//, '').split(PLACEHOLDER);
      if (/^\/?$|\n/.test(start) || start.length > MAX_NAME_LENGTH) continue;
      for (const name of start[0] === '/' ? [start.slice(1)] : packages.map((folder) => folder + start)) {
        if (rest === undefined) this.names.add(name);
        this.starts.set(name, this.starts.get(name) || start.includes('/'));
        for (let folder = `${name}/`; folder; folder = packageOf(folder.slice(0, -1))) this.folders.add(folder);
      }
    }
  }

  /** Any word may happen to start a name, so a string with no slash needs another that has the name's extension. */
  pointTo(name: string): boolean {
    return this.startsOf(name).some((isPath) => isPath || this.extensions.has(posix.extname(name)));
  }

  leadInto(folder: string): boolean {
    return this.folders.has(folder) || this.startsOf(folder).includes(true);
  }

  private startsOf(name: string): boolean[] {
    return Array.from(name.split(''), (_, index) => this.starts.get(name.slice(0, index + 1)) ?? []).flat();
  }
}

class Choice {
  readonly marks = new Set<string>();
  bytes = 0;
  private readonly kept = new Map<string, ResourceSource>();

  constructor(private readonly sources: readonly ResourceSource[]) {}

  sourceOf(name: string): ResourceSource | undefined {
    return this.sources.find((source) => source.sizeOf(name) !== undefined);
  }

  /** Keeps it, if it exists and all that is kept would then be within the limit. */
  consider(written: string, limit: number): void {
    const name = posix.normalize(written).replace(/^\.\/?$|(?<=.)\/$/, '');
    const source = /^(\/|\.\.(\/|$))/.test(name) || this.kept.has(name) ? undefined : this.sourceOf(name);
    const size = source?.sizeOf(name);
    if (!source || size === undefined) return;
    if (size === FOLDER || this.bytes + size > limit) {
      this.marks.add(size === FOLDER ? `${name}/` : name);
    } else {
      this.bytes += size;
      this.kept.set(name, source);
    }
  }

  finish(): Resources {
    const kept = this.sources.flatMap((source) => {
      const names = [...this.kept.keys()].filter((name) => this.kept.get(name) === source).sort();
      return source.read(names).map((bytes, index) => ({ name: names[index], isInJar: source.isJar, bytes }));
    });
    return { kept, marks: [...this.marks].filter((mark) => !this.kept.has(mark)) };
  }
}

/** The top, and the folder of each class of the user's that could be asked for a resource. */
function userPackages({ sets, memory, classes }: World): string[] {
  const names = new Set([...sets.instantiated, ...memory.literals].flatMap(({ supertypes }) => [...supertypes]));
  const own = [...names].map((name) => name.replace(/^\[+L|;$/g, ''));
  return [...new Set(['', ...own.filter((name) => classes.find(name)?.file.origin === 'user').map(packageOf)])];
}

/** An initialiser that ran at translation has no body, so its literals count too, and the fields' constants. */
function userStrings(world: World): Set<string> {
  const isUsers = ({ owner }: { owner: string }): boolean => world.classes.get(owner).file.origin === 'user';
  const inCode = [...world.bodies.keys()]
    .filter(isUsers)
    .flatMap((method) => method.code()?.instructions ?? [])
    .flatMap((each) => (each.op === 'const' ? [each.constant] : []));
  const inFields = [...world.memory.fields.keys()].filter(isUsers).map((field) => world.initialValue(field));
  const named = [...inCode, ...inFields].flatMap((value) => (value?.type === 'string' ? [value.value] : []));
  return new Set([...named, ...world.evaluator.usersLiterals]);
}
