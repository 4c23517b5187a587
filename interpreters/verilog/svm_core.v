// A Salamander processor: UNI and REG16. An image emulates everything else for itself.
//
// The four memories are outside, and synchronous: what is addressed in one cycle is read in the next. After a reset the
// core clears the data and the bindings, which takes 65,536 cycles. Instructions are fetched a byte a cycle, and the
// address of the next byte is always given a cycle early, so a jump costs nothing more.
module svm_core #(
    parameter ADDRESS_BITS = 16  // 16 or more; the code's size must fit
) (
    input clock,
    input reset,
    input [ADDRESS_BITS-1:0] code_size,

    output [ADDRESS_BITS-1:0] code_address,
    output code_write,
    output [7:0] code_in,
    input [7:0] code_out,

    // A binding is an address, beneath a bit that says that there is one.
    output [9:0] binding_address,
    output binding_write,
    output [ADDRESS_BITS:0] binding_in,
    input [ADDRESS_BITS:0] binding_out,

    output [15:0] data_address,
    output data_write,
    output [15:0] data_in,
    input [15:0] data_out,

    // The operand bytes of the instruction last emulated. What is written is code_out.
    output [7:0] saved_address,
    output saved_write,
    input [7:0] saved_out,

    // A byte passes in a cycle when both sides are ready. The end of input stands in for a byte.
    output out_valid,
    input out_ready,
    output [7:0] out_byte,
    output in_ready,
    input in_valid,
    input in_ended,
    input [7:0] in_byte,

    output retired,  // an instruction is executed or emulated
    output halted,
    output fault
);
  `include "opcodes.vh"

  localparam [3:0] CLEAR = 0, FAMILY = 1, NUMBER = 2, LENGTH = 3, OPERAND = 4, EXECUTE = 5;
  localparam [3:0] LOAD = 6, COPY = 7, REFETCH = 8, HALT = 9, FAULT = 10;

  reg [3:0] state;
  reg [ADDRESS_BITS-1:0] pc, epc, target;  // code_out holds the byte at pc
  reg [3:0] family;
  reg [5:0] number;
  reg is_out_of_range;
  reg [7:0] left;  // operand bytes still to fetch
  reg [7:0] index;  // into the save area
  reg [7:0] first, second;  // the operands that come before an address
  reg [5:0] place;  // one-hot: first, second, then each byte of the address
  reg [15:0] a, b, c;
  reg [7:0] accumulator;

  function provides(input [3:0] asked_family, input [5:0] asked_number);
    provides = asked_family == UNI && asked_number < UNI_COUNT || asked_family == REG16 && asked_number < REG16_COUNT;
  endfunction

  wire is_native = provides(family, number);
  wire is_uni = family == UNI;
  wire executes_uni = state == EXECUTE && is_native && is_uni;
  wire executes_reg16 = state == EXECUTE && is_native && !is_uni;
  wire is_bound = binding_out[ADDRESS_BITS];

  // BIND, JIMPL and JNIMPL name an instruction by their first two operands.
  wire names_one = first[7:4] == 0 && second[7:6] == 0;
  wire is_implemented = names_one && (provides(first[3:0], second[5:0]) || is_bound);
  wire names_stop = first == {4'b0, UNI} && &second[5:0];  // UNI 63, which is never bound

  wire jumps = executes_uni && (number == UNI_JIMPL && is_implemented || number == UNI_JNIMPL && !is_implemented)
      || executes_reg16 && number == REG16_BZE && a == 0;
  wire is_fetching = state == FAMILY || state == NUMBER || state == LENGTH || state == OPERAND;
  wire is_at_end = pc == code_size;
  wire [ADDRESS_BITS-1:0] next_pc = state == EXECUTE && !is_native ? binding_out[ADDRESS_BITS-1:0]
      : jumps ? target : pc + {{ADDRESS_BITS - 1{1'b0}}, is_fetching};

  wire copies_epc = number[0] == UNI_EPCCOPY[0];  // one bit tells it from OPCOPY
  assign code_address = state == COPY ? target : next_pc;
  assign code_write = state == COPY && second != 0;
  assign code_in = !copies_epc ? saved_out : place[2] ? epc[7:0] : place[3] ? epc[15:8] : place[4] ? epc_top : 8'b0;
  /* verilator lint_off WIDTH */
  wire [7:0] epc_top = {8'b0, epc} >> 16;
  /* verilator lint_on WIDTH */

  assign binding_address = state == CLEAR ? b[9:0] : is_native ? {first[3:0], second[5:0]} : {family, number};
  assign binding_write = state == CLEAR || executes_uni && number == UNI_BIND && names_one && !names_stop;
  assign binding_in = {state != CLEAR, target};

  assign data_address = b;
  assign data_write = state == CLEAR || executes_reg16 && number == REG16_STI;
  assign data_in = a;

  // OPCOPY counts through its own first operand, a byte ahead of the one that it writes.
  assign saved_address = state == OPERAND ? index : first;
  assign saved_write = state == OPERAND && !is_native;

  assign out_valid = executes_uni && number == UNI_OUT;
  assign out_byte = accumulator;
  assign in_ready = executes_uni && number == UNI_IN;
  wire is_waiting = out_valid && !out_ready || in_ready && !in_valid && !in_ended;

  assign retired = state == EXECUTE && !is_waiting;
  assign halted = state == HALT;
  assign fault = state == FAULT;

  wire subtracts = number == REG16_SUB;
  wire [15:0] sum = a + (subtracts ? ~c : c) + {15'b0, subtracts};

  // The sequence of states.
  always @(posedge clock) begin
    pc <= next_pc;
    case (state)
      CLEAR: if (&b) state <= FAMILY;
      FAMILY: state <= is_at_end ? HALT : pc > code_size ? FAULT : NUMBER;
      NUMBER: state <= LENGTH;
      LENGTH: state <= is_out_of_range ? FAULT : code_out == 0 ? EXECUTE : OPERAND;
      OPERAND: if (left == 1) state <= EXECUTE;
      EXECUTE:
      if (!is_native) state <= is_bound ? FAMILY : FAULT;
      else if (is_uni && (number == UNI_OPCOPY || number == UNI_EPCCOPY)) state <= COPY;
      else if (!is_uni && number == REG16_LDI) state <= LOAD;
      else if (!is_waiting) state <= FAMILY;
      COPY: if (second == 0) state <= REFETCH;
      LOAD, REFETCH: state <= FAMILY;
      default: ;
    endcase
    if (reset) begin
      state <= CLEAR;
      pc <= 0;
    end
  end

  // The instruction and its operands.
  integer bit_index;
  always @(posedge clock) begin
    if (state == FAMILY) {is_out_of_range, family} <= {|code_out[7:4], code_out[3:0]};
    if (state == NUMBER) {is_out_of_range, number} <= {is_out_of_range | |code_out[7:6], code_out[5:0]};
    if (state == LENGTH) begin
      left <= code_out;
      index <= 0;
      target <= 0;
      place <= !is_uni ? 6'b100 : number == UNI_EPCCOPY ? 6'b10 : 6'b1;
    end
    if (state == OPERAND) begin
      left <= left - 1;
      index <= index + 1;
      place <= place << 1;
      if (place[0]) first <= code_out;
      if (place[1]) second <= code_out;
      for (bit_index = 0; bit_index < ADDRESS_BITS; bit_index = bit_index + 1) begin
        if (place[2+bit_index/8]) target[bit_index] <= code_out[bit_index%8];
      end
    end
    if (state == EXECUTE) place <= 6'b100;
    if (state == EXECUTE || state == COPY) first <= first + {7'b0, !is_waiting};
    if (state == COPY) begin
      second <= second - 1;
      target <= target + 1;
      place <= place << 1;
    end
    if (state == EXECUTE && !is_native) epc <= pc;
    if (reset) epc <= 0;
  end

  // The registers.
  always @(posedge clock) begin
    if (state == CLEAR) b <= b + 1;
    if (state == LOAD) a <= data_out;
    if (in_ready && in_valid) accumulator <= in_byte;
    if (executes_reg16) begin
      case (number)
        REG16_LDA: a <= target[15:0];
        REG16_LDB: b <= target[15:0];
        REG16_LDC: c <= target[15:0];
        REG16_TAB: b <= a;
        REG16_TAC: c <= a;
        REG16_TBA: a <= b;
        REG16_TBC: c <= b;
        REG16_TCA: a <= c;
        REG16_TCB: b <= c;
        REG16_ADD, REG16_SUB: a <= sum;
        REG16_AND: a <= a & c;
        REG16_OR: a <= a | c;
        REG16_XOR: a <= a ^ c;
        REG16_SHL: a <= a << 1;
        REG16_SHR: a <= a >> 1;
        REG16_ACCSET: accumulator <= a[7:0];
        REG16_ACCGET: a <= {8'b0, accumulator};
        REG16_LDI, REG16_STI, REG16_BZE: ;
        default: ;
      endcase
    end
    if (reset) {a, b, c, accumulator} <= 0;
  end

  // BREAK does nothing.
  wire unused = &{1'b0, UNI_BREAK, place[5]};
endmodule
