package wasi;

import java.svm.Requests.Service;
import java.svm.Requests.Status;
import java.svm.Vm;
import wasi.Layout.Fixed;
import wasi.Layout.Site;
import wasi.Layout.State;

/** Calls the host's functions, for the procedures that host-functions.ts writes. */
final class Functions {
  /** The text that is to come before a message ends in a colon and a space. */
  private static final int COLON_BYTES = 2;

  private Functions() {}

  /** The result takes the place of the arguments. Gives a status, which is `notFound` for a missing function. */
  static int call(int site, int values, int length) {
    if (Vm.read32(site + Site.HANDLE) == 0) {
      int found = Host.ask(Service.FIND, 0, site + Site.TEXT, Vm.read32(site + Site.LENGTH));
      if (found < 0) return Status.NOT_FOUND;
      Vm.write32(found + 1, site + Site.HANDLE);
    }
    int result = Host.ask(Service.CALL | Vm.read32(site + Site.HANDLE) - 1 << Host.HANDLE, 0, values, length);
    if (result < 0) return -result;
    Vm.receive(values, result < 8 ? result : 8);
    return Status.OK;
  }

  /**
   * After a call that failed: puts together a text and the host's message, over whatever is above the module's memory.
   * Gives the length, and leaves the address in the state's head.
   */
  static int explain(int status, int text, int length) {
    Vm.receive(State.HEAD, 4);
    int messageLength = Vm.read32(State.HEAD);
    int above = Vm.read32(Fixed.BASE) + Vm.read32(Fixed.SIZE);
    Vm.write32(text, State.HEAD);
    if (status != Status.THROWN || !Vm.reserve(above + length + messageLength)) return length - COLON_BYTES;
    Vm.write32(above, State.HEAD);
    Vm.copy(above, text, length);
    Vm.receive(above + length, messageLength);
    return length + messageLength;
  }
}
