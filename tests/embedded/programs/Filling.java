import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes until there is no room, twice, and prints how many KB that was. */
public class Filling {
  public static void main(String[] args) throws IOException {
    for (int round = 0; round < 2; round++) {
      File file = new File("data/large");
      try (OutputStream out = new FileOutputStream(file)) {
        for (byte[] block = new byte[8192]; ; ) out.write(block);
      } catch (IOException full) {
        System.out.println(full.getMessage() + " after " + file.length() / 1024);
      }
      file.delete();
    }
  }
}
