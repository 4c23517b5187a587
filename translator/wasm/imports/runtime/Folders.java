package wasi;

import static wasi.Descriptors.PATH;
import static wasi.Descriptors.PATH_LENGTH;

import java.svm.Requests.Description;
import java.svm.Requests.Flag;
import java.svm.Requests.Service;
import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Dirent;
import wasi.Wasi.Errno;
import wasi.Wasi.FileType;

/** Reads open folders. A record keeps the names from when its reading last began, and a cookie is an offset there. */
final class Folders {
  /** The first two names, each ended by a zero. */
  private static final int DOTS = '.' | '.' << 16 | '.' << 24, DOTS_BYTES = 5;

  private Folders() {}

  /** Gives a handle. */
  static int openItself(int record) {
    int error = Paths.setFolder(record);
    return error < 0 ? error : Paths.ask(Service.OPEN | Flag.READABLE << Host.FLAGS, 0);
  }

  public static int fdReaddir(int fd, int buffer, int room, long cookie, int result) {
    int record = Descriptors.find(fd);
    if (record == 0) return Errno.BADF;
    if (!Descriptors.isFolder(record)) return Errno.NOTDIR;
    int address = Guest.range(buffer, room);
    if (address == 0) return Errno.FAULT;
    int names = record + PATH + Vm.read32(record + PATH_LENGTH);
    int error = cookie == 0 || names == record + Store.lengthOf(record) ? list(fd, record, names) : 0;
    if (error < 0) return -error;
    int end = record + Store.lengthOf(record);
    int used = 0;
    for (int name = cookie < 0 || cookie > end - names ? end : names + (int) cookie; name < end && used < room; ) {
      int length = Texts.lengthOf(name);
      int type = describe(record, name, length);
      int next = name + length + 1;
      if (type >= 0) {
        // The last entry is cut short, so its head is put together elsewhere: over the start of the description.
        Vm.write64(next - names, State.DESCRIPTION);
        Vm.write64(Files.described(Description.IDENTITY), State.DESCRIPTION + Dirent.IDENTITY);
        Vm.write32(length, State.DESCRIPTION + Dirent.NAME_LENGTH);
        Vm.write32(type, State.DESCRIPTION + Dirent.TYPE);
        used += copy(address + used, room - used, State.DESCRIPTION, Dirent.BYTES);
        used += copy(address + used, room - used, name, length);
      }
      name = next;
    }
    return Guest.give32(used, result);
  }

  private static int list(int fd, int record, int names) {
    int length = Paths.setFolder(record);
    if (length == 0) length = Paths.ask(Service.LIST, 0);
    if (length < 0) return length;
    if (Store.resize(fd, names - record + DOTS_BYTES + length) == 0) return -Errno.NOMEM;
    Vm.writeUnaligned32(DOTS, names);
    Vm.write8(0, names + DOTS_BYTES - 1);
    Files.receive(names + DOTS_BYTES, length);
    return 0;
  }

  /** Gives the type, and fails only for a name that has gone since it was listed. */
  private static int describe(int record, int name, int length) {
    int type = Paths.join(0, record + PATH, Vm.read32(record + PATH_LENGTH), name, length);
    if (type == 0) type = Paths.describe(Paths.QUIETLY);
    if (type >= 0 || type == -Errno.NOENT) return type;
    Vm.write64(0, State.DESCRIPTION + Description.IDENTITY);
    return FileType.UNKNOWN;
  }

  private static int copy(int to, int room, int from, int length) {
    if (length > room) length = room;
    Vm.copy(to, from, length);
    return length;
  }
}
