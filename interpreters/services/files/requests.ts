// The requests about files: reads their fields, and writes their replies.

import { Change, Description, Flag, Service, Status } from '../../../src/requests.ts';
import { type Reply, type Request, refuse, utf8 } from '../messages.ts';
import type { FileSystem } from './file-system.ts';
import type { FileDescription } from './folder.ts';

/** So that a slow disk cannot keep a machine from its clock for long. More is a short read or write. */
const MOST_BYTES = 1 << 20;
/** No program may set the bits above these, such as set-user-ID. */
const PERMISSIONS = 0o777;
/** Every byte up to here has a position that a JavaScript number holds. */
const LAST_POSITION = 2n ** 52n;

export function answerFileRequest(request: Request, reply: Reply, files: FileSystem): number {
  const { service, flags, handle, count } = request;
  files.isQuiet = (service === Service.describe || service === Service.list) && (flags & Flag.quiet) !== 0;
  const follows = !(flags & Flag.noFollow);
  const path = (): string => request.texts(1)[0];
  switch (service) {
    case Service.read: {
      const file = files.file(handle, Flag.readable);
      reply.fill(Math.min(count, MOST_BYTES), (target) => file.read(target, placeInFile(request.position)));
      break;
    }
    case Service.write: {
      const file = files.file(handle, Flag.writable);
      reply.number = file.write(request.data.subarray(0, MOST_BYTES), placeInFile(request.position));
      break;
    }
    case Service.folders:
      reply.addTexts([files.working, files.temporary]);
      break;
    case Service.open:
      reply.number = files.open(path(), flags, count & PERMISSIONS);
      break;
    case Service.close:
      files.close(handle);
      break;
    case Service.describe:
      writeDescription(reply, handle === 0 ? files.describe(path(), follows) : files.file(handle).describe());
      break;
    case Service.change:
      if (handle === 0) files.change(path(), follows, count, newValue(request));
      else files.changeOpen(handle, count, newValue(request));
      break;
    case Service.list:
      reply.addTexts(files.list(path()));
      break;
    case Service.make:
      files.make(path(), count & PERMISSIONS);
      break;
    case Service.remove:
      files.remove(path());
      break;
    case Service.rename: {
      const [from, to] = request.texts(2);
      files.rename(from, to);
      break;
    }
    case Service.link: {
      const [target, link] = request.texts(2);
      if (flags & Flag.symbolic) files.linkSymbolically(target, link);
      else files.link(target, link);
      break;
    }
    case Service.resolve:
      reply.add(utf8(files.resolve(path(), follows)));
      break;
    default:
      return Status.noService;
  }
  return Status.ok;
}

function placeInFile(position: bigint): number {
  return position < 0n ? refuse(Status.invalid) : Number(position < LAST_POSITION ? position : LAST_POSITION);
}

function newValue({ count: what, position: value }: Request): bigint {
  if (what < Change.size || what > Change.sync) refuse(Status.invalid);
  if (what === Change.size) return BigInt(placeInFile(value));
  return what === Change.mode ? value & BigInt(PERMISSIONS) : value;
}

function writeDescription(reply: Reply, description: FileDescription): void {
  const start = reply.extend(Description.bytes);
  const { view } = reply;
  for (const field of ['size', 'modified', 'accessed', 'created', 'identity'] as const)
    view.setBigInt64(start + Description[field], description[field], true);
  view.setUint16(start + Description.mode, description.mode & PERMISSIONS, true);
  view.setUint8(start + Description.kind, description.kind);
  view.setUint8(start + Description.access, description.access);
}
