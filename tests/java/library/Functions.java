import java.util.Random;
import java.util.function.DoubleBinaryOperator;

/** Every bit of StrictMath, at the edges and at random. docs/java.md says why the random sizes stop at 2^19. */
public class Functions {
    static final DoubleBinaryOperator[] FUNCTIONS = {
        (x, y) -> StrictMath.sin(x), (x, y) -> StrictMath.cos(x), (x, y) -> StrictMath.tan(x),
        (x, y) -> StrictMath.asin(x), (x, y) -> StrictMath.acos(x), (x, y) -> StrictMath.atan(x),
        (x, y) -> StrictMath.log(x), (x, y) -> StrictMath.log10(x), (x, y) -> StrictMath.log1p(x),
        (x, y) -> StrictMath.sinh(x), (x, y) -> StrictMath.cosh(x), (x, y) -> StrictMath.tanh(x),
        (x, y) -> StrictMath.expm1(x), StrictMath::atan2, StrictMath::IEEEremainder,
    };
    static final double[] EDGES = {
        0, Double.MIN_VALUE, 1e-300, 1e-17, 1e-9, 0.5, 1, 1.0000001, 2, 22, 40, 709.9, 711, Math.PI / 4, Math.PI / 2,
        Math.PI, 1e22, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN,
    };

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 300;
        for (DoubleBinaryOperator function : FUNCTIONS) {
            long atEdges = 0, atRandom = 0;
            for (int i = 0; i < 4 * EDGES.length * EDGES.length; i += function == FUNCTIONS[13] ? 1 : 7) {
                double x = EDGES[i / 4 % EDGES.length], y = EDGES[i / 4 / EDGES.length];
                double result = function.applyAsDouble(i % 2 == 0 ? x : -x, i % 4 < 2 ? y : -y);
                atEdges = atEdges * 31 + Double.doubleToLongBits(result);
            }
            Random random = new Random(1);
            for (int i = 0; i < count; i++) {
                double x = Math.scalb(2 * random.nextDouble() - 1, i % 4 == 0 ? random.nextInt(80) - 60 : i % 7);
                double result = function.applyAsDouble(x, 2 * random.nextDouble() - 1);
                atRandom = atRandom * 31 + Double.doubleToLongBits(result);
            }
            System.out.println(atEdges + " " + atRandom);
        }
    }
}
