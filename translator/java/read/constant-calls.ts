// A call such as `text.matches("[a-z]+")` need not link the code that parses its string. A *parser* in the runtime is
// run on the constant at translation, and the call goes to a *twin* that takes its result in the string's place.
//
// This rewrites bytecode, one instruction for one: the instruction that pushes the string, and the call.

import { InputError } from '../../../src/errors.ts';
import { parseMethodDescriptor, slotCount } from '../classfile/descriptors.ts';
import { Access, type Code, type Constant, type Instruction, type JavaMethod } from '../classfile/model.ts';
import type { Evaluator } from '../evaluate/evaluator.ts';
import { has } from '../link/classes.ts';
import type { StaticValue } from '../link/values.ts';
import { CONSTANT_CALLS, type ConstantCall } from './constant-call-table.ts';
import { OperandSources } from './operand-sources.ts';

type Call = Extract<Instruction, { op: 'invoke' }>;

const STRING = 'Ljava/lang/String;';
const QUOTE = 'java/util/regex/Pattern.quote';
/** How many locals a constant may pass through. */
const MAX_COPIES = 4;

const NAMES = new Set(CONSTANT_CALLS.map(({ method }) => method.slice(method.indexOf('.') + 1, method.indexOf('('))));

/** If an instruction calls Pattern.quote, the one that pushes its argument. */
function quotedBy(code: Code, sources: OperandSources, index: number): number | undefined {
  const each = code.instructions[index];
  const isQuote = each.op === 'invoke' && `${each.method.owner}.${each.method.name}` === QUOTE;
  const pushers = isQuote ? sources.pushersOf(index, 0) : undefined;
  return pushers?.length === 1 ? pushers[0] : undefined;
}

export class ConstantCalls {
  private readonly rewritten = new Map<JavaMethod, Code>();
  /** By the parser and its arguments. */
  private readonly parsed = new Map<string, StaticValue | undefined>();

  constructor(private readonly evaluator: Evaluator) {}

  /** The code to link for a method. A `const` in it may push any StaticValue. */
  codeOf(method: JavaMethod): Code | undefined {
    const code = method.code();
    if (!code?.instructions.some((each) => each.op === 'invoke' && NAMES.has(each.method.name))) return code;
    const rewritten = this.rewritten.get(method) ?? this.rewrite(code);
    this.rewritten.set(method, rewritten);
    return rewritten;
  }

  private rewrite(code: Code): Code {
    const instructions = code.instructions.slice();
    let sources: OperandSources | undefined;
    for (const [index, each] of code.instructions.entries()) {
      if (each.op !== 'invoke' || !NAMES.has(each.method.name)) continue;
      const { owner, name, descriptor } = each.method;
      for (const row of CONSTANT_CALLS) {
        if (!`${owner}.${name}${descriptor}`.startsWith(row.method)) continue;
        sources ??= new OperandSources(code);
        const changes = this.changesFor(row, code, index, sources);
        for (const [at, instruction] of changes ?? []) instructions[at] = instruction;
        if (changes) break;
      }
    }
    return { ...code, instructions };
  }

  private changesFor(
    row: ConstantCall,
    code: Code,
    index: number,
    sources: OperandSources,
  ): Map<number, Instruction> | undefined {
    const { kind, method } = code.instructions[index] as Call;
    const { parameters, result } = parseMethodDescriptor(method.descriptor);
    const operands = kind === 'static' ? [...parameters] : [`L${method.owner};`, ...parameters];
    const depthOf = (operand: number): number =>
      operands.slice(operand + 1).reduce((sum, type) => sum + slotCount(type), 0);
    const [first, ...others] = row.operands;
    const rest = others.map((operand) => this.constantAt(code, sources, index, depthOf(operand)));
    const pushers = kind !== 'special' && rest.every(Boolean) && sources.pushersOf(index, depthOf(first));
    if (!pushers) return undefined;

    const changes = new Map<number, Instruction>();
    let parser: JavaMethod | undefined;
    for (const pusher of pushers) {
      const quoted = quotedBy(code, sources, pusher);
      const found = this.constantPushedBy(code, sources, quoted ?? pusher);
      const text = found && quoted !== undefined ? this.parse(this.find(QUOTE, `(${STRING})`), [found]) : found;
      if (!text) return undefined;
      parser ??= this.find(row.parser, `(${row.operands.map((operand) => operands[operand]).join('')})`);
      const made = this.parse(parser, [text, ...(rest as StaticValue[])]);
      if (!made || made.type === 'null') return undefined;
      changes.set(pusher, { op: 'nop' }).set(quoted ?? pusher, { op: 'const', constant: made as Constant });
    }
    operands[first] = parseMethodDescriptor((parser as JavaMethod).descriptor).result;
    const twin = this.find(row.twin, `(${operands.join('')})${result}`, `(${operands.slice(1).join('')})${result}`);
    return changes.set(index, { op: 'invoke', kind: has(twin, Access.static) ? 'static' : 'virtual', method: twin });
  }

  /** The constant that lies `depth` slots down the stack before an instruction, if it is always the same one. */
  private constantAt(
    code: Code,
    sources: OperandSources,
    index: number,
    depth: number,
    copies = 0,
  ): StaticValue | undefined {
    const pushers = sources.pushersOf(index, depth);
    return pushers?.length === 1 ? this.constantPushedBy(code, sources, pushers[0], copies) : undefined;
  }

  /** An int or a string. */
  private constantPushedBy(code: Code, sources: OperandSources, index: number, copies = 0): StaticValue | undefined {
    const each = code.instructions[index];
    if (each.op === 'load') {
      const store = copies < MAX_COPIES ? sources.onlyStoreFor(index, each.slot) : undefined;
      return store === undefined ? undefined : this.constantAt(code, sources, store, 0, copies + 1);
    }
    const value = each.op === 'const' ? each.constant : each.op === 'getstatic' ? this.finalValue(each) : undefined;
    return value?.type === 'string' || value?.type === 'instance' || value?.type === 'int' ? value : undefined;
  }

  /** The field is not read any more, so its class must have nothing left to do when it is initialised. */
  private finalValue({ field: reference }: Extract<Instruction, { field: unknown }>): StaticValue | undefined {
    const { evaluator } = this;
    const field = reference.descriptor === STRING && evaluator.classes.find(reference.owner)?.field(reference);
    const isFixed = field && has(field, Access.final) && evaluator.isReady(evaluator.classes.get(field.owner));
    return isFixed ? evaluator.valueOf(field) : undefined;
  }

  private parse(parser: JavaMethod, args: readonly StaticValue[]): StaticValue | undefined {
    // A string that was computed at translation is an object with an identity of its own.
    if (args.some(({ type }) => type === 'instance')) return this.evaluator.resultOf(parser, args);
    const key = `${parser.owner}.${parser.name}${JSON.stringify(args)}`;
    if (!this.parsed.has(key)) this.parsed.set(key, this.evaluator.resultOf(parser, args));
    return this.parsed.get(key);
  }

  /** A method of the runtime whose descriptor starts as given, for a static one or for one that has a receiver. */
  private find(qualifiedName: string, ifStatic: string, otherwise?: string): JavaMethod {
    const [owner, name] = qualifiedName.split('.');
    const found = this.evaluator.classes.get(owner).file.methods.find((each) => {
      const start = has(each, Access.static) ? ifStatic : otherwise;
      return each.name === name && start !== undefined && each.descriptor.startsWith(start);
    });
    if (found) return found;
    throw new InputError(`The runtime has no method ${qualifiedName}${ifStatic}. Rebuild it with "npm run build".`);
  }
}
