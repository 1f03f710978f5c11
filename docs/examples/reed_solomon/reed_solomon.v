// A Reed-Solomon code with 8 parity bytes, for messages of up to 247 bytes. The field's modulus is
// 0x11d, and the generator's roots are 2^0 to 2^7. make_parts.sh writes the parts.
`default_nettype none

// Takes a byte in each cycle in which `valid` is high. `first` marks the first of a message. In the
// cycle after its last, `parity` has the bytes that follow it, the earliest at the top.
module rs_encoder (
    input  wire        clk,
    input  wire        valid,
    input  wire        first,
    input  wire [ 7:0] data,
    output reg  [63:0] parity
);
  wire [63:0] so_far = first ? 64'd0 : parity;
  wire [63:0] shifted = so_far << 8;
  wire [ 7:0] feedback = data ^ so_far[63:56];
  wire [63:0] next;

  rs_tap0 u_tap0 (.a(feedback), .d(shifted[7:0]), .c(next[7:0]));
  rs_tap1 u_tap1 (.a(feedback), .d(shifted[15:8]), .c(next[15:8]));
  rs_tap2 u_tap2 (.a(feedback), .d(shifted[23:16]), .c(next[23:16]));
  rs_tap3 u_tap3 (.a(feedback), .d(shifted[31:24]), .c(next[31:24]));
  rs_tap4 u_tap4 (.a(feedback), .d(shifted[39:32]), .c(next[39:32]));
  rs_tap5 u_tap5 (.a(feedback), .d(shifted[47:40]), .c(next[47:40]));
  rs_tap6 u_tap6 (.a(feedback), .d(shifted[55:48]), .c(next[55:48]));
  rs_tap7 u_tap7 (.a(feedback), .d(shifted[63:56]), .c(next[63:56]));

  always @(posedge clk) if (valid) parity <= next;
endmodule

// Takes a received word in the same way. Byte i of `syndromes` is then its value at 2^i, by Horner's
// rule. All are 0 for a codeword.
module rs_syndromes (
    input  wire        clk,
    input  wire        valid,
    input  wire        first,
    input  wire [ 7:0] data,
    output reg  [63:0] syndromes
);
  wire [63:0] so_far = first ? 64'd0 : syndromes;
  wire [63:0] next;

  rs_root0 u_root0 (.a(so_far[7:0]), .d(data), .c(next[7:0]));
  rs_root1 u_root1 (.a(so_far[15:8]), .d(data), .c(next[15:8]));
  rs_root2 u_root2 (.a(so_far[23:16]), .d(data), .c(next[23:16]));
  rs_root3 u_root3 (.a(so_far[31:24]), .d(data), .c(next[31:24]));
  rs_root4 u_root4 (.a(so_far[39:32]), .d(data), .c(next[39:32]));
  rs_root5 u_root5 (.a(so_far[47:40]), .d(data), .c(next[47:40]));
  rs_root6 u_root6 (.a(so_far[55:48]), .d(data), .c(next[55:48]));
  rs_root7 u_root7 (.a(so_far[63:56]), .d(data), .c(next[63:56]));

  always @(posedge clk) if (valid) syndromes <= next;
endmodule

`default_nettype wire
