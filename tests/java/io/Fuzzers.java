/** Three fuzzers in one image, since they link much the same. The third argument chooses. */
public class Fuzzers {
    public static void main(String[] args) throws Exception {
        switch (args[2]) {
            case "Scanning" -> Scanning.main(args);
            case "Coding" -> Coding.main(args);
            default -> Printing.main(args);
        }
    }
}
