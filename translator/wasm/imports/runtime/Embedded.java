package wasi;

import static java.svm.Embedded.askLayer;
import static java.svm.Embedded.receiveFromLayer;

import java.svm.Requests.Head;
import java.svm.Requests.Status;
import java.svm.Vm;
import wasi.Layout.State;

/** In an image with embedded files, these stand in for the methods of Files.java, and ask the layer. */
final class Embedded {
  private Embedded() {}

  static int askOfFiles(int word, int count, int data, int length) {
    long position = Vm.read64(State.HEAD + Head.POSITION);
    while (true) {
      int arena = Vm.read32(State.ARENA);
      int size = Vm.read32(State.TOP) - arena;
      int result = askLayer(arena, size, word, count, position, data, length);
      if (result >= -Status.NO_SERVICE) return result;
      // It grows where it is, but the layer searches all of it each time that it is full.
      boolean hasGrown = Store.enlargeArena(-result + (size >> 1) & -4) || Store.enlargeArena(-result);
      if (!hasGrown) return -Status.NO_SPACE;
    }
  }

  static void receive(int address, int count) {
    receiveFromLayer(Vm.read32(State.ARENA), address, count);
  }
}
