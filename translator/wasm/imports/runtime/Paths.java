package wasi;

import static wasi.Descriptors.PATH;
import static wasi.Descriptors.PATH_LENGTH;
import static wasi.Descriptors.ROLE;

import java.svm.Requests.Access;
import java.svm.Requests.Description;
import java.svm.Requests.Flag;
import java.svm.Requests.Limit;
import java.svm.Requests.Service;
import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Errno;
import wasi.Wasi.Lookup;

/** Puts together the <em>text</em> of a request, which is one path or two, in the store's scratch record. */
final class Paths {
  static final int NO_FOLLOW = Flag.NO_FOLLOW << Host.FLAGS;

  /** For a look at a name that the program did not ask about. */
  static final int QUIETLY = NO_FOLLOW | Flag.QUIET << Host.FLAGS;

  private Paths() {}

  static int text() {
    return Store.find(Store.SCRATCH);
  }

  static int length() {
    return Store.lengthOf(text());
  }

  /** A first word's flags, for WASI's. */
  static int flagsFor(int lookup) {
    return (lookup & Lookup.FOLLOW) != 0 ? 0 : NO_FOLLOW;
  }

  static int ask(int word, int count) {
    return Files.ask(word, count, 0, text(), length());
  }

  static int describe(int flags) {
    return Files.describe(flags, text(), length());
  }

  /** `isNew` says that the request may make the last name. */
  static int set(int fd, int pointer, int length, boolean isNew) {
    return put(0, fd, pointer, length, isNew);
  }

  /** Adds a zero, and a new path. */
  static int addSecond(int fd, int pointer, int length) {
    int zero = length();
    int result = put(zero + 1, fd, pointer, length, true);
    if (result == 0) Vm.write8(0, text() + zero);
    return result;
  }

  /** Makes the text the path of an open folder. */
  static int setFolder(int record) {
    int length = Vm.read32(record + PATH_LENGTH);
    Vm.write8('.', State.HEAD);
    return join(0, record + PATH, length, State.HEAD, length == 0 ? 1 : 0);
  }

  /** From `start` on, the text becomes two parts that lie outside it. */
  static int join(int start, int first, int firstLength, int second, int secondLength) {
    int text = Store.resize(Store.SCRATCH, start + firstLength + secondLength);
    if (text == 0) return -Errno.NOMEM;
    Vm.copy(text + start, first, firstLength);
    Vm.copy(text + start + firstLength, second, secondLength);
    return 0;
  }

  /** Replaces the text by its absolute path with no links, and gives the length of that. */
  static int resolve() {
    int length = ask(Service.RESOLVE, 0);
    if (length < 0) return length;
    int text = Store.resize(Store.SCRATCH, length);
    if (text == 0) return -Errno.NOMEM;
    Files.receive(text, length);
    return length;
  }

  /** The same, with a slash at its end. */
  static int resolveFolder() {
    int length = resolve();
    if (length <= 1) return length;
    Vm.write8('/', State.HEAD);
    return join(length, State.HEAD, 1, 0, 0);
  }

  private static int put(int start, int fd, int pointer, int length, boolean isNew) {
    int record = Descriptors.find(fd);
    if (record == 0) return -Errno.BADF;
    if (!Descriptors.isFolder(record)) return -Errno.NOTDIR;
    int path = Guest.range(pointer, length);
    if (path == 0) return -Errno.FAULT;
    if (length == 0) return -Errno.NOENT;
    if (length > Limit.PATH_BYTES) return -Errno.NAMETOOLONG;
    int role = Vm.read32(record + ROLE);
    int before = Vm.read32(record + PATH_LENGTH);
    if (Vm.read8(path) == '/') {
      if (role != Preopens.CURRENT) return -Errno.PERM;
      before = 0;
    }
    // Only Go's first preopen has no slash at its end.
    if (before > 0 && Vm.read8(record + PATH + before - 1) != '/' && length == 1 && Vm.read8(path) == '.') length = 0;
    if (role == Preopens.ROOT_OR_WORKING) {
      Vm.write8('/', State.HEAD);
      int result = join(start, State.HEAD, 1, path, length);
      if (result < 0 || isAbsolute(text() + start, 1 + length, isNew)) return result;
    }
    return join(start, record + PATH, before, path, length);
  }

  /**
   * Whether a path was meant with its first slash. It was if more of its names exist from the root than from the
   * working folder, and those lead to something that is granted. A path that starts with `./` or `../` never was.
   */
  private static boolean isAbsolute(int path, int length, boolean isNew) {
    int firstEnd = endOfName(path + 1, path + length);
    if (isNew && firstEnd >= path + length - 1) return false;
    if (firstEnd <= path + 3 && Vm.read8(path + 1) == '.' && Vm.read8(firstEnd - 1) == '.') return false;
    boolean isGranted = false;
    boolean isFurther = false;
    for (int end = path; end < path + length && !(isGranted && isFurther); ) {
      end = endOfName(end + 1, path + length);
      if (Files.describe(QUIETLY, path, end - path) < 0) return false;
      isGranted |= Vm.read8(State.DESCRIPTION + Description.ACCESS) != Access.EXECUTE;
      isFurther = isFurther || Files.describe(QUIETLY, path + 1, end - path - 1) < 0;
    }
    return isGranted && isFurther;
  }

  private static int endOfName(int start, int end) {
    while (start < end && Vm.read8(start) != '/') start++;
    return start;
  }
}
