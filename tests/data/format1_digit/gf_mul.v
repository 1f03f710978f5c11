// c = a b in GF(2^7), modulo x^7 + x + 1
// Bit i of a, b and c is the coefficient of x^i.
// Digit-serial: it takes 3 coefficients of b a cycle, and a new pair every 3 cycles. The counts
// |  below are of one step.
// The handshake follows the AXI4-Stream rules. rst is synchronous and active high.
// Construction crt: 16 products in GF(2), 42 additions, depth 6, latency 4.
// This command makes and proves the same files again:
//   gfgen generate --field 2^7 --modulus "x^7 + x + 1" --digit 3 --name gf_mul -o gf_mul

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
    input  wire [6:0] a,
    input  wire [6:0] b,
    output wire out_valid,
    input  wire out_ready,
    output wire [6:0] c
);
  wire [6:0] step_a;
  wire [2:0] step_b;
  wire [6:0] step_d;
  wire [6:0] step_c;

  gf_mul_serial u_serial (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(a),
      .b(b),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(c),
      .step_a(step_a),
      .step_b(step_b),
      .step_d(step_d),
      .step_c(step_c));
  gf_mul_step u_step (.a(step_a), .b(step_b), .d(step_d), .c(step_c));
endmodule

// The registers around the step, and the handshake.
module gf_mul_serial (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [6:0] a,
    input  wire [6:0] b,
    output wire out_valid,
    input  wire out_ready,
    output wire [6:0] c,
    output wire [6:0] step_a,
    output wire [2:0] step_b,
    output wire [6:0] step_d,
    input  wire [6:0] step_c
);
  reg [0:0] busy;  // The step is working on a pair.
  reg [0:0] full;  // The result is valid.
  reg [1:0] count;  // The steps after this one.
  wire [0:0] advance = out_ready || !full;  // No result is waiting.
  wire [0:0] loads = ~|count;  // It is idle, or in its last step.
  reg [6:0] a_held;  // For all the steps.
  wire [8:0] b_padded = {2'd0, b};  // In whole digits.
  reg [8:0] b_left;  // The digits still to come.
  reg [6:0] sum;  // Of the steps so far.
  reg [6:0] result;  // Of the last step.

  assign in_ready = (advance && loads) && !rst;
  assign out_valid = full && !rst;

  always @(posedge clk)
    if (rst) busy <= 1'd0;
    else if (advance && loads) busy <= in_valid;

  always @(posedge clk)
    if (rst) full <= 1'd0;
    else if (advance) full <= busy && loads;

  always @(posedge clk)
    if (rst) count <= 2'd0;
    else if (advance) count <= loads ? (in_valid ? 2'd2 : 2'd0) : (count - 2'd1);

  always @(posedge clk)
    if (advance && loads) a_held <= a;

  always @(posedge clk)
    if (advance) b_left <= loads ? b_padded : {b_left[5:0], b_padded[2:0]};

  always @(posedge clk)
    if (advance && loads) sum <= 7'd0;
    else if (advance) sum <= step_c;

  always @(posedge clk)
    if (advance && loads) result <= step_c;

  assign step_a = a_held;
  assign step_b = b_left[8:6];
  assign step_d = sum;
  assign c = result;
endmodule

// One step: a times the digit b, plus d, which is the sum so far shifted by a digit, reduced.
module gf_mul_step (
    input  wire [6:0] a,
    input  wire [2:0] b,
    input  wire [6:0] d,
    output wire [6:0] c
);
  wire [12:0] a_forms;
  wire [5:0] b_forms;
  wire [15:0] products;

  gf_mul_evaluate u_evaluate_a (.x(a), .forms(a_forms));
  gf_mul_evaluate_b u_evaluate_b (.x(b), .forms(b_forms));
  gf_mul_products u_products (.a(a_forms), .b(b_forms), .p(products));
  gf_mul_reconstruct u_reconstruct (.p(products), .d(d), .c(c));
endmodule

// The linear forms of one operand.
module gf_mul_evaluate (
    input  wire [6:0] x,
    output wire [12:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];
  wire x4 = x[4];
  wire x5 = x[5];
  wire x6 = x[6];

  // Evaluate: sums of the operand's coefficients.
  wire s0 = x0 ^ x2;
  wire s1 = x1 ^ s0;
  wire s2 = x1 ^ x2;
  wire s3 = x3 ^ x5;
  wire s4 = x4 ^ s3;
  wire s5 = x4 ^ x5;

  // Local: sums that several small products read.
  wire s6 = s0 ^ s2;
  wire s7 = s3 ^ s5;

  assign forms = {
    s7, s5, s4, s3, s6, s2, s1, s0, x6, x5, x3, x2, x0
  };
endmodule

// The linear forms of one operand.
module gf_mul_evaluate_b (
    input  wire [2:0] x,
    output wire [5:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];

  // Evaluate: sums of the operand's coefficients.
  wire s0 = x0 ^ x2;
  wire s1 = x1 ^ s0;
  wire s2 = x1 ^ x2;

  // Local: sums that several small products read.
  wire s3 = s0 ^ s2;

  assign forms = {
    s3, s2, s1, s0, x2, x0
  };
endmodule

// Forms of a times forms of b.
module gf_mul_products (
    input  wire [12:0] a,
    input  wire [5:0] b,
    output wire [15:0] p
);
  wire a0 = a[0];
  wire a1 = a[1];
  wire a2 = a[2];
  wire a3 = a[3];
  wire a4 = a[4];
  wire a5 = a[5];
  wire a6 = a[6];
  wire a7 = a[7];
  wire a8 = a[8];
  wire a9 = a[9];
  wire a10 = a[10];
  wire a11 = a[11];
  wire a12 = a[12];
  wire b0 = b[0];
  wire b1 = b[1];
  wire b2 = b[2];
  wire b3 = b[3];
  wire b4 = b[4];
  wire b5 = b[5];

  // Multiply: one form of a times one of b.
  wire m0 = a1 & b1;
  wire m1 = a0 & b0;
  wire m2 = a6 & b3;
  wire m3 = a7 & b4;
  wire m4 = a5 & b2;
  wire m5 = a8 & b5;
  wire m6 = a3 & b1;
  wire m7 = a2 & b0;
  wire m8 = a10 & b3;
  wire m9 = a11 & b4;
  wire m10 = a9 & b2;
  wire m11 = a12 & b5;
  wire m12 = a4 & b0;
  wire m13 = a4 & b3;
  wire m14 = a4 & b2;
  wire m15 = a4 & b5;

  assign p = {
    m15, m14, m13, m12, m11, m10, m9, m8, m7, m6, m5, m4, m3, m2, m1, m0
  };
endmodule

// The result, as sums of the products.
module gf_mul_reconstruct (
    input  wire [15:0] p,
    input  wire [6:0] d,
    output wire [6:0] c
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
  wire p15 = p[15];
  wire d0 = d[0];
  wire d1 = d[1];
  wire d2 = d[2];
  wire d3 = d[3];
  wire d4 = d[4];
  wire d5 = d[5];
  wire d6 = d[6];

  // Local: sums of several small products.
  wire s0 = p9 ^ p10;

  // Interpolate: the coefficients of the whole product.
  wire s1 = d4 ^ p6;
  wire s2 = p14 ^ s1;
  wire s3 = p13 ^ s2;
  wire s4 = p6 ^ p8;
  wire s5 = s0 ^ s4;
  wire s6 = d1 ^ p0;
  wire s7 = s5 ^ s6;
  wire s8 = p9 ^ p11;
  wire s9 = p8 ^ s8;
  wire s10 = d2 ^ s9;
  wire s11 = d3 ^ p7;
  wire s12 = p12 ^ s11;
  wire s13 = s0 ^ s12;
  wire s14 = s9 ^ s13;

  // Reduce: the remainder by the field's modulus.
  wire s15 = p1 ^ s3;
  wire s16 = d5 ^ p3;
  wire s17 = p4 ^ s16;
  wire s18 = p13 ^ p15;
  wire s19 = s17 ^ s18;
  wire s20 = p0 ^ p2;
  wire s21 = s3 ^ s20;
  wire s22 = s19 ^ s21;
  wire s23 = d6 ^ p4;
  wire s24 = p5 ^ s23;
  wire s25 = p2 ^ s24;
  wire s26 = s19 ^ s25;
  wire s27 = d0 ^ p1;
  wire s28 = p7 ^ s27;
  wire s29 = s25 ^ s28;

  assign c = {
    s14, s10, s7, s29, s26, s22, s15
  };
endmodule

`default_nettype wire
/* verilator lint_restore */
