// MEM. An access outside flat memory ends the program, so it needs no exit: only a site, to say where it was.

import { MEM } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { Layout } from '../../../memory.ts';
import { FLAT_PAGE_BITS } from '../../../plain/flat-pages.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, helper, load, store, type Value, ZERO } from '../ir.ts';
import { ACCESSES, type AccessName } from '../operations.ts';

/** For a copy that is too short to poll for itself. */
const RANGE_TICKS = 32;
/** The host cannot be interrupted in a copy, so under a time limit the interpreter does a longer one, in pieces. */
const LONGEST_TIMED_RANGE = 4 << 20;

// biome-ignore format: a line per instruction
export function mem(block: BlockBuilder, number: MEM): void {
  switch (number) {
    case MEM.READ8S: readFlat(block, 'Int8'); break;
    case MEM.READ8U: readFlat(block, 'Uint8'); break;
    case MEM.READ16S: readFlat(block, 'Int16'); break;
    case MEM.READ16U: readFlat(block, 'Uint16'); break;
    case MEM.READ32: readFlat(block, 'Int32'); break;
    case MEM.WRITE8: writeFlat(block, 'Int8', () => block.pop()); break;
    case MEM.WRITE16: writeFlat(block, 'Int16', () => block.pop()); break;
    case MEM.WRITE32: writeFlat(block, 'Int32', () => block.pop()); break;
    case MEM.ELEMENT: element(block, block.popMany(2)); break;
    case MEM.DATA: data(block, block.pop()); break;
    case MEM.COPY: onRanges(block, 'copy', block.popMany(3)); break;
    case MEM.ZERO: onRanges(block, 'zero', block.popMany(2)); break;
    case MEM.RESERVE: block.leave(); break;
    case MEM.SPARE: block.push(constant(block.environment.units.mem.spare)); break;
    default: noCaseFor(number);
  }
}

export function readFlat(block: BlockBuilder, access: AccessName): void {
  block.push(loadFlat(block, access, block.pop(), block.site.operand(0)));
}

export function writeFlat(block: BlockBuilder, access: AccessName, popValue: () => Value): void {
  const [address, offset] = [block.pop(), block.site.operand(0)];
  const site = siteOfWrite(block, address, offset, ACCESSES[access].bytes);
  block.emit(store(access, address, offset, popValue(), site));
}

function loadFlat(block: BlockBuilder, access: AccessName, address: Value, offset: number): Value {
  return block.values.define(load(access, address, offset, siteOf(block, address, offset + ACCESSES[access].bytes)));
}

/** Numbers an access that ends `reach` bytes after an address, and checks it if the host would not say which failed. */
function siteOf(block: BlockBuilder, address: Value, reach: number): number {
  const { backend, flatSites, machine } = block.environment;
  const site = flatSites.push({ address: block.site.address, saveAreas: block.context.saveAreas }) - 1;
  if (backend.locatesFaults) return site;
  const last = machine.memory.flatSize - reach;
  const isOutside = last < 0 ? constant(1) : block.values.op('above', address, last);
  block.emit({
    kind: 'if',
    args: [isOutside],
    body: [helper('outside', constant(site)), { kind: 'return', args: [ZERO], isExit: true, hasOwnNote: true }],
  });
  return site;
}

/** The first write to a page that is not paid for is left to the interpreter, which charges for it. */
function siteOfWrite(block: BlockBuilder, address: Value, offset: number, bytes: number): number {
  const { values, environment } = block;
  if (environment.guardsWrites) {
    const page = values.op('ushr', values.op('add', address, offset), FLAT_PAGE_BITS);
    block.leaveIf(values.op('isZero', values.define(load('Uint8', page, Layout.flatPages))));
  }
  return siteOf(block, address, offset + bytes);
}

function element(block: BlockBuilder, [base, index]: Value[]): void {
  const { values } = block;
  block.leaveIf(values.op('notBelow', index, loadFlat(block, 'Int32', base, 4)));
  block.push(values.op('add', base, values.op('shl', index, block.site.operand(0, 1))));
}

/** The last word goes first, so that nothing is written if it faults. */
function data(block: BlockBuilder, address: Value): void {
  const site = siteOfWrite(block, address, 0, 16);
  for (const offset of [12, 8, 4, 0])
    block.emit(store('Int32', address, offset, constant(block.site.operand(offset, 4)), site));
  block.push(block.values.op('add', address, 16));
}

/** Takes the target, perhaps a source, and then a count. Whatever is doubtful is left to the interpreter. */
function onRanges(block: BlockBuilder, name: 'copy' | 'zero', args: Value[]): void {
  const { values, environment } = block;
  const { memory, deadline } = environment.machine;
  const [addresses, count] = [args.slice(0, -1), args[args.length - 1]];
  const either = (a: Value, b: Value): Value => values.op('or', a, b);
  const targetLimit = environment.guardsWrites
    ? values.define(load('Int32', ZERO, Layout.flatPaid))
    : constant(memory.flatSize);
  const limits = [targetLimit, constant(memory.flatSize)];
  // The top bit is set in whichever is too large, or in the room that it leaves. Without one, no sum wraps.
  const room = addresses.map((address, index) => values.op('sub', values.op('sub', limits[index], address), count));
  if (deadline.isSet) room.push(values.op('sub', LONGEST_TIMED_RANGE, count));
  const starts = addresses.map((address, index) => values.op('sub', limits[index], address));
  block.leaveIf(values.op('lt', [...args, ...starts, ...room].reduce(either), 0));
  block.addTicks(RANGE_TICKS);
  const places = addresses.map((address) => values.op('add', address, memory.flatStart));
  block.emit(helper(name, ...places, count, constant(block.site.address)));
}
