// input: first\nsecond\n
import java.io.*;

public class Descriptors {
    public static void main(String[] args) throws IOException {
        PrintWriter out = new PrintWriter(new BufferedWriter(new FileWriter(FileDescriptor.out)));
        out.println("é " + new BufferedReader(new FileReader(FileDescriptor.in)).readLine());
        out.flush();
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, "UTF-8").println("ü");
        try {
            new FileOutputStream(new FileDescriptor()).write(1);
        } catch (IOException e) {
            System.out.println(e);
        }
    }
}
