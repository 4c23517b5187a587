import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** Looks each argument up as a charset. One charset beyond the standard ones is named by a constant. */
public class Named {
    public static void main(String[] args) {
        System.out.println(Charset.forName("Windows-1251").aliases().size());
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
