package wasi;

import java.svm.Requests.Flag;
import java.svm.Requests.Limit;
import java.svm.Requests.Service;
import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Errno;
import wasi.Wasi.FdFlag;
import wasi.Wasi.FileType;
import wasi.Wasi.Lookup;
import wasi.Wasi.OpenFlag;
import wasi.Wasi.Right;

/** The functions that open, make, remove and rename. */
final class Names {
  /** WASI has no modes. The host takes its umask from these. */
  static final int FILE_MODE = 0666, FOLDER_MODE = 0777;

  private Names() {}

  public static int pathOpen(
      int folder, int lookup, int path, int length, int how, long rights, long inherited, int flags, int result) {
    if (Guest.range(result, 4) == 0) return Errno.FAULT;
    int error = Paths.set(folder, path, length, (how & OpenFlag.CREATE) != 0);
    if (error == 0 && (how & OpenFlag.DIRECTORY) != 0) error = checkFolder(lookup, how);
    int fd = error < 0 ? error : Descriptors.lowestFree();
    if (fd < 0) return -fd;
    flags &= FdFlag.ALL;
    int hosts = hostsFlags(how, (int) rights, flags);
    int mode = FILE_MODE ^ Vm.read16(State.FILE_MODE);
    int handle = Paths.ask(Service.OPEN | Paths.flagsFor(lookup) | hosts << Host.FLAGS, mode);
    if (handle < 0) return -handle;
    int type = Files.describe(handle << Host.HANDLE, 0, 0);
    if (type == FileType.REGULAR_FILE) {
      int lacking = (Right.READ | Right.WRITE) & ~(int) rights;
      error = keep(fd, type, flags, handle, Right.OF_FILE & ~lacking, (hosts & Flag.APPEND) != 0 ? Paths.length() : 0);
      if (error < 0) Files.close(handle);
    } else {
      Files.close(handle);
      error = type < 0 ? type : Paths.resolveFolder();
      if (error >= 0) error = keep(fd, type, flags, Descriptors.NO_HANDLE, Right.OF_FOLDER, Paths.length());
    }
    return error < 0 ? -error : Guest.give32(fd, result);
  }

  private static int checkFolder(int lookup, int how) {
    if ((how & OpenFlag.CREATE) != 0) return -Errno.INVAL;
    int type = Paths.describe(Paths.flagsFor(lookup));
    return type < 0 ? type : type == FileType.DIRECTORY ? 0 : -Errno.NOTDIR;
  }

  private static int hostsFlags(int how, int rights, int flags) {
    int hosts = (rights & Right.WRITE) == 0 ? 0 : Flag.WRITABLE;
    if (hosts != 0 && (flags & FdFlag.APPEND) != 0) hosts |= Flag.APPEND;
    if (hosts == 0 || (rights & Right.READ) != 0) hosts |= Flag.READABLE;
    if ((how & OpenFlag.CREATE) != 0) hosts |= Flag.CREATE;
    if ((how & OpenFlag.EXCLUSIVE) != 0) hosts |= Flag.EXCLUSIVE;
    if ((how & OpenFlag.TRUNCATE) != 0) hosts |= Flag.TRUNCATE | Flag.WRITABLE;
    return hosts;
  }

  private static int keep(int fd, int type, int flags, int handle, int rights, int pathLength) {
    int record = Descriptors.make(fd, type | flags << 8 * Descriptors.FLAGS, handle, rights, pathLength);
    if (record == 0) return -Errno.NOMEM;
    Vm.copy(record + Descriptors.PATH, Paths.text(), pathLength);
    return 0;
  }

  public static int pathCreateDirectory(int fd, int path, int length) {
    int error = Paths.set(fd, path, length, true);
    return Files.errorIn(error < 0 ? error : Paths.ask(Service.MAKE, FOLDER_MODE ^ Vm.read16(State.FOLDER_MODE)));
  }

  public static int pathRemoveDirectory(int fd, int path, int length) {
    return remove(fd, path, length, true);
  }

  public static int pathUnlinkFile(int fd, int path, int length) {
    return remove(fd, path, length, false);
  }

  private static int remove(int fd, int path, int length, boolean wantsFolder) {
    int type = Paths.set(fd, path, length, false);
    if (type == 0) type = Paths.describe(Paths.NO_FOLLOW);
    if (type < 0) return -type;
    if ((type == FileType.DIRECTORY) != wantsFolder) return wantsFolder ? Errno.NOTDIR : Errno.ISDIR;
    return Files.errorIn(Paths.ask(Service.REMOVE, 0));
  }

  public static int pathRename(int fd, int path, int length, int newFd, int newPath, int newLength) {
    return askWithSecond(Paths.set(fd, path, length, false), Service.RENAME, newFd, newPath, newLength);
  }

  public static int pathLink(int fd, int lookup, int path, int length, int newFd, int newPath, int newLength) {
    int first = Paths.set(fd, path, length, false);
    if (first == 0 && (lookup & Lookup.FOLLOW) != 0) first = Paths.resolve();
    return askWithSecond(first, Service.LINK, newFd, newPath, newLength);
  }

  public static int pathSymlink(int text, int textLength, int fd, int path, int length) {
    int address = Guest.range(text, textLength);
    if (address == 0) return Errno.FAULT;
    if (textLength > Limit.PATH_BYTES) return Errno.NAMETOOLONG;
    int word = Service.LINK | Flag.SYMBOLIC << Host.FLAGS;
    return askWithSecond(Paths.join(0, address, textLength, 0, 0), word, fd, path, length);
  }

  /** `first` is the result of putting the first path in the text. */
  private static int askWithSecond(int first, int word, int fd, int path, int length) {
    int error = first < 0 ? first : Paths.addSecond(fd, path, length);
    return Files.errorIn(error < 0 ? error : Paths.ask(word, 0));
  }

  public static int pathReadlink(int fd, int path, int length, int buffer, int room, int result) {
    int error = Paths.set(fd, path, length, false);
    return error < 0 ? -error : giveReply(Paths.ask(Service.RESOLVE | Paths.NO_FOLLOW, 0), buffer, room, result);
  }

  /** Gives the module as much of a reply as fits, and the count of that. */
  static int giveReply(int length, int buffer, int room, int result) {
    if (length < 0) return -length;
    int address = Guest.range(buffer, room);
    if (address == 0) return Errno.FAULT;
    if (length > room) length = room;
    Files.receive(address, length);
    return Guest.give32(length, result);
  }
}
