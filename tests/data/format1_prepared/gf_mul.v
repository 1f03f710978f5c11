// c = a_0 b_0 + a_1 b_1 + d in each of 2 lanes in GF(2^4), modulo x^4 + x + 1
// Bit i of a value is the coefficient of x^i.
// Term k of lane j is at a[(j*2 + k)*4 +: 4].
// Term k is at b[k*9 +: 9].
// Lane j is at d[j*4 +: 4].
// Lane j is at c[j*4 +: 4].
// Port b takes each value as gf_mul_prepare gives it, in 9 bits.
// The handshake follows the AXI4-Stream rules. rst is synchronous and active high.
// Construction crt: 9 products in GF(2) for each value of a, 78 additions, depth 4, latency 2.
// This command makes and proves the same files again:
//   gfgen generate --field 2^4 --modulus "x^4 + x + 1" --terms 2 --lanes 2 --addend --prepared --stages 2 --name gf_mul -o gf_mul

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
    input  wire [15:0] a,
    input  wire [17:0] b,
    input  wire [7:0] d,
    output wire out_valid,
    input  wire out_ready,
    output wire [7:0] c
);
  wire advance;
  wire [8:0] a_forms_0_0;
  wire [8:0] a_forms_0_1;
  wire [8:0] a_forms_1_0;
  wire [8:0] a_forms_1_1;
  wire [8:0] b_forms_0;
  wire [8:0] b_forms_1;
  wire [14:0] products_0;
  wire [14:0] products_1;

  gf_mul_stream u_stream (
      .clk(clk), .rst(rst), .advance(advance),
      .in_valid(in_valid), .in_ready(in_ready),
      .out_valid(out_valid), .out_ready(out_ready));
  gf_mul_evaluate u_evaluate_a_0_0 (
      .clk(clk), .advance(advance),
      .x(a[0+:4]),
      .forms(a_forms_0_0));
  gf_mul_evaluate u_evaluate_a_0_1 (
      .clk(clk), .advance(advance),
      .x(a[4+:4]),
      .forms(a_forms_0_1));
  gf_mul_evaluate u_evaluate_a_1_0 (
      .clk(clk), .advance(advance),
      .x(a[8+:4]),
      .forms(a_forms_1_0));
  gf_mul_evaluate u_evaluate_a_1_1 (
      .clk(clk), .advance(advance),
      .x(a[12+:4]),
      .forms(a_forms_1_1));
  gf_mul_delay u_delay_b_0 (
      .clk(clk), .advance(advance),
      .x(b[0+:9]),
      .forms(b_forms_0));
  gf_mul_delay u_delay_b_1 (
      .clk(clk), .advance(advance),
      .x(b[9+:9]),
      .forms(b_forms_1));
  gf_mul_products u_products_0 (
      .clk(clk), .advance(advance),
      .a0(a_forms_0_0),
      .a1(a_forms_0_1),
      .b0(b_forms_0),
      .b1(b_forms_1),
      .p(products_0));
  gf_mul_reconstruct u_reconstruct_0 (
      .clk(clk), .advance(advance),
      .p(products_0),
      .d(d[0+:4]),
      .c(c[0+:4]));
  gf_mul_products u_products_1 (
      .clk(clk), .advance(advance),
      .a0(a_forms_1_0),
      .a1(a_forms_1_1),
      .b0(b_forms_0),
      .b1(b_forms_1),
      .p(products_1));
  gf_mul_reconstruct u_reconstruct_1 (
      .clk(clk), .advance(advance),
      .p(products_1),
      .d(d[4+:4]),
      .c(c[4+:4]));
endmodule

// The linear forms of one operand.
module gf_mul_evaluate (
    input  wire clk,
    input  wire advance,
    input  wire [3:0] x,
    output wire [8:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];

  // Stage 1 of 2. Place 1 of 3: a small product in GF(2^2).
  wire s0 = x1 ^ x2;
  wire s1 = x3 ^ s0;

  // Stage 1 of 2. Place 2 of 3: a small product in GF(2^2).
  wire s2 = x2 ^ x3;
  wire s3 = x0 ^ s2;

  // Stage 1 of 2. Place 3 of 3: a small product in GF(2^2).
  wire s4 = x1 ^ x3;
  wire s5 = x0 ^ s4;
  wire s6 = x2 ^ s5;

  // Stage 1 of 2. Registers.
  reg q7;  always @(posedge clk) if (advance) q7 <= s6;

  assign forms = {
    q7, s5, s3, s2, s1, s0, x3, x2, x0
  };
endmodule

// A prepared operand, delayed to meet the forms of a.
module gf_mul_delay (
    input  wire clk,
    input  wire advance,
    input  wire [8:0] x,
    output wire [8:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];
  wire x4 = x[4];
  wire x5 = x[5];
  wire x6 = x[6];
  wire x7 = x[7];
  wire x8 = x[8];

  // Stage 1 of 2. Registers.
  reg q0;  always @(posedge clk) if (advance) q0 <= x7;

  assign forms = {
    q0, x8, x6, x5, x4, x3, x2, x1, x0
  };
endmodule

// Forms of a times forms of b, summed over the terms.
module gf_mul_products (
    input  wire clk,
    input  wire advance,
    input  wire [8:0] a0,
    input  wire [8:0] a1,
    input  wire [8:0] b0,
    input  wire [8:0] b1,
    output wire [14:0] p
);
  wire a0_0 = a0[0];
  wire a0_1 = a0[1];
  wire a0_2 = a0[2];
  wire a0_3 = a0[3];
  wire a0_4 = a0[4];
  wire a0_5 = a0[5];
  wire a0_6 = a0[6];
  wire a0_7 = a0[7];
  wire a0_8 = a0[8];
  wire a1_0 = a1[0];
  wire a1_1 = a1[1];
  wire a1_2 = a1[2];
  wire a1_3 = a1[3];
  wire a1_4 = a1[4];
  wire a1_5 = a1[5];
  wire a1_6 = a1[6];
  wire a1_7 = a1[7];
  wire a1_8 = a1[8];
  wire b0_0 = b0[0];
  wire b0_1 = b0[1];
  wire b0_2 = b0[2];
  wire b0_3 = b0[3];
  wire b0_4 = b0[4];
  wire b0_5 = b0[5];
  wire b0_6 = b0[6];
  wire b0_7 = b0[7];
  wire b0_8 = b0[8];
  wire b1_0 = b1[0];
  wire b1_1 = b1[1];
  wire b1_2 = b1[2];
  wire b1_3 = b1[3];
  wire b1_4 = b1[4];
  wire b1_5 = b1[5];
  wire b1_6 = b1[6];
  wire b1_7 = b1[7];
  wire b1_8 = b1[8];

  // Stage 1 of 2. Place 1 of 3: a small product in GF(2^2).
  wire m0 = a0_2 & b0_0;
  wire m1 = b0_1 & a0_4;
  wire m2 = b0_2 & a0_3;
  wire m3 = a1_2 & b1_0;
  wire m4 = b1_1 & a1_4;
  wire m5 = b1_2 & a1_3;
  wire s6 = m2 ^ m5;

  // Stage 1 of 2. Place 2 of 3: a small product in GF(2^2).
  wire m7 = b0_3 & a0_5;
  wire m8 = a0_0 & b0_4;
  wire m9 = b0_5 & a0_6;
  wire m10 = b1_3 & a1_5;
  wire m11 = a1_0 & b1_4;
  wire m12 = b1_5 & a1_6;
  wire s13 = m8 ^ m11;

  // Stage 1 of 2. Place 3 of 3: a small product in GF(2^2).
  wire m14 = a0_1 & b0_6;
  wire m15 = b0_7 & a0_7;
  wire m16 = a1_1 & b1_6;
  wire m17 = b1_7 & a1_7;

  // Stage 1 of 2. Registers.
  reg q18;  always @(posedge clk) if (advance) q18 <= s13;
  reg q19;  always @(posedge clk) if (advance) q19 <= m4;
  reg q20;  always @(posedge clk) if (advance) q20 <= m1;
  reg q21;  always @(posedge clk) if (advance) q21 <= s6;
  reg q22;  always @(posedge clk) if (advance) q22 <= m12;
  reg q23;  always @(posedge clk) if (advance) q23 <= m9;
  reg q24;  always @(posedge clk) if (advance) q24 <= m15;
  reg q25;  always @(posedge clk) if (advance) q25 <= m17;

  // Stage 2 of 2. Place 3 of 3: a small product in GF(2^2).
  wire m26 = b0_8 & a0_8;
  wire m27 = b1_8 & a1_8;
  wire s28 = m26 ^ m27;

  assign p = {
    q25, q24, s28, q23, q22, q21, q20, q19, q18, m16, m10, m3, m14, m7, m0
  };
endmodule

// The result, as sums of the products.
module gf_mul_reconstruct (
    input  wire clk,
    input  wire advance,
    input  wire [14:0] p,
    input  wire [3:0] d,
    output wire [3:0] c
);
  wire p0 = p[0];
  wire p1 = p[1];
  wire p2 = p[2];
  wire p3 = p[3];
  wire p4 = p[4];
  wire p5 = p[5];
  wire p6 = p[6];
  wire p7 = p[7];
  wire p8 = p[8];
  wire p9 = p[9];
  wire p10 = p[10];
  wire p11 = p[11];
  wire p12 = p[12];
  wire p13 = p[13];
  wire p14 = p[14];
  wire d0 = d[0];
  wire d1 = d[1];
  wire d2 = d[2];
  wire d3 = d[3];

  // Stage 1 of 2. Place 1 of 3: a small product in GF(2^2).
  wire s0 = p0 ^ p3;

  // Stage 1 of 2. Place 2 of 3: a small product in GF(2^2).
  wire s1 = p1 ^ p4;

  // Stage 1 of 2. Place 3 of 3: a small product in GF(2^2).
  wire s2 = d1 ^ p5;
  wire s3 = p2 ^ s2;

  // Stage 1 of 2. Registers.
  reg q4;  always @(posedge clk) if (advance) q4 <= s1;
  reg q5;  always @(posedge clk) if (advance) q5 <= d0;
  reg q6;  always @(posedge clk) if (advance) q6 <= s0;
  reg q7;  always @(posedge clk) if (advance) q7 <= s3;
  reg q8;  always @(posedge clk) if (advance) q8 <= d2;
  reg q9;  always @(posedge clk) if (advance) q9 <= d3;

  // Stage 2 of 2. Place 1 of 3: a small product in GF(2^2).
  wire s10 = q5 ^ p7;
  wire s11 = p8 ^ p9;
  wire s12 = s10 ^ s11;
  wire s13 = p9 ^ q6;
  wire s14 = q8 ^ s13;

  // Stage 2 of 2. Place 2 of 3: a small product in GF(2^2).
  wire s15 = p6 ^ q4;
  wire s16 = p10 ^ p6;
  wire s17 = p11 ^ s16;
  wire s18 = q9 ^ s17;

  // Stage 2 of 2. Place 3 of 3: a small product in GF(2^2).
  wire s19 = p13 ^ p14;
  wire s20 = p12 ^ s19;

  // Stage 2 of 2. Interpolate: the coefficients of the whole product.
  wire s21 = s15 ^ s12;
  wire s22 = s15 ^ q7;
  wire s23 = s13 ^ s22;
  wire s24 = s17 ^ p12;
  wire s25 = s23 ^ s24;
  wire s26 = s20 ^ s14;
  wire s27 = s20 ^ s18;

  // Stage 2 of 2. Registers.
  reg q28;  always @(posedge clk) if (advance) q28 <= s21;
  reg q29;  always @(posedge clk) if (advance) q29 <= s25;
  reg q30;  always @(posedge clk) if (advance) q30 <= s26;
  reg q31;  always @(posedge clk) if (advance) q31 <= s27;

  assign c = {
    q31, q30, q29, q28
  };
endmodule

// The AXI4-Stream handshake for a pipeline of STAGES registers that all move together.
// The data registers take `advance` as their enable, and need no reset.
module gf_mul_stream #(
    parameter STAGES = 2
) (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    output wire out_valid,
    input  wire out_ready,
    output wire advance
);
  reg  [STAGES-1:0] full;
  wire [  STAGES:0] valid = {full, in_valid};

  // The enable has the most readers of all, so rst stays out of it.
  assign out_valid = valid[STAGES] && !rst;
  assign advance   = out_ready || !valid[STAGES];
  assign in_ready  = advance && !rst;

  always @(posedge clk)
    if (rst) full <= {STAGES{1'b0}};
    else if (advance) full <= valid[STAGES-1:0];
endmodule

`default_nettype wire
/* verilator lint_restore */
