package embedded;

import embedded.Layout.Desk;
import embedded.Layout.Handles;
import embedded.Layout.Node;
import java.svm.Requests.Access;
import java.svm.Requests.Change;
import java.svm.Requests.Description;
import java.svm.Requests.Flag;
import java.svm.Requests.Head;
import java.svm.Requests.Kind;
import java.svm.Requests.Service;
import java.svm.Requests.Status;
import java.svm.Vm;

/** OPEN, and the requests with a handle. A handle's word is twice its node's offset, plus three bits of flags. */
final class OpenFiles {
  private static final int APPENDS = 4;

  private OpenFiles() {}

  static int open(int arena, int place, int flags, int mode) {
    int handles = Memory.desk(arena) + Desk.HANDLES;
    int index = 0;
    while (index < Handles.COUNT && Vm.read32(handles + (index << 2)) != 0) index++;
    if (index == Handles.COUNT) return -Status.TOO_MANY_OPEN;
    int node = nodeToOpen(arena, place, flags, mode);
    if (node < 0) return node;
    if ((flags & Flag.TRUNCATE) != 0) Nodes.resize(arena, node, 0, 0);
    Nodes.hold(node);
    int kept = flags & (Flag.READABLE | Flag.WRITABLE) | ((flags & Flag.APPEND) != 0 ? APPENDS : 0);
    Vm.write32(node - arena << 1 | kept, handles + (index << 2));
    return Handles.FIRST + index;
  }

  private static int nodeToOpen(int arena, int place, int flags, int mode) {
    if ((flags & Flag.CREATE) != 0) {
      if (Places.mustBeFolder(place) && !Places.namesNoEntry(place)) return -Status.IS_A_FOLDER;
      if (Places.nodeOf(place) == 0) return Places.create(arena, place, Kind.FILE, mode);
      if ((flags & Flag.EXCLUSIVE) != 0) return -Status.EXISTS;
    }
    int node = Places.existing(place);
    if (node < 0) return node;
    if (Nodes.isFolder(node)) return (flags & (Flag.WRITABLE | Flag.CREATE)) != 0 ? -Status.IS_A_FOLDER : node;
    int wanted = ((flags & Flag.READABLE) != 0 ? Access.READ : 0) | ((flags & Flag.WRITABLE) != 0 ? Access.WRITE : 0);
    return (wanted & ~Vm.read8(node + Description.ACCESS)) != 0 ? -Status.DENIED : node;
  }

  /** `index` is among the layer's handles. */
  static int answer(int arena, int service, int index, int data, int length) {
    int desk = Memory.desk(arena);
    int handle = desk + Desk.HANDLES + (index << 2);
    int word = Vm.read32(handle);
    int needed = service == Service.READ ? Flag.READABLE : service == Service.WRITE ? Flag.WRITABLE : -1;
    if ((word & needed) == 0) return -Status.BAD_HANDLE;
    int node = arena + (word >>> 1 & -4);
    int count = Vm.read32(desk + Desk.REQUEST + Head.COUNT);
    int value = desk + Desk.REQUEST + Head.POSITION;
    if (service == Service.DESCRIBE) return Replies.description(arena, node, 0);
    if (service == Service.CLOSE) {
      Vm.write32(0, handle);
      Nodes.release(arena, node);
      return 0;
    }
    if (service == Service.CHANGE) {
      if (count == Change.SIZE && (word & Flag.WRITABLE) == 0) return -Status.INVALID;
      return count != Change.SYNC && Nodes.isWay(node) ? -Status.DENIED : Nodes.change(arena, node, count, value);
    }
    int position = Nodes.positionAt(value);
    if (position < 0) return -Status.INVALID;
    if (service == Service.READ) return read(arena, node, position, count);
    return Nodes.write(arena, node, (word & APPENDS) != 0 ? Nodes.sizeOf(node) : position, data, length);
  }

  private static int read(int arena, int node, int position, int count) {
    if (Nodes.isFolder(node)) return -Status.IS_A_FOLDER;
    int left = Nodes.sizeOf(node) - position;
    if (left <= 0) return 0;
    int contents = Vm.read32(node + Node.CONTENTS);
    int location = contents < 0 ? contents - position : contents + position;
    return Replies.from(arena, location, count < 0 || count > left ? left : count);
  }
}
