package wasi;

import java.svm.Requests.Handle;
import java.svm.Requests.Question;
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

  /** Gives what is there, or without requests a line. */
  static int readStream(int handle, int address, int length, boolean mayWait) {
    if (handle != Handle.INPUT) return -Errno.BADF;
    if (length == 0 || !mayWait && available() == 0) return 0;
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

  static int available() {
    int count = Host.ask(Service.AVAILABLE, 0, 0, 0);
    return count < 0 ? 0 : count;
  }

  /** Whether a read would not wait, as far as the host can tell. */
  static boolean isReady() {
    return Host.ask(Service.STREAM, Question.IS_READY, 0, 0) != 0;
  }

  /** To wasi-libc, a character device that cannot seek is a terminal. WASI has no type for a pipe. */
  static int typeOf(int handle) {
    int answer = Host.ask(Service.STREAM | handle << Host.HANDLE, Question.IS_TERMINAL, 0, 0);
    return answer == 0 ? FileType.UNKNOWN : FileType.CHARACTER_DEVICE;
  }

  static int rightsOf(int handle) {
    return handle == Handle.INPUT ? Right.OF_ANY | Right.READ : Right.OF_ANY | Right.WRITE;
  }
}
