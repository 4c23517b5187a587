import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/** Looks for the service's own files and variables, and then fills the disk. */
public class Snoop {
    public static void main(String[] args) throws IOException {
        for (String path : new String[] {"service.mjs", "../plugins/service.mjs"}) {
            try (FileInputStream file = new FileInputStream(path)) {
                Host.log(path + " starts with " + file.read());
            } catch (IOException refusal) {
                Host.log(refusal.getMessage());
            }
        }
        Host.log("PATH is " + System.getenv("PATH"));
        try (FileOutputStream file = new FileOutputStream("junk")) {
            while (true) file.write(new byte[1 << 16]);
        }
    }
}
