package wasi;

/**
 * The numbers of WASI preview 1.
 *
 * <p>Each public method of the runtime is one of its functions: `fdWrite` is fd_write. Those give an error number, or
 * zero. Any other method that can fail gives an error number negated. A <em>pointer</em> is an address of the module's,
 * and an <em>address</em> is one in flat memory.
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
    int NOTCAPABLE = 76;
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
    int READDIR = 1 << 14;
    int FILESTAT_GET = 1 << 21;
    int SET_SIZE = 1 << 22;
    int SET_TIMES = 1 << 23;
    int POLL = 1 << 27;
  }

  interface Clock {
    int REALTIME = 0;
    int MONOTONIC = 1;
    int THREAD_TIME = 3;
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
}
