package wasi;

import java.svm.Requests.Description;
import java.svm.Requests.Flag;
import java.svm.Requests.Handle;
import java.svm.Requests.Limit;
import java.svm.Requests.Service;
import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Errno;
import wasi.Wasi.FdFlag;
import wasi.Wasi.FileType;
import wasi.Wasi.Right;

/**
 * Each open descriptor is a record of the store. A stream or a file has a handle of the host's. A folder has only a
 * path, since no request starts from a handle.
 */
final class Descriptors {
  static final int TYPE = 0;
  static final int FLAGS = 2;
  static final int HANDLE = 4;
  static final int RIGHTS = 8;

  /** For a folder: see Preopens.java. */
  static final int ROLE = 12;

  static final int POSITION = 16;
  static final int PATH_LENGTH = 24;

  /** A folder's is put before each path that starts there, and its list of names follows. A file's is for `reopen`. */
  static final int PATH = 28;

  /** In place of a folder's handle. */
  static final int NO_HANDLE = 0xFFFF;

  private Descriptors() {}

  /** Gives its record, or 0. */
  static int find(int fd) {
    if (Vm.read32(State.HAS_DESCRIPTORS) == 0) {
      Vm.write32(1, State.HAS_DESCRIPTORS);
      for (int handle = 0; handle < Handle.FIRST_FILE; handle++) {
        make(handle, FileType.UNKNOWN, handle, Console.rightsOf(handle), 0);
      }
      Preopens.openFirst();
    }
    return fd < 0 || fd == Store.SCRATCH ? 0 : Store.find(fd);
  }

  /** Gives the record, whose path is for the caller to fill, or 0. */
  static int make(int fd, int firstWord, int handle, int rights, int pathLength) {
    int record = Store.resize(fd, PATH + pathLength);
    if (record == 0) return 0;
    Vm.zero(record, PATH);
    Vm.write32(firstWord, record + TYPE);
    Vm.write32(handle, record + HANDLE);
    Vm.write32(rights, record + RIGHTS);
    Vm.write32(pathLength, record + PATH_LENGTH);
    return record;
  }

  static int lowestFree() {
    int fd = Store.freeKey(0);
    return fd < Limit.OPEN_FILES ? fd : -Errno.MFILE;
  }

  static int handleOf(int fd) {
    int record = find(fd);
    return record == 0 ? -Errno.BADF : Vm.read32(record + HANDLE);
  }

  static boolean isFolder(int record) {
    return Vm.read32(record + HANDLE) == NO_HANDLE;
  }

  static boolean isStream(int record) {
    return Vm.read32(record + HANDLE) < Handle.FIRST_FILE;
  }

  static boolean has(int record, int flags) {
    return (Vm.read16(record + FLAGS) & flags) != 0;
  }

  static boolean may(int record, int right) {
    return (Vm.read32(record + RIGHTS) & right) != 0;
  }

  public static int fdClose(int fd) {
    int record = find(fd);
    if (record == 0) return Errno.BADF;
    int result = isFolder(record) || isStream(record) ? 0 : Files.close(Vm.read32(record + HANDLE));
    Store.remove(record);
    return Files.errorIn(result);
  }

  public static int fdRenumber(int from, int to) {
    if (find(from) == 0 || find(to) == 0) return Errno.BADF;
    if (from == to) return 0;
    int length = Store.lengthOf(find(from));
    // Room comes first, so that a failure changes nothing.
    if (Store.resize(Store.SCRATCH, length) == 0) return Errno.NOMEM;
    Vm.copy(Store.find(Store.SCRATCH), find(from), length);
    Store.remove(find(from));
    fdClose(to);
    int record = Store.resize(to, length);
    Vm.copy(record, Store.find(Store.SCRATCH), length);
    return 0;
  }

  public static int fdFdstatGet(int fd, int result) {
    int record = find(fd);
    if (record == 0) return Errno.BADF;
    int firstWord = Vm.read32(record + TYPE);
    if (isStream(record)) firstWord |= Console.typeOf(Vm.read32(record + HANDLE));
    return Guest.giveFdstat(firstWord, Vm.read32(record + RIGHTS), isFolder(record) ? Right.ALL : 0, result);
  }

  public static int fdFdstatSetFlags(int fd, int flags) {
    int record = find(fd);
    if (record == 0) return Errno.BADF;
    if ((flags & ~FdFlag.ALL) != 0) return Errno.INVAL;
    boolean hostAppends = !isFolder(record) && Vm.read32(record + PATH_LENGTH) > 0;
    if (hostAppends && (flags & FdFlag.APPEND) == 0 && !reopen(record)) return Errno.NOTSUP;
    Vm.write16(flags, record + FLAGS);
    return 0;
  }

  /** A handle that appends always will. Another takes its place, if the path still leads to the same file. */
  private static boolean reopen(int record) {
    int old = Vm.read32(record + HANDLE);
    int flags = may(record, Right.READ) ? Flag.READABLE | Flag.WRITABLE : Flag.WRITABLE;
    int handle = Files.ask(Service.OPEN | flags << Host.FLAGS, 0, 0, record + PATH, Vm.read32(record + PATH_LENGTH));
    if (handle < 0) return false;
    boolean isSame = identityOf(handle) == identityOf(old);
    Files.close(isSame ? old : handle);
    if (!isSame) return false;
    Vm.write32(handle, record + HANDLE);
    Vm.write32(0, record + PATH_LENGTH);
    return true;
  }

  private static long identityOf(int handle) {
    return Files.describe(handle << Host.HANDLE, 0, 0) < 0 ? handle : Files.described(Description.IDENTITY);
  }

  /** Grants are what confines a program. Of a descriptor's rights, only those to read and to write decide anything. */
  public static int fdFdstatSetRights(int fd, long rights, long inherited) {
    return find(fd) == 0 ? Errno.BADF : Errno.NOTSUP;
  }
}
