package jdk.internal.access;

import java.svm.Patch;

/** The JVM installs the access to java.lang as it starts; here it is made when asked for. */
@Patch(value = "jdk/internal/access/SharedSecrets", initializer = Patch.REPLACE)
final class SharedSecretsPatch {
    public static JavaLangAccess getJavaLangAccess() { return new StatelessLangAccess(); }

    public static JavaUtilCollectionAccess getJavaUtilCollectionAccess() { return new java.util.TrustedLists(); }
}
