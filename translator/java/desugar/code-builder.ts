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
  private readonly instructions: Instruction[] = [];
  /** The branches, whose targets are known at the end. */
  private readonly branches: { readonly branch: { target: number }; readonly to: Label }[] = [];
  /** No synthetic code holds more than the arguments of its widest call and a few working values. */
  private widestCall = 0;

  constructor(parameters: readonly string[]) {
    this.parameters = parameters;
  }

  emit(...instructions: Instruction[]): this {
    for (let i = 0; i < instructions.length; i++) this.instructions.push(instructions[i]);
    return this;
  }

  load(parameter: number): this {
    const slot = slotsOf(this.parameters, parameter);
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
    return this.branchTo(to, kind, condition, false);
  }

  /** Compares the top value with 0 or null. */
  branchOnZero(kind: 'I' | 'A', condition: Condition, to: Label): this {
    return this.branchTo(to, kind, condition, true);
  }

  finish(): Code {
    for (const { branch, to } of this.branches) branch.target = to.index;
    return {
      maxStack: this.widestCall + 5,
      maxLocals: slotsOf(this.parameters),
      instructions: this.instructions,
      handlers: [],
      lines: new Array(this.instructions.length).fill(0),
      localVariables: [],
    };
  }

  private branchTo(to: Label, kind: 'I' | 'A', condition: Condition, withZero: boolean): this {
    const branch = { op: 'branch' as const, kind, condition, withZero, target: -1 };
    this.branches.push({ branch, to });
    return this.emit(branch);
  }
}

function slotsOf(types: readonly string[], count = types.length): number {
  let slots = 0;
  for (let i = 0; i < count; i++) slots += slotCount(types[i]);
  return slots;
}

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

type Parts = Partial<Pick<JavaClass, 'access' | 'superName' | 'interfaces' | 'fields' | 'methods'>>;

export function syntheticClass(name: string, parts: Parts): JavaClass {
  const { methods = [] } = parts;
  return {
    name,
    access: parts.access ?? Access.final | Access.synthetic,
    superName: parts.superName ?? 'java/lang/Object',
    interfaces: parts.interfaces ?? [],
    fields: parts.fields ?? [],
    methods,
    method: (wanted, descriptor) => methods.findLast((each) => each.name === wanted && each.descriptor === descriptor),
    version: 52,
    annotations: [],
    hidden: true,
  };
}
