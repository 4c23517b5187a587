// Made from src/instruction-table.ts by `npm run generate`.

localparam [3:0] UNI = 0;
localparam [5:0] UNI_COUNT = 8;
localparam [5:0] UNI_OUT = 0;
localparam [5:0] UNI_IN = 1;
localparam [5:0] UNI_BIND = 2;
localparam [5:0] UNI_JIMPL = 3;
localparam [5:0] UNI_JNIMPL = 4;
localparam [5:0] UNI_OPCOPY = 5;
localparam [5:0] UNI_EPCCOPY = 6;
localparam [5:0] UNI_BREAK = 7;

localparam [3:0] REG16 = 3;
localparam [5:0] REG16_COUNT = 21;
localparam [5:0] REG16_LDA = 0;
localparam [5:0] REG16_LDB = 1;
localparam [5:0] REG16_LDC = 2;
localparam [5:0] REG16_LDI = 3;
localparam [5:0] REG16_STI = 4;
localparam [5:0] REG16_TAB = 5;
localparam [5:0] REG16_TAC = 6;
localparam [5:0] REG16_TBA = 7;
localparam [5:0] REG16_TBC = 8;
localparam [5:0] REG16_TCA = 9;
localparam [5:0] REG16_TCB = 10;
localparam [5:0] REG16_BZE = 11;
localparam [5:0] REG16_ADD = 12;
localparam [5:0] REG16_SUB = 13;
localparam [5:0] REG16_AND = 14;
localparam [5:0] REG16_OR = 15;
localparam [5:0] REG16_XOR = 16;
localparam [5:0] REG16_SHL = 17;
localparam [5:0] REG16_SHR = 18;
localparam [5:0] REG16_ACCSET = 19;
localparam [5:0] REG16_ACCGET = 20;
