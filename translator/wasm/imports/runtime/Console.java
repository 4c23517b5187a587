package wasi;

import java.svm.Requests.Handle;
import java.svm.Requests.Service;
import java.svm.Vm;
import wasi.Wasi.Errno;
import wasi.Wasi.FileType;
import wasi.Wasi.Right;

/** The standard streams, by their handles: in blocks where the host takes requests, and otherwise a byte at a time. */
final class Console {
  /** Fewer bytes are quicker to write one by one than in a request. */
  private static final int SHORTEST_BLOCK = 32;

  private Console() {}

  /** Gives how many it wrote, which is all. */
  static int writeStream(int handle, int address, int length) {
    if (handle <= Handle.INPUT) return -Errno.BADF;
    int end = address + length;
    if (length >= SHORTEST_BLOCK) {
      // The first write is empty: it finds out whether the host takes blocks, without sending one for nothing.
      for (int part = 0, taken; address < end; address += taken) {
        taken = Host.ask(Service.WRITE | handle << Host.HANDLE, 0, address, part);
        if (taken < 0) break;
        part = end - address - taken;
        if (part > Host.MOST_BYTES_WRITTEN) part = Host.MOST_BYTES_WRITTEN;
      }
    }
    for (; address < end; address++) {
      if (handle == Handle.OUTPUT) Vm.writeOutput(Vm.read8(address));
      else Vm.writeError(Vm.read8(address));
    }
    return length;
  }

  /** Gives what is there, or without requests a line. It waits only if this `isFirst` part of a read. */
  static int readStream(int handle, int address, int length, boolean isFirst) {
    if (handle != Handle.INPUT) return -Errno.BADF;
    if (length == 0 || !isFirst && Host.ask(Service.AVAILABLE, 0, 0, 0) <= 0) return 0;
    int count = Host.ask(Service.READ, length, 0, 0);
    if (count >= 0) {
      Vm.receive(address, count);
      return count;
    }
    count = 0;
    for (int next = 0; count < length && next != '\n' && (next = Vm.readInput()) >= 0; count++) {
      Vm.write8(next, address + count);
    }
    return count;
  }

  /** A character device that cannot seek is a terminal, to wasi-libc. WASI has no type for a pipe. */
  static int typeOf(int handle) {
    return FileType.CHARACTER_DEVICE;
  }

  static int rightsOf(int handle) {
    int shared = Right.SET_FLAGS | Right.FILESTAT_GET | Right.POLL;
    return handle == Handle.INPUT ? shared | Right.READ : shared | Right.WRITE;
  }
}
