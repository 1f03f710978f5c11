// The registers around the two steps of a Reed-Solomon code. make_code.py writes those steps, and a
// copy of this file with their sizes.
//
// Each module takes SYMBOLS symbols in a cycle in which `valid` is high, with the earliest at the top
// of `data`. `first` marks the start of a word. If that does not fill its cycles, put zeros before it.
`default_nettype none

// In the cycle after a message's last symbols, `parity` has those that follow, the earliest at the top.
module rs_encoder #(
    parameter BITS = 8, PARITY = 8, SYMBOLS = 1
) (
    input  wire                    clk,
    input  wire                    valid,
    input  wire                    first,
    input  wire [BITS*SYMBOLS-1:0] data,
    output reg  [ BITS*PARITY-1:0] parity
);
  wire [BITS*PARITY-1:0] next;
  rs_encoder_step u_step (.s(first ? {BITS * PARITY{1'b0}} : parity), .d(data), .y(next));
  always @(posedge clk) if (valid) parity <= next;
endmodule

// Symbol i of `syndromes` is then a received word's value at root i. All are 0 for a codeword.
module rs_syndromes #(
    parameter BITS = 8, PARITY = 8, SYMBOLS = 1
) (
    input  wire                    clk,
    input  wire                    valid,
    input  wire                    first,
    input  wire [BITS*SYMBOLS-1:0] data,
    output reg  [ BITS*PARITY-1:0] syndromes
);
  wire [BITS*PARITY-1:0] next;
  rs_syndromes_step u_step (.s(first ? {BITS * PARITY{1'b0}} : syndromes), .d(data), .y(next));
  always @(posedge clk) if (valid) syndromes <= next;
endmodule

`default_nettype wire
