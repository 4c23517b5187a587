package jdk.internal.math;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.svm.Decimal;
import java.svm.Vm;

/** The digits of a finite double, in the form that DecimalFormat asks for. */
final class Digits implements FloatingDecimal.BinaryToASCIIConverter {
    private final Decimal decimal;
    private final boolean isNegative;

    Digits(double value) {
        decimal = Decimal.olderOf(value);
        isNegative = Vm.doubleToBits(value) < 0;
    }

    public String toJavaFormatString() { return decimal.toString(isNegative); }
    public int getDecimalExponent() { return decimal.point; }
    public boolean isNegative() { return isNegative; }
    public boolean isExceptional() { return false; }
    public boolean digitsRoundedUp() { return decimal.isRoundedUp; }
    public boolean decimalDigitsExact() { return decimal.isExact; }

    public int getDigits(char[] target) {
        System.arraycopy(decimal.digits, 0, target, 0, decimal.count);
        return decimal.count;
    }

    public void appendTo(Appendable target) {
        try {
            target.append(toJavaFormatString());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
