import java.io.*;
import java.nio.charset.Charset;
import java.util.*;

/** Each of the JDK's charsets, under each of its names. */
public class EveryCharset {
    public static void main(String[] args) throws Exception {
        Iterator<Charset> charsets = Charset.availableCharsets().values().iterator();
        Dice.play(new String[] {args[0], "" + Charset.availableCharsets().size()}, () -> {
            Charset charset = charsets.next();
            Dice.note(charset);
            for (String alias : new TreeSet<>(charset.aliases())) Dice.attempt(alias, () -> Charset.forName(alias));
            // These two read their tables from a resource, which is refused.
            if (charset.name().endsWith("_0213")) return;
            for (int round = Integer.parseInt(args[1]); round > 0; round--) {
                String text = Dice.joined(9, "a", "\n", "é", "Ж", "語", "한", "ア", "ก", "€", "😀", "\ud83d", "\ude00");
                byte[] bytes = new byte[Dice.below(12)];
                for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) Dice.bits();
                Dice.attempt("getBytes", () -> text.getBytes(charset));
                Dice.attempt("String", () -> new String(bytes, charset));
                Dice.attempt("reader", () -> {
                    StringWriter read = new StringWriter();
                    new InputStreamReader(new ByteArrayInputStream(bytes), charset).transferTo(read);
                    return read;
                });
            }
        });
    }
}
