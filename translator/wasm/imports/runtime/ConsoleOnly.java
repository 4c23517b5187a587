package wasi;

import java.svm.Requests.Handle;
import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Errno;

/**
 * For a module that can open nothing, each of these stands in for the method of the same name. A descriptor is then a
 * handle of the console's, and nothing has to be kept but whether it is closed.
 */
final class ConsoleOnly {
  private ConsoleOnly() {}

  static int handleOf(int fd) {
    return fd < 0 || fd >= Handle.FIRST_FILE || (Vm.read32(State.CLOSED) >> fd & 1) != 0 ? -Errno.BADF : fd;
  }

  static int writeTo(int fd, int address, int length) {
    return Console.writeStream(handleOf(fd), address, length);
  }

  static int readFrom(int fd, int address, int length, boolean mayWait) {
    return Console.readStream(handleOf(fd), address, length, mayWait);
  }

  static long unreadOf(int fd) {
    return Console.available();
  }

  static int fdClose(int fd) {
    if (handleOf(fd) < 0) return Errno.BADF;
    Vm.write32(Vm.read32(State.CLOSED) | 1 << fd, State.CLOSED);
    return 0;
  }

  static int fdSeek(int fd, long offset, int whence, int result) {
    return handleOf(fd) < 0 ? Errno.BADF : Errno.SPIPE;
  }

  static int fdTell(int fd, int result) {
    return handleOf(fd) < 0 ? Errno.BADF : Errno.SPIPE;
  }

  static int fdFdstatGet(int fd, int result) {
    if (handleOf(fd) < 0) return Errno.BADF;
    return Guest.giveFdstat(Console.typeOf(fd), Console.rightsOf(fd), 0, result);
  }

  static int fdPrestatGet(int fd, int result) {
    return Errno.BADF;
  }

  static int fdPrestatDirName(int fd, int name, int length) {
    return Errno.BADF;
  }
}
