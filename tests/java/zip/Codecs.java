/** The fuzzers of compressors and checksums, as one program. The arguments are a seed, rounds, a name and a size. */
public class Codecs {
    public static void main(String[] args) throws Exception {
        Samples.play(args, switch (args[2]) {
            case "Deflating" -> Deflating::round;
            case "Inflating" -> Inflating::round;
            default -> Summing::round;
        });
    }
}
