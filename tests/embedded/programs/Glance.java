import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Writes a file, reads it and reads a resource, in so few steps that the smallest machines can run it. */
public class Glance {
  public static void main(String[] args) throws IOException {
    new FileOutputStream("data/a.txt", true).write('!');
    InputStream in = new FileInputStream("data/a.txt");
    for (int next; (next = in.read()) >= 0; ) System.out.print((char) next);
    System.out.println(ClassLoader.getSystemResourceAsStream("Glance.class").read());
  }
}
