package embedded;

import embedded.Layout.Arena;
import embedded.Layout.Ending;
import embedded.Layout.Entry;
import embedded.Layout.Place;
import java.svm.Requests.Limit;
import java.svm.Requests.Service;
import java.svm.Requests.Status;
import java.svm.Vm;

/** Follows paths. */
final class Places {
  private Places() {}

  /** Fills a place from a path. The folders that lead to it must exist, unless they are the host's. */
  static int walk(int arena, int place, int path, int end) {
    int result = give(place, path, end);
    if (result < 0) return result;
    start(arena, place, Vm.read8(path) == '/');
    int ending = Ending.DOTS;
    boolean hasName = false;
    for (int name = path, stop; name < end; name = stop + 1) {
      stop = Memory.find('/', name, end);
      int length = stop - name;
      if (length == 0) continue;
      boolean isDots = length <= 2 && Vm.read8(name) == '.' && Vm.read8(stop - 1) == '.';
      ending = isDots ? Ending.DOT + length - 1 : stop < end ? Ending.SLASH : Ending.NAME;
      result = !isDots ? append(place, name, length) : length == 2 ? leave(arena, place, hasName) : 0;
      if (result < 0) return result;
      hasName |= !isDots;
    }
    Vm.write32(ending, place + Place.ENDING);
    result = locate(arena, place);
    return result < 0 || ending < Ending.DOT || isHosts(place) ? result : existingFolder(place);
  }

  /** Checks the form of a path, and notes it as what the host is to be given. */
  static int give(int place, int path, int end) {
    Vm.write32(path, place + Place.GIVEN);
    Vm.write32(end - path, place + Place.GIVEN_LENGTH);
    return path == end ? -Status.NOT_FOUND : isTooLong(path, end) ? -Status.NAME_TOO_LONG : 0;
  }

  /** Makes the text the root's or the working folder's. */
  static void start(int arena, int place, boolean isAtRoot) {
    int working = Memory.follow(arena + Arena.WORKING);
    int length = isAtRoot ? 0 : Memory.find(0, working, working + Limit.PATH_BYTES) - working;
    Vm.copy(place + Place.TEXT, working, length);
    setText(place, length);
  }

  static void dropLastName(int place) {
    if (lengthOf(place) > 0) Vm.write32(lastName(place) - 1 - (place + Place.TEXT), place + Place.LENGTH);
  }

  static int lengthOf(int place) {
    return Vm.read32(place + Place.LENGTH);
  }

  static int nodeOf(int place) {
    return Entries.nodeOf(Vm.read32(place + Place.ENTRY));
  }

  static boolean isHosts(int place) {
    int folder = Vm.read32(place + Place.FOLDER);
    return Vm.read32(place + Place.ENTRY) == 0 && (folder == 0 || Nodes.isWay(folder));
  }

  static boolean mustBeFolder(int place) {
    return Vm.read32(place + Place.ENDING) >= Ending.SLASH;
  }

  static boolean namesNoEntry(int place) {
    return Vm.read32(place + Place.ENDING) >= Ending.DOT;
  }

  /** Gives the node, or a status negated. */
  static int existing(int place) {
    return mustBeFolder(place) || nodeOf(place) == 0 ? existingFolder(place) : nodeOf(place);
  }

  static int existingFolder(int place) {
    int node = nodeOf(place);
    return node == 0 ? -Status.NOT_FOUND : Nodes.isFolder(node) ? node : -Status.NOT_A_FOLDER;
  }

  /** Gives the place's name to a node, or fails as `Blocks.allocate` does. */
  static int name(int arena, int place, int node) {
    int folder = Vm.read32(place + Place.FOLDER);
    int entry = Vm.read32(place + Place.ENTRY);
    if (entry == 0) {
      int name = lastName(place);
      entry = Entries.add(arena, folder, name, place + Place.TEXT + lengthOf(place) - name);
      if (entry < 0) return entry;
    }
    Memory.link(entry + Entry.NODE, node);
    if (!Nodes.isWay(folder)) Nodes.touch(folder);
    return 0;
  }

  static void unname(int arena, int place) {
    Entries.remove(arena, Vm.read32(place + Place.FOLDER), Vm.read32(place + Place.ENTRY));
  }

  /** Makes a file or a folder there, and gives its node. */
  static int create(int arena, int place, int kind, int mode) {
    int node = Nodes.make(arena, kind, mode);
    int result = node < 0 ? node : name(arena, place, node);
    if (result == 0) return node;
    if (node > 0) Nodes.release(arena, node);
    return result;
  }

  /** Finds the entry that the text names, and the folder that has it or would. Either is 0 if the layer has none. */
  static int locate(int arena, int place) {
    int folder = 0;
    int entry = arena + Arena.ROOT;
    int end = place + Place.TEXT + lengthOf(place);
    for (int slash = place + Place.TEXT, stop; ; slash = stop) {
      Vm.write32(folder, place + Place.FOLDER);
      Vm.write32(entry, place + Place.ENTRY);
      if (slash == end) return 0;
      if (isHosts(place)) {
        Vm.write32(0, place + Place.FOLDER);
        return 0;
      }
      folder = existingFolder(place);
      if (folder < 0) return folder;
      stop = Memory.find('/', slash + 1, end);
      entry = Entries.find(folder, slash + 1, stop - slash - 1);
    }
  }

  /** Follows `..`. */
  private static int leave(int arena, int place, boolean hasName) {
    int result = locate(arena, place);
    if (result < 0) return result;
    if (!isHosts(place)) {
      result = existingFolder(place);
      if (result < 0) return result;
      // The host may have no such folder to pass through.
      if (hasName) Vm.write32(0, place + Place.GIVEN);
    } else if (hasName) {
      // Only the host knows whether it is a folder, and where its links lead.
      result = Host.ask(arena, Service.RESOLVE, place, lengthOf(place));
      if (result < 0) return result;
      if (result > Limit.PATH_BYTES) return -Status.NAME_TOO_LONG;
      Vm.receive(place + Place.TEXT, result);
      setText(place, result);
    }
    dropLastName(place);
    return 0;
  }

  private static int append(int place, int name, int length) {
    int slash = place + Place.TEXT + lengthOf(place);
    if (lengthOf(place) + length >= Limit.PATH_BYTES) return -Status.NAME_TOO_LONG;
    Vm.write8('/', slash);
    Vm.copy(slash + 1, name, length);
    Memory.add(1 + length, place + Place.LENGTH);
    return 0;
  }

  /** For a path from the host, to which the root is a slash. */
  private static void setText(int place, int length) {
    Vm.write32(length == 1 ? 0 : length, place + Place.LENGTH);
  }

  private static int lastName(int place) {
    int name = place + Place.TEXT + lengthOf(place);
    while (Vm.read8(name - 1) != '/') name--;
    return name;
  }

  private static boolean isTooLong(int path, int end) {
    for (int name = path, stop; name < end; name = stop + 1) {
      stop = Memory.find('/', name, end);
      if (stop - name > Limit.NAME_BYTES) return true;
    }
    return end - path > Limit.PATH_BYTES;
  }
}
