// c = a b in GF(2^7), modulo x^7 + x + 1
// Bit i of a, b and c is the coefficient of x^i.
// Digit-serial: it takes 2 coefficients of b a cycle, and a new pair every 5 cycles. The
// |  products and additions below are those of one step.
// It stores no operand. Keep them at the ports for 5 cycles from the one in which it begins:
// |  in_ready is high in the last.
// The handshake follows the AXI4-Stream rules.
// rst is synchronous and active high.
// Construction crt: 11 products in GF(2), 23 additions, depth 5, latency 5.
// This command makes and proves the same files again:
//   gfgen generate --field 2^7 --modulus "x^7 + x + 1" --hold --digit 2 --name gf_mul -o gf_mul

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
  wire [1:0] step_b;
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
    output wire [1:0] step_b,
    output wire [6:0] step_d,
    input  wire [6:0] step_c
);
  reg busy;  // It is working on a pair.
  reg full;  // The result is valid.
  reg [1:0] count;  // The steps after this one.
  wire advance = out_ready || !full;  // No result is waiting.
  wire loads = ~|count;  // It is idle, or in its last step.
  wire [7:0] b_padded = {1'b0, b};  // In whole digits.
  wire [3:0] b_one_of_2 = {count[0] ? b_padded[7:6] : b_padded[5:4], count[0] ? b_padded[3:2] : b_padded[1:0]};
  wire [1:0] b_one_of_1 = count[1] ? b_one_of_2[3:2] : b_one_of_2[1:0];
  reg [6:0] sum;  // Of the steps so far.

  assign in_ready = (busy && loads) && !rst;
  assign out_valid = full && !rst;
  assign c = sum;
  assign step_a = a;
  assign step_b = b_one_of_1;
  assign step_d = sum;

  always @(posedge clk)
    if (rst) busy <= 1'd0;
    else if (advance && loads) busy <= in_valid && !busy;

  always @(posedge clk)
    if (rst) full <= 1'd0;
    else if (advance) full <= busy && loads;

  always @(posedge clk)
    if (rst) count <= 2'd0;
    else if (advance) count <= loads ? ((in_valid && !busy) ? 2'd3 : 2'd0) : (count - 2'd1);

  always @(posedge clk)
    if (advance && !busy) sum <= 7'd0;
    else if (advance) sum <= step_c;
endmodule

// One step: a times the digit b, plus d, which is the sum so far shifted by a digit, reduced.
module gf_mul_step (
    input  wire [6:0] a,
    input  wire [1:0] b,
    input  wire [6:0] d,
    output wire [6:0] c
);
  wire [9:0] a_forms;
  wire [2:0] b_forms;
  wire [10:0] products;

  gf_mul_evaluate u_evaluate_a (.x(a), .forms(a_forms));
  gf_mul_evaluate_b u_evaluate_b (.x(b), .forms(b_forms));
  gf_mul_products u_products (.a(a_forms), .b(b_forms), .p(products));
  gf_mul_reconstruct u_reconstruct (.p(products), .d(d), .c(c));
endmodule

// The linear forms of one operand.
module gf_mul_evaluate (
    input  wire [6:0] x,
    output wire [9:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];
  wire x4 = x[4];
  wire x5 = x[5];
  wire x6 = x[6];

  // Evaluate: sums of the operand's coefficients.
  wire s0 = x0 ^ x1;
  wire s1 = x2 ^ x3;
  wire s2 = x4 ^ x5;

  assign forms = {
    s2, s1, s0, x6, x5, x4, x3, x2, x1, x0
  };
endmodule

// The linear forms of one operand.
module gf_mul_evaluate_b (
    input  wire [1:0] x,
    output wire [2:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];

  // Evaluate: sums of the operand's coefficients.
  wire s0 = x0 ^ x1;

  assign forms = {
    s0, x1, x0
  };
endmodule

// Forms of a times forms of b, summed over any terms.
module gf_mul_products (
    input  wire [9:0] a,
    input  wire [2:0] b,
    output wire [10:0] p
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
  wire b0 = b[0];
  wire b1 = b[1];
  wire b2 = b[2];

  // Multiply: one form of a times one of b.
  wire m0 = a1 & b1;
  wire m1 = a0 & b0;
  wire m2 = a7 & b2;
  wire m3 = a3 & b1;
  wire m4 = a2 & b0;
  wire m5 = a8 & b2;
  wire m6 = a5 & b1;
  wire m7 = a4 & b0;
  wire m8 = a9 & b2;
  wire m9 = a6 & b0;
  wire m10 = a6 & b2;

  assign p = {
    m10, m9, m8, m7, m6, m5, m4, m3, m2, m1, m0
  };
endmodule

// The result, as sums of the products.
module gf_mul_reconstruct (
    input  wire [10:0] p,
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
  wire d0 = d[0];
  wire d1 = d[1];
  wire d2 = d[2];
  wire d3 = d[3];
  wire d4 = d[4];
  wire d5 = d[5];
  wire d6 = d[6];

  // Interpolate: the coefficients of the whole product.
  wire s0 = d1 ^ p4;
  wire s1 = p3 ^ s0;
  wire s2 = p5 ^ s1;
  wire s3 = d2 ^ p7;
  wire s4 = p3 ^ s3;
  wire s5 = d3 ^ p7;
  wire s6 = p6 ^ s5;
  wire s7 = p8 ^ s6;
  wire s8 = d4 ^ p9;
  wire s9 = p6 ^ s8;

  // Reduce: the remainder by the field's modulus.
  wire s10 = d5 ^ p9;
  wire s11 = p1 ^ s10;
  wire s12 = p10 ^ s11;
  wire s13 = d6 ^ p0;
  wire s14 = p2 ^ s13;
  wire s15 = s12 ^ s14;
  wire s16 = d0 ^ d6;
  wire s17 = p4 ^ s16;
  wire s18 = p0 ^ s17;

  assign c = {
    s9, s7, s4, s2, s18, s15, s12
  };
endmodule

`default_nettype wire
/* verilator lint_restore */
