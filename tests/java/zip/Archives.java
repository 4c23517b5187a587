/** The fuzzers of streams and files, as one program. The arguments are those of Codecs. */
public class Archives {
    public static void main(String[] args) throws Exception {
        System.setProperty("user.timezone", "UTC");
        Samples.play(args, switch (args[2]) {
            case "Streaming" -> Streaming::round;
            case "Archiving" -> Archiving::round;
            case "Opening" -> Opening::round;
            case "Signed" -> Extremes::readSigned;
            case "Repeated" -> Extremes::repeatName;
            default -> Extremes::round;
        });
    }
}
