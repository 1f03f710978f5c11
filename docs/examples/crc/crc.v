// The register around the step of a CRC. make_crc.py writes that step, and a copy of this file with
// the catalogue's parameters.
//
// It takes BITS / 8 bytes in a cycle in which `valid` is high, with the earliest in the lowest bits
// of `data`. `first` marks the start of a message. `sum` is its CRC in the cycle after its last bytes.
`default_nettype none

module crc #(
    parameter WIDTH = 32,
    parameter BITS = 64,
    parameter [WIDTH-1:0] INIT = 32'hffffffff,
    parameter REFIN = 1,
    parameter REFOUT = 1,
    parameter [WIDTH-1:0] XOROUT = 32'hffffffff
) (
    input  wire             clk,
    input  wire             valid,
    input  wire             first,
    input  wire [ BITS-1:0] data,
    output wire [WIDTH-1:0] sum
);
  localparam PADDED = (BITS + WIDTH - 1) / WIDTH * WIDTH;
  reg  [ WIDTH-1:0] remainder;
  wire [ WIDTH-1:0] next;
  wire [PADDED-1:0] polynomial;  // The earliest bit has the highest power.

  genvar i;
  generate
    for (i = 0; i < BITS; i = i + 1) begin : bit_in
      assign polynomial[BITS-1-i] = data[REFIN != 0 ? i : i ^ 7];
    end
    for (i = BITS; i < PADDED; i = i + 1) begin : padding
      assign polynomial[i] = 1'b0;
    end
    for (i = 0; i < WIDTH; i = i + 1) begin : bit_out
      assign sum[i] = remainder[REFOUT != 0 ? WIDTH - 1 - i : i] ^ XOROUT[i];
    end
  endgenerate

  crc_step u_step (.s(first ? INIT : remainder), .d(polynomial), .y(next));
  always @(posedge clk) if (valid) remainder <= next;
endmodule

`default_nettype wire
