package embedded;

import embedded.Layout.Arena;
import java.svm.Vm;

/** Links, locations and ranges of bytes. translator/backend/embedded/layout.ts defines the first two. */
final class Memory {
  private Memory() {}

  static int desk(int arena) {
    return Vm.read32(arena + Arena.DESK);
  }

  /** Gives an address, or 0. */
  static int follow(int link) {
    int distance = Vm.read32(link);
    return distance == 0 ? 0 : link + distance;
  }

  static void link(int link, int target) {
    Vm.write32(target == 0 ? 0 : target - link, link);
  }

  static int addressAt(int arena, int location) {
    return location < 0 ? arena - location : location;
  }

  static void add(int amount, int address) {
    Vm.write32(Vm.read32(address) + amount, address);
  }

  /** The address of the first such byte, or else `end`. */
  static int find(int value, int start, int end) {
    while (start < end && Vm.read8(start) != value) start++;
    return start;
  }

  /** From the end, which is where numbered names differ. */
  static boolean areEqual(int first, int second, int length) {
    while (--length >= 0) {
      if (Vm.read8(first + length) != Vm.read8(second + length)) return false;
    }
    return true;
  }

  /** It may clear the rest of the last word too. */
  static void clear(int start, int end) {
    for (; (start & 3) != 0; start++) Vm.write8(0, start);
    if (start < end) Vm.zero(start, end - start + 3 & -4);
  }
}
