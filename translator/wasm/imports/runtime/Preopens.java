package wasi;

import static wasi.Descriptors.PATH;
import static wasi.Descriptors.PATH_LENGTH;
import static wasi.Descriptors.ROLE;

import java.svm.Requests.Handle;
import java.svm.Vm;
import wasi.Wasi.Errno;
import wasi.Wasi.FileType;
import wasi.Wasi.Right;

/**
 * A <em>preopen</em> is a folder that is open from the start. A program's library chooses one for each path, by its
 * name, and passes on the rest of the path. They are not the grants: the host judges each path once it is whole again.
 *
 * <p>The first is named `.`, and the second `/`. Both are the working folder, since wasi-libc, which Rust uses too,
 * takes slashes and dots from the start of names, and slashes from paths. So it gives every path to the second, where
 * `/data/x` and `data/x` both arrive as `data/x`, and Paths.java has to tell which was meant. ForGo.java and ForC.java
 * open others.
 */
final class Preopens {
  /** A folder's role, unless it is zero for one that the program opened. */
  static final int PREOPEN = 1;

  static final int ROOT_OR_WORKING = 2;

  /** It takes absolute paths too. */
  static final int CURRENT = 3;

  private Preopens() {}

  static void openFirst() {
    open(Handle.FIRST_FILE, PREOPEN, 0);
    open(Handle.FIRST_FILE + 1, ROOT_OR_WORKING, 0);
  }

  /** Gives the address of its path, which ends in a slash and is otherwise for the caller to fill, or 0. */
  static int open(int fd, int role, int pathLength) {
    int record = Descriptors.make(fd, FileType.DIRECTORY, Descriptors.NO_HANDLE, Right.OF_FOLDER, pathLength);
    if (record == 0) return 0;
    Vm.write32(role, record + ROLE);
    if (pathLength > 0) Vm.write8('/', record + PATH + pathLength - 1);
    return record + PATH;
  }

  public static int fdPrestatGet(int fd, int result) {
    int length = nameLengthOf(fd);
    if (length < 0) return -length;
    // The first word is the only type that there is, a folder.
    return Guest.range(result, 8) == 0 ? Errno.FAULT : Guest.give32(0, result) | Guest.give32(length, result + 4);
  }

  public static int fdPrestatDirName(int fd, int name, int room) {
    int length = nameLengthOf(fd);
    if (length < 0) return -length;
    int address = Guest.range(name, room);
    if (address == 0) return Errno.FAULT;
    if (room < length) return Errno.NAMETOOLONG;
    int record = Descriptors.find(fd);
    Vm.write8(Vm.read32(record + ROLE) == ROOT_OR_WORKING ? '/' : '.', address);
    Vm.copy(address, record + PATH, Vm.read32(record + PATH_LENGTH));
    return 0;
  }

  private static int nameLengthOf(int fd) {
    int record = Descriptors.find(fd);
    if (record == 0 || Vm.read32(record + ROLE) == 0) return -Errno.BADF;
    int length = Vm.read32(record + PATH_LENGTH);
    return length == 0 ? 1 : length;
  }
}
