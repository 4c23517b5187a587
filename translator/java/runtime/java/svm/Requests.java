package java.svm;

/** Made from src/requests.ts by `npm run generate`. docs/outside.md says what they mean. */
public interface Requests {
    interface Access {
        int READ = 4;
        int WRITE = 2;
        int EXECUTE = 1;
    }

    interface Change {
        int SIZE = 1;
        int MODIFIED = 2;
        int ACCESSED = 3;
        int MODE = 4;
        int SYNC = 5;
    }

    interface Description {
        int SIZE = 0;
        int MODIFIED = 8;
        int ACCESSED = 16;
        int CREATED = 24;
        int IDENTITY = 32;
        int MODE = 40;
        int KIND = 42;
        int ACCESS = 43;
        int BYTES = 44;
    }

    interface Flag {
        int READABLE = 1;
        int WRITABLE = 2;
        int CREATE = 4;
        int EXCLUSIVE = 8;
        int TRUNCATE = 16;
        int APPEND = 32;
        int SYMBOLIC = 64;
        int QUIET = 64;
        int NO_FOLLOW = 128;
    }

    interface Handle {
        int INPUT = 0;
        int OUTPUT = 1;
        int ERRORS = 2;
        int FIRST_FILE = 3;
    }

    interface Head {
        int SERVICE = 0;
        int FLAGS = 1;
        int HANDLE = 2;
        int COUNT = 4;
        int POSITION = 8;
        int BYTES = 16;
    }

    interface Kind {
        int OTHER = 0;
        int FILE = 1;
        int FOLDER = 2;
        int LINK = 3;
    }

    interface Limit {
        int PATH_BYTES = 4095;
        int NAME_BYTES = 255;
        int LINKS = 40;
        int OPEN_FILES = 1024;
    }

    interface Question {
        int IS_TERMINAL = 1;
        int IS_READY = 2;
    }

    interface Service {
        int READ = 1;
        int WRITE = 2;
        int AVAILABLE = 3;
        int ENVIRONMENT = 4;
        int FIND = 5;
        int CALL = 6;
        int FOLDERS = 7;
        int OPEN = 8;
        int CLOSE = 9;
        int DESCRIBE = 10;
        int CHANGE = 11;
        int LIST = 12;
        int MAKE = 13;
        int REMOVE = 14;
        int RENAME = 15;
        int LINK = 16;
        int RESOLVE = 17;
        int RANDOM = 18;
        int STREAM = 19;
    }

    interface Status {
        int OK = 0;
        int NOT_FOUND = 1;
        int DENIED = 2;
        int EXISTS = 3;
        int NOT_A_FOLDER = 4;
        int IS_A_FOLDER = 5;
        int NOT_EMPTY = 6;
        int READ_ONLY = 7;
        int BAD_HANDLE = 8;
        int INVALID = 9;
        int TOO_MANY_OPEN = 10;
        int NO_SPACE = 11;
        int TOO_LARGE = 12;
        int NAME_TOO_LONG = 13;
        int LOOP = 14;
        int OTHER_DEVICE = 15;
        int NOT_PERMITTED = 16;
        int BUSY = 17;
        int FAILED = 18;
        int THROWN = 19;
        int NO_SERVICE = 255;
    }
}
