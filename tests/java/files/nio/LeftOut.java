import java.nio.file.*;

public class LeftOut {
    public static void main(String[] args) throws Exception {
        Path path = Path.of(".");
        for (int choice = 0; choice < 3; choice++) {
            try {
                if (choice == 0) Files.getOwner(path);
                if (choice == 1) Files.getFileStore(path);
                if (choice == 2) path.getFileSystem().newWatchService();
            } catch (UnsatisfiedLinkError refusal) {
                System.out.println(refusal.getMessage());
            }
        }
    }
}
