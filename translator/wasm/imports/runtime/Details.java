package wasi;

import java.svm.Requests.Change;
import java.svm.Requests.Description;
import java.svm.Requests.Service;
import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Clock;
import wasi.Wasi.Errno;
import wasi.Wasi.Filestat;
import wasi.Wasi.SetTime;

/** Sizes, types and times. A <em>subject</em> is a first word's handle, or its flags for the text of Paths.java. */
final class Details {
  private Details() {}

  public static int fdFilestatGet(int fd, int result) {
    int record = Descriptors.find(fd);
    if (record == 0) return Errno.BADF;
    int handle = Vm.read32(record + Descriptors.HANDLE);
    if (Descriptors.isStream(record)) {
      Vm.zero(State.DESCRIPTION, Description.BYTES);
      Vm.write32(handle, State.DESCRIPTION + Description.IDENTITY);
      return give(Console.typeOf(handle), 0, result);
    }
    if (!Descriptors.isFolder(record)) return give(Files.describe(handle << Host.HANDLE, 0, 0), 1, result);
    int error = Paths.setFolder(record);
    return give(error < 0 ? error : Paths.describe(0), 1, result);
  }

  public static int pathFilestatGet(int fd, int lookup, int path, int length, int result) {
    int error = Paths.set(fd, path, length, false);
    return give(error < 0 ? error : Paths.describe(Paths.flagsFor(lookup)), 1, result);
  }

  /** No host tells how many names a file has, or when its details last changed. */
  private static int give(int type, int device, int result) {
    if (type < 0) return -type;
    int address = Guest.range(result, Filestat.BYTES);
    if (address == 0) return Errno.FAULT;
    Vm.writeUnaligned64(device, address);
    Vm.writeUnaligned64(Files.described(Description.IDENTITY), address + Filestat.IDENTITY);
    Vm.writeUnaligned64(type, address + Filestat.TYPE);
    Vm.writeUnaligned64(1, address + Filestat.LINKS);
    Vm.writeUnaligned64(Files.described(Description.SIZE), address + Filestat.SIZE);
    Vm.writeUnaligned64(Files.described(Description.ACCESSED), address + Filestat.ACCESSED);
    Vm.writeUnaligned64(Files.described(Description.MODIFIED), address + Filestat.MODIFIED);
    Vm.writeUnaligned64(Files.described(Description.MODIFIED), address + Filestat.CHANGED);
    return 0;
  }

  public static int fdFilestatSetTimes(int fd, long accessed, long modified, int flags) {
    return setTimes(subjectOf(fd), accessed, modified, flags);
  }

  public static int pathFilestatSetTimes(
      int fd, int lookup, int path, int length, long accessed, long modified, int flags) {
    int error = Paths.set(fd, path, length, false);
    return setTimes(error < 0 ? error : Paths.flagsFor(lookup), accessed, modified, flags);
  }

  private static int setTimes(int subject, long accessed, long modified, int flags) {
    if (subject < 0) return -subject;
    int forAccessed = flags & SetTime.BOTH;
    int forModified = flags >>> SetTime.BITS;
    if (forAccessed == SetTime.BOTH || forModified >= SetTime.BOTH) return Errno.INVAL;
    int error = setTime(subject, Change.ACCESSED, accessed, forAccessed);
    return Files.errorIn(error < 0 ? error : setTime(subject, Change.MODIFIED, modified, forModified));
  }

  private static int setTime(int subject, int which, long time, int how) {
    return how == 0 ? 0 : change(subject, which, how == SetTime.NOW ? Clocks.read(Clock.REALTIME) : time);
  }

  /** For a change to what is open. */
  static int subjectOf(int fd) {
    int record = Descriptors.find(fd);
    if (record == 0) return -Errno.BADF;
    if (Descriptors.isStream(record)) return -Errno.PERM;
    if (Descriptors.isFolder(record)) return Paths.setFolder(record);
    return Vm.read32(record + Descriptors.HANDLE) << Host.HANDLE;
  }

  static int change(int subject, int what, long value) {
    int handle = subject >>> Host.HANDLE;
    if (handle != 0) return Files.change(handle, what, value);
    return Files.ask(Service.CHANGE | subject, what, value, Paths.text(), Paths.length());
  }
}
