// An image with the layer of embedded files and no Java: it is built straight from the IR, as by another front end.
// It reads requests from its input, gives them to the layer, and writes the replies to its output.

import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost, NO_INPUT_YET } from '../../interpreters/host.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { Head, Service, Status } from '../../src/requests.ts';
import { readLayer } from '../../tools/pipeline/embedding.ts';
import { toImage } from '../../tools/pipeline/library.ts';
import { firstArena } from '../../translator/backend/embedded/first-arena.ts';
import { declareLayer } from '../../translator/backend/embedded/index.ts';
import { compile } from '../../translator/backend/index.ts';
import { call, compute, i32, instruction, load, named, use } from '../../translator/backend/ir/expressions.ts';
import { Builder, newBlock, newProcedure } from '../../translator/backend/ir/procedures.ts';
import { StaticMemory } from '../../translator/backend/ir/static-memory.ts';
import { Program } from '../services/requests.ts';

const BUFFER_BYTES = 40_000;
const HAS_DATA = ['read', 'describe', 'list', 'resolve', 'folders'].map((name) => Service[name]);
const layer = readLayer();

const add = (a, b) => compute('i32.add', a, b);
const wordAt = (address, type = 'i32') => load({ type, offset: 0 }, i32(address));

/** A procedure that does something for each address in a range. */
function forEachByte(name, action) {
  const builder = new Builder(newProcedure(name, ['i32', 'i32'], 'void'));
  const [address, end] = builder.procedure.parameters;
  const loop = builder.block;
  builder.returnIf(compute('i32.ge_s', use(address), use(end)));
  builder.perform(action(use(address)));
  builder.assign(address, add(use(address), i32(1)));
  builder.goto(loop);
  return (start, count) => call(builder.procedure, [i32(start), add(i32(start), count)]);
}

/** Each request follows its data's length, and a word that is 0 to stop, or 2 if the reply has data. */
export function serverOf(mounts: Record<string, unknown>, allowance = 1 << 20) {
  const embedding = { mounts: Object.entries(mounts).map(([path, tree]) => ({ path, contents: contentsOf(tree) })) };
  const { ask, receive } = declareLayer({ ...embedding, layer });
  const memory = new StaticMemory();
  const first = firstArena(embedding.mounts, memory, allowance);
  const [firstAddress, prefix, head, data] = [
    memory.table(first, 1),
    ...[8, 16, BUFFER_BYTES].map((n) => memory.allocate(n)),
  ];
  const input = forEachByte('input', (address) =>
    instruction(
      'mem write8',
      'void',
      [instruction('stk32 accget', 'i32', [instruction('uni in', 'void', [])]), address],
      0,
    ),
  );
  const output = forEachByte('output', (address) => {
    const byte = load({ type: 'i32', narrow: 'u8', offset: 0 }, address);
    return instruction('uni out', 'void', [instruction('stk32 accset', 'void', [byte])]);
  });

  const main = new Builder(newProcedure('main', [], 'i32'));
  const [arena, size, top, result] = [0, 1, 2, 3].map(() => main.variable('i32'));
  const [reading, asking, growing, replying, receiving] = [0, 1, 2, 3, 4].map(() => newBlock());
  main.assign(arena, i32(firstAddress));
  main.assign(size, i32(first.length));
  main.assign(top, named(memory.end));
  main.goto(reading);

  main.enter(reading);
  main.perform(input(prefix, i32(8)));
  main.returnIf(compute('i32.eq', wordAt(prefix + 4), i32(0)), i32(0));
  main.perform(input(head, add(i32(Head.bytes), wordAt(prefix))));
  main.goto(asking);

  main.enter(asking);
  const request = [wordAt(head), wordAt(head + Head.count), wordAt(head + Head.position, 'i64')];
  main.assign(result, call(ask, [use(arena), use(size), ...request, i32(data), wordAt(prefix)]));
  main.branch(compute('i32.lt_s', use(result), i32(-Status.noService)), growing, replying);

  // It gives exactly what is asked for, and wipes the old arena.
  main.enter(growing);
  const wanted = main.keep(compute('i32.sub', i32(0), use(result)));
  main.perform(instruction('mem reserve', 'i32', [add(use(top), wanted)]));
  main.perform(instruction('mem copy', 'void', [use(top), use(arena), use(size)]));
  main.perform(instruction('mem zero', 'void', [use(arena), use(size)]));
  main.assign(arena, use(top));
  main.assign(size, wanted);
  main.assign(top, add(use(top), wanted));
  main.goto(asking);

  main.enter(replying);
  main.perform(instruction('mem write32', 'void', [use(result), i32(prefix)], 0));
  main.perform(output(prefix, i32(4)));
  const hasData = compute('i32.eq', wordAt(prefix + 4), i32(2));
  main.branch(compute('i32.and', hasData, compute('i32.gt_s', use(result), i32(0))), receiving, reading);

  // In two parts, the second of which asks for too much.
  main.enter(receiving);
  main.perform(call(receive, [use(arena), i32(data), i32(1)]));
  main.perform(call(receive, [use(arena), i32(data + 1), i32(BUFFER_BYTES - 1)]));
  main.perform(output(data, use(result)));
  main.goto(reading);
  return toImage(compile({ entry: main.procedure, memory }, { verify: true })).code;
}

function contentsOf(tree) {
  if (typeof tree === 'string') return Buffer.from(tree);
  return new Map(Object.entries(tree).map(([name, inner]) => [name, contentsOf(inner)]));
}

/** Asks a running server, as its superclass asks a host. `files` is the host's behind it. */
export class Client extends Program {
  /** All that has gone in and come out. */
  readonly sent: number[] = [];
  readonly received: number[] = [];
  private readonly machine;

  constructor(code: Uint8Array, files?, { engine = 'fast', without = undefined } = {}) {
    super(files);
    let taken = 0;
    const host = Object.assign(new BufferHost(), {
      grants: { files },
      read: () => (this.sent[taken] === undefined ? NO_INPUT_YET : this.sent[taken++]),
      write: (byte) => void this.received.push(byte),
      writeBytes: undefined,
    });
    this.machine = createMachine(code.slice(), { engine, host, provided: resolveProvided(engine, undefined, without) });
  }

  override send(bytes: Uint8Array) {
    const prefix = Buffer.alloc(8);
    prefix.writeInt32LE(bytes.length - Head.bytes);
    prefix[4] = HAS_DATA.includes(bytes[0]) ? 2 : 1;
    this.sent.push(...prefix, ...bytes);
    const start = this.received.length;
    this.machine.run();
    const reply = Buffer.from(this.received.slice(start));
    const result = reply.readInt32LE(0);
    const status = Object.keys(Status).find((name) => Status[name] === Math.max(0, -result));
    return { status, number: Math.max(0, result), data: reply.subarray(4) };
  }
}
