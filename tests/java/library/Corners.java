import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.*;

/** What the audit's single calls cannot reach: large arrays, sequences of calls, and identity. */
public class Corners {
    /** Comparable, but not with its own kind, and all in one bucket. */
    record Misfit(int n) implements Comparable<String> {
        @Override public int hashCode() { return 7; }
        @Override public int compareTo(String other) { return 1; }
    }

    public static void main(String[] args) throws Exception {
        sorts();
        everyChar();
        for (Map<Misfit, Integer> map : List.<Map<Misfit, Integer>>of(new HashMap<>(), new ConcurrentHashMap<>())) {
            for (int i = 0; i < 40; i++) map.put(new Misfit(i), i);
            System.out.println(map.size() + " " + map.get(new Misfit(23)) + " " + map.get(new Misfit(40)));
        }

        StringBuilder builder = new StringBuilder("abc");
        IntStream late = builder.chars();
        System.out.println(builder.insert(1, builder) + " " + late.count());
        String empty = builder.substring(1, 1);
        System.out.println((empty == "") + " " + (empty + empty == "") + " " + (new StringBuilder().toString() == ""));

        Stream<Integer> stream = List.of(1, 2, 3).parallelStream().map(n -> n * n);
        System.out.println(stream.isParallel() + " " + stream.sequential().isParallel());
        System.out.println(stream.parallel().toList());

        LockSupport.unpark(Thread.currentThread());
        LockSupport.park();
        Thread.currentThread().interrupt();
        LockSupport.park();
        System.out.println(Thread.interrupted());
    }

    static void everyChar() {
        int hash = 0;
        for (int i = 0; i <= Character.MAX_VALUE; i++) {
            char c = (char) i;
            int kind = (Character.isDigit(c) ? 1 : 0) | (Character.isLetter(c) ? 2 : 0)
                    | (Character.isUpperCase(c) ? 4 : 0) | (Character.isLowerCase(c) ? 8 : 0)
                    | (Character.isWhitespace(c) ? 16 : 0) | Character.digit(c, 36) << 5;
            hash = ((hash * 31 + kind) * 31 + Character.toUpperCase(c)) * 31 + Character.toLowerCase(c);
        }
        System.out.println(hash);
    }

    static void sorts() {
        Random random = new Random(1);
        for (int length : new int[] {300, 70_000}) {
            byte[] bytes = new byte[length];
            char[] chars = new char[length];
            short[] shorts = new short[length];
            for (int i = 0; i < length; i++) {
                bytes[i] = (byte) (chars[i] = (char) (shorts[i] = (short) random.nextInt()));
            }
            Arrays.sort(bytes, 1, length - 1);
            Arrays.sort(chars, 1, length - 1);
            Arrays.sort(shorts, 1, length - 1);
            System.out.println(Arrays.hashCode(bytes) + " " + Arrays.hashCode(chars) + " " + Arrays.hashCode(shorts));
        }
        // About one in 256 is a NaN, and each keeps its bits.
        float[] floats = new float[3000];
        double[] doubles = new double[floats.length];
        for (int i = 0; i < floats.length; i++) {
            doubles[i] = floats[i] = Float.intBitsToFloat(random.nextInt() | 1 << 22);
        }
        Arrays.sort(floats);
        Arrays.parallelSort(doubles);
        int bits = 0;
        for (float each : floats) bits += Float.floatToRawIntBits(each);
        System.out.println(Arrays.hashCode(floats) + " " + Arrays.hashCode(doubles) + " " + bits);
    }
}
