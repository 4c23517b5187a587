// The way out of the machine. docs/outside.md specifies it.
//
// A program writes a *request*, asks, and reads the *reply*. A *service* is one kind of request, and a *grant* is
// something that the host lets the program reach. This file holds the two messages for the instructions that move them.
//
//   messages.ts    a request and a reply, as bytes and as fields
//   answer.ts      passes each request to its service: console.ts, functions.ts or files/

import { Status } from '../../src/requests.ts';
import { BYTES_PER_STEP } from '../bulk.ts';
import type { Machine } from '../machine.ts';
import { answer } from './answer.ts';
import { FileSystem } from './files/file-system.ts';
import { MAX_MESSAGE_BYTES, PENDING, Refusal, Reply, Request } from './messages.ts';

/** About as many steps as a call of the operating system takes. */
const STEPS_PER_REQUEST = 64;

export class Exchange {
  private readonly request: Request;
  private readonly reply: Reply;
  private files: FileSystem | undefined;

  constructor(private readonly machine: Machine) {
    const limit = Math.min(MAX_MESSAGE_BYTES, Math.floor(machine.memory.limit / 4));
    this.request = new Request(limit);
    this.reply = new Reply(limit);
  }

  put(): void {
    this.request.addByte(this.machine.accumulator);
  }

  /** `position` is in the machine's buffer. */
  send(position: number, count: number): void {
    this.request.add(this.machine.memory.bytes, position, count);
    this.machine.spend(Math.floor(count / BYTES_PER_STEP));
  }

  /** Says whether the host had an answer. If not, the request stays, to be asked again. */
  ask(): boolean {
    const { machine, request, reply } = this;
    reply.clear();
    const status = this.statusOfAnswer();
    if (status === PENDING) return false;
    if (status !== Status.ok && status !== Status.thrown) reply.discard();
    request.clear();
    machine.accumulator = status;
    machine.spend(STEPS_PER_REQUEST);
    // A function of the embedder's, or a disk, may take any time.
    machine.checkClock();
    return true;
  }

  get(): void {
    this.machine.accumulator = this.reply.takeByte() ?? this.machine.accumulator;
  }

  receive(position: number, count: number): void {
    this.reply.take(this.machine.memory.bytes, position, count);
    this.machine.spend(Math.floor(count / BYTES_PER_STEP));
  }

  private statusOfAnswer(): number {
    const { host } = this.machine;
    this.files ??= host.grants?.files ?? new FileSystem();
    try {
      return answer(this.request, this.reply, host, this.files);
    } catch (error) {
      if (error instanceof Refusal) return error.status;
      throw error;
    }
  }
}
