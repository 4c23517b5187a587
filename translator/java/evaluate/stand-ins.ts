// A *stand-in* does during evaluation what a method of the runtime does with the machine's memory or the image's
// tables. A native method that has none abandons the run, and that is all that keeps out input, output and the clock.

import { flagsOf, runtimeName, simpleNameOf } from '../link/class-descriptions.ts';
import type { LinkedClass } from '../link/classes.ts';
import { abandon, HeapArray, HeapInstance, type HeapObject, type Value } from './heap.ts';
import type { Callee } from './members.ts';
import { packNamedRanges } from './named-ranges.ts';
import { addressOf, copyBytes, copyElements, read, write } from './raw-memory.ts';
import type { Run } from './run.ts';
import { GREATEST_SHARED, LEAST_SHARED } from './shared-objects.ts';

/** Calls a method that has no parameters. */
type Call = (callee: Callee) => Value;

/** The arguments are by JVM slot. It gives undefined to have the method's own code run after all. */
export type StandIn = (args: Value[], run: Run, call: Call) => Value | undefined;

const bits = new DataView(new ArrayBuffer(8));

/** JavaScript does not keep the bits of a NaN. */
const exact = (value: Value): number =>
  Number.isNaN(value) ? abandon('it uses the bits of a NaN') : (value as number);

function classNamedBy(object: Value, run: Run): LinkedClass {
  const constant = (object as HeapInstance | null)?.constant;
  return constant?.type === 'class' ? run.around.classes.get(constant.value) : abandon('a Class is null');
}

/** The tables of java.svm.Image that Types.entry can read. Each is known by its place here. */
const TABLES: readonly (readonly [string, (type: LinkedClass, run: Run) => number])[] = [
  ['flags', flagsOf],
  ['components', (type, { around }) => around.shared.idOf(type.component)],
  ['superclasses', (type, { around }) => around.shared.idOf(type.isInterface ? undefined : type.superclass)],
];

function duplicate([original]: Value[], run: Run): HeapObject {
  const { type, linked } = original as HeapObject;
  const values = run.contentsOf(original as HeapObject).slice();
  run.spend(values.length);
  return type === 'array' ? new HeapArray(linked, run, values) : new HeapInstance(linked, run, values);
}

function enumConstants([id]: Value[], run: Run, call: Call): Value {
  const type = run.around.shared.withId(id);
  const values = type.superclass?.name === 'java/lang/Enum' && type.declared('values', `()[L${type.name};`);
  if (!values) return null;
  run.require(type);
  return call(run.around.members.callee(values));
}

function namedRanges([subsets]: Value[], run: Run): HeapArray {
  const bytes = packNamedRanges(classNamedBy(subsets, run));
  run.codeBytes += bytes.length;
  return new HeapArray(run.around.classes.get('[B'), run, bytes);
}

const sharedBox =
  (className: string, least: number): StandIn =>
  ([value], { around }) => {
    const isShared = typeof value !== 'object' && value >= least && value <= GREATEST_SHARED;
    if (isShared) return around.shared.box(className, value);
    return undefined;
  };

const refused: StandIn = () => abandon('it does what only the machine can');

export const STAND_INS = new Map<string, StandIn>(
  Object.entries({
    'java/svm/Vm.uncheckedCast': ([object]) => object,
    'java/svm/Vm.copyChars': (args, run) => copyElements(run, args),
    'java/svm/Vm.arraycopy': (args, run) => copyElements(run, args),
    'java/svm/Vm.lengthOf': ([array]) => (array as HeapArray).length,
    'java/svm/Vm.identityHash': ([object], { around }) =>
      object ? around.shared.identityHash(object as HeapArray) : 0,
    'java/svm/Vm.primitiveClass': ([letter], { around }) =>
      around.shared.classObject(`<${String.fromCharCode(letter as number)}`),
    'java/svm/Vm.sqrt': ([value]) => Math.sqrt(value as number),
    'java/svm/Vm.floatToBits': ([value]) => {
      bits.setFloat32(0, exact(value));
      return bits.getInt32(0);
    },
    'java/svm/Vm.bitsToFloat': ([value]) => {
      bits.setInt32(0, value as number);
      return exact(bits.getFloat32(0));
    },
    'java/svm/Vm.doubleToBits': ([value]) => {
      bits.setFloat64(0, exact(value));
      return bits.getBigInt64(0);
    },
    'java/svm/Vm.bitsToDouble': ([value]) => {
      bits.setBigInt64(0, value as bigint);
      return exact(bits.getFloat64(0));
    },

    'java/svm/Vm.addressOf': ([object], run) => addressOf(run, object),
    'java/svm/Vm.copy': ([to, from, count], run) => copyBytes(run, to as number, from as number, count as number),
    'java/svm/Vm.read8': ([address], run) => read(run, address as number, 1),
    'java/svm/Vm.read16': ([address], run) => read(run, address as number, 2),
    'java/svm/Vm.read32': ([address], run) => read(run, address as number, 4),
    'java/svm/Vm.write8': ([value, address], run) => write(run, value as number, address as number, 1),
    'java/svm/Vm.write16': ([value, address], run) => write(run, value as number, address as number, 2),
    'java/svm/Vm.write32': ([value, address], run) => write(run, value as number, address as number, 4),

    'java/svm/Heap.duplicate': duplicate,
    'java/svm/Heap.newArray': ([id, length], run) => run.newArray(run.around.shared.withId(id), length as number),
    'java/svm/Image.enumConstants': enumConstants,
    'java/svm/Types.entry': ([table, id], run) => TABLES[table as number][1](run.around.shared.withId(id), run),
    'java/svm/Types.classOf': ([object], { around }) => around.shared.idOf((object as HeapObject | null)?.linked),
    'java/svm/Types.idOf': ([object], run) => run.around.shared.idOf(classNamedBy(object, run)),
    'java/svm/Types.classWithId': ([id], { around: { shared } }) =>
      id === 0 ? null : shared.classObject(shared.withId(id).name),
    'java/svm/Types.nameOf': ([id], { around: { shared } }) => shared.string(runtimeName(shared.withId(id).name)),
    'java/svm/Types.isSubtype': ([id, other], { around: { shared } }) =>
      Number(shared.withId(id).supertypes.has(shared.withId(other).name)),
    'java/svm/Types.arrayOf': ([id], { around: { shared, members } }) => {
      const { name, isPrimitive, component } = shared.withId(id);
      if (name === '<V') abandon('it makes an array of void');
      return shared.idOf(members.type(`[${isPrimitive ? name[1] : component ? name : `L${name};`}`));
    },
    'java/lang/Class.getSimpleName': ([object], run) =>
      run.around.shared.string(simpleNameOf(classNamedBy(object, run))),
    'java/util/regex/NamedRanges.pack': namedRanges,
    // Making a foreign locale abandons a run, and for the others any instance gives the same answers.
    'java/svm/Locales.known': (_, run) => run.newInstance(run.around.classes.get('java/svm/Locales')),
    // An array's `clone` is found in Object.
    'java/lang/Object.clone': (args, run) =>
      (args[0] as HeapObject).type === 'array' ? duplicate(args, run) : undefined,

    // An exception can be thrown and caught, but its trace is an array that no run may read.
    'java/svm/Facts.chainsThrowables': () => 1,
    'java/svm/Trace.capture': (_, { around }) => new HeapArray(around.classes.get('[I'), undefined, [0, 0]),
    'java/svm/Fail.unsupported': refused,
    'java/svm/Reinterpret.asChars': refused,
    'java/svm/Reinterpret.asInts': refused,
    'java/svm/Reinterpret.asLongs': refused,
  } satisfies Record<string, StandIn>),
);
for (const [index, [name]] of TABLES.entries()) STAND_INS.set(`java/svm/Image.${name}`, () => index);
for (const [className, least] of LEAST_SHARED) STAND_INS.set(`${className}.valueOf`, sharedBox(className, least));
