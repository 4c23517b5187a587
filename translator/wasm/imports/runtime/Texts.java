package wasi;

import java.svm.Vm;
import wasi.Wasi.Errno;

/** Texts that lie end to end, each ended by a zero. */
final class Texts {
  private Texts() {}

  static int lengthOf(int text) {
    int end = text;
    while (Vm.read8(end) != 0) end++;
    return end - text;
  }

  static int count(int address, int length) {
    int count = 0;
    for (int end = address + length; address < end; address++) {
      if (Vm.read8(address) == 0) count++;
    }
    return count;
  }

  /** Stores a pointer to each of the module's texts, and gives an error number. */
  static int givePointers(int texts, int length, int pointers) {
    int address = Guest.range(texts, length);
    for (int start = 0, index = 0; index < length; index++) {
      if (Vm.read8(address + index) != 0) continue;
      if (Guest.give32(texts + start, pointers) != 0) return Errno.FAULT;
      pointers += 4;
      start = index + 1;
    }
    return 0;
  }
}
