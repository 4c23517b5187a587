import type { BlockBuilder } from '../block-builder.ts';
import { constant, load, store, Value } from '../ir.ts';
import type { AccessName } from '../operations.ts';

const ACCESSES: readonly AccessName[] = ['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Int8', 'Int16', 'Int32'];

export function readFlat(block: BlockBuilder, access: AccessName): void {
  block.push(block.values.define(load(access, block.pop(), block.site.operand(0), true)));
}

export function writeFlat(block: BlockBuilder, access: AccessName, popValue: () => Value): void {
  const address = block.pop();
  block.emit(store(access, address, block.site.operand(0), popValue(), true));
}

// biome-ignore format: a line per instruction
export function mem(block: BlockBuilder, number: number): void {
  switch (number) {
    case 0: case 1: case 2: case 3: case 4: readFlat(block, ACCESSES[number]); break;
    case 5: case 6: case 7: writeFlat(block, ACCESSES[number], () => block.pop()); break;
    case 8: /* ELEMENT */ element(block, block.popMany(2)); break;
    case 9: /* DATA */ data(block, block.pop()); break;
    case 10: /* COPY */ onRanges(block, 'copy', block.popMany(3)); break;
    case 11: /* ZERO */ onRanges(block, 'zero', block.popMany(2)); break;
    case 12: /* RESERVE */ block.leave(); break;
    case 13: /* SPARE */ block.push(constant(block.environment.units.mem.spare)); break;
  }
}

function element(block: BlockBuilder, [base, index]: Value[]): void {
  const { values } = block;
  block.leaveIf(values.op('notBelow', index, values.define(load('Int32', base, 4, true))));
  block.push(values.op('add', base, values.op('shl', index, block.site.operand(0, 1))));
}

function data(block: BlockBuilder, address: Value): void {
  for (const offset of [12, 8, 4, 0])
    block.emit(store('Int32', address, offset, constant(block.site.operand(offset, 4)), true));
  block.push(block.values.op('add', address, 16));
}

/** Takes addresses, then a count. With no top bit set no sum wraps, so the host's own bounds check is enough. */
function onRanges(block: BlockBuilder, name: 'copy' | 'zero', args: Value[]): void {
  const { values, environment } = block;
  const { flatStart } = environment.machine.memory;
  block.leaveIf(
    values.op(
      'lt',
      args.reduce((a, b) => values.op('or', a, b)),
      0,
    ),
  );
  const places = args.map((arg, index) => (index < args.length - 1 ? values.op('add', arg, flatStart) : arg));
  block.emit({ kind: 'helper', name, args: places, result: new Value('result', 'i32') });
}
