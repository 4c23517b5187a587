import java.io.*;
import java.util.*;

/** Uses on the console the classes that can also take a file. */
public class ConsoleOnly {
    public static void main(String[] args) throws IOException {
        Properties properties = new Properties();
        properties.load(new FileReader(FileDescriptor.in));
        try (PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out))) {
            out.print(new Scanner(System.in).hasNext() + System.getProperty("line.separator") + File.separator);
        }
    }
}
