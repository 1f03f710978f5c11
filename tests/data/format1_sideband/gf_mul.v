// c = a b in the ring GF(2)[x], modulo x^4 + 1
// Bit i of a, b and c is the coefficient of x^i.
// in_user enters with the operands, and is out_user with their result.
// The handshake follows the AXI4-Stream rules.
// rst is synchronous and active high.
// Construction crt: 10 products in GF(2), 27 additions, depth 4, latency 2.
// This command makes and proves the same files again:
//   gfgen generate --field 2^4 --modulus "x^4 + 1" --ring --stages 2 --user 3 --format axis --name gf_mul -o gf_mul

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
    input  wire [2:0] in_user,
    output wire out_valid,
    input  wire out_ready,
    output wire [3:0] c,
    output wire [2:0] out_user
);
  wire advance;
  wire [9:0] a_forms;
  wire [9:0] b_forms;
  wire [10:0] products;

  gf_mul_stream u_stream (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .in_user(in_user),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .out_user(out_user),
      .advance(advance));
  gf_mul_evaluate u_evaluate_a (
      .clk(clk),
      .advance(advance),
      .x(a),
      .forms(a_forms));
  gf_mul_evaluate u_evaluate_b (
      .clk(clk),
      .advance(advance),
      .x(b),
      .forms(b_forms));
  gf_mul_products u_products (
      .clk(clk),
      .advance(advance),
      .a(a_forms),
      .b(b_forms),
      .p(products));
  gf_mul_reconstruct u_reconstruct (
      .clk(clk),
      .advance(advance),
      .p(products),
      .c(c));
endmodule

// The handshake. The data registers all move together, and need no reset.
module gf_mul_stream (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [2:0] in_user,
    output wire out_valid,
    input  wire out_ready,
    output wire [2:0] out_user,
    output wire advance
);
  reg [1:0] full;  // Which stages hold a pair.
  wire user_enable_0;
  reg [2:0] user_1;
  wire user_enable_1;
  reg [2:0] user_2;

  gf_mul_stream_barrier u_user_enable_0 (.x(advance), .y(user_enable_0));
  gf_mul_stream_barrier u_user_enable_1 (.x(advance), .y(user_enable_1));
  assign in_ready = advance && !rst;
  assign out_valid = full[1] && !rst;
  assign out_user = user_2;
  assign advance = out_ready || !full[1];

  always @(posedge clk)
    if (rst) full <= 2'd0;
    else if (advance) full <= {full[0], in_valid};

  // The sideband moves with its operands.
  always @(posedge clk) begin
    if (user_enable_0) user_1 <= in_user;
    if (user_enable_1) user_2 <= user_1;
  end
endmodule

// Only a wire, but keep it whole. Without it, Yosys may build a shift register that
// ignores its enable, or connect a DSP block wrongly.
(* keep_hierarchy = "yes" *)
module gf_mul_stream_barrier (
    input  wire x,
    output wire y
);
  assign y = x;
endmodule

// The linear forms of one operand.
module gf_mul_evaluate (
    input  wire clk,
    input  wire advance,
    input  wire [3:0] x,
    output wire [9:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];

  // Stage 1 of 2. Evaluate: sums of the operand's coefficients.
  wire s0 = x2 ^ x3;
  wire s1 = x0 ^ s0;

  // Stage 1 of 2. Place 1 of 4: a small product of series with 3 terms in GF(2).
  wire s2 = x1 ^ x3;

  // Stage 1 of 2. Place 3 of 4: a small product in GF(2).
  wire s3 = x1 ^ s1;

  // Stage 1 of 2. Place 4 of 4: a small product in GF(2^2).
  wire s4 = x1 ^ x2;
  wire s5 = s1 ^ s4;

  // Stage 1 of 2. Registers.
  wire advance_0;  gf_mul_barrier u_advance_0 (.x(advance), .y(advance_0));
  reg q6;  always @(posedge clk) if (advance_0) q6 <= s3;
  reg q7;  always @(posedge clk) if (advance_0) q7 <= s5;

  assign forms = {
    q7, q6, s4, s1, s2, s0, x3, x2, x1, x0
  };
endmodule

// Forms of a times forms of b, summed over any terms.
module gf_mul_products (
    input  wire clk,
    input  wire advance,
    input  wire [9:0] a,
    input  wire [9:0] b,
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
  wire b3 = b[3];
  wire b4 = b[4];
  wire b5 = b[5];
  wire b6 = b[6];
  wire b7 = b[7];
  wire b8 = b[8];
  wire b9 = b[9];

  // Stage 1 of 2. Place 1 of 4: a small product of series with 3 terms in GF(2).
  wire m0 = a3 & b3;
  wire m1 = a4 & b4;
  wire m2 = a5 & b5;
  wire m3 = a2 & b2;
  wire m4 = a1 & b1;

  // Stage 1 of 2. Place 2 of 4: a small product in GF(2).
  wire m5 = a0 & b0;

  // Stage 1 of 2. Place 4 of 4: a small product in GF(2^2).
  wire m6 = a7 & b7;
  wire m7 = a6 & b6;

  // Stage 1 of 2. Registers.
  wire advance_0;  gf_mul_barrier u_advance_0 (.x(advance), .y(advance_0));
  reg q8;  always @(posedge clk) if (advance_0) q8 <= m5;
  reg q9;  always @(posedge clk) if (advance_0) q9 <= m7;
  reg q10;  always @(posedge clk) if (advance_0) q10 <= m0;

  // Stage 2 of 2. Place 3 of 4: a small product in GF(2).
  wire m11 = a8 & b8;

  // Stage 2 of 2. Place 4 of 4: a small product in GF(2^2).
  wire m12 = a9 & b9;

  assign p = {
    q10, q9, q8, m12, m6, m11, m4, m3, m2, m1, m0
  };
endmodule

// The result, as sums of the products.
module gf_mul_reconstruct (
    input  wire clk,
    input  wire advance,
    input  wire [10:0] p,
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

  // Stage 1 of 2. Place 1 of 4: a small product of series with 3 terms in GF(2).
  wire s0 = p0 ^ p3;
  wire s1 = p2 ^ p4;

  // Stage 1 of 2. Reduce: the remainder by the field's modulus.
  wire s2 = p1 ^ p6;

  // Stage 1 of 2. Registers.
  wire advance_0;  gf_mul_barrier u_advance_0 (.x(advance), .y(advance_0));
  reg q3;  always @(posedge clk) if (advance_0) q3 <= s0;
  reg q4;  always @(posedge clk) if (advance_0) q4 <= s1;
  reg q5;  always @(posedge clk) if (advance_0) q5 <= s2;

  // Stage 2 of 2. Place 1 of 4: a small product of series with 3 terms in GF(2).
  wire s6 = q3 ^ q4;

  // Stage 2 of 2. Interpolate: the coefficients of the whole product.
  wire s7 = p10 ^ p9;
  wire s8 = p7 ^ s7;
  wire s9 = p8 ^ p5;
  wire s10 = s8 ^ s9;

  // Stage 2 of 2. Reduce: the remainder by the field's modulus.
  wire s11 = p8 ^ s6;
  wire s12 = q3 ^ q5;
  wire s13 = p9 ^ s12;
  wire s14 = p5 ^ s6;
  wire s15 = s13 ^ s14;
  wire s16 = s6 ^ s8;
  wire s17 = s15 ^ s16;

  // Stage 2 of 2. Registers.
  reg q18;  always @(posedge clk) if (advance_0) q18 <= s11;
  reg q19;  always @(posedge clk) if (advance_0) q19 <= s15;
  reg q20;  always @(posedge clk) if (advance_0) q20 <= s17;
  reg q21;  always @(posedge clk) if (advance_0) q21 <= s10;

  assign c = {
    q21, q20, q19, q18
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
