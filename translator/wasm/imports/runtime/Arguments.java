package wasi;

import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Errno;

/** The program's name, and then the machine's arguments. Those can be read only once, so a record keeps them. */
final class Arguments {
  private static final int NAME = State.PROGRAM_NAME + 4;

  private Arguments() {}

  public static int argsSizesGet(int countResult, int sizeResult) {
    int length = load();
    if (length < 0) return -length;
    int count = 1 + Texts.count(Store.find(Store.ARGUMENTS), length);
    return Guest.give32(count, countResult) | Guest.give32(Vm.read32(State.PROGRAM_NAME) + length, sizeResult);
  }

  public static int argsGet(int pointers, int texts) {
    int length = load();
    if (length < 0) return -length;
    int nameLength = Vm.read32(State.PROGRAM_NAME);
    int address = Guest.range(texts, nameLength + length);
    if (address == 0) return Errno.FAULT;
    Vm.copy(address, NAME, nameLength);
    Vm.copy(address + nameLength, Store.find(Store.ARGUMENTS), length);
    return Texts.givePointers(texts, nameLength + length, pointers);
  }

  /** Gives their length. */
  private static int load() {
    if (Vm.read32(State.HAS_ARGUMENTS) == 0) {
      Vm.write32(1, State.HAS_ARGUMENTS);
      for (int length = 0, next; (next = Vm.readArgumentByte()) >= 0; length++) {
        int record = Store.resize(Store.ARGUMENTS, length + 1);
        if (record == 0) return -Errno.NOMEM;
        Vm.write8(next, record + length);
      }
    }
    int record = Store.find(Store.ARGUMENTS);
    return record == 0 ? 0 : Store.lengthOf(record);
  }
}
