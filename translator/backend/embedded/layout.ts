// Where everything lies in the layer of embedded files. `npm run generate` writes these numbers for its source.
//
// A *link* is a word that holds the distance from itself to what it leads to, or 0 for nothing, so it stays true when
// the arena moves. A *location* is a word that holds either an address in static memory, or an offset in the arena,
// negated.

/** The arena starts with these words. Blocks fill the rest of it. */
export const Arena = {
  size: 0,
  /** The address of the desk. */
  desk: 4,
  /** How many more bytes the program may fill. */
  allowance: 8,
  /** The offset of the block where the next search for room starts. */
  searchStart: 12,
  lastIdentity: 16,
  /** A link to the working folder's path, ended by a zero, once the host has told it. */
  working: 20,
  /** A link to the entries of the trees that have yet to be put in place. Their names are each one byte: see `Tree`. */
  waiting: 24,
  /** A link to the block that holds a long list of names, until the next request. */
  listing: 28,
  /** An entry with no name. */
  root: 32,
  firstBlock: 44,
} as const;

/** A block starts with its size, which counts this word and is a multiple of 4. */
export const Block = { head: 4, isFree: 1 } as const;

/** A name in a folder. One with no node is a mount that has been removed, and still hides what the host has there. */
export const Entry = { next: 0, node: 4, nameLength: 8, name: 9 } as const;

/** A file or a folder. It starts with its reply to DESCRIBE. */
export const Node = {
  /** For a file, the location of its bytes. For a folder, a link to its first entry. */
  contents: 44,
  /** 16 bits. Its entry, and each open handle. The last to let go frees it. */
  holders: 48,
  role: 50,
  bytes: 52,
} as const;

export const Role = {
  ordinary: 0,
  /** It cannot be removed or renamed. */
  fixed: 1,
  /** A fixed folder on the way to a mount. Any name that it lacks is the host's. */
  way: 2,
} as const;

/** The name of a waiting tree, unless it is how many folders above the working one that tree starts. */
export const Tree = { absolute: 255 } as const;

/** The high word of every identity, to keep it from any of a host's. */
export const Identity = { high: -0x5356_4d01 } as const;

/** The layer's handles are clear of a host's. */
export const Handles = { first: 2048, count: 256 } as const;

/** A path, and what it leads to. Its addresses are good for one request. */
export const Place = {
  folder: 0,
  entry: 4,
  ending: 8,
  /** The path as the program gave it, or 0 if the host must be given `text`. */
  given: 12,
  givenLength: 16,
  length: 20,
  /** Absolute, with no `.` or `..`, and a slash before each name. So the root's is empty. */
  text: 24,
  bytes: 4128,
} as const;

/** What a path ends with. From `slash` on it can name only a folder, and from `dot` on it names no entry. */
export const Ending = { name: 0, slash: 1, dot: 2, dots: 3 } as const;

/** The desk is static memory that starts as zeros. What is on it needs no room in the arena, which may be full. */
export const Desk = {
  /** The head of the request that is being answered, and of one that the layer makes for itself. */
  request: 0,
  question: 16,
  number: 32,
  /** The location of what is left of the reply, or 0 if the host has it. */
  reply: 36,
  replyLength: 40,
  firstPlace: 44,
  secondPlace: 44 + Place.bytes,
  /** A word for each, or 0 if it is closed. */
  handles: 44 + 2 * Place.bytes,
  bytes: 44 + 2 * Place.bytes + 4 * Handles.count,
} as const;
