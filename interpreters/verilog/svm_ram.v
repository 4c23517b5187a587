// A synchronous memory with one port.
module svm_ram #(
    parameter ADDRESS_BITS = 8,
    parameter WIDTH = 8,
    parameter CONTENTS = ""  // a file for $readmemh, as `svm export --format hex` writes
) (
    input clock,
    input [ADDRESS_BITS-1:0] address,
    input write,
    input [WIDTH-1:0] in,
    output reg [WIDTH-1:0] out
);
  reg [WIDTH-1:0] words[0:2**ADDRESS_BITS-1]  /* verilator public */;

  initial if (CONTENTS != "") $readmemh(CONTENTS, words);

  always @(posedge clock) begin
    if (write) words[address] <= in;
    else out <= words[address];
  end
endmodule
