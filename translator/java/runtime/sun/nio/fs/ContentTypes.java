package sun.nio.fs;

import java.nio.file.Path;
import java.util.Locale;

/** Media types by extension. `java` asks the system first, so these are the common ones on which systems agree. */
public final class ContentTypes {
    private static final String TABLE = " txt=text/plain htm=text/html html=text/html css=text/css csv=text/csv"
            + " js=text/javascript md=text/markdown json=application/json xml=application/xml pdf=application/pdf"
            + " zip=application/zip jar=application/java-archive tar=application/x-tar doc=application/msword"
            + " gif=image/gif png=image/png jpg=image/jpeg jpeg=image/jpeg bmp=image/bmp svg=image/svg+xml"
            + " tif=image/tiff tiff=image/tiff webp=image/webp mp3=audio/mpeg mp4=video/mp4 ";

    private ContentTypes() {}

    /** Null if it is not known. */
    public static String of(Path path) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        String key = " " + name.substring(dot + 1).toLowerCase(Locale.ROOT) + "=";
        int at = dot < 0 || key.lastIndexOf(' ') > 0 ? -1 : TABLE.indexOf(key);
        return at < 0 ? null : TABLE.substring(at + key.length(), TABLE.indexOf(' ', at + 1));
    }
}
