import java.io.IOException;

/**
 * A complete Salamander interpreter: the eight UNI instructions and the 21 of REG16. An image emulates the rest for
 * itself. Reads an image from standard input, and gives the rest of the input to that image.
 */
public class Reg16Interpreter {
    private static final int UNI = 0, REG16 = 3;
    private static final int UNI_COUNT = 8, REG16_COUNT = 21;
    private static final int MAX_IMAGE_SIZE = 1 << 26;
    /** Zeros after the code, so that an instruction cut short by the end of the image can still be read. */
    private static final int PADDING = 258;

    public static void main(String[] args) throws IOException {
        int size = readByte() | readByte() << 8 | readByte() << 16 | readByte() << 24;
        if (size < 0 || size > MAX_IMAGE_SIZE) {
            System.out.println("Error: the input does not start with an image");
            return;
        }
        int[] code = new int[size + PADDING];
        for (int i = 0; i < size; i++) code[i] = readByte();
        run(code, size);
        System.out.flush();
    }

    /** The simplest machines read a byte 0xFF as the end of the input, and then carry on. */
    private static int readByte() throws IOException {
        return System.in.read() & 0xFF;
    }

    private static void run(int[] code, int size) throws IOException {
        int pc = 0, a = 0, b = 0, c = 0;
        char[] memory = new char[65536];
        int accumulator = 0, epc = 0;
        int[] savedOperands = new int[256];
        // By family and number: a routine's address plus one, or zero if there is none.
        int[] bindings = new int[65536];

        while (pc >= 0 && pc < size) {
            int family = code[pc], number = code[pc + 1];
            int operands = pc + 3;
            pc = operands + code[pc + 2];

            if (family == REG16) {
                switch (number) {
                    case 0: a = code[operands] | code[operands + 1] << 8; continue; // LDA
                    case 1: b = code[operands] | code[operands + 1] << 8; continue; // LDB
                    case 2: c = code[operands] | code[operands + 1] << 8; continue; // LDC
                    case 3: a = memory[b]; continue; // LDI
                    case 4: memory[b] = (char) a; continue; // STI
                    case 5: b = a; continue; // TAB
                    case 6: c = a; continue; // TAC
                    case 7: a = b; continue; // TBA
                    case 8: c = b; continue; // TBC
                    case 9: a = c; continue; // TCA
                    case 10: b = c; continue; // TCB
                    case 11: if (a == 0) pc = address(code, operands, pc); continue; // BZE
                    case 12: a = a + c & 0xFFFF; continue; // ADD
                    case 13: a = a - c & 0xFFFF; continue; // SUB
                    case 14: a &= c; continue; // AND
                    case 15: a |= c; continue; // OR
                    case 16: a ^= c; continue; // XOR
                    case 17: a = a << 1 & 0xFFFF; continue; // SHL
                    case 18: a >>= 1; continue; // SHR
                    case 19: accumulator = a & 0xFF; continue; // ACCSET
                    case 20: a = accumulator; continue; // ACCGET
                    default: break;
                }
            } else if (family == UNI) {
                int first = code[operands], second = code[operands + 1];
                switch (number) {
                    case 0: // OUT
                        System.out.write(accumulator);
                        continue;
                    case 1: // IN
                        System.out.flush();
                        int input = System.in.read();
                        if (input >= 0) accumulator = input;
                        continue;
                    case 2: // BIND
                        bindings[first << 8 | second] = address(code, operands + 2, pc) + 1;
                        continue;
                    case 3: // JIMPL
                    case 4: // JNIMPL
                        boolean implemented = first == UNI && second < UNI_COUNT
                                || first == REG16 && second < REG16_COUNT
                                || bindings[first << 8 | second] != 0;
                        if (implemented == (number == 3)) pc = address(code, operands + 2, pc);
                        continue;
                    case 5: // OPCOPY
                        int target = address(code, operands + 2, pc);
                        for (int i = 0; i < second; i++) code[target + i] = savedOperands[first + i];
                        continue;
                    case 6: // EPCCOPY
                        int place = address(code, operands + 1, pc);
                        for (int i = 0, rest = epc; i < first; i++, rest >>>= 8) code[place + i] = rest & 0xFF;
                        continue;
                    case 7: // BREAK
                        continue;
                    default:
                        break;
                }
            }

            // Anything else is emulated, by the routine that the image bound to it.
            int binding = bindings[family << 8 | number];
            if (binding == 0) {
                reportUnbound(family, number, operands - 3);
                return;
            }
            for (int i = operands; i < pc; i++) savedOperands[i - operands] = code[i];
            epc = pc;
            pc = binding - 1;
        }
        if (pc != size) System.out.println("Error: execution left the image");
    }

    /** Reads the little-endian number that fills the rest of an instruction. */
    private static int address(int[] code, int start, int end) {
        int value = 0;
        while (end > start) value = value << 8 | code[--end];
        return value;
    }

    private static void reportUnbound(int family, int number, int address) {
        System.out.print("Error: nothing is bound to instruction ");
        System.out.print(family);
        System.out.print(':');
        System.out.print(number);
        System.out.print(" at address ");
        System.out.println(address);
    }
}
