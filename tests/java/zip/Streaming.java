import java.io.*;
import java.util.Arrays;
import java.util.zip.*;

/** The GZIP, deflating, inflating and checked streams, on sound and on damaged data. */
final class Streaming {
    static void round() throws IOException {
        byte[] data = Samples.of(Samples.size());
        if (Dice.oneIn(2)) gzip(data);
        else filters(data);
    }

    private static void gzip(byte[] data) throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        do {
            byte[] member = written(data, out -> new GZIPOutputStream(out, 7 + Dice.below(600), Dice.oneIn(2)));
            members.writeBytes(Dice.oneIn(3) ? withFullHeader(member) : member);
        } while (Dice.oneIn(4));
        for (int i = 0; i < 4; i++) {
            byte[] bytes = i == 0 ? members.toByteArray() : Samples.damaged(members.toByteArray());
            InputStream in = new ByteArrayInputStream(bytes);
            Dice.attempt("gunzip", () -> read(new GZIPInputStream(in, 1 + Dice.below(600))));
        }
    }

    /** With an extra field, a name, a comment and a checksum. */
    private static byte[] withFullHeader(byte[] member) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CheckedOutputStream out = new CheckedOutputStream(bytes, new CRC32());
        member[3] = 0b11110;
        out.write(member, 0, 10);
        out.write("\2\0exname\0comment\0".getBytes());
        int sum = (int) out.getChecksum().getValue();
        out.write(sum);
        out.write(sum >> 8);
        out.write(member, 10, member.length - 10);
        return bytes.toByteArray();
    }

    private static void filters(byte[] data) throws IOException {
        Deflater deflater = new Deflater(Dice.below(10));
        byte[] packed = Dice.oneIn(2)
                ? written(data, out -> new DeflaterOutputStream(out, deflater, 7 + Dice.below(600), Dice.oneIn(2)))
                : new DeflaterInputStream(new ByteArrayInputStream(data), deflater, 1 + Dice.below(600)).readAllBytes();
        Dice.note(Samples.brief(packed));
        for (int i = 0; i < 3; i++) {
            byte[] bytes = i == 0 ? packed : Samples.damaged(packed);
            CheckedInputStream checked = new CheckedInputStream(new ByteArrayInputStream(bytes), new Adler32());
            Dice.attempt("read", () -> read(new InflaterInputStream(checked)) + " " + checked.getChecksum().getValue());
            Dice.attempt("write", () -> written(bytes, InflaterOutputStream::new).length);
        }
    }

    private interface Filter {
        OutputStream over(OutputStream out) throws IOException;
    }

    private static byte[] written(byte[] data, Filter filter) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = filter.over(bytes)) {
            for (int at = 0, count; at < data.length; at += count) {
                count = Dice.oneIn(3) ? 1 : Dice.below(data.length - at + 1);
                if (count == 1) out.write(data[at]);
                else out.write(data, at, count);
                if (Dice.oneIn(4)) out.flush();
            }
        }
        Dice.note(Samples.brief(bytes.toByteArray()));
        return bytes.toByteArray();
    }

    static String read(InputStream in) throws IOException {
        return Arrays.asList(in.available(), in.read(), in.skip(Dice.below(9)), Samples.brief(in.readAllBytes()))
                + " " + in.available();
    }
}
