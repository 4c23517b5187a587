package java.io;

import java.svm.Encoding;

/** Does the work of a PrintStream that cannot simply write to the machine. */
abstract class Printer {
    final PrintStream owner;
    boolean failed;

    Printer(PrintStream owner) { this.owner = owner; }

    abstract Encoding encoding();

    /** Says whether the stream is open, and notes a failure if it is not. */
    abstract boolean checkOpen();

    abstract void write(int value);
    abstract void write(byte[] bytes, int offset, int length);
    abstract void print(String text);
    abstract void endLine();
    abstract void flush();
    abstract void close();
    abstract boolean checkError();

    void print(char c) { print(String.valueOf(c)); }
}
