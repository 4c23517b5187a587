package wasi;

import java.svm.Vm;
import wasi.Layout.Fixed;
import wasi.Layout.State;

/**
 * What the runtime keeps above the module's memory.
 *
 * <pre>
 * the module's memory | zeros | records | spare | the arena of embedded files, if there are any |
 *                             RECORDS   RECORDS_END   ARENA                                   TOP
 * </pre>
 *
 * When one part grows into the next, all that is above is lifted, and a gap of its own size is left if memory allows.
 * So the copying is in proportion to the growth.
 *
 * <p>A <em>record</em> is some bytes with a <em>key</em>, which is a descriptor or one of the constants here. They lie
 * end to end in the order of their keys, so a change of one's size moves those with greater keys, and no others.
 */
final class Store {
  static final int ARGUMENTS = -1;

  /** For the length of one function. */
  static final int SCRATCH = Integer.MAX_VALUE;

  /** These words come before a record's bytes. */
  private static final int KEY = -8;

  private static final int LENGTH = -4;
  private static final int HEAD = 8;

  private Store() {}

  /** As Imports.reserve, in lower/linkage.ts. */
  static boolean reserve(int end) {
    int records = Vm.read32(State.RECORDS);
    if (records == 0 || end < 0) return Vm.reserve(end);
    if (!lift(State.RECORDS, end)) return false;
    int moved = Vm.read32(State.RECORDS) - records;
    int size = Vm.read32(State.TOP) - Vm.read32(State.RECORDS);
    Vm.zero(records, moved < size ? moved : size);
    return true;
  }

  /** Gives the address of its bytes, or 0. */
  static int find(int key) {
    int record = placeOf(key);
    return isAt(record, key) ? record : 0;
  }

  static int lengthOf(int record) {
    return Vm.read32(record + LENGTH);
  }

  /** Makes the record if there is none, and keeps what it has. Gives its address, or 0 if there is no room. */
  static int resize(int key, int length) {
    if (Vm.read32(State.RECORDS) == 0) open();
    int record = placeOf(key);
    int rest = isAt(record, key) ? next(record) - HEAD : record - HEAD;
    if (!moveRest(rest, record + (length + 3 & -4))) return 0;
    Vm.write32(key, record + KEY);
    Vm.write32(length, record + LENGTH);
    return record;
  }

  static void remove(int record) {
    moveRest(next(record) - HEAD, record - HEAD);
    Vm.write32(0, State.LAST_FOUND);
  }

  /** The least key from this one up that has no record. */
  static int freeKey(int key) {
    for (int record = placeOf(key); isAt(record, key); record = next(record)) key++;
    return key;
  }

  /** At first it starts where the module's memory ends. */
  static boolean enlargeArena(int size) {
    if (Vm.read32(State.RECORDS) == 0) open();
    int arena = Vm.read32(State.ARENA);
    if (!hasRoom(arena, size)) return false;
    Vm.write32(arena + size, State.TOP);
    return true;
  }

  private static void open() {
    int end = Vm.read32(Fixed.BASE) + Vm.read32(Fixed.SIZE);
    for (int word = State.RECORDS; word <= State.TOP; word += 4) Vm.write32(end, word);
  }

  /** Where the record is, or would be. Most searches are for the same key as the last, or a greater one. */
  private static int placeOf(int key) {
    int end = Vm.read32(State.RECORDS_END);
    int first = Vm.read32(State.RECORDS) + HEAD;
    int record = first + Vm.read32(State.LAST_FOUND);
    if (record > end || Vm.read32(record + KEY) > key) record = first;
    while (record <= end && Vm.read32(record + KEY) < key) record = next(record);
    Vm.write32(record - first, State.LAST_FOUND);
    return record;
  }

  private static boolean isAt(int record, int key) {
    return record <= Vm.read32(State.RECORDS_END) && Vm.read32(record + KEY) == key;
  }

  private static int next(int record) {
    return record + (lengthOf(record) + HEAD + 3 & -4);
  }

  private static boolean moveRest(int from, int to) {
    int length = Vm.read32(State.RECORDS_END) - from;
    if (to + length < 0 || !lift(State.ARENA, to + length)) return false;
    Vm.copy(to, from, length);
    Vm.write32(to + length, State.RECORDS_END);
    return true;
  }

  /** Sees that the part whose address is in this word of the state starts no lower than `least`. */
  private static boolean lift(int part, int least) {
    int start = Vm.read32(part);
    if (least <= start) return true;
    int size = Vm.read32(State.TOP) - start;
    int to = least + size;
    if (!hasRoom(to, size)) to = least;
    if (!hasRoom(to, size)) return false;
    Vm.copy(to, start, size);
    for (; part <= State.TOP; part += 4) Vm.write32(Vm.read32(part) + to - start, part);
    return true;
  }

  private static boolean hasRoom(int address, int size) {
    return (address | address + size) >= 0 && Vm.reserve(address + size);
  }
}
