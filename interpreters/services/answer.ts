// Passes each request to its service.

import { Handle, Service, Status } from '../../src/requests.ts';
import type { Host } from '../host.ts';
import { readConsole, writeConsole } from './console.ts';
import type { FileSystem } from './files/file-system.ts';
import { answerFileRequest } from './files/requests.ts';
import type { Reply, Request } from './messages.ts';

const MAX_NUMBER = 2 ** 31 - 1;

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
      reply.number = Math.min(host.available?.() ?? 0, MAX_NUMBER);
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
