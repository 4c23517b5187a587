package java.lang;

import java.util.Properties;

/**
 * The system properties. They are a short list until a program asks for a Properties, so that few programs link one.
 */
abstract class SystemProperties {
    private static SystemProperties current;

    /** Whether the platform's are among them. */
    private static boolean isWhole;

    abstract String get(String key);

    /** Gives the previous value. A null value removes the key. */
    abstract String put(String key, String value);

    abstract Properties toProperties();

    /** Good for any key that read/property-names.ts does not take for the platform's. */
    static SystemProperties basic() {
        if (current == null) {
            current = new Listed();
            current.put("line.separator", "\n");
            current.put("file.separator", "/");
            current.put("path.separator", ":");
            current.put("file.encoding", "UTF-8");
        }
        return current;
    }

    static SystemProperties all() {
        if (!isWhole) PlatformProperties.addTo(basic());
        isWhole = true;
        return current;
    }

    static Properties share() {
        Properties properties = all().toProperties();
        replace(properties);
        return properties;
    }

    static void replace(Properties properties) {
        isWhole = properties != null;
        current = isWhole ? new Shared(properties) : null;
    }

    private static final class Entry {
        String key;
        String value;
        Entry next;
    }

    private static final class Listed extends SystemProperties {
        private Entry first;

        @Override
        String get(String key) {
            for (Entry entry = first; entry != null; entry = entry.next) {
                if (entry.key.equals(key)) return entry.value;
            }
            return null;
        }

        @Override
        String put(String key, String value) {
            Entry entry = first;
            while (entry != null && !entry.key.equals(key)) entry = entry.next;
            if (entry == null) {
                entry = new Entry();
                entry.key = key;
                entry.next = first;
                first = entry;
            }
            String previous = entry.value;
            entry.value = value;
            return previous;
        }

        @Override
        Properties toProperties() {
            Properties properties = new Properties();
            for (Entry entry = first; entry != null; entry = entry.next) {
                if (entry.value != null) properties.setProperty(entry.key, entry.value);
            }
            return properties;
        }
    }

    private static final class Shared extends SystemProperties {
        private final Properties properties;

        Shared(Properties properties) { this.properties = properties; }

        @Override
        String get(String key) { return properties.getProperty(key); }

        @Override
        String put(String key, String value) {
            return (String) (value == null ? properties.remove(key) : properties.setProperty(key, value));
        }

        @Override
        Properties toProperties() { return properties; }
    }
}
