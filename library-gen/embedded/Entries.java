package embedded;

import embedded.Layout.Entry;
import embedded.Layout.Node;
import java.svm.Vm;

/** The names in a folder, which are a list. */
final class Entries {
  private Entries() {}

  static int first(int folder) {
    return Memory.follow(folder + Node.CONTENTS);
  }

  static int next(int entry) {
    return Memory.follow(entry + Entry.NEXT);
  }

  /** Zero if there is no entry, or it is of a mount that has been removed. */
  static int nodeOf(int entry) {
    return entry == 0 ? 0 : Memory.follow(entry + Entry.NODE);
  }

  static int lengthOf(int entry) {
    return Vm.read8(entry + Entry.NAME_LENGTH);
  }

  /** Zero if there is none. */
  static int find(int folder, int name, int length) {
    int entry = first(folder);
    while (entry != 0 && !(lengthOf(entry) == length && Memory.areEqual(entry + Entry.NAME, name, length))) {
      entry = next(entry);
    }
    return entry;
  }

  /** Gives an entry, whose node the caller sets, or fails as `Blocks.allocate` does. */
  static int add(int arena, int folder, int name, int length) {
    int entry = Blocks.allocate(arena, Entry.NAME + length);
    if (entry < 0) return entry;
    Vm.write8(length, entry + Entry.NAME_LENGTH);
    Vm.copy(entry + Entry.NAME, name, length);
    insert(folder, entry);
    return entry;
  }

  static void insert(int folder, int entry) {
    Memory.link(entry + Entry.NEXT, first(folder));
    Memory.link(folder + Node.CONTENTS, entry);
  }

  /** A mount keeps its entry, so that what the host has there stays hidden. */
  static void remove(int arena, int folder, int entry) {
    Memory.link(entry + Entry.NODE, 0);
    if (Nodes.isWay(folder)) return;
    int link = folder + Node.CONTENTS;
    while (Memory.follow(link) != entry) link = Memory.follow(link) + Entry.NEXT;
    Memory.link(link, next(entry));
    Blocks.free(arena, entry);
    Nodes.touch(folder);
  }
}
