// What the linker is given: a way to load classes by name, and the place to start.

import type { OnProgress } from '../../../src/progress.ts';
import type { Store } from '../../../src/store.ts';
import type { Witness } from '../../../src/witness.ts';
import type { JavaClass, JavaMethod } from '../classfile/model.ts';
import type { ResourceSource } from './resource-source.ts';

/** Where a class came from. A patched JDK class counts as `jdk`; a synthetic one takes its host's origin. */
export type Origin = 'runtime' | 'user' | 'jdk';

export interface LoadedClass extends JavaClass {
  readonly origin: Origin;
  /** The user's classes are in none, and the runtime's are in BASE_MODULE. */
  readonly module?: string;
}

export const BASE_MODULE = 'java.base';

export interface ClassLoader {
  /**
   * The class of this name, always the same object, or undefined if there is none. Its methods hold no
   * invokedynamic: they call synthetic classes instead, which load like any other. Not for array classes.
   * Throws InputError if the file is unusable, or if the JDK is needed and missing.
   */
  load(name: string): LoadedClass | undefined;
}

export interface ProgramOptions {
  /** The path of a .class, .jar or .java file. */
  readonly program: string;
  /** More .java files, which make one program with it. */
  readonly moreSources?: readonly string[];
  /** Folders and jars. */
  readonly classPath?: readonly string[];
  /** With dots or slashes. */
  readonly mainClass?: string;
  /** The JDK to link against; by default the one in JAVA_HOME, else on the PATH. */
  readonly javaHome?: string;
  /** The folder that holds the compiled runtime. */
  readonly runtime: string;
  /** Keeps what depends only on the JDK. */
  readonly store?: Store;
  /** Hears of the user's files. The runtime is part of our version, and ../tools.ts describes the JDK. */
  readonly witness?: Witness;
  readonly onProgress?: OnProgress;
}

export interface JavaProgram {
  readonly loader: ClassLoader;
  /** In the order of the class path. */
  readonly resources: readonly ResourceSource[];
  /** The class the user asked to run. */
  readonly mainClass: string;
  /**
   * Always `static void main(String[])`; initialise its owner and call it. For any other form of main
   * (instance, no arguments, inherited) it belongs to a synthetic class that does what `java` would.
   */
  readonly main: JavaMethod;
  /** Closes files and removes temporary ones. */
  close(): void;
}
