package java.svm;

/**
 * The loops that most text spends its time in. Each goes by single characters until its addresses are aligned, and
 * then by words for as long as they hold nothing of note. Callers check the ranges.
 */
public final class Ascii {
    private Ascii() {}

    /** Widens up to `count` bytes, for as long as they are ASCII, and says how many were. */
    public static int widen(byte[] bytes, int from, char[] chars, int to, int count) {
        int start = Vm.addressOf(bytes) + Vm.ELEMENTS + from, source = start, end = start + count;
        int target = Vm.addressOf(chars) + Vm.ELEMENTS + (to << 1);
        for (int next; source < end && (next = Vm.read8(source)) < 0x80; ) {
            Vm.write16(next, target);
            source++;
            target += 2;
            if (((source | target) & 3) != 0) continue;
            for (int last = end - 8; source <= last; source += 8, target += 16) {
                int first = Vm.read32(source), second = Vm.read32(source + 4);
                if (((first | second) & 0x80808080) != 0) break;
                Vm.write32((first & 0xFF | first << 8) & 0xFF00FF, target);
                Vm.write32(first >> 16 & 0xFF | first >> 24 << 16, target + 4);
                Vm.write32((second & 0xFF | second << 8) & 0xFF00FF, target + 8);
                Vm.write32(second >> 16 & 0xFF | second >> 24 << 16, target + 12);
            }
        }
        return source - start;
    }

    /** Narrows up to `count` characters, for as long as they are ASCII, and says how many were. */
    public static int narrow(char[] chars, int from, byte[] bytes, int to, int count) {
        int source = Vm.addressOf(chars) + Vm.ELEMENTS + (from << 1);
        int start = Vm.addressOf(bytes) + Vm.ELEMENTS + to, target = start, end = start + count;
        for (int next; target < end && (next = Vm.read16(source)) < 0x80; ) {
            Vm.write8(next, target++);
            source += 2;
            if (((source | target) & 3) != 0) continue;
            for (int last = end - 8; target <= last; source += 16, target += 8) {
                int a = Vm.read32(source), b = Vm.read32(source + 4);
                int c = Vm.read32(source + 8), d = Vm.read32(source + 12);
                if (((a | b | c | d) & 0xFF80FF80) != 0) break;
                Vm.write32((a | a >> 8) & 0xFFFF | (b | b >> 8) << 16, target);
                Vm.write32((c | c >> 8) & 0xFFFF | (d | d >> 8) << 16, target + 4);
            }
        }
        return target - start;
    }

    /** The index of the first line feed or carriage return, or else `to`. */
    public static int endOfLine(char[] chars, int from, int to) {
        int base = Vm.addressOf(chars) + Vm.ELEMENTS, at = base + (from << 1), end = base + (to << 1);
        for (int next; at < end && (next = Vm.read16(at)) != '\n' && next != '\r'; ) {
            at += 2;
            if ((at & 3) != 0) continue;
            // Subtracting sets the top bit of a half that is no higher than a carriage return, among others.
            for (; at + 8 <= end; at += 8) {
                int first = Vm.read32(at), second = Vm.read32(at + 4);
                if (((first - 0x000E000E | second - 0x000E000E) & 0x80008000) != 0) break;
            }
        }
        return at - base >> 1;
    }
}
