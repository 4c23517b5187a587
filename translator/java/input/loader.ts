// Loads classes by name: from the user's class path, else our runtime, else the JDK with our patches.
// The JDK is opened only when a class is found nowhere else.

import { InputError } from '../../../src/errors.ts';
import { type ReadOptions, TRUSTED } from '../classfile/constant-pool.ts';
import { displayClass } from '../classfile/descriptors.ts';
import { printable } from '../classfile/malformed.ts';
import type { JavaClass, RawClass } from '../classfile/model.ts';
import { readClass } from '../classfile/read-class.ts';
import { type DesugarHooks, desugar } from '../desugar/desugar.ts';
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
    private readonly jdkTable?: (owner: string, name: string) => string,
  ) {
    this.patches = new Patches(sources.runtime);
  }

  load(name: string): LoadedClass | undefined {
    const known = this.classes.get(name);
    if (known || this.classes.has(name)) return known;
    const found = this.find(name);
    this.classes.set(name, found);
    return found;
  }

  define(synthetic: JavaClass, origin: Origin, module?: string): void {
    this.classes.set(synthetic.name, Object.assign(synthetic, { origin, module }));
  }

  private find(name: string): LoadedClass | undefined {
    // As under `java`, the class path cannot add to the java.* packages.
    const users = name.startsWith('java/') ? undefined : this.sources.user.find(name);
    if (users) return this.prepare(read(name, users, {}), 'user');
    const own = this.sources.runtime.find(name);
    if (own) return this.prepare(read(name, own, this.patches.optionsFor(own)), 'runtime', BASE_MODULE);
    const jdks = this.sources.jdk.find(name);
    return jdks && this.prepare(this.patches.apply(read(name, jdks, TRUSTED)), 'jdk', jdks.module);
  }

  private prepare(raw: RawClass, origin: Origin, module?: string): LoadedClass {
    const hooks: DesugarHooks = {
      define: (synthetic) => this.define(synthetic, origin, module),
      substitute: (instruction) => substitute(instruction, this, this.javaRelease, this.javaVersion, this.jdkTable),
    };
    return Object.assign(desugar(raw, hooks), { origin, module });
  }
}

function read(name: string, file: ClassFile, options: ReadOptions): RawClass {
  const found = readClass(file.bytes, file.source, options);
  if (found.name === name) return found;
  const [held, wanted] = [found.name, name].map((each) => printable(displayClass(each)));
  throw new InputError(`${file.source} holds the class ${held}, not ${wanted}.`);
}
