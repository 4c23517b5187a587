import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Regular expressions: takes lines of a log apart. */
public class Logs {
    private static final Pattern LINE = Pattern.compile("(\\d{2}):(\\d{2}) \\[(?<level>[A-Z]+)] (.*)");

    public static void main(String[] args) {
        String[] levels = {"INFO", "WARN", "ERROR"};
        Map<String, Integer> counts = new TreeMap<>();
        for (int i = 0; i < 100; i++) {
            String line = (10 + i % 13) + ":" + (10 + i % 47) + " [" + levels[i * i % 3] + "]"
                    + " user" + i + "@host  failed, twice";
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) continue;
            counts.merge(parts.group("level"), 1, Integer::sum);
            for (String word : parts.group(4).replaceAll("\\w+@\\w+", "someone").split("[\\s,]+")) {
                counts.merge(word.toUpperCase(), 1, Integer::sum);
            }
        }
        System.out.println(counts);
    }
}
