package wasi;

import static wasi.Descriptors.HANDLE;
import static wasi.Descriptors.POSITION;

import java.svm.Requests.Change;
import java.svm.Requests.Service;
import java.svm.Vm;
import wasi.Wasi.Advice;
import wasi.Wasi.Errno;
import wasi.Wasi.FdFlag;
import wasi.Wasi.Right;
import wasi.Wasi.Whence;

/** The bytes of whatever a descriptor leads to, and its position among them. */
final class Contents {
  private Contents() {}

  /** Gives how many it wrote, which is fewer than all only if a disk is full or fails. */
  static int writeTo(int fd, int address, int length) {
    int record = Descriptors.find(fd);
    if (record == 0 || !Descriptors.may(record, Right.WRITE)) return -Errno.BADF;
    int handle = Vm.read32(record + HANDLE);
    if (Descriptors.isStream(record)) return Console.writeStream(handle, address, length);
    if (length == 0) return 0;
    long position = Descriptors.has(record, FdFlag.APPEND) ? Files.sizeOf(handle) : Vm.read64(record + POSITION);
    if (position < 0) return (int) position;
    int done = 0;
    while (done < length) {
      int part = length - done < Host.MOST_BYTES_WRITTEN ? length - done : Host.MOST_BYTES_WRITTEN;
      part = Files.ask(Service.WRITE | handle << Host.HANDLE, 0, position + done, address + done, part);
      if (part < 0 && done == 0) return part;
      if (part <= 0) break;
      done += part;
    }
    Vm.write64(position + done, record + POSITION);
    int result = Descriptors.has(record, FdFlag.SYNCS) ? Files.sync(handle) : 0;
    return result < 0 ? result : done;
  }

  /** Programs take a short read of a file for its end, though a host may give one at any time. */
  static int readFrom(int fd, int address, int length, boolean mayWait) {
    int record = Descriptors.find(fd);
    if (record != 0 && Descriptors.isFolder(record)) return -Errno.ISDIR;
    if (record == 0 || !Descriptors.may(record, Right.READ)) return -Errno.BADF;
    int handle = Vm.read32(record + HANDLE);
    if (Descriptors.isStream(record)) {
      if (length > 0 && Descriptors.has(record, FdFlag.NONBLOCK) && !Console.isReady()) return -Errno.AGAIN;
      return Console.readStream(handle, address, length, mayWait);
    }
    long position = Vm.read64(record + POSITION);
    int done = 0;
    while (done < length) {
      int part = Files.ask(Service.READ | handle << Host.HANDLE, length - done, position + done, 0, 0);
      if (part < 0 && done == 0) return part;
      if (part <= 0) break;
      Files.receive(address + done, part);
      done += part;
    }
    Vm.write64(position + done, record + POSITION);
    return done;
  }

  /** How many bytes an open descriptor has for a read that does not wait. */
  static long unreadOf(int fd) {
    int record = Descriptors.find(fd);
    if (Descriptors.isStream(record)) return Console.available();
    long unread = Files.sizeOf(Vm.read32(record + HANDLE)) - Vm.read64(record + POSITION);
    return unread < 0 ? 0 : unread;
  }

  public static int fdPread(int fd, int vectors, int count, long position, int result) {
    return transferAt(fd, vectors, count, position, result, false);
  }

  public static int fdPwrite(int fd, int vectors, int count, long position, int result) {
    return transferAt(fd, vectors, count, position, result, true);
  }

  private static int transferAt(int fd, int vectors, int count, long position, int result, boolean writes) {
    int record = findFile(fd);
    if (record < 0) return -record;
    if (position < 0) return Errno.INVAL;
    long own = Vm.read64(record + POSITION);
    Vm.write64(position, record + POSITION);
    int error = writes ? Transfers.fdWrite(fd, vectors, count, result) : Transfers.fdRead(fd, vectors, count, result);
    Vm.write64(own, record + POSITION);
    return error;
  }

  public static int fdSeek(int fd, long offset, int whence, int result) {
    int record = findFile(fd);
    if (record < 0) return -record;
    if (whence < Whence.SET || whence > Whence.END) return Errno.INVAL;
    long start = whence == Whence.CURRENT ? Vm.read64(record + POSITION) : 0;
    if (whence == Whence.END) start = Files.sizeOf(Vm.read32(record + HANDLE));
    if (start < 0) return (int) -start;
    if (start + offset < 0) return Errno.INVAL;
    if (Guest.give64(start + offset, result) != 0) return Errno.FAULT;
    Vm.write64(start + offset, record + POSITION);
    return 0;
  }

  public static int fdTell(int fd, int result) {
    return fdSeek(fd, 0, Whence.CURRENT, result);
  }

  public static int fdAdvise(int fd, long position, long length, int advice) {
    int record = findFile(fd);
    if (record < 0) return -record;
    return length < 0 || advice < 0 || advice > Advice.LAST ? Errno.INVAL : 0;
  }

  /** It makes the file long enough, but no host can set room aside. */
  public static int fdAllocate(int fd, long position, long length) {
    int record = findFile(fd);
    if (record < 0) return -record;
    if (position < 0 || length <= 0) return Errno.INVAL;
    if (!Descriptors.may(record, Right.WRITE)) return Errno.BADF;
    long end = position + length;
    if (end < 0) return Errno.FBIG;
    return end <= Files.sizeOf(Vm.read32(record + HANDLE)) ? 0 : fdFilestatSetSize(fd, end);
  }

  public static int fdFilestatSetSize(int fd, long size) {
    int record = findFile(fd);
    if (record < 0) return record == -Errno.BADF ? Errno.BADF : Errno.INVAL;
    return Files.errorIn(Files.change(Vm.read32(record + HANDLE), Change.SIZE, size));
  }

  public static int fdSync(int fd) {
    int record = Descriptors.find(fd);
    if (record == 0) return Errno.BADF;
    if (Descriptors.isStream(record)) return Errno.INVAL;
    boolean isFolder = Descriptors.isFolder(record);
    int handle = isFolder ? Folders.openItself(record) : Vm.read32(record + HANDLE);
    if (handle < 0) return -handle;
    int result = Files.sync(handle);
    if (isFolder) Files.close(handle);
    return Files.errorIn(result);
  }

  public static int fdDatasync(int fd) {
    return fdSync(fd);
  }

  /** Gives the record of something that has positions. */
  private static int findFile(int fd) {
    int record = Descriptors.find(fd);
    if (record == 0) return -Errno.BADF;
    return Descriptors.isStream(record) ? -Errno.SPIPE : Descriptors.isFolder(record) ? -Errno.ISDIR : record;
  }
}
