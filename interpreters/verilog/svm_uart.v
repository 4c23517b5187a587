// A UART: 8 bits, no parity, one stop bit. It holds one byte that has been received; `clear_to_send` says when there is
// room for another. A break (a frame with no stop bit) marks the end of input.
module svm_uart #(
    parameter integer CYCLES_PER_BIT = 104
) (
    input clock,
    input reset,
    input rx,
    output tx,
    output clear_to_send,

    input out_valid,
    output out_ready,
    input [7:0] out_byte,
    input in_ready,
    output reg in_valid,
    output reg in_ended,
    output reg [7:0] in_byte
);
  localparam [15:0] BIT_TIME = CYCLES_PER_BIT[15:0] - 1, HALF_BIT_TIME = CYCLES_PER_BIT[16:1] - 1;

  reg [9:0] sending;
  reg [3:0] bits_to_send, bits_to_receive;
  reg [15:0] send_timer, receive_timer;
  reg [1:0] rx_delayed;  // the pin is not in step with the clock

  assign tx = bits_to_send == 0 || sending[0];
  assign out_ready = bits_to_send == 0;
  assign clear_to_send = !in_valid && bits_to_receive == 0;

  always @(posedge clock) begin
    send_timer <= send_timer == 0 || out_ready ? BIT_TIME : send_timer - 1;
    if (out_valid && out_ready) {sending, bits_to_send} <= {1'b1, out_byte, 1'b0, 4'd10};
    else if (!out_ready && send_timer == 0) {sending, bits_to_send} <= {sending >> 1, bits_to_send - 4'd1};
    if (reset) bits_to_send <= 0;
  end

  always @(posedge clock) begin
    rx_delayed <= {rx_delayed[0], rx};
    receive_timer <= bits_to_receive == 0 ? HALF_BIT_TIME : receive_timer == 0 ? BIT_TIME : receive_timer - 1;
    if (in_ready) in_valid <= 0;
    if (bits_to_receive == 0) begin
      if (!rx_delayed[1] && !in_ended) bits_to_receive <= 10;
    end else if (receive_timer == 0) begin
      bits_to_receive <= bits_to_receive - 1;
      if (bits_to_receive == 1) {in_valid, in_ended} <= {rx_delayed[1], !rx_delayed[1]};
      else in_byte <= {rx_delayed[1], in_byte[7:1]};
    end
    if (reset) {bits_to_receive, in_valid, in_ended, rx_delayed} <= 8'b11;
  end
endmodule
