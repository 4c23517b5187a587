package wasi;

import java.svm.Requests.Service;
import java.svm.Requests.Status;
import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Errno;

/** Random bytes: the host's, or where it has no such service, some that will do for a hash table but for no secret. */
final class Random {
  private Random() {}

  public static int randomGet(int buffer, int length) {
    int address = Guest.range(buffer, length);
    if (address == 0) return Errno.FAULT;
    for (int end = address + length, part; address < end; address += part) {
      part = Host.ask(Service.RANDOM, end - address, 0, 0);
      if (part == -Status.NO_SERVICE) return generate(address, end);
      if (part <= 0) return Errno.IO;
      Vm.receive(address, part);
    }
    return 0;
  }

  /** A Weyl sequence, into which the clock is mixed, through the finaliser of Appleby's MurmurHash3. */
  private static int generate(int address, int end) {
    int seed = Vm.read32(State.SEED) + (int) Vm.clock();
    for (; address < end; address++) {
      seed += 0x9E3779B9;
      int mixed = (seed ^ seed >>> 16) * 0x85EBCA6B;
      mixed = (mixed ^ mixed >>> 13) * 0xC2B2AE35;
      Vm.write8(mixed ^ mixed >>> 16, address);
    }
    Vm.write32(seed, State.SEED);
    return 0;
  }
}
