package embedded;

import embedded.Layout.Desk;
import embedded.Layout.Ending;
import embedded.Layout.Node;
import embedded.Layout.Place;
import embedded.Layout.Role;
import java.svm.Requests.Change;
import java.svm.Requests.Flag;
import java.svm.Requests.Head;
import java.svm.Requests.Kind;
import java.svm.Requests.Service;
import java.svm.Requests.Status;
import java.svm.Vm;

/** The requests with one path, or two. */
final class PathRequests {
  private PathRequests() {}

  static int answer(int arena, int service, int data, int end) {
    int desk = Memory.desk(arena);
    int place = desk + Desk.FIRST_PLACE;
    int flags = Vm.read8(desk + Desk.REQUEST + Head.FLAGS);
    int count = Vm.read32(desk + Desk.REQUEST + Head.COUNT);
    int zero = Memory.find(0, data, end);
    if (service == Service.RENAME || service == Service.LINK) {
      if (zero == end || Memory.find(0, zero + 1, end) < end) return -Status.INVALID;
      return service == Service.RENAME ? rename(arena, data, zero, end) : link(arena, flags, data, zero, end);
    }
    if (zero < end
        || service == Service.OPEN && (flags & (Flag.TRUNCATE | Flag.WRITABLE)) == Flag.TRUNCATE
        || service == Service.CHANGE && (count == Change.SIZE || count == Change.SYNC)) {
      return -Status.INVALID;
    }
    int result = Places.walk(arena, place, data, end);
    if (result < 0) return result;
    if (Places.isHosts(place)) {
      boolean makes = service == Service.MAKE || service == Service.OPEN && (flags & Flag.CREATE) != 0;
      return makes ? Host.passMaking(arena, 0, place) : Host.pass(arena, place);
    }
    if (service == Service.OPEN) return OpenFiles.open(arena, place, flags, count);
    if (service == Service.MAKE) {
      result = Places.nodeOf(place) != 0 ? -Status.EXISTS : Places.create(arena, place, Kind.FOLDER, count);
      return result < 0 ? result : 0;
    }

    int node = service == Service.LIST ? Places.existingFolder(place) : Places.existing(place);
    if (node < 0) return node;
    if (service == Service.DESCRIBE) return Replies.description(arena, node, place);
    if (service == Service.LIST) return Replies.listing(arena, node, place);
    if (service == Service.REMOVE) return remove(arena, node, place);
    if (service == Service.RESOLVE) return (flags & Flag.NO_FOLLOW) != 0 ? -Status.INVALID : Replies.path(arena, place);
    if (Nodes.isWay(node)) return Host.pass(arena, place);
    return Nodes.change(arena, node, count, desk + Desk.REQUEST + Head.POSITION);
  }

  private static int remove(int arena, int node, int place) {
    if (Vm.read32(place + Place.ENDING) == Ending.DOT) return -Status.INVALID;
    if (Places.namesNoEntry(place)) return -Status.BUSY;
    int result = checkRemovable(node);
    if (result < 0) return result;
    Places.unname(arena, place);
    Nodes.release(arena, node);
    return 0;
  }

  private static int checkRemovable(int node) {
    if (isFixed(node)) return -Status.BUSY;
    return Nodes.isFolder(node) && Entries.first(node) != 0 ? -Status.NOT_EMPTY : 0;
  }

  private static boolean isFixed(int node) {
    return Vm.read8(node + Node.ROLE) != Role.ORDINARY;
  }

  private static int rename(int arena, int data, int zero, int end) {
    int source = Memory.desk(arena) + Desk.FIRST_PLACE;
    int target = Memory.desk(arena) + Desk.SECOND_PLACE;
    int result = Places.walk(arena, source, data, zero);
    if (result >= 0) result = Places.walk(arena, target, zero + 1, end);
    if (result < 0) return result;
    if (Places.isHosts(source) != Places.isHosts(target)) return -Status.OTHER_DEVICE;
    if (Places.isHosts(source)) return Host.passMaking(arena, source, target);
    if (Places.namesNoEntry(source) || Places.namesNoEntry(target)) return -Status.BUSY;
    int node = Places.mustBeFolder(target) ? Places.existingFolder(source) : Places.existing(source);
    if (node < 0) return node;
    if (isFixed(node)) return -Status.BUSY;

    int replaced = Places.nodeOf(target);
    if (replaced == node) return 0;
    if (isInside(target, source)) return -Status.INVALID;
    if (isInside(source, target)) return -Status.NOT_EMPTY;
    if (replaced != 0) {
      if (Nodes.isFolder(node) == Nodes.isFolder(replaced)) result = checkRemovable(replaced);
      else result = Nodes.isFolder(node) ? -Status.NOT_A_FOLDER : -Status.IS_A_FOLDER;
      if (result < 0) return result;
    }
    result = Places.name(arena, target, node);
    if (result < 0) return result;
    Places.unname(arena, source);
    if (replaced != 0) Nodes.release(arena, replaced);
    return 0;
  }

  private static boolean isInside(int inner, int outer) {
    int length = Places.lengthOf(outer);
    return Places.lengthOf(inner) > length
        && Vm.read8(inner + Place.TEXT + length) == '/'
        && Memory.areEqual(inner + Place.TEXT, outer + Place.TEXT, length);
  }

  private static int link(int arena, int flags, int data, int zero, int end) {
    int source = Memory.desk(arena) + Desk.FIRST_PLACE;
    int target = Memory.desk(arena) + Desk.SECOND_PLACE;
    boolean isSymbolic = (flags & Flag.SYMBOLIC) != 0;
    int node = isSymbolic ? Places.give(source, data, zero) : walkToSource(arena, source, data, zero);
    if (node < 0) return node;
    int result = Places.walk(arena, target, zero + 1, end);
    if (result < 0) return result;
    if (Places.isHosts(target)) return node == 0 ? Host.passMaking(arena, source, target) : -Status.OTHER_DEVICE;
    if (Places.nodeOf(target) != 0) return -Status.EXISTS;
    if (Places.mustBeFolder(target)) return -Status.NOT_FOUND;
    return isSymbolic || node != 0 ? -Status.NOT_PERMITTED : -Status.OTHER_DEVICE;
  }

  /** Gives the node, or 0 if the path is the host's. */
  private static int walkToSource(int arena, int place, int path, int end) {
    int result = Places.walk(arena, place, path, end);
    return result < 0 ? result : Places.isHosts(place) ? 0 : Places.existing(place);
  }
}
