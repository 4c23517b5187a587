// Interprets bytecode for a run. Most of it is executed only once, so nothing is prepared: the loop works straight from
// the class model, with the commonest instructions first.

import { slotCount } from '../classfile/descriptors.ts';
import type { Code, Condition, Instruction, StackOp } from '../classfile/model.ts';
import { abandon, type HeapArray, type HeapObject, type Value } from './heap.ts';
import type { Callee } from './members.ts';
import { convert, doubleArithmetic, intArithmetic, longArithmetic, narrow, negate } from './numbers.ts';
import type { Run } from './run.ts';
import { STAND_INS } from './stand-ins.ts';

/** Well within JavaScript's own stack. */
const MAX_DEPTH = 400;
/** About what an image takes for one of the JVM's instructions. */
const BYTES_PER_INSTRUCTION = 3;

/** A Java exception on its way to a handler. */
export class Thrown {
  constructor(readonly exception: HeapObject) {}
}

type Of<Op> = Extract<Instruction, { op: Op }>;

/** Calls a method whose arguments lie in the run's stack from `base` up. */
export function call(run: Run, callee: Callee, base: number): Value {
  const standIn = STAND_INS.get(callee.name);
  if (standIn) {
    const result = standIn(run.stack.slice(base, base + callee.argumentSlots), run, (other) => call(run, other, base));
    if (result !== undefined) return result;
  }
  const code = callee.method.code() ?? abandon(`${callee.name} is native`);
  if (callee.enteredBy !== run) run.codeBytes += BYTES_PER_INSTRUCTION * code.instructions.length;
  callee.enteredBy = run;
  if (++run.depth > MAX_DEPTH) abandon('its calls go too deep');
  try {
    return execute(run, callee, code, base);
  } finally {
    run.depth--;
  }
}

function execute(run: Run, { owner }: Callee, code: Code, base: number): Value {
  const { stack } = run;
  const { members, shared } = run.around;
  const { instructions } = code;
  let top = base + code.maxLocals;
  if (stack.length < top + code.maxStack) run.spend(top + code.maxStack - stack.length);
  while (stack.length < top + code.maxStack) stack.push(null);
  for (let next = 0; ; ) {
    try {
      for (;;) {
        if (--run.steps < 0) abandon('it takes too long');
        const each = instructions[next++];
        switch (each.op) {
          case 'load':
            stack[top] = stack[base + each.slot];
            top += each.kind === 'J' || each.kind === 'D' ? 2 : 1;
            break;
          case 'const': {
            const { constant } = each;
            stack[top++] = constant.type === 'int' ? constant.value : shared.valueOf(constant);
            if (constant.type === 'long' || constant.type === 'double') top++;
            else if (constant.type === 'string') run.literals.add(constant.value);
            break;
          }
          case 'branch': {
            const right = each.withZero ? (each.kind === 'I' ? 0 : null) : stack[--top];
            if (holds(each.condition, stack[--top] as number, right as number)) next = each.target;
            break;
          }
          case 'store':
            top -= each.kind === 'J' || each.kind === 'D' ? 2 : 1;
            stack[base + each.slot] = stack[top];
            break;
          case 'getfield': {
            const site = members.field(each.field, false);
            stack[top - 1] = run.readField((stack[top - 1] as HeapObject) ?? fail(run, 'nullPointer', top), site);
            top += site.size - 1;
            break;
          }
          case 'invoke': {
            let callee = each.kind === 'special' ? members.special(each.method, owner) : members.method(each.method);
            top -= callee.argumentSlots;
            if (each.kind === 'static') run.require(callee.owner);
            else if (stack[top] === null) fail(run, 'nullPointer', top);
            else if (each.kind !== 'special') callee = members.select(callee, (stack[top] as HeapObject).linked);
            const result = call(run, callee, top);
            stack[top] = result;
            top += callee.resultSlots;
            break;
          }
          case 'return':
            return each.kind === 'V' ? null : stack[top - slotCount(each.kind)];
          case 'arithmetic':
            if (each.kind === 'I') {
              const right = stack[--top] as number;
              if (right === 0 && (each.operator === 'div' || each.operator === 'rem')) fail(run, 'divisionByZero', top);
              stack[top - 1] = intArithmetic(each.operator, stack[top - 1] as number, right);
            } else top = widerArithmetic(run, each, top);
            break;
          case 'stack':
            top = shuffle(stack, each.action, top);
            break;
          case 'arrayLoad': {
            const array = arrayAt(run, --top - 1);
            const value = run.contentsOf(array)[stack[top] as number];
            if (array.isFixed && value && array.className[1] === '[') (value as HeapArray).isFixed = true;
            stack[top - 1] = value;
            if (each.kind === 'J' || each.kind === 'D') top++;
            break;
          }
          case 'arrayStore':
            top -= 2 + slotCount(each.kind);
            storeElement(run, top);
            break;
          case 'increment':
            stack[base + each.slot] = ((stack[base + each.slot] as number) + each.by) | 0;
            break;
          case 'goto':
            next = each.target;
            break;
          case 'putfield': {
            const site = members.field(each.field, false);
            top -= 1 + site.size;
            const object = (stack[top] as HeapObject) ?? fail(run, 'nullPointer', top);
            (site.trust.isCache ? object.values : run.ownContentsOf(object))[site.slot] = stack[top + 1];
            break;
          }
          case 'arrayLength':
            stack[top - 1] = ((stack[top - 1] as HeapArray) ?? fail(run, 'nullPointer', top)).values.length;
            break;
          case 'switch':
            run.spend(each.keys.length);
            next = each.targets[each.keys.indexOf(stack[--top] as number)] ?? each.defaultTarget;
            break;
          default:
            top = executeRarer(run, each, top);
        }
      }
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      next = handlerFor(error, code, next - 1);
      top = base + code.maxLocals;
      stack[top++] = error.exception;
    }
  }
}

function handlerFor(thrown: Thrown, { handlers }: Code, index: number): number {
  const { supertypes } = thrown.exception.linked;
  for (const { start, end, target, catchType } of handlers) {
    if (index >= start && index < end && (catchType === undefined || supertypes.has(catchType))) return target;
  }
  throw thrown;
}

/** Like the functions that follow, it takes the top of the stack and gives the new one. */
function executeRarer(run: Run, each: Instruction, top: number): number {
  const { stack } = run;
  const { members } = run.around;
  const last = stack[top - 1] as HeapObject | null;
  switch (each.op) {
    case 'getstatic': {
      // Assertions are off, and a patch may have dropped the compiler's flag.
      const isFlag = each.field.name === '$assertionsDisabled' && !members.type(each.field.owner).field(each.field);
      const value = isFlag ? 1 : run.readStatic(members.field(each.field, true));
      stack[top] = value;
      return top + slotCount(each.field.descriptor);
    }
    case 'putstatic': {
      const site = members.field(each.field, true);
      run.writeStatic(site, stack[top - site.size]);
      return top - site.size;
    }
    case 'new':
      stack[top] = run.newInstance(members.type(each.className));
      return top + 1;
    case 'newArray':
      stack[top - each.dimensions] = newArrays(run, each.className, stack.slice(top - each.dimensions, top));
      return top - each.dimensions + 1;
    case 'convert': {
      const at = top - slotCount(each.from);
      stack[at] = convert(stack[at] as number, each.to);
      return at + slotCount(each.to);
    }
    case 'compare': {
      const at = top - 2 * slotCount(each.kind);
      const left = stack[at] as number;
      const right = stack[top - slotCount(each.kind)] as number;
      stack[at] = left < right ? -1 : left > right ? 1 : left === right ? 0 : each.unordered;
      return at + 1;
    }
    case 'negate':
      stack[top - slotCount(each.kind)] = negate(each.kind, stack[top - slotCount(each.kind)] as number);
      return top;
    case 'checkcast':
      return last && !last.linked.supertypes.has(each.className) ? abandon('a cast fails') : top;
    case 'instanceof':
      stack[top - 1] = last?.linked.supertypes.has(each.className) ? 1 : 0;
      return top;
    case 'throw':
      throw new Thrown(last ?? fail(run, 'nullPointer', top));
    case 'monitorenter':
    case 'monitorexit':
      return last ? top - 1 : fail(run, 'nullPointer', top);
    default:
      return each.op === 'nop' ? top : abandon('an instruction is not supported');
  }
}

function widerArithmetic(run: Run, { kind, operator }: Of<'arithmetic'>, top: number): number {
  const { stack } = run;
  const size = slotCount(kind);
  const right = top - (operator === 'shl' || operator === 'shr' || operator === 'ushr' ? 1 : size);
  const left = right - size;
  if (kind === 'J') {
    if (stack[right] === 0n && (operator === 'div' || operator === 'rem')) fail(run, 'divisionByZero', top);
    stack[left] = longArithmetic(operator, stack[left] as bigint, BigInt(stack[right] as bigint | number));
  } else {
    const result = doubleArithmetic(operator, stack[left] as number, stack[right] as number);
    stack[left] = kind === 'F' ? Math.fround(result) : result;
  }
  return right;
}

function shuffle(stack: Value[], action: StackOp, top: number): number {
  if (action === 'dup') {
    stack[top] = stack[top - 1];
    return top + 1;
  }
  if (action === 'pop' || action === 'pop2') return top - (action === 'pop' ? 1 : 2);
  const copied = action.startsWith('dup2') ? 2 : 1;
  const passed = copied + (action.endsWith('x2') ? 2 : action === 'dup2' ? 0 : 1);
  for (let at = top - 1; at >= top - passed; at--) stack[at + copied] = stack[at];
  for (let at = 0; at < copied; at++) stack[top - passed + at] = stack[top + at];
  return action === 'swap' ? top : top + copied;
}

function holds(condition: Condition, left: number, right: number): boolean {
  if (condition === 'eq') return left === right;
  if (condition === 'ne') return left !== right;
  if (condition === 'ge') return left >= right;
  if (condition === 'lt') return left < right;
  return condition === 'le' ? left <= right : left > right;
}

/** The array at a place in the stack, once the index that follows it has been checked. */
function arrayAt(run: Run, at: number): HeapArray {
  const array = (run.stack[at] as HeapArray) ?? fail(run, 'nullPointer', at);
  const index = run.stack[at + 1] as number;
  return index >= 0 && index < array.values.length ? array : fail(run, 'index', at);
}

function storeElement(run: Run, at: number): void {
  const array = arrayAt(run, at);
  let value = run.stack[at + 2];
  if (typeof value === 'number') value = narrow(value, array.className[1]);
  else if (typeof value === 'object' && value && !array.accepts(value)) abandon('an element has the wrong type');
  run.ownContentsOf(array)[run.stack[at + 1] as number] = value;
}

function newArrays(run: Run, className: string, lengths: Value[]): HeapArray {
  if (lengths.some((length) => (length as number) < 0)) abandon('a length is negative');
  const array = run.newArray(run.around.members.type(className), lengths[0] as number);
  for (let index = 0; lengths.length > 1 && index < array.length; index++) {
    run.steps--;
    array.values[index] = newArrays(run, className.slice(1), lengths.slice(1));
  }
  return array;
}

/** Throws as the runtime would. Any arguments lie in the stack from `base` up. */
function fail(run: Run, name: 'nullPointer' | 'divisionByZero' | 'index', base: number): never {
  const { classes, members } = run.around;
  const method = classes.get('java/svm/Fail').file.methods.find((each) => each.name === name);
  if (method) call(run, members.callee(method), base);
  abandon(`Fail.${name} did not throw`);
}
