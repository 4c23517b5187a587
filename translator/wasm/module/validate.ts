// Checks the instructions of a function, in one pass and with no recursion, and notes what they do.

import type { Draft } from './draft.ts';
import { InstructionReader } from './instructions.ts';
import type { Behaviour, Body, Opcode, Signature, ValueType } from './model.ts';
import { checkAccess, checkStorage } from './storage.ts';
import { TypeStack } from './type-stack.ts';
import { isReference, itemAt } from './types.ts';

export function validateBody(module: Draft, signature: Signature, body: Body): Behaviour {
  return new Validator(module, signature, body).run();
}

class Validator {
  private readonly module: Draft;
  private readonly results: readonly ValueType[];
  private readonly locals: ValueType[];
  private readonly reader: InstructionReader;
  private readonly stack: TypeStack;
  private readonly callees = new Set<number>();
  private readonly indirectSignatures = new Set<Signature>();
  private throws = false;

  constructor(module: Draft, signature: Signature, body: Body) {
    this.module = module;
    this.results = signature.results;
    this.locals = [...signature.params];
    for (const { count, type } of body.locals) for (let made = 0; made < count; made++) this.locals.push(type);
    this.reader = new InstructionReader(module, body);
    this.stack = new TypeStack(this.reader, signature);
  }

  run(): Behaviour {
    const { reader } = this;
    while (this.stack.isInBody) this.check(reader.next());
    if (!reader.isDone) reader.fail('the function ends before its bytes do');
    return { callees: [...this.callees], indirectSignatures: [...this.indirectSignatures], throws: this.throws };
  }

  private check(opcode: Opcode): void {
    const { module, reader, stack } = this;
    const { index } = reader;
    switch (opcode.kind) {
      case 'local.get':
        stack.push(itemAt(this.locals, index, 'local', reader));
        break;
      case 'local.set':
      case 'local.tee':
        stack.pop(itemAt(this.locals, index, 'local', reader));
        if (opcode.kind === 'local.tee') stack.push(this.locals[index]);
        break;
      case 'const':
      case 'numeric':
      case 'load':
      case 'store':
        if (opcode.bytes > 0) checkAccess(module, reader);
        stack.popAll(opcode.params);
        if (opcode.result) stack.push(opcode.result);
        break;
      case 'global.get':
        stack.push(itemAt(module.globals, index, 'global', reader).type);
        break;
      case 'global.set':
        if (!itemAt(module.globals, index, 'global', reader).isMutable) reader.fail(`global ${index} is not mutable`);
        stack.pop(module.globals[index].type);
        break;
      case 'call':
        this.callees.add(index);
        this.call(itemAt(module.functions, index, 'function', reader).signature);
        break;
      case 'call_indirect':
        if (itemAt(module.tables, reader.second, 'table', reader).type !== 'funcref') {
          reader.fail(`table ${reader.second} does not hold functions`);
        }
        this.indirectSignatures.add(itemAt(module.signatures, index, 'type', reader));
        stack.pop('i32');
        this.call(module.signatures[index]);
        break;
      case 'drop':
        stack.pop();
        break;
      case 'select':
        this.checkSelect();
        break;
      case 'ref.null':
        stack.push(reader.type as ValueType);
        break;
      case 'ref.is_null': {
        const found = stack.pop();
        if (found !== 'any' && !isReference(found)) reader.fail(`ref.is_null needs a reference, but finds ${found}`);
        stack.push('i32');
        break;
      }
      case 'ref.func':
        itemAt(module.functions, index, 'function', reader);
        if (!module.declared.has(index)) reader.fail(`ref.func names function ${index}, which no segment declares`);
        stack.push('funcref');
        break;
      default:
        if (!this.checkControl(opcode)) this.call(checkStorage(module, reader));
    }
  }

  /** Gives false if the instruction is of another kind. */
  private checkControl({ kind }: Opcode): boolean {
    const { reader, stack } = this;
    const { index, signature } = reader;
    switch (kind) {
      case 'nop':
        return true;
      case 'block':
      case 'loop':
      case 'if':
      case 'try':
        if (kind === 'if') stack.pop('i32');
        stack.popAll(signature.params);
        stack.open(kind, signature, signature.params);
        return true;
      case 'else':
        this.openElse();
        return true;
      case 'catch':
      case 'catch_all':
        stack.open(kind, stack.close(['try', 'catch']).signature, kind === 'catch' ? this.thrownValues() : []);
        return true;
      case 'end':
        if (stack.blockAt(0).kind === 'if') this.openElse();
        stack.pushAll(stack.close().signature.results);
        return true;
      case 'delegate':
        stack.pushAll(stack.close(['try']).signature.results);
        stack.blockAt(index);
        return true;
      case 'br_if':
        stack.pop('i32');
        stack.popAll(stack.carriedTo(index));
        stack.pushAll(stack.carriedTo(index));
        return true;
      case 'br':
        stack.popAll(stack.carriedTo(index));
        break;
      case 'br_table':
        this.checkBranchTable();
        break;
      case 'return':
        stack.popAll(this.results);
        break;
      case 'throw':
        stack.popAll(this.thrownValues());
        this.throws = true;
        break;
      case 'rethrow':
        if (!stack.blockAt(index).kind.startsWith('catch')) reader.fail(`label ${index} is not that of a catch`);
        this.throws = true;
        break;
      case 'unreachable':
        break;
      default:
        return false;
    }
    stack.leave();
    return true;
  }

  private call({ params, results }: Signature): void {
    this.stack.popAll(params);
    this.stack.pushAll(results);
  }

  /** An `if` without an `else` is checked as though it had an empty one. */
  private openElse(): void {
    const { signature } = this.stack.close(['if']);
    this.stack.open('else', signature, signature.params);
  }

  private thrownValues(): readonly ValueType[] {
    return itemAt(this.module.tags, this.reader.index, 'tag', this.reader).signature.params;
  }

  private checkBranchTable(): void {
    const { reader, stack } = this;
    stack.pop('i32');
    const { length } = stack.carriedTo(reader.index);
    for (const types of new Set([...reader.labels, reader.index].map((label) => stack.carriedTo(label)))) {
      if (types.length !== length) reader.fail(`the labels of a br_table take ${types.length} and ${length} values`);
      stack.peekAll(types);
    }
  }

  private checkSelect(): void {
    const { reader, stack } = this;
    stack.pop('i32');
    const second = stack.pop(reader.type);
    const first = stack.pop(reader.type ?? second);
    const type = reader.type ?? (first === 'any' ? second : first);
    if (!reader.type && isReference(type)) reader.fail(`a select of ${type} must state its type`);
    stack.push(type);
  }
}
