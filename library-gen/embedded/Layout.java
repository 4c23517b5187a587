package embedded;

/** Made from translator/backend/embedded/layout.ts by `npm run generate`. */
public interface Layout {
    interface Arena {
        int SIZE = 0;
        int DESK = 4;
        int ALLOWANCE = 8;
        int SEARCH_START = 12;
        int LAST_IDENTITY = 16;
        int WORKING = 20;
        int WAITING = 24;
        int LISTING = 28;
        int ROOT = 32;
        int FIRST_BLOCK = 44;
    }

    interface Block {
        int HEAD = 4;
        int IS_FREE = 1;
    }

    interface Desk {
        int REQUEST = 0;
        int QUESTION = 16;
        int NUMBER = 32;
        int REPLY = 36;
        int REPLY_LENGTH = 40;
        int FIRST_PLACE = 44;
        int SECOND_PLACE = 4172;
        int HANDLES = 8300;
        int BYTES = 9324;
    }

    interface Ending {
        int NAME = 0;
        int SLASH = 1;
        int DOT = 2;
        int DOTS = 3;
    }

    interface Entry {
        int NEXT = 0;
        int NODE = 4;
        int NAME_LENGTH = 8;
        int NAME = 9;
    }

    interface Handles {
        int FIRST = 2048;
        int COUNT = 256;
    }

    interface Identity {
        int HIGH = -1398164737;
    }

    interface Node {
        int CONTENTS = 44;
        int HOLDERS = 48;
        int ROLE = 50;
        int BYTES = 52;
    }

    interface Place {
        int FOLDER = 0;
        int ENTRY = 4;
        int ENDING = 8;
        int GIVEN = 12;
        int GIVEN_LENGTH = 16;
        int LENGTH = 20;
        int TEXT = 24;
        int BYTES = 4128;
    }

    interface Role {
        int ORDINARY = 0;
        int FIXED = 1;
        int WAY = 2;
    }

    interface Tree {
        int ABSOLUTE = 255;
    }
}
