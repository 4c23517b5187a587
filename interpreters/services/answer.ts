// Passes each request to its service.

import { Handle, Service, Status } from '../../src/requests.ts';
import { type Host, NO_INPUT_YET } from '../host.ts';
import { describeStream, readConsole, writeConsole } from './console.ts';
import type { FileSystem } from './files/file-system.ts';
import { answerFileRequest } from './files/requests.ts';
import { PENDING, type Reply, type Request } from './messages.ts';

const MAX_NUMBER = 2 ** 31 - 1;
/** `getRandomValues` gives no more at once. */
const MOST_RANDOM_BYTES = 1 << 16;

/** Gives a status or PENDING, or throws a Refusal. */
export function answer(request: Request, reply: Reply, host: Host, files: FileSystem): number {
  request.completeHead();
  const { service } = request;
  if (request.isCut && service !== Service.write) return Status.tooLarge;
  const isConsole = request.handle < Handle.firstFile;
  if (service === Service.read && isConsole) return readConsole(request, reply, host);
  if (service === Service.write && isConsole) return writeConsole(request, reply, host);
  switch (service) {
    case Service.available:
      return countInput(reply, host);
    case Service.stream:
      return describeStream(request, reply, host);
    case Service.random:
      reply.fill(Math.min(request.count, MOST_RANDOM_BYTES), fillAtRandom);
      return Status.ok;
    case Service.environment:
      reply.addTexts(Object.entries(host.grants?.environment ?? {}).map((pair) => pair.join('=')));
      return Status.ok;
    case Service.find:
      return host.grants?.functions?.find(request, reply) ?? Status.notFound;
    case Service.call:
      return host.grants?.functions?.call(request, reply) ?? Status.badHandle;
    default:
      return answerFileRequest(request, reply, files);
  }
}

function countInput(reply: Reply, host: Host): number {
  const count = host.available?.() ?? 0;
  reply.number = Math.min(count, MAX_NUMBER);
  return count === NO_INPUT_YET ? PENDING : Status.ok;
}

const fillAtRandom = (target: Uint8Array): number => crypto.getRandomValues(target as Uint8Array<ArrayBuffer>).length;
