// The class model: what the rest of the translator knows of a class file. Nothing here refers to a
// constant pool or a byte offset. Class names are internal (`java/lang/String`); where an array class
// may stand, it is named by its descriptor (`[I`, `[Ljava/lang/String;`). Types are descriptors.

import type { Constant, Instruction, MethodHandle } from './instruction.ts';

export type * from './instruction.ts';

/** Access flags of classes, fields and methods (JVMS 4.1, 4.5, 4.6). */
export const Access = {
  public: 0x0001,
  private: 0x0002,
  protected: 0x0004,
  static: 0x0008,
  final: 0x0010,
  synchronized: 0x0020,
  volatile: 0x0040,
  bridge: 0x0040,
  transient: 0x0080,
  varargs: 0x0080,
  native: 0x0100,
  interface: 0x0200,
  abstract: 0x0400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

/** Its parts may be getters that read the file, so never copy one with a spread. */
export interface JavaClass {
  readonly name: string;
  readonly access: number;
  /** Absent only for java/lang/Object. */
  readonly superName?: string;
  readonly interfaces: readonly string[];
  readonly fields: readonly JavaField[];
  /** Makes every method, which for a class of the JDK costs far more than `method` does. */
  readonly methods: readonly JavaMethod[];
  /** The one of `methods` that has this name and descriptor. */
  method(name: string, descriptor: string): JavaMethod | undefined;
  /** The class file's major version. */
  readonly version: number;
  readonly sourceFile?: string;
  /** Present for member, local and anonymous classes. */
  readonly nesting?: Nesting;
  /** Present for records, in declaration order. */
  readonly recordComponents?: readonly RecordComponent[];
  readonly annotations: readonly Annotation[];
  /** Made by the translator. `java` shows no frames of such classes in a stack trace. */
  readonly hidden?: boolean;
}

export interface Nesting {
  readonly kind: 'member' | 'local' | 'anonymous';
  readonly enclosingClass?: string;
  /** Empty for an anonymous class. */
  readonly simpleName: string;
  /** The flags as declared, which may include private, protected and static. */
  readonly access: number;
}

export interface RecordComponent {
  readonly name: string;
  readonly descriptor: string;
}

/** An annotation of class or run-time retention. Only string and int-like elements are kept. */
export interface Annotation {
  /** A class name, such as `java/svm/Patch`. */
  readonly type: string;
  readonly values: Readonly<Record<string, string | number>>;
}

export interface Member {
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
  readonly access: number;
  readonly annotations: readonly Annotation[];
}

export interface JavaField extends Member {
  /** The value a static field has before the class is initialised. */
  readonly constantValue?: Constant;
}

export interface JavaMethod extends Member {
  /** Decodes the body on the first call, and may throw InputError. Undefined if abstract or native. */
  code(): Code | undefined;
}

export interface Code {
  /** In JVM slots: a long or a double takes two, here and in local numbers. */
  readonly maxStack: number;
  readonly maxLocals: number;
  readonly instructions: readonly Instruction[];
  /** In the order in which they are tried. */
  readonly handlers: readonly Handler[];
  /** The source line of each instruction; 0 where unknown. */
  readonly lines: readonly number[];
  readonly localVariables: readonly LocalVariable[];
}

/** Covers instructions start <= index < end. */
export interface Handler {
  readonly start: number;
  readonly end: number;
  readonly target: number;
  /** Absent for `finally`. */
  readonly catchType?: string;
}

/** In scope for instructions start <= index < end. */
export interface LocalVariable {
  readonly slot: number;
  readonly name: string;
  readonly descriptor: string;
  readonly start: number;
  readonly end: number;
}

// What follows occurs only between the reader and the desugarer: a ClassLoader's classes are free of it.

export interface Bootstrap {
  readonly method: MethodHandle;
  readonly args: readonly BootstrapArgument[];
}

export type BootstrapArgument =
  | Constant
  | MethodHandle
  | { readonly type: 'methodType'; readonly descriptor: string }
  | { readonly type: 'dynamic'; readonly name: string; readonly descriptor: string; readonly bootstrap: Bootstrap };

/** An invokedynamic, or the load of a dynamic constant (whose descriptor is that of a field). */
export interface DynamicInstruction {
  readonly op: 'dynamic';
  readonly name: string;
  readonly descriptor: string;
  readonly bootstrap: Bootstrap;
}

export interface RawCode extends Omit<Code, 'instructions'> {
  readonly instructions: readonly (Instruction | DynamicInstruction)[];
}

export interface RawMethod extends Member {
  code(): RawCode | undefined;
}

export interface RawClass extends Omit<JavaClass, 'methods' | 'method'> {
  readonly methods: readonly RawMethod[];
  method(name: string, descriptor: string): RawMethod | undefined;
}
