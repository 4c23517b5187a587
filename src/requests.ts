// The numbers in requests and replies, which docs/outside.md specifies. `npm run generate` writes them for C and Java.
// Released numbers and meanings never change.

export const Service = {
  read: 1,
  write: 2,
  available: 3,
  environment: 4,
  find: 5,
  call: 6,
  folders: 7,
  open: 8,
  close: 9,
  describe: 10,
  change: 11,
  list: 12,
  make: 13,
  remove: 14,
  rename: 15,
  link: 16,
  resolve: 17,
  random: 18,
  stream: 19,
} as const;

export const Status = {
  ok: 0,
  notFound: 1,
  denied: 2,
  exists: 3,
  notAFolder: 4,
  isAFolder: 5,
  notEmpty: 6,
  readOnly: 7,
  badHandle: 8,
  invalid: 9,
  tooManyOpen: 10,
  noSpace: 11,
  tooLarge: 12,
  nameTooLong: 13,
  loop: 14,
  otherDevice: 15,
  notPermitted: 16,
  busy: 17,
  failed: 18,
  thrown: 19,
  noService: 255,
} as const;

/** Where the fields of a request's head are. */
export const Head = { service: 0, flags: 1, handle: 2, count: 4, position: 8, bytes: 16 } as const;

export const Handle = { input: 0, output: 1, errors: 2, firstFile: 3 } as const;

/** `symbolic` is for LINK, `quiet` for DESCRIBE and LIST, `noFollow` for any path, and the rest are for OPEN. */
export const Flag = {
  readable: 1,
  writable: 2,
  create: 4,
  exclusive: 8,
  truncate: 16,
  append: 32,
  symbolic: 64,
  quiet: 64,
  noFollow: 128,
} as const;

/** What a CHANGE sets. */
export const Change = { size: 1, modified: 2, accessed: 3, mode: 4, sync: 5 } as const;

/** What STREAM asks of one of the console's. */
export const Question = { isTerminal: 1, isReady: 2 } as const;

/** Where the fields of the reply to DESCRIBE are. */
export const Description = {
  size: 0,
  modified: 8,
  accessed: 16,
  created: 24,
  identity: 32,
  mode: 40,
  kind: 42,
  access: 43,
  bytes: 44,
} as const;

export const Kind = { other: 0, file: 1, folder: 2, link: 3 } as const;

export const Access = { read: 4, write: 2, execute: 1 } as const;

export const Limit = { pathBytes: 4095, nameBytes: 255, links: 40, openFiles: 1024 } as const;
