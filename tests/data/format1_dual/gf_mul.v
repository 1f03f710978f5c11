// c = a b in GF(2^6), modulo x^6 + x + 1
// Bit i of a, b and c is the coefficient of x^i.
// Its LUTs are kept whole, so synthesis cannot fold a constant operand into them. To multiply by
// |  a constant, generate --operation scale, which is far smaller.
// It uses Xilinx's LUT6_2. A tool that lacks that cell needs gf_mul_cells.v too.
// The handshake follows the AXI4-Stream rules.
// rst is synchronous and active high.
// Construction schoolbook: 36 products in GF(2), 41 additions, depth 1, latency 2.
// This command makes and proves the same files again:
//   gfgen generate --field 2^6 --modulus "x^6 + x + 1" --dual-luts --optimize area --target xilinx --stages 2 --name gf_mul -o gf_mul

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
    input  wire [5:0] a,
    input  wire [5:0] b,
    output wire out_valid,
    input  wire out_ready,
    output wire [5:0] c
);
  wire advance;
  wire [11:0] a_forms;
  wire [7:0] b_forms;
  wire [5:0] products;

  gf_mul_stream u_stream (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .advance(advance));
  gf_mul_delay u_delay_a (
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
  gf_mul_reconstruct u_reconstruct (.p(products), .c(c));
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

// Values that wait for the stages that read them.
module gf_mul_delay (
    input  wire clk,
    input  wire advance,
    input  wire [5:0] x,
    output wire [11:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];
  wire x4 = x[4];
  wire x5 = x[5];

  // Stage 1 of 2. Registers.
  reg q0;  always @(posedge clk) if (advance) q0 <= x1;
  reg q1;  always @(posedge clk) if (advance) q1 <= x0;
  reg q2;  always @(posedge clk) if (advance) q2 <= x2;
  reg q3;  always @(posedge clk) if (advance) q3 <= x3;
  reg q4;  always @(posedge clk) if (advance) q4 <= x4;
  reg q5;  always @(posedge clk) if (advance) q5 <= x5;

  assign forms = {
    q5, q4, q3, q2, q1, q0, x5, x4, x3, x2, x1, x0
  };
endmodule

// The linear forms of one operand.
module gf_mul_evaluate (
    input  wire clk,
    input  wire advance,
    input  wire [5:0] x,
    output wire [7:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];
  wire x4 = x[4];
  wire x5 = x[5];

  // Stage 1 of 2. Reduce: the operand's shifts, modulo the field's modulus.
  wire s0;  // From a LUT6_2 below.
  wire s1;  LUT6_2 #(.INIT(64'h3c3c3c3c_66666666)) u_s1 (
      .I0(x0), .I1(x5), .I2(x4), .I3(1'b0), .I4(1'b0), .I5(1'b1), .O5(s0), .O6(s1));

  // Stage 1 of 2. Registers.
  reg q2;  always @(posedge clk) if (advance) q2 <= x5;
  reg q3;  always @(posedge clk) if (advance) q3 <= x0;
  reg q4;  always @(posedge clk) if (advance) q4 <= s1;
  reg q5;  always @(posedge clk) if (advance) q5 <= s0;

  assign forms = {
    q5, q4, q3, q2, x4, x3, x2, x1
  };
endmodule

// Forms of a times forms of b, summed over any terms.
module gf_mul_products (
    input  wire clk,
    input  wire advance,
    input  wire [11:0] a,
    input  wire [7:0] b,
    output wire [5:0] p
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
  wire b0 = b[0];
  wire b1 = b[1];
  wire b2 = b[2];
  wire b3 = b[3];
  wire b4 = b[4];
  wire b5 = b[5];
  wire b6 = b[6];
  wire b7 = b[7];

  // Stage 1 of 2. Multiply: one form of a times one of b.
  wire m0;  // From a LUT6_2 below.
  wire m1;  // From a LUT6_2 below.
  wire m2;  LUT6_2 #(.INIT(64'h3c003c00_28282828)) u_m2 (
      .I0(a3), .I1(b2), .I2(b3), .I3(a4), .I4(1'b0), .I5(1'b1), .O5(m1), .O6(m2));
  wire m3;  LUT6_2 #(.INIT(64'h0aa00aa0_88888888)) u_m3 (
      .I0(a5), .I1(b0), .I2(b2), .I3(b3), .I4(1'b0), .I5(1'b1), .O5(m0), .O6(m3));
  wire m4;  // From a LUT6_2 below.
  wire m5;  LUT6_2 #(.INIT(64'hc0c0c0c0_88888888)) u_m5 (
      .I0(a3), .I1(b0), .I2(a4), .I3(1'b0), .I4(1'b0), .I5(1'b1), .O5(m4), .O6(m5));

  // Stage 1 of 2. Gather: sums of the products.
  wire s6;  gf_mul_dot3 u_s6 (.i0(a4), .i1(b1), .i2(a2), .i3(b3), .i4(a3), .i5(b2), .o(s6));
  wire s7;  gf_mul_lut6_f9ac356006acca60 u_s7 (.i0(b1), .i1(b0), .i2(a5), .i3(a4), .i4(a0), .i5(b2), .o(s7));
  wire s8;  gf_mul_lut6_359fca60ca60ca60 u_s8 (.i0(b1), .i1(b2), .i2(a5), .i3(a0), .i4(a1), .i5(b0), .o(s8));
  wire s9;  gf_mul_dot3 u_s9 (.i0(a1), .i1(b1), .i2(a0), .i3(b2), .i4(a2), .i5(b0), .o(s9));
  wire s10;  gf_mul_dot3 u_s10 (.i0(a2), .i1(b1), .i2(a0), .i3(b3), .i4(a1), .i5(b2), .o(s10));
  wire s11;  gf_mul_dot3 u_s11 (.i0(a3), .i1(b1), .i2(a1), .i3(b3), .i4(a2), .i5(b2), .o(s11));

  // Stage 1 of 2. Registers.
  reg q12;  always @(posedge clk) if (advance) q12 <= m0;
  reg q13;  always @(posedge clk) if (advance) q13 <= s6;
  reg q14;  always @(posedge clk) if (advance) q14 <= m1;
  reg q15;  always @(posedge clk) if (advance) q15 <= s7;
  reg q16;  always @(posedge clk) if (advance) q16 <= m2;
  reg q17;  always @(posedge clk) if (advance) q17 <= s8;
  reg q18;  always @(posedge clk) if (advance) q18 <= m3;
  reg q19;  always @(posedge clk) if (advance) q19 <= s9;
  reg q20;  always @(posedge clk) if (advance) q20 <= m4;
  reg q21;  always @(posedge clk) if (advance) q21 <= s10;
  reg q22;  always @(posedge clk) if (advance) q22 <= s11;
  reg q23;  always @(posedge clk) if (advance) q23 <= m5;

  // Stage 2 of 2. Gather: sums of the products.
  wire s24;  gf_mul_dot2_plus_xor2 u_s24 (.i0(a6), .i1(b4), .i2(a7), .i3(b5), .i4(q12), .i5(q13), .o(s24));
  wire s25;  gf_mul_dot2_plus_xor2 u_s25 (.i0(a8), .i1(b6), .i2(a6), .i3(b7), .i4(q14), .i5(q15), .o(s25));
  wire s26;  gf_mul_dot2_plus_xor2 u_s26 (.i0(a9), .i1(b6), .i2(a8), .i3(b7), .i4(q16), .i5(q17), .o(s26));
  wire s27;  gf_mul_dot2_plus_xor2 u_s27 (.i0(a10), .i1(b6), .i2(a9), .i3(b7), .i4(q18), .i5(q19), .o(s27));
  wire s28;  gf_mul_dot2_plus_xor2 u_s28 (.i0(a10), .i1(b7), .i2(a11), .i3(b6), .i4(q20), .i5(q21), .o(s28));
  wire s29;  gf_mul_dot2_plus_xor2 u_s29 (.i0(a7), .i1(b4), .i2(a11), .i3(b7), .i4(q22), .i5(q23), .o(s29));

  // Stage 2 of 2. Registers.
  reg q30;  always @(posedge clk) if (advance) q30 <= s24;
  reg q31;  always @(posedge clk) if (advance) q31 <= s25;
  reg q32;  always @(posedge clk) if (advance) q32 <= s26;
  reg q33;  always @(posedge clk) if (advance) q33 <= s27;
  reg q34;  always @(posedge clk) if (advance) q34 <= s28;
  reg q35;  always @(posedge clk) if (advance) q35 <= s29;

  assign p = {
    q35, q34, q33, q32, q31, q30
  };
endmodule

// The result, as sums of the products.
module gf_mul_reconstruct (
    input  wire [5:0] p,
    output wire [5:0] c
);
  wire p0 = p[0];
  wire p1 = p[1];
  wire p2 = p[2];
  wire p3 = p[3];
  wire p4 = p[4];
  wire p5 = p[5];

  assign c = {
    p5, p4, p3, p2, p1, p0
  };
endmodule

// o = i0 i1 + i2 i3 + i4 i5 in GF(2).
(* keep_hierarchy = "yes" *)
module gf_mul_dot3 (
    input  wire i0,
    input  wire i1,
    input  wire i2,
    input  wire i3,
    input  wire i4,
    input  wire i5,
    output wire o
);
  wire t0 = i0 & i1;
  wire t1 = i2 & i3;
  wire t2 = i4 & i5;
  wire t3 = t1 ^ t2;
  wire t4 = t0 ^ t3;
  assign o = t4;
endmodule

// o = (i0 + i1) (i2 + i3) + (i1 + i5) (i3 + i4) + i4 i5 in GF(2).
(* keep_hierarchy = "yes" *)
module gf_mul_lut6_f9ac356006acca60 (
    input  wire i0,
    input  wire i1,
    input  wire i2,
    input  wire i3,
    input  wire i4,
    input  wire i5,
    output wire o
);
  wire t0 = i0 ^ i1;
  wire t1 = i2 ^ i3;
  wire t2 = t0 & t1;
  wire t3 = i3 ^ i4;
  wire t4 = i1 ^ i5;
  wire t5 = t3 & t4;
  wire t6 = i5 & i4;
  wire t7 = t5 ^ t6;
  wire t8 = t2 ^ t7;
  assign o = t8;
endmodule

// o = (i0 + i1) (i2 + i3) + i1 i3 + i4 i5 in GF(2).
(* keep_hierarchy = "yes" *)
module gf_mul_lut6_359fca60ca60ca60 (
    input  wire i0,
    input  wire i1,
    input  wire i2,
    input  wire i3,
    input  wire i4,
    input  wire i5,
    output wire o
);
  wire t0 = i0 ^ i1;
  wire t1 = i2 ^ i3;
  wire t2 = t0 & t1;
  wire t3 = i3 & i1;
  wire t4 = i4 & i5;
  wire t5 = t3 ^ t4;
  wire t6 = t2 ^ t5;
  assign o = t6;
endmodule

// o = i0 i1 + i2 i3 + i4 + i5 in GF(2).
(* keep_hierarchy = "yes" *)
module gf_mul_dot2_plus_xor2 (
    input  wire i0,
    input  wire i1,
    input  wire i2,
    input  wire i3,
    input  wire i4,
    input  wire i5,
    output wire o
);
  wire t0 = i0 & i1;
  wire t1 = i2 & i3;
  wire t2 = t0 ^ t1;
  wire t3 = i4 ^ i5;
  wire t4 = t2 ^ t3;
  assign o = t4;
endmodule

`default_nettype wire
/* verilator lint_restore */
