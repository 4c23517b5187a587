import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.text.spi.NumberFormatProvider;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.ResourceBundle.Control;

/**
 * The JDK's own locale providers, by reflection. Its public classes would give the same answers, but only one at a
 * time, and would not tell which locales share their data.
 */
final class Internals {
    private static final Class<?> ADAPTER = named("sun.util.locale.provider.LocaleProviderAdapter");
    private static final Map<Class<?>, Map<String, Method>> METHODS = new HashMap<>();
    private static final Object CLDR = call(ADAPTER, "getResourceBundleBased"), OLDER = call(ADAPTER, "forJRE");
    private static final Control CONTROL = Control.getControl(Control.FORMAT_DEFAULT);

    private Internals() {}

    /** The source of data, CLDR or the JDK's older one, that serves the numbers of a locale. */
    static Object adapter(Locale locale) { return call(ADAPTER, "getAdapter", NumberFormatProvider.class, locale); }


    /** Locales with the same data get the same object. */
    static ResourceBundle bundle(Object adapter, String getter, Locale locale) {
        return call(call(adapter, "getLocaleData"), getter, locale);
    }

    /** Names are looked for in both sources, first in the one that serves the locale with its implied script. */
    static List<ResourceBundle> bundles(Class<?> provider, String getter, Locale locale) {
        ResourceBundle cldr = bundle(CLDR, getter, locale), older = bundle(OLDER, getter, locale);
        Locale fullest = CONTROL.getCandidateLocales("", locale).get(0);
        // The second question is slow, and the first rules out nearly all.
        boolean isOlder = adapter(fullest) == OLDER && call(ADAPTER, "getAdapter", provider, fullest) == OLDER;
        return isOlder ? List.of(older, cldr) : List.of(cldr, older);
    }

    static String find(List<ResourceBundle> bundles, String key) {
        for (ResourceBundle each : bundles) {
            if (each.containsKey(key)) return each.getString(key);
        }
        return null;
    }

    /** CLDR's list of aliases, parents and the like. */
    static Object cldrIndex() {
        try {
            Constructor<?> constructor = named("sun.util.cldr.CLDRBaseLocaleDataMetaInfo").getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Calls a method of an object, or a static one of a Class. It is found by its name and number of parameters. */
    @SuppressWarnings("unchecked")
    static <T> T call(Object target, String name, Object... arguments) {
        Class<?> type = target instanceof Class<?> given ? given : target.getClass();
        Method method = METHODS.computeIfAbsent(type, Internals::methodsOf).get(name + arguments.length);
        if (method == null) throw new IllegalStateException(type.getName() + " has no method " + name);
        try {
            method.setAccessible(true);
            return (T) method.invoke(target, arguments);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Map<String, Method> methodsOf(Class<?> type) {
        Map<String, Method> methods = new HashMap<>();
        for (; type != null; type = type.getSuperclass()) {
            for (Method each : type.getDeclaredMethods())
                methods.putIfAbsent(each.getName() + each.getParameterCount(), each);
        }
        return methods;
    }

    private static Class<?> named(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
