package embedded;

import embedded.Layout.Arena;
import embedded.Layout.Desk;
import embedded.Layout.Entry;
import embedded.Layout.Node;
import embedded.Layout.Place;
import embedded.Layout.Role;
import embedded.Layout.Tree;
import java.svm.Requests.Description;
import java.svm.Requests.Kind;
import java.svm.Requests.Limit;
import java.svm.Requests.Service;
import java.svm.Vm;

/** Puts the waiting trees in place. If the arena is too small for that, the next call goes on from where this stops. */
final class Mounts {
  private static final int WAY_MODE = 0555;

  /** The working folder where there is no host. */
  private static final int APP = '/' | 'a' << 8 | 'p' << 16 | 'p' << 24;

  private Mounts() {}

  static int attach(int arena) {
    int result = Vm.read32(arena + Arena.WORKING) == 0 ? learnWorkingFolder(arena) : 0;
    if (result < 0) return result;
    for (int tree; (tree = Memory.follow(arena + Arena.WAITING)) != 0; ) {
      int place = Memory.desk(arena) + Desk.FIRST_PLACE;
      int levels = Vm.read8(tree + Entry.NAME);
      Places.start(arena, place, levels == Tree.ABSOLUTE);
      while (levels-- > 0) Places.dropLastName(place);
      int folder = makeWay(arena, place);
      if (folder < 0) return folder;
      merge(folder, Entries.nodeOf(tree));
      Memory.link(arena + Arena.WAITING, Entries.next(tree));
    }
    return 0;
  }

  private static int learnWorkingFolder(int arena) {
    int length = Host.ask(arena, Service.FOLDERS, 0, 0);
    int text = Memory.desk(arena) + Desk.FIRST_PLACE + Place.TEXT;
    Vm.write32(APP, text);
    Vm.write32(0, text + 4);
    if (length > 0) Vm.receive(text, length < Limit.PATH_BYTES ? length : Limit.PATH_BYTES);
    length = Memory.find(0, text, text + Limit.PATH_BYTES) - text;
    int block = Blocks.borrow(arena, length + 1);
    if (block < 0) return block;
    Vm.copy(block, text, length + 1);
    Memory.link(arena + Arena.WORKING, block);
    return 0;
  }

  /** Makes the folders of the place's text that the layer lacks. Gives the last, or a file that is in the way. */
  private static int makeWay(int arena, int place) {
    int text = place + Place.TEXT;
    int end = text + Places.lengthOf(place);
    int node = Entries.nodeOf(arena + Arena.ROOT);
    for (int stop = text; stop < end && Nodes.isFolder(node); ) {
      stop = Memory.find('/', stop + 1, end);
      Vm.write32(stop - text, place + Place.LENGTH);
      Places.locate(arena, place);
      node = Places.nodeOf(place);
      if (node != 0) continue;
      node = Places.create(arena, place, Kind.FOLDER, WAY_MODE);
      if (node < 0) break;
      Vm.write8(Role.WAY, node + Node.ROLE);
    }
    return node;
  }

  /** Trees meet where a path is both absolute and relative, or starts with `..`. Of two files, the first stays. */
  private static void merge(int folder, int added) {
    if (!Nodes.isFolder(folder) || !Nodes.isFolder(added)) return;
    if (!Nodes.isWay(added)) {
      Vm.write8(Role.FIXED, folder + Node.ROLE);
      Vm.copy(folder, added, Description.BYTES);
    }
    if (Entries.first(folder) == 0) {
      Memory.link(folder + Node.CONTENTS, Entries.first(added));
      return;
    }
    for (int entry = Entries.first(added), next; entry != 0; entry = next) {
      next = Entries.next(entry);
      int namesake = Entries.find(folder, entry + Entry.NAME, Entries.lengthOf(entry));
      if (namesake == 0) Entries.insert(folder, entry);
      else merge(Entries.nodeOf(namesake), Entries.nodeOf(entry));
    }
  }
}
