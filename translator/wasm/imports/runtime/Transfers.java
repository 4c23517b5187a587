package wasi;

import java.svm.Vm;
import wasi.Wasi.Errno;
import wasi.Wasi.Vector;

/**
 * Reads and writes, which take a list of vectors: a pointer and a length each. As in POSIX, one that fails after it has
 * moved some bytes gives their count.
 */
final class Transfers {
  private Transfers() {}

  public static int fdWrite(int fd, int vectors, int count, int result) {
    int vector = Guest.array(vectors, count, Vector.BYTES);
    if (vector == 0 || Guest.range(result, 4) == 0) return Errno.FAULT;
    int done = 0;
    // An empty write checks the descriptor.
    int part = Contents.writeTo(fd, 0, 0);
    for (int length = 0; part == length && --count >= 0; vector += Vector.BYTES) {
      length = Vm.readUnaligned32(vector + Vector.LENGTH);
      int address = Guest.range(Vm.readUnaligned32(vector), length);
      part = address == 0 ? -Errno.FAULT : Contents.writeTo(fd, address, length);
      if (part < 0) break;
      done += part;
    }
    return part < 0 && done == 0 ? -part : Guest.give32(done, result);
  }

  public static int fdRead(int fd, int vectors, int count, int result) {
    int vector = Guest.array(vectors, count, Vector.BYTES);
    if (vector == 0 || Guest.range(result, 4) == 0) return Errno.FAULT;
    int done = 0;
    int part = Contents.readFrom(fd, 0, 0, true);
    for (int length = 0; part == length && --count >= 0; vector += Vector.BYTES) {
      length = Vm.readUnaligned32(vector + Vector.LENGTH);
      int address = Guest.range(Vm.readUnaligned32(vector), length);
      part = address == 0 ? -Errno.FAULT : Contents.readFrom(fd, address, length, done == 0);
      if (part < 0) break;
      done += part;
    }
    return part < 0 && done == 0 ? -part : Guest.give32(done, result);
  }
}
