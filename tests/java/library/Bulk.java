import java.util.Arrays;
import java.util.Random;

/** Every character, and arrays that are long enough for the JDK to sort them in other ways. */
public class Bulk {
    public static void main(String[] args) {
        everyChar();
        sorts();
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
