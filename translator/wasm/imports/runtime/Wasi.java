package wasi;

/**
 * The numbers of WASI preview 1.
 *
 * <p>Each public method of the runtime is one of its functions: `fdWrite` is fd_write. Those give an error number, or
 * zero. Any other method that can fail gives an error number negated. A <em>pointer</em> is an address of the module's,
 * and an <em>address</em> is one in flat memory.
 *
 * <pre>
 * Arguments, Process, Clocks, Events, Random, Sockets   the functions that need no files
 * Transfers, Contents, Names, Folders, Details          those that may
 * Descriptors, Preopens, Paths                          what is open, and where a path starts
 * ConsoleOnly, Embedded, ForGo, ForC                    variants, whose methods stand in for others: see runtime.ts
 * Console, Files, Functions, Host                       requests
 * Guest, Store, Texts                                   memory
 * </pre>
 */
interface Wasi {
  interface Errno {
    int ACCES = 2;
    int AGAIN = 6;
    int BADF = 8;
    int BUSY = 10;
    int EXIST = 20;
    int FAULT = 21;
    int FBIG = 22;
    int INVAL = 28;
    int IO = 29;
    int ISDIR = 31;
    int LOOP = 32;
    int MFILE = 33;
    int NAMETOOLONG = 37;
    int NOENT = 44;
    int NOMEM = 48;
    int NOSPC = 51;
    int NOSYS = 52;
    int NOTDIR = 54;
    int NOTEMPTY = 55;
    int NOTSOCK = 57;
    int NOTSUP = 58;
    int PERM = 63;
    int ROFS = 69;
    int SPIPE = 70;
    int XDEV = 75;
  }

  interface FileType {
    int UNKNOWN = 0;
    int CHARACTER_DEVICE = 2;
    int DIRECTORY = 3;
    int REGULAR_FILE = 4;
    int SYMBOLIC_LINK = 7;
  }

  /** Those that mean anything fit in 32 bits. */
  interface Right {
    int DATASYNC = 1;
    int READ = 1 << 1;
    int SEEK = 1 << 2;
    int SET_FLAGS = 1 << 3;
    int SYNC = 1 << 4;
    int TELL = 1 << 5;
    int WRITE = 1 << 6;
    int ADVISE = 1 << 7;
    int ALLOCATE = 1 << 8;
    int FILESTAT_GET = 1 << 21;
    int SET_SIZE = 1 << 22;
    int SET_TIMES = 1 << 23;
    int POLL = 1 << 27;

    int OF_ANY = SET_FLAGS | FILESTAT_GET | POLL;
    int OF_FILE = OF_ANY | DATASYNC | READ | SEEK | SYNC | TELL | WRITE | ADVISE | ALLOCATE | SET_SIZE | SET_TIMES;

    /** Every right to a path is among these. */
    int ALL = (POLL << 1) - 1;

    int OF_FOLDER = ALL & ~(READ | SEEK | TELL | WRITE | ALLOCATE | SET_SIZE);
  }

  interface Clock {
    int REALTIME = 0;
    int MONOTONIC = 1;
    int THREAD_TIME = 3;
  }

  interface FdFlag {
    int APPEND = 1;
    int NONBLOCK = 4;

    /** Those that ask for each write to reach the disk. */
    int SYNCS = 2 | 16;

    int ALL = 31;
  }

  interface OpenFlag {
    int CREATE = 1;
    int DIRECTORY = 2;
    int EXCLUSIVE = 4;
    int TRUNCATE = 8;
  }

  interface Lookup {
    int FOLLOW = 1;
  }

  interface Whence {
    int SET = 0;
    int CURRENT = 1;
    int END = 2;
  }

  /** Two bits ask for the time of access to be the given one, or now. The next two are for that of modification. */
  interface SetTime {
    int NOW = 2;
    int BOTH = 3;
    int BITS = 2;
  }

  interface Advice {
    int LAST = 5;
  }

  interface EventType {
    int CLOCK = 0;
    int READ = 1;
    int WRITE = 2;
  }

  /** Where the fields of each structure are. */
  interface Vector {
    int LENGTH = 4;
    int BYTES = 8;
  }

  interface Fdstat {
    int FLAGS = 2;
    int RIGHTS = 8;
    int INHERITED = 16;
    int BYTES = 24;
  }

  interface Filestat {
    int IDENTITY = 8;
    int TYPE = 16;
    int LINKS = 24;
    int SIZE = 32;
    int ACCESSED = 40;
    int MODIFIED = 48;
    int CHANGED = 56;
    int BYTES = 64;
  }

  interface Dirent {
    int IDENTITY = 8;
    int NAME_LENGTH = 16;
    int TYPE = 20;
    int BYTES = 24;
  }

  interface Subscription {
    int TYPE = 8;

    /** A clock, or a descriptor. */
    int SUBJECT = 16;

    int TIMEOUT = 24;
    int IS_ABSOLUTE = 40;
    int BYTES = 48;
  }

  interface Event {
    /** The type follows it. */
    int ERROR = 8;

    int UNREAD = 16;
    int FLAGS = 24;
    int BYTES = 32;
  }
}
