package java.io;

import java.svm.HostFiles;
import java.svm.Requests.Status;

/** A path with no links, "." or "..". The host resolves as much of it as exists, and the rest is only tidied. */
final class CanonicalPath {
    private CanonicalPath() {}

    /** The path is absolute. */
    static String of(String path) throws IOException {
        for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
            HostFiles.Texts real = HostFiles.resolve(path.substring(0, end), true);
            int status = real.status;
            if (status == Status.OK) return extended(real.texts[0], path, end);
            boolean isAbsent = status == Status.NOT_FOUND || status == Status.NOT_A_FOLDER || status == Status.DENIED;
            if (!isAbsent && end < path.length()) throw new IOException(HostFiles.explain(status));
        }
        return extended("/", path, 0);
    }

    /** Follows the names of a path from a folder, starting at the slash with that index. */
    private static String extended(String folder, String path, int slash) {
        String result = folder.equals("/") ? "" : folder;
        for (int end; slash < path.length(); slash = end) {
            end = path.indexOf('/', slash + 1);
            if (end < 0) end = path.length();
            String step = path.substring(slash, end);
            if (step.equals("/..")) result = result.substring(0, Math.max(result.lastIndexOf('/'), 0));
            else if (!step.equals("/.") && !step.equals("/")) result = result.concat(step);
        }
        return result.isEmpty() ? "/" : result;
    }
}
