package java.io;

import java.svm.Bounds;
import java.svm.Console;
import java.svm.Vm;

/**
 * System.out and System.err. It overrides all of PrintStream that touches a stream beneath, so a program that makes no
 * PrintStream of its own links none of that. Strings and chars print with no allocation.
 */
public final class ConsolePrintStream extends PrintStream {
    /** As java.svm.Console defines it. */
    private int state;

    public ConsolePrintStream(int state) { this.state = state; }

    @Override
    public void print(String text) { state = Console.write((text == null ? "null" : text).value, state); }

    @Override
    public void print(char c) {
        if ((c | state) < 0x80) Vm.writeOutput(c);
        else state = Console.write(c, state);
    }

    @Override
    void writeText(String text) { print(text); }

    @Override
    void endLine() { state = Console.write("\n".value, state); }

    @Override
    public void write(int value) { Console.writeByte(value, state); }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        Bounds.buffer(offset, length, bytes.length);
        for (int end = offset + length; offset < end; offset++) {
            if (state == 0) Vm.writeOutput(bytes[offset]);
            else Console.writeByte(bytes[offset], state);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() { state |= Console.CLOSED; }

    @Override
    public boolean checkError() { return state >= Console.CLOSED; }
}
