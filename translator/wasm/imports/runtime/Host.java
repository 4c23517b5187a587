package wasi;

import java.svm.Requests.Head;
import java.svm.Requests.Status;
import java.svm.Vm;
import wasi.Layout.State;

/** Requests of the host. Each gives the reply's number, or a status negated. */
final class Host {
  /** Where a request's first word has its flags, and its handle. */
  static final int FLAGS = 8 * Head.FLAGS;

  static final int HANDLE = 8 * Head.HANDLE;

  /** Few hosts take more in one WRITE, and what one does not take has been sent for nothing. */
  static final int MOST_BYTES_WRITTEN = 1 << 16;

  private Host() {}

  /** The position is whatever the head holds already. */
  static int ask(int word, int count, int data, int length) {
    Vm.write32(word, State.HEAD);
    Vm.write32(count, State.HEAD + Head.COUNT);
    Vm.send(State.HEAD, Head.BYTES);
    Vm.send(data, length);
    // A machine without services leaves the accumulator as it is given.
    int status = Vm.ask(Status.NO_SERVICE);
    if (status != Status.OK) return -status;
    Vm.receive(State.HEAD, 4);
    return Vm.read32(State.HEAD);
  }
}
