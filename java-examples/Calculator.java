import java.io.IOException;

/**
 * A pocket calculator for whole numbers. It works from left to right, and answers as keys arrive.
 *
 * <pre>
 * 0-9         enter a number            T   Euler's totient of the current number
 * + - * /     arithmetic                F   its highest prime factor
 * H           highest common factor     C   clear
 * = or Enter  print the result          Q   quit
 * </pre>
 *
 * After an error, the rest of that calculation is ignored.
 */
public class Calculator {
    private static final int NO_OPERATOR = 0;

    /** The left operand of the waiting operator. */
    private static int left;
    private static int operator;
    /** The number on the display. */
    private static int current;
    /** Whether a digit extends the current number, rather than starting another. */
    private static boolean typing;
    /** Whether the waiting operator has been given its right operand. */
    private static boolean hasOperand;
    /** Whether Enter has anything new to print. */
    private static boolean unanswered;
    private static boolean failed;

    public static void main(String[] args) throws IOException {
        while (true) {
            System.out.flush();
            int key = System.in.read();
            if (key >= 'a' && key <= 'z') key -= 'a' - 'A';
            if (key < 0 || key == 'Q') return;
            if (key != ' ' && key != '\t') press(key);
        }
    }

    private static void press(int key) {
        if (key == '=' || key == '\n' || key == '\r') {
            if (key == '=' || unanswered) answer();
            if (failed) clear();
        } else if (key == 'C') {
            clear();
        } else if (failed) {
            return;
        } else if (key >= '0' && key <= '9') {
            enterDigit(key - '0');
        } else if (key == '+' || key == '-' || key == '*' || key == '/' || key == 'H') {
            applyOperator();
            left = current;
            operator = key;
            unanswered = true;
        } else if (key == 'T' || key == 'F') {
            applyFunction(key);
        } else {
            fail("unknown key");
        }
    }

    private static void clear() {
        current = 0;
        operator = NO_OPERATOR;
        typing = hasOperand = unanswered = failed = false;
    }

    private static void enterDigit(int digit) {
        if (!typing) current = 0;
        current = add(multiply(current, 10), digit);
        typing = hasOperand = unanswered = true;
    }

    private static void answer() {
        if (!failed) applyOperator();
        if (!failed) System.out.println(current);
        unanswered = false;
    }

    private static void applyOperator() {
        if (hasOperand) {
            switch (operator) {
                case '+': current = add(left, current); break;
                case '-': current = subtract(left, current); break;
                case '*': current = multiply(left, current); break;
                case '/': current = divide(left, current); break;
                case 'H': current = highestCommonFactor(left, current); break;
                default: break;
            }
        }
        operator = NO_OPERATOR;
        typing = hasOperand = false;
    }

    private static void applyFunction(int key) {
        if (key == 'T' && current < 1) {
            fail("T needs a number above 0");
        } else if (key == 'F' && current < 2) {
            fail("F needs a number above 1");
        } else {
            current = key == 'T' ? totient(current) : highestPrimeFactor(current);
            System.out.println(current);
            typing = false;
            hasOperand = true;
            unanswered = operator != NO_OPERATOR;
        }
    }

    private static int add(int a, int b) {
        int sum = a + b;
        return ((a ^ sum) & (b ^ sum)) < 0 ? fail("overflow") : sum;
    }

    private static int subtract(int a, int b) {
        int difference = a - b;
        return ((a ^ b) & (a ^ difference)) < 0 ? fail("overflow") : difference;
    }

    private static int multiply(int a, int b) {
        if (b == -1) return subtract(0, a);
        int product = a * b;
        return b != 0 && product / b != a ? fail("overflow") : product;
    }

    private static int divide(int a, int b) {
        if (b == 0) return fail("division by zero");
        return b == -1 ? subtract(0, a) : a / b;
    }

    private static int highestCommonFactor(int a, int b) {
        while (b != 0) {
            int remainder = a % b;
            a = b;
            b = remainder;
        }
        return a < 0 ? subtract(0, a) : a;
    }

    private static int totient(int n) {
        int count = n;
        while (n > 1) {
            int prime = highestPrimeFactor(n);
            count -= count / prime;
            while (n % prime == 0) n /= prime;
        }
        return count;
    }

    private static int highestPrimeFactor(int n) {
        int factor = 2;
        while (factor <= n / factor) {
            if (n % factor == 0) n /= factor;
            else factor += factor == 2 ? 1 : 2;
        }
        return n;
    }

    /** Reports an error, and returns a number that stands in for the result. */
    private static int fail(String reason) {
        System.out.print("Error: ");
        System.out.println(reason);
        failed = true;
        return 0;
    }
}
