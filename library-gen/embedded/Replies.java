package embedded;

import embedded.Layout.Arena;
import embedded.Layout.Desk;
import embedded.Layout.Entry;
import embedded.Layout.Place;
import java.svm.Requests.Access;
import java.svm.Requests.Description;
import java.svm.Requests.Limit;
import java.svm.Requests.Service;
import java.svm.Requests.Status;
import java.svm.Vm;

/** Replies that have data. Each method gives the reply's number, or fails. */
final class Replies {
  private Replies() {}

  static int from(int arena, int location, int length) {
    int desk = Memory.desk(arena);
    Vm.write32(location, desk + Desk.REPLY);
    Vm.write32(length, desk + Desk.REPLY_LENGTH);
    return length;
  }

  /** A folder on the way to a mount is described by the host, if that grants it. */
  static int description(int arena, int node, int place) {
    if (place != 0 && Nodes.isWay(node) && Host.ask(arena, Service.DESCRIBE, place, Places.lengthOf(place)) > 0) {
      int hosts = spareText(arena);
      Vm.receive(hosts, Description.BYTES);
      if ((Vm.read8(hosts + Description.ACCESS) & Access.READ) != 0) return from(arena, hosts, Description.BYTES);
    }
    return from(arena, arena - node, Description.BYTES);
  }

  static int path(int arena, int place) {
    Vm.write8('/', place + Place.TEXT);
    return from(arena, place + Place.TEXT, Places.lengthOf(place) == 0 ? 1 : Places.lengthOf(place));
  }

  static int listing(int arena, int folder, int place) {
    int hosts = Nodes.isWay(folder) ? Host.ask(arena, Service.LIST, place, Places.lengthOf(place)) : 0;
    if (hosts < 0 && !meansNothingGranted(-hosts)) return hosts;
    if (hosts < 0) hosts = 0;
    int most = hosts;
    for (int entry = Entries.first(folder); entry != 0; entry = Entries.next(entry)) {
      most += Entries.lengthOf(entry) + 1;
    }
    boolean isLong = most > Limit.PATH_BYTES;
    int start = isLong ? Blocks.borrow(arena, most) : spareText(arena);
    if (start < 0) return start;
    if (isLong) Memory.link(arena + Arena.LISTING, start);
    Vm.receive(start, hosts);
    int end = withoutHidden(folder, start, start + hosts);
    for (int entry = Entries.first(folder); entry != 0; entry = Entries.next(entry)) {
      if (Entries.nodeOf(entry) != 0) end = addName(end, entry + Entry.NAME, Entries.lengthOf(entry));
    }
    return from(arena, isLong ? arena - start : start, end - start);
  }

  private static boolean meansNothingGranted(int status) {
    return status == Status.DENIED
        || status == Status.NOT_FOUND
        || status == Status.NOT_A_FOLDER
        || status == Status.NO_SERVICE;
  }

  /** Drops the host's names for which the folder has entries, and gives the new end. */
  private static int withoutHidden(int folder, int start, int end) {
    int kept = start;
    for (int name = start, stop; name < end; name = stop + 1) {
      stop = Memory.find(0, name, end);
      if (Entries.find(folder, name, stop - name) == 0) kept = addName(kept, name, stop - name);
    }
    return kept;
  }

  private static int addName(int to, int name, int length) {
    Vm.copy(to, name, length);
    Vm.write8(0, to + length);
    return to + length + 1;
  }

  /** A request with one path leaves the second place free. */
  private static int spareText(int arena) {
    return Memory.desk(arena) + Desk.SECOND_PLACE + Place.TEXT;
  }
}
