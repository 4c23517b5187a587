package wasi;

/** Made from translator/wasm/imports/layout.ts by `npm run generate`. */
public interface Layout {
    interface Fixed {
        int BASE = 8;
        int SIZE = 12;
        int END = 16;
    }

    interface Site {
        int HANDLE = 0;
        int LENGTH = 4;
        int TEXT = 8;
    }

    interface State {
        int HEAD = 16;
        int CLOSED = 32;
        int LAST_READING = 36;
        int ELAPSED = 44;
        int SLEPT = 52;
        int SEED = 60;
        int RECORDS = 64;
        int RECORDS_END = 68;
        int ARENA = 72;
        int TOP = 76;
        int HAS_ARGUMENTS = 80;
        int HAS_DESCRIPTORS = 84;
        int LAST_FOUND = 88;
        int FILE_MODE = 92;
        int FOLDER_MODE = 94;
        int DESCRIPTION = 96;
        int PROGRAM_NAME = 140;
    }
}
