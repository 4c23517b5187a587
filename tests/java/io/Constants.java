import java.io.*;
import java.util.Scanner;

/** The usual ways to ask for UTF-8 by name. */
public class Constants {
    public static void main(String[] args) throws IOException {
        PrintStream out = new PrintStream(System.out, true, "UTF-8");
        out.println(new String("é".getBytes("utf8"), "UTF-8") + new Scanner(System.in, "UTF-8").next());
        new OutputStreamWriter(out, "UTF-8").append((char) new InputStreamReader(System.in, "UTF-8").read()).flush();
    }
}
