// This formula in GF(2^4), modulo x^4 + x + 1:
// | t = 1 / a
// | x = t * b + 0x3
// | y = t^2 * b * b
// Bit i of a value is the coefficient of x^i.
// The handshake follows the AXI4-Stream rules.
// rst is synchronous and active high.
// Construction crt: 32 products in GF(2), 82 additions, depth 15, latency 2.
// This command makes and proves the same files again:
//   gfgen generate --field 2^4 --modulus "x^4 + x + 1" --formula-file gf_mul.gf --stages 2 --name gf_mul -o gf_mul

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
    input  wire [3:0] a,
    input  wire [3:0] b,
    output wire out_valid,
    input  wire out_ready,
    output wire [3:0] x,
    output wire [3:0] y
);
  wire advance;
  wire [8:0] b_forms;
  wire [3:0] t_bits;
  wire [1:0] y_part1_bits;
  wire [5:0] t_forms;
  wire [5:0] y_part1_forms;
  wire [3:0] y_part2;
  wire [5:0] y_part2_forms;

  gf_mul_stream u_stream (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .advance(advance));

  // For t = 1 / a
  gf_mul_invert u_invert_t (
      .clk(clk),
      .advance(advance),
      .x(a),
      .y(t_bits));

  // For y_part1 = t^2
  gf_mul_map u_map_y_part1 (.x(t_bits), .y(y_part1_bits));
  gf_mul_evaluate u_evaluate_t (.x(t_bits), .y(t_forms));
  gf_mul_evaluate1 u_evaluate_b (
      .clk(clk),
      .advance(advance),
      .x(b),
      .y(b_forms));

  // For x = t b + x_part1
  gf_mul_multiply u_multiply_x (
      .clk(clk),
      .advance(advance),
      .x0(b_forms),
      .x1({t_bits[3], t_bits[1:0]}),
      .x2(t_forms),
      .y(x));
  gf_mul_evaluate2 u_evaluate_y_part1 (.x0({t_bits[3], t_bits[1]}), .x1(y_part1_bits), .y(y_part1_forms));

  // For y_part2 = y_part1 b
  gf_mul_multiply1 u_multiply_y_part2 (
      .x0(b_forms),
      .x1(t_bits[1]),
      .x2(y_part1_forms),
      .x3(y_part1_bits),
      .y(y_part2));
  gf_mul_evaluate3 u_evaluate_y_part2 (.x(y_part2), .y(y_part2_forms));

  // For y = y_part2 b
  gf_mul_multiply2 u_multiply_y (
      .clk(clk),
      .advance(advance),
      .x0(b_forms),
      .x1({y_part2[3:2], y_part2[0]}),
      .x2(y_part2_forms),
      .y(y));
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
  reg [1:0] full;  // Which stages hold a pair.

  assign in_ready = advance && !rst;
  assign out_valid = full[1] && !rst;
  assign advance = out_ready || !full[1];

  always @(posedge clk)
    if (rst) full <= 2'd0;
    else if (advance) full <= {full[0], in_valid};
endmodule

// An inverse, with any linear maps around it.
module gf_mul_invert (
    input  wire clk,
    input  wire advance,
    input  wire [3:0] x,
    output wire [3:0] y
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];

  // Stage 1 of 2. Invert.
  wire s0 = x2 ^ x3;
  wire m1 = x0 & x1;
  wire s2 = x3 ^ m1;
  wire s3 = x0 ^ s0;
  wire m4 = s2 & s3;
  wire s5 = x0 ^ m4;
  wire s6 = m1 ^ s5;
  wire m7 = s0 & ~s6;
  wire s8 = m4 ^ m7;
  wire s9 = s2 ^ s8;
  wire s10 = x1 ^ s9;
  wire s11 = x0 ^ s8;
  wire m12 = s11 & ~s10;
  wire s13 = x2 ^ m12;
  wire s14 = s8 ^ s13;
  wire s15 = s5 ^ s14;
  wire m16 = s14 | s15;

  // Stage 1 of 2. Registers.
  wire advance_0;  gf_mul_barrier u_advance_0 (.x(advance), .y(advance_0));
  reg q17;  always @(posedge clk) if (advance_0) q17 <= s10;
  reg q18;  always @(posedge clk) if (advance_0) q18 <= m16;
  reg q19;  always @(posedge clk) if (advance_0) q19 <= s14;
  reg q20;  always @(posedge clk) if (advance_0) q20 <= s8;
  reg q21;  always @(posedge clk) if (advance_0) q21 <= s15;

  // Stage 2 of 2. Invert.
  wire s22 = q17 ^ q18;
  wire s23 = q19 ^ s22;

  assign y = {
    q20, q21, s23, s22
  };
endmodule

// A linear map, and any constant.
module gf_mul_map (
    input  wire [3:0] x,
    output wire [1:0] y
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];

  // Stage 2 of 2. Map: the formula's sums, constants and linear powers.
  wire s0 = x3 ^ x0;
  wire s1 = x2 ^ x1;

  assign y = {
    s1, s0
  };
endmodule

// The linear forms of one value, for all its products.
module gf_mul_evaluate (
    input  wire [3:0] x,
    output wire [5:0] y
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];

  // Stage 2 of 2. Place 1 of 3: a small product in GF(2^2).
  wire s0 = x3 ^ x2;
  wire s1 = x1 ^ s0;

  // Stage 2 of 2. Place 2 of 3: a small product in GF(2^2).
  wire s2 = x3 ^ x1;
  wire s3 = x0 ^ s2;

  // Stage 2 of 2. Place 3 of 3: a small product in GF(2^2).
  wire s4 = x2 ^ x1;
  wire s5 = x0 ^ s4;
  wire s6 = x3 ^ s5;

  assign y = {
    s6, s5, s3, s2, s1, s0
  };
endmodule

// The linear forms of one value, for all its products.
module gf_mul_evaluate1 (
    input  wire clk,
    input  wire advance,
    input  wire [3:0] x,
    output wire [8:0] y
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];

  // Stage 1 of 2. Registers.
  wire advance_0;  gf_mul_barrier u_advance_0 (.x(advance), .y(advance_0));
  reg q0;  always @(posedge clk) if (advance_0) q0 <= x1;
  reg q1;  always @(posedge clk) if (advance_0) q1 <= x2;
  reg q2;  always @(posedge clk) if (advance_0) q2 <= x3;
  reg q3;  always @(posedge clk) if (advance_0) q3 <= x0;

  // Stage 2 of 2. Place 1 of 3: a small product in GF(2^2).
  wire s4 = q0 ^ q1;
  wire s5 = q2 ^ s4;

  // Stage 2 of 2. Place 2 of 3: a small product in GF(2^2).
  wire s6 = q1 ^ q2;
  wire s7 = q3 ^ s6;

  // Stage 2 of 2. Place 3 of 3: a small product in GF(2^2).
  wire s8 = q0 ^ q2;
  wire s9 = q3 ^ s8;
  wire s10 = q1 ^ s9;

  assign y = {
    q3, q2, q1, s10, s9, s7, s6, s5, s4
  };
endmodule

// Products of forms, and their sums.
module gf_mul_multiply (
    input  wire clk,
    input  wire advance,
    input  wire [8:0] x0,
    input  wire [2:0] x1,
    input  wire [5:0] x2,
    output wire [3:0] y
);
  wire x0_0 = x0[0];
  wire x0_1 = x0[1];
  wire x0_2 = x0[2];
  wire x0_3 = x0[3];
  wire x0_4 = x0[4];
  wire x0_5 = x0[5];
  wire x0_6 = x0[6];
  wire x0_7 = x0[7];
  wire x0_8 = x0[8];
  wire x1_0 = x1[0];
  wire x1_1 = x1[1];
  wire x1_2 = x1[2];
  wire x2_0 = x2[0];
  wire x2_1 = x2[1];
  wire x2_2 = x2[2];
  wire x2_3 = x2[3];
  wire x2_4 = x2[4];
  wire x2_5 = x2[5];

  // Stage 2 of 2. Place 1 of 3: a small product in GF(2^2).
  wire m0 = x0_7 & x1_1;
  wire m1 = x2_1 & x0_1;
  wire m2 = x2_0 & x0_0;
  wire s3 = ~m2;
  wire s4 = m1 ^ s3;
  wire s5 = m0 ^ m2;

  // Stage 2 of 2. Place 2 of 3: a small product in GF(2^2).
  wire m6 = x2_2 & x0_2;
  wire m7 = x0_8 & x1_0;
  wire m8 = x2_3 & x0_3;
  wire s9 = m6 ^ m7;
  wire s10 = m7 ^ m8;

  // Stage 2 of 2. Place 3 of 3: a small product in GF(2^2).
  wire m11 = x0_6 & x1_2;
  wire m12 = x2_5 & x0_5;
  wire m13 = x2_4 & x0_4;
  wire s14 = ~m11;
  wire s15 = m12 ^ m13;

  // Stage 2 of 2. Interpolate: the coefficients of the whole product.
  wire s16 = s9 ^ s4;
  wire s17 = s9 ^ s14;
  wire s18 = s5 ^ s17;
  wire s19 = m12 ^ s10;
  wire s20 = s18 ^ s19;
  wire s21 = s5 ^ s15;
  wire s22 = s10 ^ s15;

  // Stage 2 of 2. Registers.
  wire advance_0;  gf_mul_barrier u_advance_0 (.x(advance), .y(advance_0));
  reg q23;  always @(posedge clk) if (advance_0) q23 <= s16;
  reg q24;  always @(posedge clk) if (advance_0) q24 <= s20;
  reg q25;  always @(posedge clk) if (advance_0) q25 <= s21;
  reg q26;  always @(posedge clk) if (advance_0) q26 <= s22;

  assign y = {
    q26, q25, q24, q23
  };
endmodule

// The linear forms of one value, for all its products.
module gf_mul_evaluate2 (
    input  wire [1:0] x0,
    input  wire [1:0] x1,
    output wire [5:0] y
);
  wire x0_0 = x0[0];
  wire x0_1 = x0[1];
  wire x1_0 = x1[0];
  wire x1_1 = x1[1];

  // Stage 2 of 2. Place 1 of 3: a small product in GF(2^2).
  wire s0 = x0_1 ^ x1_1;
  wire s1 = x0_0 ^ s0;

  // Stage 2 of 2. Place 2 of 3: a small product in GF(2^2).
  wire s2 = x0_0 ^ x1_1;
  wire s3 = x1_0 ^ s2;

  // Stage 2 of 2. Place 3 of 3: a small product in GF(2^2).
  wire s4 = x0_1 ^ x0_0;
  wire s5 = x1_0 ^ s4;
  wire s6 = x1_1 ^ s5;

  assign y = {
    s6, s5, s3, s2, s1, s0
  };
endmodule

// Products of forms, and their sums.
module gf_mul_multiply1 (
    input  wire [8:0] x0,
    input  wire [0:0] x1,
    input  wire [5:0] x2,
    input  wire [1:0] x3,
    output wire [3:0] y
);
  wire x0_0 = x0[0];
  wire x0_1 = x0[1];
  wire x0_2 = x0[2];
  wire x0_3 = x0[3];
  wire x0_4 = x0[4];
  wire x0_5 = x0[5];
  wire x0_6 = x0[6];
  wire x0_7 = x0[7];
  wire x0_8 = x0[8];
  wire x1_0 = x1[0];
  wire x2_0 = x2[0];
  wire x2_1 = x2[1];
  wire x2_2 = x2[2];
  wire x2_3 = x2[3];
  wire x2_4 = x2[4];
  wire x2_5 = x2[5];
  wire x3_0 = x3[0];
  wire x3_1 = x3[1];

  // Stage 2 of 2. Place 1 of 3: a small product in GF(2^2).
  wire m0 = x0_7 & x1_0;
  wire m1 = x0_1 & x2_1;
  wire m2 = x0_0 & x2_0;
  wire m3 = x0_8 & x3_0;
  wire m4 = x0_3 & x2_3;
  wire m5 = x0_5 & x2_5;
  wire m6 = x0_4 & x2_4;
  wire s7 = m1 ^ m2;
  wire s8 = m3 ^ m4;
  wire s9 = m0 ^ m2;
  wire s10 = m5 ^ m6;
  wire s11 = s8 ^ s10;

  // Stage 2 of 2. Place 2 of 3: a small product in GF(2^2).
  wire m12 = x0_2 & x2_2;
  wire s13 = m12 ^ m3;
  wire s14 = s13 ^ s7;

  // Stage 2 of 2. Place 3 of 3: a small product in GF(2^2).
  wire m15 = x0_6 & x3_1;
  wire s16 = s9 ^ s10;

  // Stage 2 of 2. Interpolate: the coefficients of the whole product.
  wire s17 = m15 ^ s13;
  wire s18 = s9 ^ s17;
  wire s19 = m5 ^ s8;
  wire s20 = s18 ^ s19;

  assign y = {
    s11, s16, s20, s14
  };
endmodule

// The linear forms of one value, for all its products.
module gf_mul_evaluate3 (
    input  wire [3:0] x,
    output wire [5:0] y
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];

  // Stage 2 of 2. Evaluate: sums of the operand's coefficients.
  wire s0 = x1 ^ x2;
  wire s1 = x2 ^ x3;
  wire s2 = x1 ^ x3;
  wire s3 = x0 ^ s2;

  // Stage 2 of 2. Local: sums that several small products read.
  wire s4 = x3 ^ s0;
  wire s5 = x0 ^ s1;
  wire s6 = x2 ^ s3;

  assign y = {
    s6, s3, s5, s1, s4, s0
  };
endmodule

// Products of forms, and their sums.
module gf_mul_multiply2 (
    input  wire clk,
    input  wire advance,
    input  wire [8:0] x0,
    input  wire [2:0] x1,
    input  wire [5:0] x2,
    output wire [3:0] y
);
  wire x0_0 = x0[0];
  wire x0_1 = x0[1];
  wire x0_2 = x0[2];
  wire x0_3 = x0[3];
  wire x0_4 = x0[4];
  wire x0_5 = x0[5];
  wire x0_6 = x0[6];
  wire x0_7 = x0[7];
  wire x0_8 = x0[8];
  wire x1_0 = x1[0];
  wire x1_1 = x1[1];
  wire x1_2 = x1[2];
  wire x2_0 = x2[0];
  wire x2_1 = x2[1];
  wire x2_2 = x2[2];
  wire x2_3 = x2[3];
  wire x2_4 = x2[4];
  wire x2_5 = x2[5];

  // Stage 2 of 2. Place 1 of 3: a small product in GF(2^2).
  wire m0 = x0_7 & x1_2;
  wire m1 = x0_1 & x2_1;
  wire m2 = x0_0 & x2_0;
  wire s3 = m1 ^ m2;
  wire s4 = m0 ^ m2;

  // Stage 2 of 2. Place 2 of 3: a small product in GF(2^2).
  wire m5 = x0_2 & x2_2;
  wire m6 = x0_8 & x1_0;
  wire m7 = x0_3 & x2_3;
  wire s8 = m5 ^ m6;
  wire s9 = m6 ^ m7;

  // Stage 2 of 2. Place 3 of 3: a small product in GF(2^2).
  wire m10 = x0_6 & x1_1;
  wire m11 = x0_5 & x2_5;
  wire m12 = x0_4 & x2_4;
  wire s13 = m11 ^ m12;

  // Stage 2 of 2. Interpolate: the coefficients of the whole product.
  wire s14 = s8 ^ s3;
  wire s15 = m10 ^ s8;
  wire s16 = s4 ^ s15;
  wire s17 = m11 ^ s9;
  wire s18 = s16 ^ s17;
  wire s19 = s4 ^ s13;
  wire s20 = s9 ^ s13;

  // Stage 2 of 2. Registers.
  wire advance_0;  gf_mul_barrier u_advance_0 (.x(advance), .y(advance_0));
  reg q21;  always @(posedge clk) if (advance_0) q21 <= s14;
  reg q22;  always @(posedge clk) if (advance_0) q22 <= s18;
  reg q23;  always @(posedge clk) if (advance_0) q23 <= s19;
  reg q24;  always @(posedge clk) if (advance_0) q24 <= s20;

  assign y = {
    q24, q23, q22, q21
  };
endmodule

// Only a wire, but keep it whole. Without it, Yosys may build a shift register that
// ignores its enable, or connect a DSP block wrongly.
(* keep_hierarchy = "yes" *)
module gf_mul_barrier (
    input  wire x,
    output wire y
);
  assign y = x;
endmodule

`default_nettype wire
/* verilator lint_restore */
