// Opens a PROGRAM, which is a class file, a jar or source files, together with its class path, our
// runtime and the JDK, and finds its main method.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import { displayClass } from '../classfile/descriptors.ts';
import { printable } from '../classfile/malformed.ts';
import { readClass } from '../classfile/read-class.ts';
import { JdkTables } from '../locales/tables.ts';
import { openPack } from './class-pack.ts';
import { ClassPath, expandClassPath } from './class-path.ts';
import { type ClassFile, MAX_CLASS_SIZE, namesUnder, openFolder, readInput } from './class-source.ts';
import { type Compilation, compileProgram } from './javac.ts';
import { declaredPackage, reportCompilation } from './javac-inputs.ts';
import { findJdk, type Jdk, modulesOf, OLDEST_RELEASE } from './jdk.ts';
import { JImage } from './jimage.ts';
import { Loader } from './loader.ts';
import { entryPoint, findMain, onlyMainClass, withMain } from './main-method.ts';
import type { JavaProgram, ProgramOptions } from './program.ts';

/** Each kind of program puts its classes on the class path, and gives a way to choose its main class. */
type MainChooser = () => string;

/** The JDK has some packages under these, and anyone may have others. No other name is worth opening the JDK for. */
const JDK_PREFIXES = /^(javax|jdk|sun|com\/sun|org\/(w3c|xml|ietf|jcp)|netscape|apple|com\/apple)\//;

export function openProgram(options: ProgramOptions): JavaProgram {
  const opener = new Opener(options);
  try {
    return opener.open();
  } catch (error) {
    opener.close();
    throw error;
  }
}

class Opener {
  private readonly classPath: ClassPath;
  private readonly loader: Loader;
  private foundJdk: Jdk | undefined;
  private image: JImage | undefined;
  private tables: JdkTables | undefined;
  private temporaryFolder: string | undefined;
  private compilation: Compilation | undefined;

  constructor(private readonly options: ProgramOptions) {
    this.classPath = new ClassPath(() => this.javaRelease(), options.witness);
    const user = { find: (className: string) => this.findOnClassPath(className) };
    const jdk = { find: (className: string) => this.imageFor(className).find(className) };
    this.loader = new Loader(
      { runtime: openPack(options.runtime), user, jdk },
      () => this.javaRelease(),
      () => this.optionalJdk()?.version ?? String(OLDEST_RELEASE),
      (owner, name) => {
        this.tables ??= new JdkTables(this.jdk('for locale data'), options.runtime, options.store, options.onProgress);
        return this.tables.get(owner, name);
      },
    );
  }

  open(): JavaProgram {
    const { options, loader } = this;
    const dependencies = expandClassPath(options.classPath ?? [], options.witness);
    const chooseMain = this.addProgram(options.program, dependencies);
    for (const dependency of dependencies) this.classPath.add(dependency);
    if (this.compilation && options.witness) {
      const given = this.classPath.resources.filter(({ path }) => path !== this.temporaryFolder);
      reportCompilation(this.compilation, given, options.witness);
    }
    const name = (options.mainClass ?? chooseMain()).replaceAll('.', '/');
    const shown = `The main class ${printable(displayClass(name))}`;
    if (!this.classPath.find(name))
      throw new InputError(`${shown} is not in ${this.shownName()} or on the class path.`);
    const mainClass = loader.load(name);
    if (mainClass?.origin !== 'user')
      throw new InputError(`${shown} is in a package that belongs to the JDK. Move it.`);
    const { resources } = this.classPath;
    return { loader, resources, mainClass: name, main: entryPoint(loader, mainClass), close: () => this.close() };
  }

  close(): void {
    this.image?.close();
    this.image = undefined;
    if (this.temporaryFolder) rmSync(this.temporaryFolder, { recursive: true, force: true });
  }

  private addProgram(path: string, dependencies: readonly string[]): MainChooser {
    switch (extname(path).toLowerCase()) {
      case '.class':
        return this.addClassFile(path);
      case '.jar':
        return this.addJar(path);
      case '.java':
        return this.addSourceFiles([path, ...(this.options.moreSources ?? [])], dependencies);
      default:
        throw new InputError(`${path} is not a .class, .jar or .java file.`);
    }
  }

  private addClassFile(path: string): MainChooser {
    const file = { bytes: readInput(path, MAX_CLASS_SIZE, this.options.witness), source: path };
    const { name } = readClass(file.bytes, path);
    const packages = name.split('/').slice(0, -1);
    const root = packageRoot(path, packages);
    // The file stands for its class whatever it is called.
    this.classPath.addSource({ find: (wanted) => (wanted === name ? file : undefined) });
    if (root) {
      this.classPath.add(root);
    } else {
      // It lies outside its package's folders, so its siblings presumably do too.
      const prefix = `${packages.join('/')}/`;
      const beside = openFolder(dirname(path), this.options.witness);
      this.classPath.addSource({
        find: (wanted) => (wanted.startsWith(prefix) ? beside.find(wanted.slice(prefix.length)) : undefined),
      });
    }
    return () => name;
  }

  private addJar(path: string): MainChooser {
    const jar = this.classPath.addJar(path);
    return () => jar.manifest.get('main-class') || onlyMainClass(this.loader, jar.classNames(), path);
  }

  private addSourceFiles(files: readonly string[], classPath: readonly string[]): MainChooser {
    const packages = files.map((path) =>
      declaredPackage(readInput(path, MAX_CLASS_SIZE, this.options.witness).toString()),
    );
    const roots = [...new Set(files.map((path, index) => packageRoot(path, packages[index]) ?? dirname(path)))];
    const jdk = this.jdk(`to compile ${this.shownName()}`);
    const out = mkdtempSync(join(tmpdir(), 'svm-javac-'));
    this.temporaryFolder = out;
    this.options.onProgress?.('running javac', true);
    this.compilation = compileProgram(jdk, this.shownName(), { files, roots, classPath }, out);
    this.classPath.addFolder(out);
    for (const root of roots) this.classPath.add(root);
    return () => {
      const compiled = namesUnder(out, '.class').filter((name) => name !== 'module-info');
      const offered = new Set(files.flatMap((path, index) => this.mainClassesIn(path, packages[index], compiled)));
      return offered.size === 1 ? [...offered][0] : onlyMainClass(this.loader, [...offered], this.shownName());
    };
  }

  /** The class that a source file is named after, if that has or inherits a main method, or else all that have one. */
  private mainClassesIn(path: string, packages: readonly string[], compiled: readonly string[]): string[] {
    const { loader } = this;
    const own = compiled.filter((name) => loader.load(name)?.sourceFile === basename(path));
    const name = [...packages, basename(path, extname(path))].join('/');
    const namesake = own.includes(name) ? loader.load(name) : undefined;
    return namesake && findMain(loader, namesake) ? [name] : withMain(loader, own);
  }

  private shownName(): string {
    return this.options.moreSources?.length ? 'the program' : this.options.program;
  }

  /** As under `java`, the class path can neither replace a class of the JDK nor add to one of its packages. */
  private findOnClassPath(className: string): ClassFile | undefined {
    const file = this.classPath.find(className);
    const isSuspect = file && JDK_PREFIXES.test(className) && this.optionalJdk();
    return isSuspect && this.imageFor(className).hasPackageOf(className) ? undefined : file;
  }

  private imageFor(className: string): JImage {
    this.image ??= new JImage(modulesOf(this.jdk(`for the class ${printable(displayClass(className))}`).home));
    return this.image;
  }

  private javaRelease(): number {
    return this.optionalJdk()?.release ?? OLDEST_RELEASE;
  }

  /** A program that needs no JDK class must not need a JDK for anything else. */
  private optionalJdk(): Jdk | undefined {
    try {
      return this.jdk('to ask about it');
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private jdk(purpose: string): Jdk {
    this.foundJdk ??= findJdk(purpose, this.options.javaHome);
    return this.foundJdk;
  }
}

/** The folder above a file's package folders, if it lies in them. */
function packageRoot(path: string, packages: readonly string[]): string | undefined {
  const inPlace = (resolve(dirname(path)) + sep).endsWith(['', ...packages, ''].join(sep));
  return inPlace ? join(dirname(path), ...packages.map(() => '..')) : undefined;
}
