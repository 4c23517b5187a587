package wasi;

import java.svm.Requests.Service;
import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Errno;

/** The environment, and the ends of a process. */
final class Process {
  private Process() {}

  public static int environSizesGet(int countResult, int sizeResult) {
    int length = askForEnvironment();
    int count = 0;
    for (int index = 0; index < length; index++) {
      Vm.receive(State.HEAD, 1);
      if (Vm.read8(State.HEAD) == 0) count++;
    }
    return Guest.give32(count, countResult) | Guest.give32(length, sizeResult);
  }

  public static int environGet(int pointers, int texts) {
    int length = askForEnvironment();
    int address = Guest.range(texts, length);
    if (address == 0) return Errno.FAULT;
    Vm.receive(address, length);
    return Texts.givePointers(texts, length, pointers);
  }

  private static int askForEnvironment() {
    int length = Host.ask(Service.ENVIRONMENT, 0, 0, 0);
    return length < 0 ? 0 : length;
  }

  public static void procExit(int status) {
    Vm.exit(status);
  }

  public static int procRaise(int signal) {
    return Errno.NOSYS;
  }

  public static int schedYield() {
    return 0;
  }
}
