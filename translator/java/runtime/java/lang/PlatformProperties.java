package java.lang;

import java.svm.HostFiles;
import java.svm.Jdk;
import java.svm.Text;

/** The properties that System.getProperties guarantees. They tell nothing of the host that it has not granted. */
final class PlatformProperties {
    private static final String NAME = "Salamander";
    private static final String SPECIFIER = "Oracle Corporation";

    /** What a class file's version has over its release. */
    private static final int CLASS_VERSION_LEAD = 44;

    private PlatformProperties() {}

    static void addTo(SystemProperties properties) {
        String release = Text.of(Jdk.feature());
        properties.put("java.version", Jdk.version());
        properties.put("java.version.date", "1970-01-01");
        properties.put("java.vendor", NAME);
        properties.put("java.vendor.url", "");
        properties.put("java.home", "/java");
        properties.put("java.specification.version", release);
        properties.put("java.specification.vendor", SPECIFIER);
        properties.put("java.specification.name", "Java Platform API Specification");
        properties.put("java.vm.specification.version", release);
        properties.put("java.vm.specification.vendor", SPECIFIER);
        properties.put("java.vm.specification.name", "Java Virtual Machine Specification");
        properties.put("java.vm.version", Jdk.version());
        properties.put("java.vm.vendor", NAME);
        properties.put("java.vm.name", NAME);
        properties.put("java.class.version", Text.of(Jdk.feature() + CLASS_VERSION_LEAD).concat(".0"));
        properties.put("java.class.path", "");
        properties.put("java.library.path", "");
        properties.put("java.io.tmpdir", HostFiles.temporaryFolder());
        properties.put("os.name", NAME);
        properties.put("os.arch", "svm");
        properties.put("os.version", "1");
        properties.put("user.dir", HostFiles.workingFolder());
        properties.put("user.home", variable("HOME", HostFiles.workingFolder()));
        properties.put("user.name", variable("USER", "user"));
        properties.put("user.language", "en");
        properties.put("user.country", "US");
        properties.put("native.encoding", "UTF-8");
        if (Jdk.feature() >= 19) {
            properties.put("stdout.encoding", "UTF-8");
            properties.put("stderr.encoding", "UTF-8");
        }
        if (Jdk.feature() >= 25) properties.put("stdin.encoding", "UTF-8");
    }

    private static String variable(String name, String fallback) {
        String value = Environment.get(name);
        return value == null ? fallback : value;
    }
}
