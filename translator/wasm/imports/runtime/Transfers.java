package wasi;

import java.svm.Vm;
import wasi.Wasi.Errno;
import wasi.Wasi.Fdstat;
import wasi.Wasi.Vector;

/** Reads and writes, which take a list of vectors: a pointer and a length each. */
final class Transfers {
  private Transfers() {}

  public static int fdWrite(int fd, int vectors, int count, int result) {
    int done = check(vectors, count, result);
    if (done == 0) done = ConsoleOnly.writeTo(fd, 0, 0, 0);
    if (done < 0) return -done;
    for (; count > 0; count--, vectors += Vector.BYTES) {
      int length = lengthAt(vectors);
      int part = ConsoleOnly.writeTo(fd, addressAt(vectors), length, done);
      if (part < 0 && done == 0) return -part;
      if (part > 0) done += part;
      if (part < length) break;
    }
    return Guest.give32(done, result);
  }

  public static int fdRead(int fd, int vectors, int count, int result) {
    int done = check(vectors, count, result);
    if (done == 0) done = ConsoleOnly.readFrom(fd, 0, 0, 0);
    if (done < 0) return -done;
    for (; count > 0; count--, vectors += Vector.BYTES) {
      int length = lengthAt(vectors);
      int address = addressAt(vectors);
      // What has been read may have overwritten the list.
      if (address == 0) return Errno.FAULT;
      int part = ConsoleOnly.readFrom(fd, address, length, done);
      if (part < 0 && done == 0) return -part;
      if (part > 0) done += part;
      if (part < length) break;
    }
    return Guest.give32(done, result);
  }

  private static int check(int vectors, int count, int result) {
    if (Guest.array(vectors, count, Vector.BYTES) == 0 || Guest.range(result, 4) == 0) return -Errno.FAULT;
    for (; count > 0; count--, vectors += Vector.BYTES) {
      if (addressAt(vectors) == 0) return -Errno.FAULT;
    }
    return 0;
  }

  private static int lengthAt(int vector) {
    return Vm.readUnaligned32(Guest.range(vector, 0) + Vector.LENGTH);
  }

  private static int addressAt(int vector) {
    return Guest.range(Vm.readUnaligned32(Guest.range(vector, 0)), lengthAt(vector));
  }

  /** The first word has the type, and above it the flags. */
  static int giveFdstat(int firstWord, int rights, int inherited, int result) {
    int address = Guest.range(result, Fdstat.BYTES);
    if (address == 0) return Errno.FAULT;
    for (int offset = 0; offset < Fdstat.BYTES; offset += 4) Vm.writeUnaligned32(0, address + offset);
    Vm.writeUnaligned32(firstWord, address);
    Vm.writeUnaligned32(rights, address + Fdstat.RIGHTS);
    Vm.writeUnaligned32(inherited, address + Fdstat.INHERITED);
    return 0;
  }
}
