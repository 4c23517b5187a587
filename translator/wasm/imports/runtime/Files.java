package wasi;

import java.svm.Requests.Change;
import java.svm.Requests.Description;
import java.svm.Requests.Head;
import java.svm.Requests.Kind;
import java.svm.Requests.Service;
import java.svm.Requests.Status;
import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Errno;
import wasi.Wasi.FileType;

/** Requests about files. Each gives the reply's number, or an error number negated. */
final class Files {
  private Files() {}

  /** Embedded.java has other forms of these two. */
  static int askOfFiles(int word, int count, int data, int length) {
    return Host.ask(word, count, data, length);
  }

  static void receive(int address, int count) {
    Vm.receive(address, count);
  }

  static int ask(int word, int count, long position, int data, int length) {
    Vm.write64(position, State.HEAD + Head.POSITION);
    int result = askOfFiles(word, count, data, length);
    return result < 0 ? -errorOf(-result) : result;
  }

  static int change(int handle, int what, long value) {
    return ask(Service.CHANGE | handle << Host.HANDLE, what, value, 0, 0);
  }

  static int sync(int handle) {
    return change(handle, Change.SYNC, 0);
  }

  static int close(int handle) {
    return ask(Service.CLOSE | handle << Host.HANDLE, 0, 0, 0, 0);
  }

  /** `subject` is a first word's flags or handle. Gives the file's type, and leaves its description in the state. */
  static int describe(int subject, int path, int length) {
    int result = ask(Service.DESCRIBE | subject, 0, 0, path, length);
    if (result < 0) return result;
    receive(State.DESCRIPTION, Description.BYTES);
    return switch (Vm.read8(State.DESCRIPTION + Description.KIND)) {
      case Kind.FILE -> FileType.REGULAR_FILE;
      case Kind.FOLDER -> FileType.DIRECTORY;
      case Kind.LINK -> FileType.SYMBOLIC_LINK;
      default -> FileType.UNKNOWN;
    };
  }

  /** One of the numbers of 8 bytes in the last description. */
  static long described(int field) {
    return Vm.read64(State.DESCRIPTION + field);
  }

  static long sizeOf(int handle) {
    int result = describe(handle << Host.HANDLE, 0, 0);
    return result < 0 ? result : described(Description.SIZE);
  }

  /** A machine with no such service has granted nothing. */
  private static int errorOf(int status) {
    if (status == Status.NO_SERVICE) return Errno.ACCES;
    return switch (status) {
      case Status.NOT_FOUND -> Errno.NOENT;
      case Status.DENIED -> Errno.ACCES;
      case Status.EXISTS -> Errno.EXIST;
      case Status.NOT_A_FOLDER -> Errno.NOTDIR;
      case Status.IS_A_FOLDER -> Errno.ISDIR;
      case Status.NOT_EMPTY -> Errno.NOTEMPTY;
      case Status.READ_ONLY -> Errno.ROFS;
      case Status.BAD_HANDLE -> Errno.BADF;
      case Status.INVALID -> Errno.INVAL;
      case Status.TOO_MANY_OPEN -> Errno.MFILE;
      case Status.NO_SPACE -> Errno.NOSPC;
      case Status.TOO_LARGE -> Errno.FBIG;
      case Status.NAME_TOO_LONG -> Errno.NAMETOOLONG;
      case Status.LOOP -> Errno.LOOP;
      case Status.OTHER_DEVICE -> Errno.XDEV;
      case Status.NOT_PERMITTED -> Errno.PERM;
      case Status.BUSY -> Errno.BUSY;
      default -> Errno.IO;
    };
  }

  /** What a function of WASI gives for the result of any other method. */
  static int errorIn(int result) {
    return result < 0 ? -result : 0;
  }
}
