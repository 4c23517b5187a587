package java.lang;

import java.svm.Request;
import java.svm.Requests.Service;
import java.svm.Text;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The variables that the host has granted. A program that only asks for them by name links no map. */
final class Environment {
    /** Each is NAME=VALUE. */
    private static String[] variables;

    private static Map<String, String> map;

    private Environment() {}

    static String get(String name) {
        int length = name.length();
        for (String variable : variables()) {
            if (endOfName(variable) == length && variable.startsWith(name)) return valueIn(variable, length);
        }
        return null;
    }

    static Map<String, String> asMap() {
        if (map == null) {
            Map<String, String> all = new OnlyOfStrings();
            for (String variable : variables()) {
                int end = endOfName(variable);
                if (end >= 0) all.putIfAbsent(variable.substring(0, end), valueIn(variable, end));
            }
            map = Collections.unmodifiableMap(all);
        }
        return map;
    }

    private static String[] variables() {
        return variables == null ? variables = Request.askForTexts(Service.ENVIRONMENT) : variables;
    }

    private static int endOfName(String variable) { return variable.indexOf('='); }

    private static String valueIn(String variable, int endOfName) {
        return Text.slice(variable.value, endOfName + 1, variable.length() - endOfName - 1);
    }

    /** As under `java`, it is an error to look for null, or for anything but a string. */
    private static final class OnlyOfStrings extends HashMap<String, String> {
        @Override
        public String get(Object name) { return super.get(checked(name)); }

        @Override
        public String getOrDefault(Object name, String fallback) { return super.getOrDefault(checked(name), fallback); }

        @Override
        public boolean containsKey(Object name) { return super.containsKey(checked(name)); }

        @Override
        public boolean containsValue(Object value) { return super.containsValue(checked(value)); }

        private static String checked(Object text) { return (String) Objects.requireNonNull(text); }
    }
}
