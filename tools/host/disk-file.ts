// An open file on a disk, and the operating system's answers as a machine takes them.
//
// Nothing is buffered, so what a program has written is in the file however the program ends. A read or write may be
// short, and its count says so. Node itself repeats a call that a signal interrupts.

import fs from 'node:fs';
import type { FileDescription, OpenFile } from '../../interpreters/services/files/folder.ts';
import { refuse } from '../../interpreters/services/messages.ts';
import { Access, Change, Flag, Kind, Status } from '../../src/requests.ts';
import { errorCode } from './system-errors.ts';

const STATUSES: Readonly<Record<string, number>> = {
  EACCES: Status.denied,
  EAGAIN: Status.busy,
  EBADF: Status.badHandle,
  EBUSY: Status.busy,
  EDQUOT: Status.noSpace,
  EEXIST: Status.exists,
  EFBIG: Status.tooLarge,
  EINVAL: Status.invalid,
  EISDIR: Status.isAFolder,
  ELOOP: Status.loop,
  EMFILE: Status.tooManyOpen,
  ENAMETOOLONG: Status.nameTooLong,
  ENFILE: Status.tooManyOpen,
  ENOENT: Status.notFound,
  ENOSPC: Status.noSpace,
  ENOTDIR: Status.notAFolder,
  ENOTEMPTY: Status.notEmpty,
  EPERM: Status.notPermitted,
  EROFS: Status.readOnly,
  ETXTBSY: Status.busy,
  EXDEV: Status.otherDevice,
};

/** Turns the system's error into a Refusal. */
export function attempt<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    refuse(STATUSES[code] ?? Status.failed);
  }
}

export const identityOf = ({ dev, ino }: fs.BigIntStats): bigint => (dev << 64n) | ino;

/** Spreads a device's number over the bits that inodes seldom use: 2^64 over the golden ratio. */
const SPREAD = 0x9e3779b97f4a7c15n;

export function describeStats(stats: fs.BigIntStats, isReadOnly: boolean): FileDescription {
  return {
    kind: stats.isFile()
      ? Kind.file
      : stats.isDirectory()
        ? Kind.folder
        : stats.isSymbolicLink()
          ? Kind.link
          : Kind.other,
    size: stats.size,
    modified: stats.mtimeNs,
    accessed: stats.atimeNs,
    created: stats.birthtimeNs || stats.mtimeNs,
    identity: (stats.dev * SPREAD) ^ stats.ino,
    mode: Number(stats.mode),
    access: accessTo(stats) & (isReadOnly ? ~Access.write : ~0),
  };
}

/** By the mode alone, since to ask the system would follow a link. */
function accessTo(stats: fs.BigIntStats): number {
  const mode = Number(stats.mode);
  const user = process.geteuid?.();
  if (user === 0) return Access.read | Access.write | (mode & 0o111 || stats.isDirectory() ? Access.execute : 0);
  const shift = user === Number(stats.uid) ? 6 : process.getgroups?.().includes(Number(stats.gid)) ? 3 : 0;
  return (mode >> shift) & 7;
}

/**
 * The times of access and modification, with one of them changed. Node takes seconds, and drops what is below a
 * microsecond, so half of one guards against rounding. They are texts, since it takes a negative number for the present.
 */
export function timesWith(stats: fs.BigIntStats, what: number, value: bigint): [string, string] {
  const seconds = (time: bigint): string => String((Number(time / 1000n) + (time < 0n ? -0.5 : 0.5)) / 1e6);
  return [
    seconds(what === Change.accessed ? value : stats.atimeNs),
    seconds(what === Change.modified ? value : stats.mtimeNs),
  ];
}

export function openDiskFile(descriptor: number, flags: number, isReadOnly: boolean): OpenFile {
  const stats = (): fs.BigIntStats => attempt(() => fs.fstatSync(descriptor, { bigint: true }));
  const close = (): void => attempt(() => fs.closeSync(descriptor));
  const first = stats();
  if (!first.isFile() && !first.isDirectory()) {
    close();
    refuse(Status.notPermitted);
  }
  return {
    read: (target, position) => attempt(() => fs.readSync(descriptor, target, 0, target.length, position)),
    write: (bytes, position) =>
      attempt(() => fs.writeSync(descriptor, bytes, 0, bytes.length, flags & Flag.append ? null : position)),
    describe: () => describeStats(stats(), isReadOnly),
    change: (what, value) =>
      attempt(() => {
        if (what === Change.size) fs.ftruncateSync(descriptor, Number(value));
        else if (what === Change.sync) fs.fsyncSync(descriptor);
        else if (what === Change.mode) fs.fchmodSync(descriptor, Number(value));
        else fs.futimesSync(descriptor, ...timesWith(stats(), what, value));
      }),
    close,
  };
}
