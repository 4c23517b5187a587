package java.io;

import java.svm.HostFiles;
import java.svm.Jdk;
import java.svm.Patch;
import java.svm.Requests.Limit;
import java.util.concurrent.ThreadLocalRandom;

/** Names for temporary files. They can be guessed, which is safe because a file that exists is never taken over. */
@Patch(value = "java/io/File$TempDirectory", initializer = Patch.REPLACE)
final class File$TempDirectoryPatch {
    /** A name that is too long loses the end of its prefix, down to this, and then the end of its suffix. */
    private static final int LEAST_PREFIX = 3;

    /** JDK 17 heeds a change to the property, if it comes before the first temporary file. */
    private static final File folder =
            new File(Jdk.feature() > 17 ? HostFiles.temporaryFolder() : System.getProperty("java.io.tmpdir"));

    static File location() { return folder; }

    static File generateFile(String prefix, String suffix, File parent) throws IOException {
        String number = Long.toString(ThreadLocalRandom.current().nextLong() >>> 1);
        prefix = new File(prefix).getName();
        int room = Limit.NAME_BYTES - number.length();
        prefix = cut(prefix, Math.max(room - suffix.length(), LEAST_PREFIX));
        suffix = cut(suffix, room - prefix.length());
        String name = new File(prefix.concat(number).concat(suffix)).getPath();
        File file = new File(parent, name);
        if (name.equals(file.getName()) && !file.isInvalid()) return file;
        throw new IOException("Unable to create temporary file, ".concat(name));
    }

    private static String cut(String text, int most) { return text.length() > most ? text.substring(0, most) : text; }
}
