package java.io;

import java.svm.Device;
import java.svm.Requests.Handle;

/** What FileDescriptor.in, out and err hold. To close one is to close what System.in, out or err stands on. */
final class StandardStream extends Device {
    StandardStream(int handle, int flags) { super(handle, flags); }

    @Override
    public void close() {
        if (isClosed) return;
        isClosed = true;
        if (number == Handle.INPUT) ConsoleInputStream.closed = true;
        else ConsolePrinter.cutOff(number == Handle.OUTPUT ? PrintStream.standardOutput : PrintStream.standardError);
    }
}
