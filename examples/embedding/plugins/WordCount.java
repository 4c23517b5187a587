import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.TreeMap;

/** Behaves: it reports the words that the document repeats. */
public class WordCount {
    public static void main(String[] args) throws IOException {
        int shortest = Integer.parseInt(Host.setting("shortest word"));
        Map<String, Integer> counts = new TreeMap<>();
        StringTokenizer words = new StringTokenizer(Files.readString(Path.of("document.txt")).toLowerCase(), " ,.");
        Host.log("read " + words.countTokens() + " words");
        while (words.hasMoreTokens()) {
            String word = words.nextToken();
            if (word.length() >= shortest) counts.merge(word, 1, Integer::sum);
        }
        counts.values().removeIf(count -> count == 1);
        Files.writeString(Path.of("report.txt"), counts.toString());
    }
}
