// Writes the bodies of synthetic methods, and the classes that hold them.

import { classNameOf, kindOf, parseMethodDescriptor, slotCount } from '../classfile/descriptors.ts';
import {
  Access,
  type Code,
  type Condition,
  type Instruction,
  type InvokeKind,
  type JavaClass,
  type JavaMethod,
} from '../classfile/model.ts';

export const OBJECT = 'Ljava/lang/Object;';
export const STRING = 'Ljava/lang/String;';
export const STATIC = Access.public | Access.static;

/** A place in the code; `mark` gives it its index. */
export interface Label {
  index: number;
}

export class CodeBuilder {
  /** The receiver, if there is one, is parameter 0. */
  readonly parameters: readonly string[];
  private readonly instructions: (() => Instruction)[] = [];
  /** No synthetic code holds more than the arguments of its widest call and a few working values. */
  private widestCall = 0;

  constructor(parameters: readonly string[]) {
    this.parameters = parameters;
  }

  emit(...instructions: Instruction[]): this {
    for (const instruction of instructions) this.instructions.push(() => instruction);
    return this;
  }

  load(parameter: number): this {
    const slot = slotsOf(this.parameters.slice(0, parameter));
    return this.emit({ op: 'load', kind: kindOf(this.parameters[parameter]), slot });
  }

  int(value: number): this {
    return this.emit({ op: 'const', constant: { type: 'int', value } });
  }

  string(value: string): this {
    return this.emit({ op: 'const', constant: { type: 'string', value } });
  }

  dup(): this {
    return this.emit({ op: 'stack', action: 'dup' });
  }

  /** Leaves an instance made by the constructor without parameters. */
  construct(className: string): this {
    return this.emit({ op: 'new', className }).dup().invoke('special', className, '<init>', '()V');
  }

  cast(type: string): this {
    return type === OBJECT ? this : this.emit({ op: 'checkcast', className: classNameOf(type) });
  }

  invoke(kind: InvokeKind, owner: string, name: string, descriptor: string): this {
    this.widestCall = Math.max(this.widestCall, slotsOf(parseMethodDescriptor(descriptor).parameters));
    return this.emit({ op: 'invoke', kind, method: { owner, name, descriptor } });
  }

  return(type: string): this {
    return this.emit({ op: 'return', kind: type === 'V' ? 'V' : kindOf(type) });
  }

  label(): Label {
    return { index: -1 };
  }

  mark(label: Label): this {
    label.index = this.instructions.length;
    return this;
  }

  /** Compares the top two values. */
  branch(kind: 'I' | 'A', condition: Condition, to: Label): this {
    this.instructions.push(() => ({ op: 'branch', kind, condition, withZero: false, target: to.index }));
    return this;
  }

  /** Compares the top value with 0 or null. */
  branchOnZero(kind: 'I' | 'A', condition: Condition, to: Label): this {
    this.instructions.push(() => ({ op: 'branch', kind, condition, withZero: true, target: to.index }));
    return this;
  }

  finish(): Code {
    return {
      maxStack: this.widestCall + 5,
      maxLocals: slotsOf(this.parameters),
      instructions: this.instructions.map((make) => make()),
      handlers: [],
      lines: this.instructions.map(() => 0),
      localVariables: [],
    };
  }
}

const slotsOf = (types: readonly string[]): number => types.reduce((sum, type) => sum + slotCount(type), 0);

export function syntheticMethod(
  { owner, name, descriptor, access }: Pick<JavaMethod, 'owner' | 'name' | 'descriptor' | 'access'>,
  write: (code: CodeBuilder) => void,
): JavaMethod {
  const { parameters } = parseMethodDescriptor(descriptor);
  const builder = new CodeBuilder(access & Access.static ? parameters : [`L${owner};`, ...parameters]);
  write(builder);
  const code = builder.finish();
  return { owner, name, descriptor, access: access | Access.synthetic, annotations: [], code: () => code };
}

/** A name for a class made for `host`. No class file can name it, as none can hold a dot in a class's name. */
export function syntheticName(host: string, purpose: string, number: number): string {
  return `${host}$$${purpose}.${number}`;
}

export function syntheticClass(name: string, parts: Partial<JavaClass>): JavaClass {
  return {
    name,
    access: Access.final | Access.synthetic,
    superName: 'java/lang/Object',
    interfaces: [],
    fields: [],
    methods: [],
    version: 52,
    annotations: [],
    hidden: true,
    ...parts,
  };
}
