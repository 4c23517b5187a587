// Makes requests as a program would, but with no machine.

import { BufferHost } from '../../interpreters/host.ts';
import { answer } from '../../interpreters/services/answer.ts';
import type { FileSystem } from '../../interpreters/services/files/file-system.ts';
import { Refusal, Reply, Request } from '../../interpreters/services/messages.ts';
import { Description, Flag, Service, Status } from '../../src/requests.ts';

export const WRITING = Flag.writable | Flag.create | Flag.truncate;

export function bytesOf(service: string, { flags = 0, handle = 0, count = 0, position = 0, data = '' } = {}) {
  const head = Buffer.alloc(16);
  head.set([Service[service], flags]);
  head.writeUInt16LE(handle, 2);
  head.writeUInt32LE(count, 4);
  head.writeBigInt64LE(BigInt(position), 8);
  return Buffer.concat([head, Buffer.from(data)]);
}

export class Program {
  constructor(
    readonly files: FileSystem,
    readonly host = new BufferHost(),
    private readonly limit = 1 << 20,
  ) {}

  /** The status is by name. */
  send(bytes: Uint8Array) {
    const [request, reply] = [new Request(this.limit), new Reply(this.limit)];
    request.add(bytes, 0, bytes.length);
    reply.clear();
    let number: number;
    try {
      number = answer(request, reply, this.host, this.files);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      number = error.status;
    }
    const data = Buffer.from(reply.bytes.subarray(4, reply.length));
    const status = Object.keys(Status).find((name) => Status[name] === number);
    return { status, number: reply.view.getUint32(0, true), data };
  }

  ask(service: string, fields = {}) {
    return this.send(bytesOf(service, fields));
  }

  /** For a request that takes paths. */
  status(service: string, paths: string | string[], fields = {}) {
    const { status, number } = this.ask(service, { count: 0o777, ...fields, data: [paths].flat().join('\0') });
    if (service === 'open' && status === 'ok') this.ask('close', { handle: number });
    return status;
  }

  // Each of these gives what was asked for, or else the status.

  read(path: string) {
    return this.withOpen(path, Flag.readable, (handle) => {
      const { status, data } = this.ask('read', { handle, count: 1000 });
      return status === 'ok' ? data.toString() : status;
    });
  }

  write(path: string, data: string, flags = WRITING, position = 0) {
    return this.withOpen(path, flags, (handle) => this.ask('write', { handle, data, position }).status);
  }

  texts(service: string, path = '', flags = 0) {
    const { status, data } = this.ask(service, { data: path, flags });
    return status === 'ok' ? data.toString().split('\0').filter(Boolean) : status;
  }

  field(path: string, name: string, flags = 0) {
    const { status, data } = this.ask('describe', { data: path, flags });
    const offset = Description[name];
    if (status !== 'ok') return status;
    return offset < Description.mode ? data.readBigInt64LE(offset) : data.readUIntLE(offset, name === 'mode' ? 2 : 1);
  }

  private withOpen(path: string, flags: number, action: (handle: number) => string) {
    const { status, number: handle } = this.ask('open', { flags, count: 0o666, data: path });
    if (status !== 'ok') return status;
    const result = action(handle);
    this.ask('close', { handle });
    return result;
  }
}
