import java.io.*;

/** Tries the file a.txt and its folder, and then the devices. It is small enough for any machine. */
public class Refused {
    public static void main(String[] args) throws IOException {
        File file = new File("a.txt");
        System.out.println(file.exists() + " " + file.length() + " " + file.canWrite() + " "
                + (new File(".").list() != null));
        try (BufferedReader in = new BufferedReader(new FileReader(file))) {
            System.out.println(in.readLine());
        } catch (FileNotFoundException e) {
            System.out.println(e.getMessage());
        }
        try (Writer out = new FileWriter(file, true)) {
            out.write("more");
        } catch (FileNotFoundException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(new File("sub").mkdir() + " " + file.renameTo(new File("sub/b.txt")));
        try (InputStream in = new FileInputStream("/dev/stdin");
                OutputStream out = new FileOutputStream("/dev/stdout")) {
            out.write(in.read());
        }
        new FileOutputStream("/dev/stderr").write('!');
        new FileOutputStream("/dev/null").write('?');
        System.out.println(" " + System.getProperty("user.home") + " " + System.getProperty("user.name"));
    }
}
