package java.svm;

import java.io.ConsoleInputStream;
import java.io.IOException;
import java.svm.Requests.Flag;
import java.svm.Requests.Handle;

/** One of the console's three streams, or /dev/null. They need no grant, since they disclose nothing. */
public class Device extends OpenFile {
    private static final int NULL = Handle.FIRST_FILE;

    /** One of the console's handles, or NULL. */
    protected final int number;

    private ConsoleInputStream input;

    protected Device(int number, int flags) {
        super(flags);
        this.number = number;
    }

    /** The number of the device at that path, or -1. */
    public static int named(String path) {
        return path.equals("/dev/stdin") ? Handle.INPUT
                : path.equals("/dev/stdout") ? Handle.OUTPUT
                : path.equals("/dev/stderr") ? Handle.ERRORS
                : path.equals("/dev/null") ? NULL
                : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        require(Flag.READABLE);
        return number == Handle.INPUT ? input().read(bytes, offset, length) : -1;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        require(Flag.WRITABLE);
        if (isShown()) Console.write(bytes, offset, length, consoleState());
    }

    @Override
    public int read() throws IOException {
        require(Flag.READABLE);
        return number == Handle.INPUT ? input().read() : -1;
    }

    @Override
    public void write(int value) throws IOException {
        require(Flag.WRITABLE);
        if (isShown()) Console.writeByte(value, consoleState());
    }

    @Override
    public int available() throws IOException { return number == Handle.INPUT ? input().available() : 0; }

    private boolean isShown() { return number == Handle.OUTPUT || number == Handle.ERRORS; }
    private int consoleState() { return number == Handle.ERRORS ? Console.ERROR : 0; }
    private ConsoleInputStream input() { return input == null ? input = new ConsoleInputStream() : input; }

    private void require(int flag) throws IOException {
        if ((flags & flag) == 0) throw new IOException("Bad file descriptor");
    }
}
