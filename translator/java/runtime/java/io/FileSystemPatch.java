package java.io;

import java.svm.Patch;

/** JDK 17's initialiser reads the settings of caches that are not used here. */
@Patch(value = "java/io/FileSystem", initializer = Patch.REPLACE)
final class FileSystemPatch {}
