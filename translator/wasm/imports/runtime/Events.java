package wasi;

import java.svm.Requests.Handle;
import java.svm.Vm;
import wasi.Wasi.Clock;
import wasi.Wasi.Errno;
import wasi.Wasi.Event;
import wasi.Wasi.EventType;
import wasi.Wasi.Subscription;

/** Waits for clocks and descriptors. Only the input can be unready. No request waits for it, so this keeps asking. */
final class Events {
  /** In nanoseconds. The pause between two questions grows with the wait. */
  private static final int SHORTEST_PAUSE = 1_000_000, LONGEST_PAUSE = 20_000_000;

  private Events() {}

  public static int pollOneoff(int subscriptions, int events, int count, int result) {
    int first = Guest.array(subscriptions, count, Subscription.BYTES);
    int event = Guest.array(events, count, Event.BYTES);
    if (first == 0 || event == 0 || Guest.range(result, 4) == 0) return Errno.FAULT;
    if (count == 0) return Errno.INVAL;
    long start = Clocks.read(Clock.MONOTONIC);
    for (long waited = 0; ; waited = Clocks.read(Clock.MONOTONIC) - start) {
      long pause = Long.MAX_VALUE;
      int happened = 0;
      for (int index = 0; index < count; index++) {
        int subscription = first + index * Subscription.BYTES;
        long left = timeLeft(subscription, waited);
        if (left <= 0) report(subscription, (int) -left, event + happened++ * Event.BYTES);
        else if (left < pause) pause = left;
      }
      if (happened > 0) return Guest.give32(happened, result);
      Clocks.sleep(pause);
    }
  }

  /** How long to wait before looking again: zero once it has happened, or an error number negated. */
  private static long timeLeft(int subscription, long waited) {
    int type = Vm.read8(subscription + Subscription.TYPE);
    int subject = Vm.readUnaligned32(subscription + Subscription.SUBJECT);
    if (type > EventType.WRITE) return -Errno.INVAL;
    if (type != EventType.CLOCK) {
      int handle = Descriptors.handleOf(subject);
      if (handle < 0) return handle;
      if (type == EventType.WRITE || handle != Handle.INPUT || Console.isReady()) return 0;
      return waited >> 4 < LONGEST_PAUSE - SHORTEST_PAUSE ? SHORTEST_PAUSE + (waited >> 4) : LONGEST_PAUSE;
    }
    // The time of the process stands still while it waits.
    if (subject != Clock.REALTIME && subject != Clock.MONOTONIC) return -Errno.INVAL;
    long timeout = Vm.readUnaligned64(subscription + Subscription.TIMEOUT);
    if (timeout < 0) return Long.MAX_VALUE;
    long now = (Vm.read8(subscription + Subscription.IS_ABSOLUTE) & 1) != 0 ? Clocks.read(subject) : waited;
    return timeout > now ? timeout - now : 0;
  }

  private static void report(int subscription, int error, int event) {
    int type = Vm.read8(subscription + Subscription.TYPE);
    int fd = Vm.readUnaligned32(subscription + Subscription.SUBJECT);
    Vm.writeUnaligned64(Vm.readUnaligned64(subscription), event);
    Vm.writeUnaligned64(error | type << 16, event + Event.ERROR);
    Vm.writeUnaligned64(error == 0 && type == EventType.READ ? Contents.unreadOf(fd) : 0, event + Event.UNREAD);
    Vm.writeUnaligned64(0, event + Event.FLAGS);
  }
}
