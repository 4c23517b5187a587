/** Strings: building, searching, slicing and comparing. */
public class Strings {
    private static final String[] WORDS = {"salamander", "newt", "axolotl", "olm", "mudpuppy", "siren", "hellbender"};

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 50;
        int checksum = 0;
        for (int round = 0; round < rounds; round++) {
            StringBuilder builder = new StringBuilder();
            for (int i = 0; i < 30_000; i++)
                builder.append(WORDS[(i * i + round) % WORDS.length]).append(i).append(' ');
            String text = builder.toString();
            String last = "";
            for (int start = 0, end; (end = text.indexOf(' ', start)) >= 0; start = end + 1) {
                String word = text.substring(start, end);
                if (word.startsWith("ne") || word.compareTo(last) > 0) checksum += (word + "/" + start).hashCode();
                if (word.charAt(word.length() - 1) == '7') checksum += word.toUpperCase().length();
                last = word;
            }
            checksum = checksum * 31 + builder.reverse().toString().replace('a', 'o').hashCode();
        }
        System.out.println(checksum);
    }
}
