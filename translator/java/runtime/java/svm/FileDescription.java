package java.svm;

import java.svm.Requests.Description;
import java.svm.Requests.Kind;

/** What the host says of a file, a folder or a link. If the request failed, all but the status is zero. */
public final class FileDescription {
    public final int status;

    private final byte[] fields;

    FileDescription(int status, byte[] fields) {
        this.status = status;
        this.fields = fields;
    }

    /** For one of Device's numbers. Anybody may read and write it. */
    static FileDescription ofDevice(int number) {
        byte[] fields = new byte[Description.BYTES];
        fields[Description.IDENTITY + 7] = (byte) ~number;
        fields[Description.ACCESS] = Requests.Access.READ | Requests.Access.WRITE;
        Vm.write16(HostFiles.FILE_MODE, Vm.addressOf(fields) + Vm.ELEMENTS + Description.MODE);
        return new FileDescription(Requests.Status.OK, fields);
    }

    public boolean exists() { return status == Requests.Status.OK; }
    public boolean isFile() { return fields[Description.KIND] == Kind.FILE; }
    public boolean isFolder() { return fields[Description.KIND] == Kind.FOLDER; }
    public boolean isLink() { return fields[Description.KIND] == Kind.LINK; }
    public long size() { return longAt(Description.SIZE); }

    // Nanoseconds since 1970.
    public long modified() { return longAt(Description.MODIFIED); }
    public long accessed() { return longAt(Description.ACCESSED); }
    public long created() { return longAt(Description.CREATED); }

    /** Equal for two names of one file. */
    public long identity() { return longAt(Description.IDENTITY); }

    /** The nine bits of permissions. */
    public int mode() { return Vm.read16(Vm.addressOf(fields) + Vm.ELEMENTS + Description.MODE); }

    /** Whether this program may do all of that, from Requests.Access. */
    public boolean allows(int access) { return exists() && (fields[Description.ACCESS] & access) == access; }

    private long longAt(int offset) { return Vm.read64(Vm.addressOf(fields) + Vm.ELEMENTS + offset); }
}
