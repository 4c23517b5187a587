import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Does a little of everything in a folder `data`. */
public class Tour {
  public static void main(String[] args) throws IOException {
    show("data/a.txt");
    try (OutputStream out = new FileOutputStream("data/a.txt", true)) {
      out.write(new byte[1000]);
      out.write('!');
    }
    System.out.println(new File("data/a.txt").length());
    System.out.println(new File("data/new").mkdir() && new File("data/sub/b.txt").renameTo(new File("data/new/c")));
    System.out.println(new File("data/sub").delete() && !new File("data/new").delete());
    for (String name : new File("data/new").list()) show("data/new/".concat(name));
    try {
      show("data/sub/b.txt");
    } catch (IOException missing) {
      System.out.println(missing.getMessage());
    }
  }

  static void show(String path) throws IOException {
    try (InputStream in = new FileInputStream(path)) {
      for (int next; (next = in.read()) >= 0; ) System.out.print((char) next);
    }
  }
}
