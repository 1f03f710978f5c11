// c = a_0 b_0 + a_1 b_1 + d in GF(3329^2), modulo x^2 - 3
// Bits [12*i +: 12] of a value are the coefficient of x^i. It must be below p = 0xd01, and so is
// |  each of the result.
// Term k is at a[k*24 +: 24].
// Term k is at b[k*36 +: 36].
// Port b takes each value as gf_mul_prepare gives it, in 36 bits.
// Each of the 6 multiplications fits one DSP block of 18 x 18 bits.
// The handshake follows the AXI4-Stream rules.
// rst is synchronous and active high.
// Method: Karatsuba. 3 products in GF(p) for each value of a, 25 adders, 7 tables, depth 3,
// |  latency 4.
// The comment on a wire is the range of its value, in two's complement if that can be negative.
// This command makes and proves the same files again:
//   gfgen generate --field 3329^2 --modulus "x^2 - 3" --terms 2 --addend --prepared --late-b --target ecp5 --levels 3 --name gf_mul -o gf_mul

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
    input  wire [47:0] a,
    input  wire [71:0] b,
    input  wire [23:0] d,
    output wire out_valid,
    input  wire out_ready,
    output wire [23:0] c
);
  wire advance;

  // The operands' coefficients
  wire [11:0] a0_0 = a[11:0];  // 0 to 3328
  wire [11:0] a0_1 = a[23:12];  // 0 to 3328
  wire [11:0] a1_0 = a[35:24];  // 0 to 3328
  wire [11:0] a1_1 = a[47:36];  // 0 to 3328
  wire [11:0] b0_0 = b[11:0];  // 0 to 3328
  wire [11:0] b0_1 = b[23:12];  // 0 to 3328
  wire [11:0] b0_2 = b[35:24];  // 0 to 3328
  wire [11:0] b1_0 = b[47:36];  // 0 to 3328
  wire [11:0] b1_1 = b[59:48];  // 0 to 3328
  wire [11:0] b1_2 = b[71:60];  // 0 to 3328
  wire [11:0] d_0 = d[11:0];  // 0 to 3328
  reg [11:0] d_0_q1;
  reg [11:0] d_0_q2;
  wire [11:0] d_1 = d[23:12];  // 0 to 3328
  reg [11:0] d_1_q1;
  reg [11:0] d_1_q2;

  // Evaluation of a
  wire [12:0] a0_at_minus_1 = {1'b0, a0_0} - {1'b0, a0_1};  // -3328 to 3328
  wire [12:0] a1_at_minus_1 = {1'b0, a1_0} - {1'b0, a1_1};  // -3328 to 3328

  // Products
  wire [23:0] product_at_0_mul0 = a0_0 * b0_0;  // 0 to 0xa90000
  wire [23:0] product_at_0_mul1 = a1_0 * b1_0;  // 0 to 0xa90000
  wire [24:0] product_at_0 = {1'b0, product_at_0_mul0} + {1'b0, product_at_0_mul1};  // 0 to 0x1520000
  wire [23:0] product_at_infinity_mul0 = a0_1 * b0_1;  // 0 to 0xa90000
  wire [23:0] product_at_infinity_mul1 = a1_1 * b1_1;  // 0 to 0xa90000
  wire [24:0] product_at_infinity = {1'b0, product_at_infinity_mul0} + {1'b0, product_at_infinity_mul1};  // 0 to 0x1520000
  reg [24:0] product_at_infinity_q1;
  wire [24:0] product_at_minus_1_mul0 = $signed(a0_at_minus_1) * $signed({1'b0, b0_2});  // -0xa90000 to 0xa90000
  wire [24:0] product_at_minus_1_mul1 = $signed(a1_at_minus_1) * $signed({1'b0, b1_2});  // -0xa90000 to 0xa90000
  wire [25:0] product_at_minus_1 = {product_at_minus_1_mul0[24], product_at_minus_1_mul0} + {product_at_minus_1_mul1[24], product_at_minus_1_mul1};  // -0x1520000 to 0x1520000
  reg [25:0] product_at_minus_1_q1;

  // Interpolation
  wire [25:0] polynomial_1_sum0 = {1'b0, product_at_0} + {1'b0, product_at_infinity};  // 0 to 0x2a40000
  reg [25:0] polynomial_1_sum0_q1;
  wire [26:0] polynomial_1 = {1'b0, polynomial_1_sum0_q1} - {product_at_minus_1_q1[25], product_at_minus_1_q1};  // -0x1520000 to 0x3f60000

  // Reduction by the modulus
  wire [25:0] wrapped_0_difference0 = {1'b0, product_at_0} - {1'b0, product_at_infinity};  // -0x1520000 to 0x1520000
  reg [25:0] wrapped_0_difference0_q1;
  wire [25:0] wrapped_0 = {{2{wrapped_0_difference0_q1[25]}}, wrapped_0_difference0_q1[25:2]} + {1'b0, product_at_infinity_q1};  // -0x548000 to 0x1a68000

  // Reduction modulo p
  wire [11:0] folded_c0_table0;  // 0 to 2935
  wire [10:0] folded_c0_sum1 = {1'b0, wrapped_0[21:19], 5'd0, wrapped_0[21:20]} + {2'd0, wrapped_0[18:17], wrapped_0[4:0], wrapped_0_difference0_q1[1:0]};  // 0 to 1410
  wire [9:0] folded_c0_sum2 = {1'b0, wrapped_0[16:8]} + {1'b0, wrapped_0[18:17], wrapped_0[4:0], wrapped_0_difference0_q1[1:0]};  // 0 to 1022
  wire [12:0] folded_c0_difference3 = {1'b0, folded_c0_table0} - {1'b0, wrapped_0[4:0], wrapped_0_difference0_q1[1:0], wrapped_0[21:17]};  // -4095 to 2935
  reg [12:0] folded_c0_difference3_q2;
  wire [13:0] folded_c0_difference4 = {1'b0, folded_c0_sum2, wrapped_0[7:5]} - {2'd0, folded_c0_sum1, wrapped_0[19]};  // -2821 to 8183
  reg [13:0] folded_c0_difference4_q2;
  wire [14:0] folded_c0 = {{2{folded_c0_difference3_q2[12]}}, folded_c0_difference3_q2} + {folded_c0_difference4_q2[13], folded_c0_difference4_q2};  // -6916 to 11118
  wire [11:0] folded_c1_table0;  // 0 to 3132
  reg folded_c1_table0_q2;
  wire [11:0] folded_c1_table1;  // 0 to 3313
  wire [9:0] folded_c1_difference2 = {1'b0, polynomial_1[6:0], 2'd0} - {3'd0, polynomial_1[6:0]};  // -127 to 508
  wire [7:0] folded_c1_difference3 = {1'b0, polynomial_1[18:12]} - {1'b0, polynomial_1[6:0]};  // -127 to 127
  wire [12:0] folded_c1_sum4 = {2'd0, folded_c1_table0[11:1]} + {{3{folded_c1_difference2[9]}}, folded_c1_difference2};  // -127 to 2074
  reg [12:0] folded_c1_sum4_q2;
  wire [13:0] folded_c1_sum5 = {2'd0, folded_c1_table1} + {folded_c1_difference3[7], folded_c1_difference3, polynomial_1[11:7]};  // -4064 to 7408
  reg [13:0] folded_c1_sum5_q2;
  wire [14:0] folded_c1 = {folded_c1_sum4_q2[12], folded_c1_sum4_q2, folded_c1_table0_q2} + {folded_c1_sum5_q2[13], folded_c1_sum5_q2};  // -4318 to 11557
  wire [14:0] c_0_sum0 = {3'd0, d_0_q2} + folded_c0;  // -6916 to 14446
  reg [10:0] c_0_sum0_q3;
  wire [11:0] c_0_table1;  // 0 to 3076
  reg [11:0] c_0_table1_q3;
  wire [12:0] c_0_difference2 = {2'd0, c_0_sum0_q3} - {1'b0, c_0_table1_q3};  // -3076 to 2047
  wire [11:0] c_0_table3;  // 0 to 3329
  wire [12:0] c_0 = c_0_difference2 + {1'b0, c_0_table3};  // 0 to 3328
  reg [11:0] c_0_q4;
  wire [14:0] c_1_sum0 = {3'd0, d_1_q2} + folded_c1;  // -4318 to 14885
  reg [10:0] c_1_sum0_q3;
  wire [11:0] c_1_table1;  // 0 to 3076
  reg [11:0] c_1_table1_q3;
  wire [12:0] c_1_difference2 = {2'd0, c_1_sum0_q3} - {1'b0, c_1_table1_q3};  // -3076 to 2047
  wire [11:0] c_1_table3;  // 0 to 3329
  wire [12:0] c_1 = c_1_difference2 + {1'b0, c_1_table3};  // 0 to 3328
  reg [11:0] c_1_q4;

  // Keep this second reader. It takes no logic, and stops Yosys from merging cells, which it does badly here.
  wire [15:0] taps = {c_1_difference2[0],
          c_0_difference2[0],
          folded_c1[0],
          folded_c1_difference2[0],
          folded_c0[0],
          polynomial_1[0],
          product_at_minus_1_mul1[0],
          product_at_minus_1_mul0[0],
          product_at_infinity[0],
          product_at_infinity_mul1[0],
          product_at_infinity_mul0[0],
          product_at_0[0],
          product_at_0_mul1[0],
          product_at_0_mul0[0],
          a1_at_minus_1[0],
          a0_at_minus_1[0]};
  (* keep *) wire [15:0] unused_zeros;
  assign unused_zeros = taps & ~taps;

  // These are always zero or a copy of the sign, or the result does not depend on them.
  wire [1:0] unused_bits = {c_1[12], c_0[12]};

  gf_mul_stream u_stream (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .advance(advance));
  gf_mul_table0 u_folded_c0_table0 (.index(wrapped_0[25:22]), .entry(folded_c0_table0));
  gf_mul_table1 u_folded_c1_table0 (.index(polynomial_1[26:23]), .entry(folded_c1_table0));
  gf_mul_table2 u_folded_c1_table1 (.index(polynomial_1[22:19]), .entry(folded_c1_table1));
  gf_mul_table3 u_c_0_table1 (.index(c_0_sum0[14:11]), .entry(c_0_table1));
  gf_mul_table4 u_c_0_table3 (.index(c_0_difference2[12]), .entry(c_0_table3));
  gf_mul_table3 u_c_1_table1 (.index(c_1_sum0[14:11]), .entry(c_1_table1));
  gf_mul_table4 u_c_1_table3 (.index(c_1_difference2[12]), .entry(c_1_table3));
  assign c = {c_1_q4, c_0_q4};

  always @(posedge clk)
    if (advance) d_0_q1 <= d_0;

  always @(posedge clk)
    if (advance) d_0_q2 <= d_0_q1;

  always @(posedge clk)
    if (advance) d_1_q1 <= d_1;

  always @(posedge clk)
    if (advance) d_1_q2 <= d_1_q1;

  always @(posedge clk)
    if (advance) product_at_infinity_q1 <= product_at_infinity;

  always @(posedge clk)
    if (advance) product_at_minus_1_q1 <= product_at_minus_1;

  always @(posedge clk)
    if (advance) polynomial_1_sum0_q1 <= polynomial_1_sum0;

  always @(posedge clk)
    if (advance) wrapped_0_difference0_q1 <= wrapped_0_difference0;

  always @(posedge clk)
    if (advance) folded_c0_difference3_q2 <= folded_c0_difference3;

  always @(posedge clk)
    if (advance) folded_c0_difference4_q2 <= folded_c0_difference4;

  always @(posedge clk)
    if (advance) folded_c1_table0_q2 <= folded_c1_table0[0];

  always @(posedge clk)
    if (advance) folded_c1_sum4_q2 <= folded_c1_sum4;

  always @(posedge clk)
    if (advance) folded_c1_sum5_q2 <= folded_c1_sum5;

  always @(posedge clk)
    if (advance) c_0_sum0_q3 <= c_0_sum0[10:0];

  always @(posedge clk)
    if (advance) c_0_table1_q3 <= c_0_table1;

  always @(posedge clk)
    if (advance) c_0_q4 <= c_0[11:0];

  always @(posedge clk)
    if (advance) c_1_sum0_q3 <= c_1_sum0[10:0];

  always @(posedge clk)
    if (advance) c_1_table1_q3 <= c_1_table1;

  always @(posedge clk)
    if (advance) c_1_q4 <= c_1[11:0];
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
  reg [3:0] full;  // Which stages hold a pair.

  assign in_ready = advance && !rst;
  assign out_valid = full[3] && !rst;
  assign advance = out_ready || !full[3];

  always @(posedge clk)
    if (rst) full <= 4'd0;
    else if (advance) full <= {full[2:0], in_valid};
endmodule

module gf_mul_table0 (
    input  wire [3:0] index,
    output wire [11:0] entry
);

  // A multiple of the index, modulo p.
  wire [11:0] value =
      index == 4'd0   ? 12'h000 :
      index == 4'd1   ? 12'h4d9 :
      index == 4'd2   ? 12'h9b2 :
      index == 4'd3   ? 12'h18a :
      index == 4'd4   ? 12'h663 :
      index == 4'd5   ? 12'hb3c :
      index == 4'd6   ? 12'h314 :
      index == 4'd7   ? 12'h7ed :
      index == 4'd8   ? 12'h03b :
      index == 4'd9   ? 12'h514 :
      index == 4'd10  ? 12'h9ed :
      index == 4'd11  ? 12'h1c5 :
      index == 4'd12  ? 12'h69e :
      index == 4'd13  ? 12'hb77 :
      index == 4'd14  ? 12'h34f :
      12'h828;

  assign entry = value;
endmodule

module gf_mul_table1 (
    input  wire [3:0] index,
    output wire [11:0] entry
);

  // A multiple of the index, modulo p.
  wire [11:0] value =
      index == 4'd0   ? 12'h000 :
      index == 4'd1   ? 12'h8ed :
      index == 4'd2   ? 12'h4d9 :
      index == 4'd3   ? 12'h0c5 :
      index == 4'd4   ? 12'h9b2 :
      index == 4'd5   ? 12'h59e :
      index == 4'd6   ? 12'h18a :
      index == 4'd7   ? 12'ha77 :
      index == 4'd8   ? 12'h69e :
      index == 4'd9   ? 12'h28a :
      index == 4'd10  ? 12'hb77 :
      index == 4'd11  ? 12'h763 :
      index == 4'd12  ? 12'h34f :
      index == 4'd13  ? 12'hc3c :
      index == 4'd14  ? 12'h828 :
      12'h414;

  assign entry = value;
endmodule

module gf_mul_table2 (
    input  wire [3:0] index,
    output wire [11:0] entry
);

  // A multiple of the index, modulo p.
  wire [11:0] value =
      index == 4'd0   ? 12'h000 :
      index == 4'd1   ? 12'h2ff :
      index == 4'd2   ? 12'h5fe :
      index == 4'd3   ? 12'h8fd :
      index == 4'd4   ? 12'hbfc :
      index == 4'd5   ? 12'h1fa :
      index == 4'd6   ? 12'h4f9 :
      index == 4'd7   ? 12'h7f8 :
      index == 4'd8   ? 12'haf7 :
      index == 4'd9   ? 12'h0f5 :
      index == 4'd10  ? 12'h3f4 :
      index == 4'd11  ? 12'h6f3 :
      index == 4'd12  ? 12'h9f2 :
      index == 4'd13  ? 12'hcf1 :
      index == 4'd14  ? 12'h2ef :
      12'h5ee;

  assign entry = value;
endmodule

module gf_mul_table3 (
    input  wire [3:0] index,
    output wire [11:0] entry
);

  // A multiple of the index, modulo p.
  wire [11:0] value =
      index == 4'd0   ? 12'h000 :
      index == 4'd1   ? 12'h501 :
      index == 4'd2   ? 12'ha02 :
      index == 4'd3   ? 12'h202 :
      index == 4'd4   ? 12'h703 :
      index == 4'd5   ? 12'hc04 :
      index == 4'd6   ? 12'h404 :
      index == 4'd7   ? 12'h905 :
      index == 4'd8   ? 12'hbfc :
      index == 4'd9   ? 12'h3fc :
      index == 4'd10  ? 12'h8fd :
      index == 4'd11  ? 12'h0fd :
      index == 4'd12  ? 12'h5fe :
      index == 4'd13  ? 12'haff :
      index == 4'd14  ? 12'h2ff :
      12'h800;

  assign entry = value;
endmodule

module gf_mul_table4 (
    input  wire [0:0] index,
    output wire [11:0] entry
);

  // p, for a negative value.
  wire [11:0] value =
      index == 1'd0   ? 12'h000 :
      12'hd01;

  assign entry = value;
endmodule

`default_nettype wire
/* verilator lint_restore */
