import java.io.*;

/** Says what is available before anything has come, and then waits for each of two lines by asking. */
public class Polling {
    public static void main(String[] args) throws Exception {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        System.out.println(System.in.available() + " " + in.ready());
        while (System.in.available() == 0) Thread.sleep(5);
        System.out.println(System.in.available() + " " + in.readLine() + " " + in.ready());
        while (!in.ready()) Thread.sleep(5);
        System.out.println(in.readLine());
        System.out.println(in.readLine() + " " + in.ready());
    }
}
