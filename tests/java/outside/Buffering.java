import java.io.*;
import java.util.*;

/** Random calls of a BufferedInputStream, with the calls that it makes of a stream that gives random amounts. */
public class Buffering {
    static final Random random = new Random(1);
    static final StringBuilder log = new StringBuilder();

    static class Source extends InputStream {
        int next;

        public int read() { throw new AssertionError(); }

        public int read(byte[] bytes, int offset, int length) throws IOException {
            log.append(" read(" + offset + "," + length + ")");
            if (random.nextInt(30) == 0) throw new IOException("broken");
            int count = random.nextInt(20) == 0 ? -1 : 1 + random.nextInt(length);
            for (int i = 0; i < count; i++) bytes[offset + i] = (byte) next++;
            return count;
        }

        public long skip(long count) { log.append(" skip(" + count + ")"); return count / 2; }
        public int available() { log.append(" available"); return random.nextInt(3) * (Integer.MAX_VALUE / 2); }
        public void close() { log.append(" close"); }
    }

    static class Open extends BufferedInputStream {
        Open(int size) { super(new Source(), size); }

        public String toString() { return (buf == null ? -1 : buf.length) + "/" + count + "/" + pos + "/" + markpos; }
    }

    public static void main(String[] args) {
        for (int round = 0; round < 300; round++) {
            int size = 1 + random.nextInt(12);
            InputStream in = round % 2 == 0 ? new Open(size) : new BufferedInputStream(new Source(), size);
            for (int turn = 0; turn < 30; turn++) {
                try {
                    Object result = act(in, random.nextInt(20));
                    log.append(" = " + result + (in instanceof Open ? " " + in : ""));
                } catch (IOException failure) {
                    log.append(" " + failure);
                }
            }
            System.out.println(log);
            log.setLength(0);
        }
    }

    static Object act(InputStream in, int amount) throws IOException {
        byte[] bytes = new byte[amount];
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        int choice = random.nextInt(80);
        if (choice < 25) return in.read();
        if (choice < 45) return in.read(bytes) + Arrays.toString(bytes);
        if (choice < 53) return in.skip(amount - 1);
        if (choice < 58) return in.available();
        if (choice < 68) in.mark(2 * amount);
        else if (choice < 78) in.reset();
        else if (choice < 79) return in.transferTo(copy) + " " + Arrays.hashCode(copy.toByteArray());
        else in.close();
        return choice;
    }
}
