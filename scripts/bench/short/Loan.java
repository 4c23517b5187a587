import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** BigDecimal: the schedule of a loan. */
public class Loan {
    public static void main(String[] args) {
        BigDecimal owed = new BigDecimal("25000.00");
        BigDecimal rate = new BigDecimal("0.049").divide(BigDecimal.valueOf(12), MathContext.DECIMAL64);
        BigDecimal growth = BigDecimal.ONE.add(rate).pow(36);
        BigDecimal payment = owed.multiply(rate).multiply(growth)
                .divide(growth.subtract(BigDecimal.ONE), 2, RoundingMode.UP);
        for (int month = 1; owed.signum() > 0; month++) {
            BigDecimal interest = owed.multiply(rate).setScale(2, RoundingMode.HALF_EVEN);
            owed = owed.add(interest).subtract(payment).max(BigDecimal.ZERO);
            System.out.printf("%2d %8s %,12.2f%n", month, interest.toPlainString(), owed);
        }
    }
}
