package wasi;

import java.svm.Vm;
import wasi.Layout.Fixed;
import wasi.Wasi.Errno;
import wasi.Wasi.Fdstat;

/** The module's memory. Its pointers may have any alignment. */
final class Guest {
  private Guest() {}

  /** The address of that many bytes, or 0 if some of them lie outside. */
  static int range(int pointer, int length) {
    if ((pointer | length) < 0 || length > Vm.read32(Fixed.SIZE) - pointer) return 0;
    return Vm.read32(Fixed.BASE) + pointer;
  }

  /** The same for `count` elements, each of at most 64 bytes. */
  static int array(int pointer, int count, int bytesEach) {
    return count >>> 25 != 0 ? 0 : range(pointer, count * bytesEach);
  }

  /** Stores a function's result, and gives its error number. */
  static int give32(int value, int pointer) {
    int address = range(pointer, 4);
    if (address == 0) return Errno.FAULT;
    Vm.writeUnaligned32(value, address);
    return 0;
  }

  static int give64(long value, int pointer) {
    int address = range(pointer, 8);
    if (address == 0) return Errno.FAULT;
    Vm.writeUnaligned64(value, address);
    return 0;
  }

  /** The first word has the type, and above it the flags. */
  static int giveFdstat(int firstWord, int rights, int inherited, int pointer) {
    int address = range(pointer, Fdstat.BYTES);
    if (address == 0) return Errno.FAULT;
    for (int offset = 4; offset < Fdstat.BYTES; offset += 8) Vm.writeUnaligned32(0, address + offset);
    Vm.writeUnaligned32(firstWord, address);
    Vm.writeUnaligned32(rights, address + Fdstat.RIGHTS);
    Vm.writeUnaligned32(inherited, address + Fdstat.INHERITED);
    return 0;
  }
}
