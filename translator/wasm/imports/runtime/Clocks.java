package wasi;

import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Clock;
import wasi.Wasi.Errno;

/**
 * The machine has one clock, which may be set back, or be absent. The monotonic clock adds up its steps forward, and
 * the time of the process is that, less the time asleep.
 */
final class Clocks {
  private static final int MILLISECOND = 1_000_000;
  private static final int LONGEST_SLEEP = 255;

  /** To Go, a time of zero means that there is no clock, and it stops. */
  private static final long FIRST_ELAPSED = 1000L * MILLISECOND;

  /** Without a clock it is 1980 at the start, and each reading takes this long, so that a loop that waits will end. */
  private static final long FIRST_TIME = 315_532_800_000L * MILLISECOND;

  private static final int READING = MILLISECOND / 10;

  private Clocks() {}

  static void start() {
    Vm.write64(Vm.clock(), State.LAST_READING);
  }

  public static int clockResGet(int clock, int result) {
    if (!exists(clock)) return Errno.INVAL;
    return Guest.give64(Vm.read64(State.LAST_READING) == 0 ? READING : 1000, result);
  }

  public static int clockTimeGet(int clock, long precision, int result) {
    return exists(clock) ? Guest.give64(read(clock), result) : Errno.INVAL;
  }

  static boolean exists(int clock) {
    return clock >= 0 && clock <= Clock.THREAD_TIME;
  }

  static long read(int clock) {
    long reading = Vm.clock();
    long step = reading == 0 ? READING : reading - Vm.read64(State.LAST_READING);
    long elapsed = Vm.read64(State.ELAPSED);
    if (step > 0) elapsed += step;
    Vm.write64(reading, State.LAST_READING);
    Vm.write64(elapsed, State.ELAPSED);
    if (clock == Clock.REALTIME) return reading == 0 ? FIRST_TIME + elapsed : reading;
    return clock == Clock.MONOTONIC ? FIRST_ELAPSED + elapsed : elapsed - Vm.read64(State.SLEPT);
  }

  /** The monotonic clock moves on by at least that much, whatever the machine does. */
  static void sleep(long nanoseconds) {
    read(Clock.MONOTONIC);
    long before = Vm.read64(State.ELAPSED);
    long left = nanoseconds;
    for (; left > LONGEST_SLEEP * MILLISECOND; left -= LONGEST_SLEEP * MILLISECOND) Vm.sleep(LONGEST_SLEEP);
    Vm.sleep(((int) left + MILLISECOND - 1) / MILLISECOND);
    read(Clock.MONOTONIC);
    long taken = Vm.read64(State.ELAPSED) - before;
    if (taken < nanoseconds) taken = nanoseconds;
    Vm.write64(before + taken, State.ELAPSED);
    Vm.write64(Vm.read64(State.SLEPT) + taken, State.SLEPT);
  }
}
