// The standard streams, in blocks. They are the streams that IN, OUT and ERR use a byte at a time.

import { Handle, Question, Status } from '../../src/requests.ts';
import { END_OF_INPUT, type Host, NO_INPUT_YET } from '../host.ts';
import { PENDING, type Reply, type Request } from './messages.ts';

const NEWLINE = 10;
/** A host may take its time over each byte, so more than this is a short read or write. */
const MOST_BYTES = 1 << 16;

/** The hosts that have signalled an end of input which cut a line short. A terminal signals each end only once. */
const endsDue = new WeakSet<Host>();

export function readConsole(request: Request, reply: Reply, host: Host): number {
  if (request.handle !== Handle.input) return Status.badHandle;
  let count = 0;
  reply.fill(Math.min(request.count, MOST_BYTES), (target) => {
    if (target.length > 0) count = host.readBytes ? host.readBytes(target) : readLine(host, target);
    return Math.max(count, 0);
  });
  return count === NO_INPUT_YET ? PENDING : Status.ok;
}

/** To ask for more might wait for what has not been typed. */
function readLine(host: Host, target: Uint8Array): number {
  if (endsDue.delete(host)) return END_OF_INPUT;
  let count = 0;
  while (count < target.length && target[count - 1] !== NEWLINE) {
    const byte = host.read();
    if (byte === END_OF_INPUT && count > 0) endsDue.add(host);
    if (byte < 0) return count || byte;
    target[count++] = byte;
  }
  return count;
}

export function writeConsole(request: Request, reply: Reply, host: Host): number {
  const bytes = request.data.subarray(0, MOST_BYTES);
  if (request.handle === Handle.input) return Status.badHandle;
  if (request.handle === Handle.errors) for (const byte of bytes) host.writeError(byte);
  else if (host.writeBytes) host.writeBytes(bytes);
  else for (let index = 0; index < bytes.length; index++) host.write(bytes[index]);
  reply.number = bytes.length;
  return Status.ok;
}

export function describeStream({ handle, count }: Request, reply: Reply, host: Host): number {
  if (handle >= Handle.firstFile) return Status.badHandle;
  if (count === Question.isTerminal) {
    reply.number = Number(host.isTerminal?.(handle) ?? false);
    return Status.ok;
  }
  if (count !== Question.isReady) return Status.invalid;
  const wouldWait = handle === Handle.input && host.wouldWait?.();
  reply.number = Number(!wouldWait);
  return wouldWait === NO_INPUT_YET ? PENDING : Status.ok;
}
