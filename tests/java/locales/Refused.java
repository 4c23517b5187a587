import java.text.MessageFormat;
import java.util.Locale;

public class Refused {
    static void attempt(Runnable unsupported) {
        try {
            unsupported.run();
        } catch (UnsatisfiedLinkError e) {
            System.out.println(e.getMessage());
        }
    }

    public static void main(String[] args) {
        attempt(() -> String.format("%tY", 0L));
        attempt(() -> Locale.US.getDisplayName(Locale.FRANCE));
        attempt(() -> new MessageFormat("{0,date}"));
    }
}
