// c = a b in GF(2013265921^1), modulo x, with each coefficient times 2^32
// Bits [31*i +: 31] of a value are the coefficient of x^i. It must be below p = 0x78000001, and
// |  so is each of the result.
// Each of the 3 multiplications fits one DSP block of 25 x 18 bits.
// The handshake follows the AXI4-Stream rules.
// rst is synchronous and active high.
// Method: one product. 1 products in GF(p), 12 adders, 2 tables, depth 4, latency 3.
// The comment on a wire is the range of its value, in two's complement if that can be negative.
// This command makes and proves the same files again:
//   gfgen generate --field 2013265921^1 --modulus "x" --montgomery 32 --target xilinx --stages 3 --name gf_mul -o gf_mul

// This file sets no timescale, so that it suits projects with and without one.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
`default_nettype none

module gf_mul (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [30:0] a,
    input  wire [30:0] b,
    output wire out_valid,
    input  wire out_ready,
    output wire [30:0] c
);
  wire advance;

  // The operands' coefficients
  wire [30:0] a_0 = a;  // 0 to 0x78000000
  wire [30:0] b_0 = b;  // 0 to 0x78000000

  // Products
  wire [31:0] product_mul0 = a_0[15:0] * b_0[15:0];  // 0 to 0xfffe0001
  reg [15:0] product_mul0_q1;
  wire [29:0] product_mul1 = a_0[30:16] * b_0[30:16];  // 0 to 0x38400000
  wire [16:0] product_difference2 = {1'b0, a_0[15:0]} - {2'd0, a_0[30:16]};  // -30720 to 65535
  wire [16:0] product_difference3 = {2'd0, b_0[30:16]} - {1'b0, b_0[15:0]};  // -65535 to 30720
  wire [32:0] product_mul4 = $signed(product_difference2) * $signed(product_difference3);  // -0xfffe0001 to 0x77ff8800
  wire [29:0] product_sum5 = {14'd0, product_mul0[31:16]} + product_mul1;  // 0 to 0x3840fffe
  reg [29:0] product_sum5_q1;
  wire [32:0] product_sum6 = {3'd0, product_sum5} + product_mul4;  // -0xfffe0001 to 0xb04087fe
  reg [32:0] product_sum6_q1;
  wire [46:0] product = {{14{product_sum6_q1[32]}}, product_sum6_q1} + {1'b0, product_sum5_q1, product_mul0_q1};  // -0xfffe0001 to 0x3841b03f87fd

  // Reduction modulo p
  wire c_0_difference0 = 1'b0 - product_mul0[0];  // -1 to 0
  reg c_0_difference0_q1;
  wire [4:0] c_0_difference1 = {{4{c_0_difference0_q1}}, c_0_difference0_q1} - {1'b0, product_mul0_q1[4:1]};  // -16 to 0
  wire [10:0] c_0_sum2 = {{2{product[46]}}, product[46:38]} + {c_0_difference1[4], c_0_difference1, product_mul0_q1[4:0]};  // -513 to 256
  wire [31:0] c_0_difference3 = {1'b0,
          product_mul0_q1[0],
          3'd0,
          product[15:0],
          product_mul0_q1[15:5]} - {1'b0, product[15:0], product_mul0_q1[15:1]};  // -0x7fffffff to 0x47ffffff
  wire [33:0] c_0_sum4 = {{2{c_0_difference3[31]}}, c_0_difference3} + {c_0_sum2[10], c_0_sum2, product[37:16]};  // -0x1003fffff to 0x883ffffe
  reg [29:0] c_0_sum4_q2;
  wire [30:0] c_0_table5;  // 0 to 0x70000002
  reg [30:0] c_0_table5_q2;
  wire [31:0] c_0_difference6 = {2'd0, c_0_sum4_q2} - {1'b0, c_0_table5_q2};  // -0x70000002 to 0x3fffffff
  wire [30:0] c_0_table7;  // 0 to 0x78000001
  wire [31:0] c_0 = c_0_difference6 + {1'b0, c_0_table7};  // 0 to 0x78000000
  reg [30:0] c_0_q3;

  // Keep this second reader. It takes no logic, and stops Yosys from merging cells, which it does badly here.
  wire [4:0] taps = {c_0_difference6[0],
          c_0_difference3[0],
          product_sum5[0],
          product_difference3[0],
          product_difference2[0]};
  (* keep *) wire [4:0] unused_zeros;
  assign unused_zeros = taps & ~taps;

  // These are always zero or a copy of the sign, or the result does not depend on them.
  wire unused_bits = c_0[31];

  gf_mul_stream u_stream (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .advance(advance));
  gf_mul_table0 u_c_0_table5 (.index(c_0_sum4[33:30]), .entry(c_0_table5));
  gf_mul_table1 u_c_0_table7 (.index(c_0_difference6[31]), .entry(c_0_table7));
  assign c = c_0_q3;

  always @(posedge clk)
    if (advance) product_mul0_q1 <= product_mul0[15:0];

  always @(posedge clk)
    if (advance) product_sum5_q1 <= product_sum5;

  always @(posedge clk)
    if (advance) product_sum6_q1 <= product_sum6;

  always @(posedge clk)
    if (advance) c_0_difference0_q1 <= c_0_difference0;

  always @(posedge clk)
    if (advance) c_0_sum4_q2 <= c_0_sum4[29:0];

  always @(posedge clk)
    if (advance) c_0_table5_q2 <= c_0_table5;

  always @(posedge clk)
    if (advance) c_0_q3 <= c_0[30:0];
endmodule

// The handshake. The data registers all move together, and need no reset.
module gf_mul_stream (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    output wire out_valid,
    input  wire out_ready,
    output wire advance
);
  reg [2:0] full;  // Which stages hold a pair.

  assign in_ready = advance && !rst;
  assign out_valid = full[2] && !rst;
  assign advance = out_ready || !full[2];

  always @(posedge clk)
    if (rst) full <= 3'd0;
    else if (advance) full <= {full[1:0], in_valid};
endmodule

module gf_mul_table0 (
    input  wire [3:0] index,
    output wire [30:0] entry
);

  // A multiple of the index, modulo p.
  wire [30:0] value =
      index == 4'd0   ? 31'h00000000 :
      index == 4'd1   ? 31'h38000001 :
      index == 4'd2   ? 31'h70000002 :
      index == 4'd3   ? 31'h30000002 :
      index == 4'd4   ? 31'h68000003 :
      index == 4'd5   ? 31'h28000003 :
      index == 4'd6   ? 31'h60000004 :
      index == 4'd7   ? 31'h20000004 :
      index == 4'd8   ? 31'h1ffffffc :
      index == 4'd9   ? 31'h57fffffd :
      index == 4'd10  ? 31'h17fffffd :
      index == 4'd11  ? 31'h4ffffffe :
      index == 4'd12  ? 31'h0ffffffe :
      index == 4'd13  ? 31'h47ffffff :
      index == 4'd14  ? 31'h07ffffff :
      31'h40000000;

  assign entry = value;
endmodule

module gf_mul_table1 (
    input  wire [0:0] index,
    output wire [30:0] entry
);

  // p, for a negative value.
  wire [30:0] value =
      index == 1'd0   ? 31'h00000000 :
      31'h78000001;

  assign entry = value;
endmodule

`default_nettype wire
/* verilator lint_restore */
