import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** Looks each argument up as a charset. One charset beyond the standard ones is named by a constant. */
public class Named {
    static int aliases() { return Charset.forName("Windows-1251").aliases().size(); }

    public static void main(String[] args) {
        // The constant is reached only by way of another charset.
        if (Charset.forName("UTF-16").canEncode()) System.out.println(aliases());
        for (String name : args) {
            System.out.print(Charset.isSupported(name) + " ");
            try {
                System.out.println(java.util.Arrays.toString("aЖ".getBytes(name)));
            } catch (UnsupportedEncodingException unknown) {
                System.out.println(unknown);
            }
        }
    }
}
