package wasi;

/** Made from translator/wasm/imports/layout.ts by `npm run generate`. */
public interface Layout {
    interface Fixed {
        int BASE = 8;
        int SIZE = 12;
        int END = 16;
    }

    interface State {
        int HEAD = 16;
        int CLOSED = 32;
        int CONSOLE_END = 36;
        int LAST_READING = 36;
        int ELAPSED = 44;
        int SLEPT = 52;
        int SEED = 60;
        int RECORDS = 68;
        int RECORDS_END = 72;
        int ARENA = 76;
        int TOP = 80;
        int HAS_ARGUMENTS = 84;
        int HAS_DESCRIPTORS = 88;
        int DESCRIPTION = 92;
        int PROGRAM_NAME = 136;
    }
}
