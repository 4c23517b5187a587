package embedded;

import embedded.Layout.Arena;
import embedded.Layout.Identity;
import embedded.Layout.Node;
import embedded.Layout.Role;
import java.svm.Requests.Change;
import java.svm.Requests.Description;
import java.svm.Requests.Kind;
import java.svm.Requests.Status;
import java.svm.Vm;

/** Files and folders, apart from their names. */
final class Nodes {
  private static final int PERMISSIONS = 0777, OWNER_SHIFT = 6;

  /** Taken from the mode of whatever a program makes, as by the usual umask. */
  private static final int MASKED_MODE = 0022;

  /** Beyond any allowance, and small enough that sums of sizes do not overflow. */
  static final int FARTHEST = 1 << 29;

  private Nodes() {}

  static boolean isFolder(int node) {
    return Vm.read8(node + Description.KIND) == Kind.FOLDER;
  }

  static boolean isWay(int node) {
    return Vm.read8(node + Node.ROLE) == Role.WAY;
  }

  static int sizeOf(int node) {
    return Vm.read32(node + Description.SIZE);
  }

  static int make(int arena, int kind, int mode) {
    int node = Blocks.allocate(arena, Node.BYTES);
    if (node < 0) return node;
    Vm.zero(node, Node.BYTES);
    touch(node);
    Vm.copy(node + Description.ACCESSED, node + Description.MODIFIED, 8);
    Vm.copy(node + Description.CREATED, node + Description.MODIFIED, 8);
    Memory.add(1, arena + Arena.LAST_IDENTITY);
    Vm.write32(Vm.read32(arena + Arena.LAST_IDENTITY), node + Description.IDENTITY);
    Vm.write32(Identity.HIGH, node + Description.IDENTITY + 4);
    Vm.write8(kind, node + Description.KIND);
    setMode(node, mode & ~MASKED_MODE);
    Vm.write16(1, node + Node.HOLDERS);
    return node;
  }

  static void hold(int node) {
    Vm.write16(Vm.read16(node + Node.HOLDERS) + 1, node + Node.HOLDERS);
  }

  /** A folder is empty by the time that it is freed. */
  static void release(int arena, int node) {
    int holders = Vm.read16(node + Node.HOLDERS) - 1;
    Vm.write16(holders, node + Node.HOLDERS);
    if (holders > 0) return;
    if (Vm.read32(node + Node.CONTENTS) < 0) Blocks.free(arena, contentsOf(arena, node));
    Blocks.free(arena, node);
  }

  static void touch(int node) {
    Vm.write64(Vm.clock(), node + Description.MODIFIED);
  }

  static void setMode(int node, int mode) {
    Vm.write16(mode & PERMISSIONS, node + Description.MODE);
    Vm.write8((mode & PERMISSIONS) >> OWNER_SHIFT, node + Description.ACCESS);
  }

  /** `value` is the address of the request's position. */
  static int change(int arena, int node, int what, int value) {
    if (what == Change.SIZE) return resize(arena, node, positionAt(value), 0);
    if (what == Change.MODE) setMode(node, Vm.read32(value));
    if (what == Change.MODIFIED) Vm.copy(node + Description.MODIFIED, value, 8);
    if (what == Change.ACCESSED) Vm.copy(node + Description.ACCESSED, value, 8);
    return 0;
  }

  /** A request's position, as one word that is no more than FARTHEST, or -1 if it is negative. */
  static int positionAt(int address) {
    int low = Vm.read32(address);
    int high = Vm.read32(address + 4);
    return high < 0 ? -1 : high > 0 || low < 0 || low > FARTHEST ? FARTHEST : low;
  }

  static int write(int arena, int node, int position, int data, int length) {
    if (length == 0) return 0;
    if (length > FARTHEST) length = FARTHEST;
    int end = position + length;
    int result = resize(arena, node, end > sizeOf(node) ? end : sizeOf(node), length);
    if (result < 0) return result;
    Vm.copy(contentsOf(arena, node) + position, data, length);
    return length;
  }

  /** What it adds is zeros, but for the last `unwritten` bytes, which the caller will fill. */
  static int resize(int arena, int node, int size, int unwritten) {
    int old = sizeOf(node);
    boolean isInArena = Vm.read32(node + Node.CONTENTS) < 0;
    int contents = contentsOf(arena, node);
    int capacity = isInArena ? Blocks.capacity(contents) : 0;
    if (size > old && size > capacity) {
      int left = Vm.read32(arena + Arena.ALLOWANCE) - (size - capacity);
      if (left < 0) return -Status.NO_SPACE;
      // Growing by half copies little, and leaving half of what is left starves no other file.
      int wanted = size + ((old < left ? old : left) >> 1);
      int block = isInArena ? Blocks.resize(arena, contents, wanted) : Blocks.borrow(arena, wanted);
      if (block < 0) return block;
      if (!isInArena) Vm.copy(block, contents, old);
      Vm.write32(arena - block, node + Node.CONTENTS);
      contents = block;
    }
    if (size < old && isInArena) Blocks.resize(arena, contents, size);
    if (size - unwritten > old) Memory.clear(contents + old, contents + size - unwritten);
    Vm.write32(size, node + Description.SIZE);
    touch(node);
    return 0;
  }

  private static int contentsOf(int arena, int node) {
    return Memory.addressAt(arena, Vm.read32(node + Node.CONTENTS));
  }
}
