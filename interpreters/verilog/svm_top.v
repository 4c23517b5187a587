// The core, its memories and a UART.
module svm_top #(
    parameter ADDRESS_BITS = 16,
    parameter CYCLES_PER_BIT = 104,  // 115,200 baud at 12 MHz
    parameter IMAGE = ""  // from `svm export --format hex`, whose first line gives code_size
) (
    input clock,
    input reset,
    input [ADDRESS_BITS-1:0] code_size,
    input rx,
    output tx,
    output clear_to_send,
    output wants_input,
    output retired,
    output halted,  // this and fault wait until the last byte is sent
    output fault
);
  wire [ADDRESS_BITS-1:0] code_address;
  wire [ADDRESS_BITS:0] binding_in, binding_out;
  wire [15:0] data_address, data_in, data_out;
  wire [9:0] binding_address;
  wire [7:0] code_in, code_out, saved_address, saved_out, out_byte, in_byte;
  wire code_write, binding_write, data_write, saved_write;
  wire out_valid, out_ready, in_ready, in_valid, in_ended, core_halted, core_fault;

  assign wants_input = in_ready && out_ready;
  assign halted = core_halted && out_ready;
  assign fault = core_fault && out_ready;

  svm_core #(.ADDRESS_BITS(ADDRESS_BITS)) core (.*, .halted(core_halted), .fault(core_fault));
  svm_uart #(.CYCLES_PER_BIT(CYCLES_PER_BIT)) uart (.*);

  svm_ram #(.ADDRESS_BITS(ADDRESS_BITS), .WIDTH(8), .CONTENTS(IMAGE))
      code (.clock, .address(code_address), .write(code_write), .in(code_in), .out(code_out));
  svm_ram #(.ADDRESS_BITS(10), .WIDTH(ADDRESS_BITS + 1))
      bindings (.clock, .address(binding_address), .write(binding_write), .in(binding_in), .out(binding_out));
  svm_ram #(.ADDRESS_BITS(16), .WIDTH(16))
      data (.clock, .address(data_address), .write(data_write), .in(data_in), .out(data_out));
  svm_ram #(.ADDRESS_BITS(8), .WIDTH(8))
      saved (.clock, .address(saved_address), .write(saved_write), .in(code_out), .out(saved_out));
endmodule
