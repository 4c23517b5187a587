// MEM, whose *flat memory* is the last part of the machine's buffer. So an address that is too large is outside the
// buffer too, and WebAssembly's own check catches it at no cost. That ends the program, so it needs no exit: only a
// hazard, to say where it was.

import { MEM } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { Layout } from '../../../memory.ts';
import { FLAT_PAGE_BITS } from '../../../plain/flat-pages.ts';
import { Word } from '../../protocol.ts';
import { LONGEST_TIMED_RANGE_BYTES, Ticks } from '../../tuning.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, helper, load, store, type Value, ZERO } from '../ir.ts';
import { ACCESSES, type AccessName } from '../operations.ts';

// biome-ignore format: a line per instruction
export function mem(builder: BlockBuilder, number: MEM): void {
  switch (number) {
    case MEM.READ8S: readFlat(builder, 'Int8'); break;
    case MEM.READ8U: readFlat(builder, 'Uint8'); break;
    case MEM.READ16S: case MEM.READANY16S: readFlat(builder, 'Int16'); break;
    case MEM.READ16U: case MEM.READANY16U: readFlat(builder, 'Uint16'); break;
    case MEM.READ32: case MEM.READANY32: readFlat(builder, 'Int32'); break;
    case MEM.WRITE8: writeFlat(builder, 'Int8', () => builder.pop()); break;
    case MEM.WRITE16: case MEM.WRITEANY16: writeFlat(builder, 'Int16', () => builder.pop()); break;
    case MEM.WRITE32: case MEM.WRITEANY32: writeFlat(builder, 'Int32', () => builder.pop()); break;
    case MEM.ELEMENT: element(builder, builder.popMany(2)); break;
    case MEM.DATA: data(builder, builder.pop()); break;
    case MEM.COPY: copy(builder, builder.popMany(3)); break;
    case MEM.ZERO: { const [to, count] = builder.popMany(2); fill(builder, [to, ZERO, count]); break; }
    case MEM.FILL: fill(builder, builder.popMany(3)); break;
    case MEM.RESERVE: builder.leave(); break;
    case MEM.SPARE: builder.push(constant(builder.environment.executors.mem.spare)); break;
    case MEM.SEND: exchange(builder, 'send', builder.popMany(2)); break;
    case MEM.RECEIVE: exchange(builder, 'receive', builder.popMany(2)); break;
    default: noCaseFor(number);
  }
}

export function readFlat(builder: BlockBuilder, access: AccessName): void {
  builder.push(loadFlat(builder, access, builder.pop(), builder.site.operand(0)));
}

/** The value is under the address, and its width depends on the family, so the caller says how to pop it. */
export function writeFlat(builder: BlockBuilder, access: AccessName, popValue: () => Value): void {
  const address = builder.pop();
  const offset = builder.site.operand(0);
  const hazard = hazardOfWrite(builder, address, offset, ACCESSES[access].bytes);
  builder.emit(store(access, address, offset, popValue(), hazard));
}

function loadFlat(builder: BlockBuilder, access: AccessName, address: Value, offset: number): Value {
  return builder.values.define(
    load(access, address, offset, hazardOf(builder, address, offset + ACCESSES[access].bytes)),
  );
}

/** Numbers an access that ends `reach` bytes after an address, and checks it if the host would not say which failed. */
function hazardOf(builder: BlockBuilder, address: Value, reach: number): number {
  const { traits, hazards, machine } = builder.environment;
  const hazard = hazards.push({ address: builder.site.address, saveAreas: builder.context.saveAreas }) - 1;
  if (traits.locatesFaults) return hazard;
  const last = machine.memory.flatSize - reach;
  const isOutside = last < 0 ? constant(1) : builder.values.op('above', address, last);
  // The helper throws. The return is there because the body of an `if` must not come back.
  builder.emit({
    kind: 'if',
    args: [isOutside],
    body: [helper('outside', constant(hazard)), { kind: 'return', args: [ZERO], isExit: true, hasOwnNote: true }],
  });
  return hazard;
}

/** The first write to a page that is not paid for is left to the interpreter, which charges for it. */
function hazardOfWrite(builder: BlockBuilder, address: Value, offset: number, bytes: number): number {
  const { values, environment } = builder;
  if (environment.guardsWrites) {
    const page = values.op('ushr', values.op('add', address, offset), FLAT_PAGE_BITS);
    builder.leaveIf(values.op('isZero', values.define(load('Uint8', page, Layout.flatPages))));
  }
  return hazardOf(builder, address, offset + bytes);
}

/** An index that is out of range calls the code that the instruction names, which the interpreter does. */
function element(builder: BlockBuilder, [base, index]: Value[]): void {
  const { values } = builder;
  builder.leaveIf(values.op('notBelow', index, loadFlat(builder, 'Int32', base, 4)));
  builder.push(values.op('add', base, values.op('shl', index, builder.site.operand(0, 1))));
}

/** The last word goes first, so that nothing is written if it faults. */
function data(builder: BlockBuilder, address: Value): void {
  const hazard = hazardOfWrite(builder, address, 0, 16);
  for (const offset of [12, 8, 4, 0])
    builder.emit(store('Int32', address, offset, constant(builder.site.operand(offset, 4)), hazard));
  builder.push(builder.values.op('add', address, 16));
}

function copy(builder: BlockBuilder, [to, from, count]: Value[]): void {
  builder.emit(helper('copy', ...checkRanges(builder, [to, from], count), count, constant(builder.site.address)));
}

function fill(builder: BlockBuilder, [to, byte, count]: Value[]): void {
  builder.emit(helper('fill', ...checkRanges(builder, [to], count), byte, count, constant(builder.site.address)));
}

/** Gives the places in the buffer of a target and perhaps a source. Whatever is doubtful is left to the interpreter. */
function checkRanges(builder: BlockBuilder, addresses: Value[], count: Value): Value[] {
  const { values, environment } = builder;
  const { memory, deadline } = environment.machine;
  const either = (a: Value, b: Value): Value => values.op('or', a, b);
  const targetLimit = environment.guardsWrites
    ? values.define(load('Int32', ZERO, Layout.flatPaid))
    : constant(memory.flatSize);
  // Only the target is written, so only it must lie in the pages that are paid for.
  const limits = [targetLimit, constant(memory.flatSize)];
  // The top bit is set in whichever is too large, or in the room that it leaves. Without one, no sum wraps.
  const room = addresses.map((address, index) => values.op('sub', values.op('sub', limits[index], address), count));
  if (deadline.isSet || environment.suspends) room.push(values.op('sub', LONGEST_TIMED_RANGE_BYTES, count));
  if (environment.suspends) room.push(values.define(load('Int32', ZERO, Word.suspended)));
  const starts = addresses.map((address, index) => values.op('sub', limits[index], address));
  builder.leaveIf(values.op('lt', [...addresses, count, ...starts, ...room].reduce(either), 0));
  builder.addTicks(Ticks.range);
  return addresses.map((address) => values.op('add', address, memory.flatStart));
}

/** Takes an address and a count, which the engine checks. */
function exchange(builder: BlockBuilder, name: 'send' | 'receive', args: Value[]): void {
  builder.addTicks(Ticks.system);
  builder.emit(helper(name, ...args, constant(builder.site.address)));
}
