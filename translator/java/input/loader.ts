// Loads classes by name: from the user's class path, else our runtime, else the JDK with our patches.
// The JDK is opened only when a class is found nowhere else.

import { InputError } from '../../../src/errors.ts';
import type { Renamer } from '../classfile/constant-pool.ts';
import { displayClass } from '../classfile/descriptors.ts';
import { printable } from '../classfile/malformed.ts';
import type { JavaClass, RawClass } from '../classfile/model.ts';
import { readClass } from '../classfile/read-class.ts';
import { desugar } from '../desugar/desugar.ts';
import type { ClassFile, ClassSource } from './class-source.ts';
import { Patches } from './patch.ts';
import { BASE_MODULE, type ClassLoader, type LoadedClass, type Origin } from './program.ts';
import { substitute } from './substitutions.ts';

export class Loader implements ClassLoader {
  private readonly classes = new Map<string, LoadedClass | undefined>();
  private readonly patches: Patches;

  constructor(
    private readonly sources: Readonly<Record<Origin, ClassSource>>,
    private readonly javaRelease: () => number,
    private readonly javaVersion: () => string = () => String(javaRelease()),
    private readonly localeTable?: (name: string) => string,
  ) {
    this.patches = new Patches(sources.runtime);
  }

  load(name: string): LoadedClass | undefined {
    if (!this.classes.has(name)) this.classes.set(name, this.find(name));
    return this.classes.get(name);
  }

  define(synthetic: JavaClass, origin: Origin, module?: string): void {
    this.classes.set(synthetic.name, { ...synthetic, origin, module });
  }

  private find(name: string): LoadedClass | undefined {
    // As under `java`, the class path cannot add to the java.* packages.
    const users = name.startsWith('java/') ? undefined : this.read('user', name);
    if (users) return this.prepare(users, 'user');
    const own = this.read('runtime', name, this.patches);
    if (own) return this.prepare(own, 'runtime', BASE_MODULE);
    const jdks = this.read('jdk', name);
    return jdks && this.prepare(this.patches.apply(jdks), 'jdk', jdks.module);
  }

  private read(origin: Origin, name: string, renamer?: Renamer): (RawClass & Pick<ClassFile, 'module'>) | undefined {
    const file = this.sources[origin].find(name);
    if (!file) return undefined;
    const found = readClass(file.bytes, file.source, renamer, origin === 'user');
    if (found.name === name) return { ...found, module: file.module };
    const [held, wanted] = [found.name, name].map((each) => printable(displayClass(each)));
    throw new InputError(`${file.source} holds the class ${held}, not ${wanted}.`);
  }

  private prepare(raw: RawClass, origin: Origin, module?: string): LoadedClass {
    const desugared = desugar(raw, {
      define: (synthetic) => this.define(synthetic, origin, module),
      substitute: (instruction) => substitute(instruction, this, this.javaRelease, this.javaVersion, this.localeTable),
    });
    return { ...desugared, origin, module };
  }
}
