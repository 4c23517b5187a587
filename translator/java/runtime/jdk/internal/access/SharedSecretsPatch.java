package jdk.internal.access;

import java.svm.Patch;
import java.svm.Shadow;

/** The JVM installs the access to java.lang as it starts; here it is made when asked for. */
@Patch(value = "jdk/internal/access/SharedSecrets", initializer = Patch.REPLACE)
final class SharedSecretsPatch {
    // The JDK's classes set these as they are initialised, which is always before they are asked for.

    @Shadow
    private static JavaNioAccess javaNioAccess;

    @Shadow
    private static JavaUtilJarAccess javaUtilJarAccess;

    @Shadow
    private static JavaUtilZipFileAccess javaUtilZipFileAccess;

    public static JavaNioAccess getJavaNioAccess() { return javaNioAccess; }
    public static JavaUtilJarAccess javaUtilJarAccess() { return javaUtilJarAccess; }
    public static JavaUtilZipFileAccess getJavaUtilZipFileAccess() { return javaUtilZipFileAccess; }

    /** Only Windows needs it, to delete a ZipFile that is open. */
    public static JavaIORandomAccessFileAccess getJavaIORandomAccessFileAccess() { return null; }

    public static JavaLangAccess getJavaLangAccess() { return new StatelessLangAccess(); }

    public static JavaUtilCollectionAccess getJavaUtilCollectionAccess() { return new java.util.TrustedLists(); }
}
