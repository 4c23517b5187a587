/** Four fuzzers in one image, since they link much the same. After the seed and the count, an argument chooses. */
public class NioFuzzers {
    public static void main(String[] args) throws Exception {
        Dice.play(args, switch (args[2]) {
            case "paths" -> RandomPaths::round;
            case "files" -> RandomFiles::round;
            case "channels" -> RandomChannels::round;
            default -> RandomTexts::round;
        });
    }
}
