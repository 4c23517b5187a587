package embedded;

import embedded.Layout.Arena;
import embedded.Layout.Desk;
import embedded.Layout.Handles;
import java.svm.Requests.Change;
import java.svm.Requests.Head;
import java.svm.Requests.Service;
import java.svm.Requests.Status;
import java.svm.Vm;

/**
 * The layer of embedded files. The build translates it to assembly that any front end can call, so it uses only numbers
 * and flat memory. translator/backend/embedded has its terms and its layout, and says how these two methods are called.
 *
 * <p>Every method that can fail gives a negative number: a status, or the size that the arena needs. So each finds all
 * the room that it wants before it changes anything.
 *
 * <pre>
 * PathRequests, OpenFiles, Replies   the services
 * Places, Mounts                     paths, and whose they are
 * Entries, Nodes                     names, and what they name
 * Blocks, Memory, Host               what all of that stands on
 * </pre>
 */
final class EmbeddedFiles {
  private EmbeddedFiles() {}

  static int ask(int arena, int size, int word, int count, long position, int data, int length) {
    int desk = Memory.desk(arena);
    int head = desk + Desk.REQUEST;
    Vm.write32(word, head);
    Vm.write32(count, head + Head.COUNT);
    Vm.write64(position, head + Head.POSITION);
    Blocks.extendTo(arena, size);
    forgetReply(arena);

    int service = Vm.read8(head + Head.SERVICE);
    int handle = Vm.read16(head + Head.HANDLE);
    if (service == Service.CHANGE) {
      boolean isNegativeSize = count == Change.SIZE && Nodes.positionAt(head + Head.POSITION) < 0;
      if (count < Change.SIZE || count > Change.SYNC || isNegativeSize) return -Status.INVALID;
    }
    boolean takesEither = service == Service.DESCRIBE || service == Service.CHANGE;
    if (takesEither ? handle != 0 : service == Service.READ || service == Service.WRITE || service == Service.CLOSE) {
      boolean isOurs = handle >= Handles.FIRST && handle < Handles.FIRST + Handles.COUNT;
      if (isOurs) return OpenFiles.answer(arena, service, handle - Handles.FIRST, data, length);
    } else if (service >= Service.OPEN && service <= Service.RESOLVE) {
      int result = Mounts.attach(arena);
      return result < 0 ? result : PathRequests.answer(arena, service, data, data + length);
    }
    return Host.pass(arena, data, length);
  }

  static void receive(int arena, int address, int count) {
    int desk = Memory.desk(arena);
    int location = Vm.read32(desk + Desk.REPLY);
    int left = Vm.read32(desk + Desk.REPLY_LENGTH);
    if (location == 0) {
      Vm.receive(address, count);
      return;
    }
    if (count > left) count = left;
    Vm.copy(address, Memory.addressAt(arena, location), count);
    Replies.from(arena, location < 0 ? location - count : location + count, left - count);
  }

  private static void forgetReply(int arena) {
    int listing = Memory.follow(arena + Arena.LISTING);
    if (listing != 0) Blocks.free(arena, listing);
    Memory.link(arena + Arena.LISTING, 0);
    Replies.from(arena, Memory.desk(arena), 0);
  }
}
