package embedded;

import embedded.Layout.Arena;
import embedded.Layout.Block;
import java.svm.Requests.Status;
import java.svm.Vm;

/**
 * Shares out the arena, by Knuth's next fit. Blocks lie end to end, and free ones are joined as a search passes them.
 * Outside this class, a block is known by the address that follows its head.
 */
final class Blocks {
  private Blocks() {}

  /** Whatever the caller has added becomes a free block. */
  static void extendTo(int arena, int size) {
    int known = Vm.read32(arena + Arena.SIZE);
    if (size <= known) return;
    Vm.write32(size - known | Block.IS_FREE, arena + known);
    Vm.write32(size, arena + Arena.SIZE);
  }

  static int capacity(int block) {
    return Vm.read32(block - Block.HEAD) - Block.HEAD;
  }

  /** For what the program asks to keep, which its allowance limits. */
  static int allocate(int arena, int length) {
    return length > Vm.read32(arena + Arena.ALLOWANCE) ? -Status.NO_SPACE : borrow(arena, length);
  }

  /** Gives a block that holds anything, or the size that the arena needs, negated. */
  static int borrow(int arena, int length) {
    int size = sizeFor(length);
    int end = endOf(arena);
    int head = arena + Vm.read32(arena + Arena.SEARCH_START);
    for (int pass = 0; pass < 2; pass++, head = arena + Arena.FIRST_BLOCK) {
      for (; head < end; head += Vm.read32(head) & -4) {
        if ((Vm.read32(head) & Block.IS_FREE) != 0 && join(arena, head) >= size) return take(arena, head, size);
      }
    }
    return arena - end - size;
  }

  static void free(int arena, int block) {
    int head = block - Block.HEAD;
    Memory.add(Vm.read32(head), arena + Arena.ALLOWANCE);
    Memory.add(Block.IS_FREE, head);
  }

  /** Gives the block, which may have moved, or fails as `borrow` does. */
  static int resize(int arena, int block, int length) {
    int head = block - Block.HEAD;
    int old = Vm.read32(head);
    int size = sizeFor(length);
    free(arena, block);
    int room = join(arena, head);
    if (room >= size) return take(arena, head, size);
    take(arena, head, old);
    int moved = borrow(arena, length);
    // The last block needs no room for a copy.
    if (moved < 0) return head + room == endOf(arena) ? arena - head - size : moved;
    Vm.copy(moved, block, old - Block.HEAD);
    free(arena, block);
    return moved;
  }

  private static int sizeFor(int length) {
    return Block.HEAD + length + 3 & -4;
  }

  private static int endOf(int arena) {
    return arena + Vm.read32(arena + Arena.SIZE);
  }

  /** Adds to a free block the free ones that follow it, and gives its size. */
  private static int join(int arena, int head) {
    int end = endOf(arena);
    int next = head;
    while (next < end && (Vm.read32(next) & Block.IS_FREE) != 0) next += Vm.read32(next) & -4;
    Vm.write32(next - head | Block.IS_FREE, head);
    // A search may have been due to start at one of those.
    Vm.write32(head - arena, arena + Arena.SEARCH_START);
    return next - head;
  }

  private static int take(int arena, int head, int size) {
    int rest = (Vm.read32(head) & -4) - size;
    if (rest > 0) Vm.write32(rest | Block.IS_FREE, head + size);
    Vm.write32(size, head);
    Memory.add(-size, arena + Arena.ALLOWANCE);
    return head + Block.HEAD;
  }
}
