// c = a b in GF(2^5), modulo x^5 + x^2 + 1
// Bit i of a, b and c is the coefficient of x^i.
// The handshake follows the AXI4-Stream rules. rst is synchronous and active high.
// Construction schoolbook: 27 products in GF(2), 25 additions, depth 2, latency 2.
// Made and proved by: gfgen generate --field 2^5 --modulus "x^5 + x^2 + 1" --optimize area
// |  --target lut6 --stages 2 --name gf_mul

`default_nettype none

module gf_mul (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [4:0] a,
    input  wire [4:0] b,
    output wire out_valid,
    input  wire out_ready,
    output wire [4:0] c
);
  wire advance;
  wire [6:0] a_forms;
  wire [6:0] b_forms;
  wire [4:0] products;

  gf_mul_stream u_stream (
      .clk(clk), .rst(rst), .advance(advance),
      .in_valid(in_valid), .in_ready(in_ready),
      .out_valid(out_valid), .out_ready(out_ready));
  gf_mul_evaluate u_evaluate_a (
      .clk(clk), .advance(advance),
      .x(a),
      .forms(a_forms));
  gf_mul_evaluate u_evaluate_b (
      .clk(clk), .advance(advance),
      .x(b),
      .forms(b_forms));
  gf_mul_products u_products (
      .clk(clk), .advance(advance),
      .a(a_forms),
      .b(b_forms),
      .p(products));
  gf_mul_reconstruct u_reconstruct (
      .p(products),
      .c(c));
endmodule

// The linear forms of one operand.
module gf_mul_evaluate (
    input  wire clk,
    input  wire advance,
    input  wire [4:0] x,
    output reg  [6:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];
  wire x4 = x[4];

  reg q0;  always @(posedge clk) if (advance) q0 <= x0;
  reg q1;  always @(posedge clk) if (advance) q1 <= x4;

  always @* forms = {
    q1, q0, x4, x3, x2, x1, x0
  };
endmodule

// Forms of a times forms of b.
module gf_mul_products (
    input  wire clk,
    input  wire advance,
    input  wire [6:0] a,
    input  wire [6:0] b,
    output reg  [4:0] p
);
  wire a0 = a[0];
  wire a1 = a[1];
  wire a2 = a[2];
  wire a3 = a[3];
  wire a4 = a[4];
  wire a5 = a[5];
  wire a6 = a[6];
  wire b0 = b[0];
  wire b1 = b[1];
  wire b2 = b[2];
  wire b3 = b[3];
  wire b4 = b[4];
  wire b5 = b[5];
  wire b6 = b[6];

  wire s0;  gf_mul_lut0 u_s0 (.i0(a3), .i1(b2), .i2(a4), .i3(b1), .o(s0));
  wire s1;  gf_mul_lut1 u_s1 (.i0(a2), .i1(b3), .i2(a1), .i3(b4), .i4(s0), .o(s1));
  reg q2;  always @(posedge clk) if (advance) q2 <= s1;
  wire s3;  gf_mul_lut1 u_s3 (.i0(a5), .i1(b5), .i2(a6), .i3(b6), .i4(q2), .o(s3));
  wire s4;  gf_mul_lut2 u_s4 (.i0(a4), .i1(b2), .i2(a2), .i3(b4), .i4(a3), .i5(b3), .o(s4));
  wire s5;  gf_mul_lut1 u_s5 (.i0(a1), .i1(b0), .i2(a0), .i3(b1), .i4(s4), .o(s5));
  wire s6;  gf_mul_lut0 u_s6 (.i0(a3), .i1(b4), .i2(a4), .i3(b3), .o(s6));
  wire s7;  gf_mul_lut2 u_s7 (.i0(a2), .i1(b0), .i2(a0), .i3(b2), .i4(a1), .i5(b1), .o(s7));
  reg q8;  always @(posedge clk) if (advance) q8 <= s7;
  reg q9;  always @(posedge clk) if (advance) q9 <= s6;
  wire s10;  gf_mul_lut3 u_s10 (.i0(a6), .i1(b6), .i2(q8), .i3(q2), .i4(q9), .o(s10));
  wire s11;  gf_mul_lut2 u_s11 (.i0(a3), .i1(b0), .i2(a1), .i3(b2), .i4(a2), .i5(b1), .o(s11));
  wire s12;  gf_mul_lut4 u_s12 (.i0(a0), .i1(b3), .i2(a4), .i3(b4), .i4(s4), .i5(s11), .o(s12));
  wire s13;  gf_mul_lut2 u_s13 (.i0(a4), .i1(b0), .i2(a2), .i3(b2), .i4(a3), .i5(b1), .o(s13));
  wire s14;  gf_mul_lut4 u_s14 (.i0(a0), .i1(b4), .i2(a1), .i3(b3), .i4(s6), .i5(s13), .o(s14));
  reg q15;  always @(posedge clk) if (advance) q15 <= s3;
  reg q16;  always @(posedge clk) if (advance) q16 <= s5;
  reg q17;  always @(posedge clk) if (advance) q17 <= q16;
  reg q18;  always @(posedge clk) if (advance) q18 <= s10;
  reg q19;  always @(posedge clk) if (advance) q19 <= s12;
  reg q20;  always @(posedge clk) if (advance) q20 <= q19;
  reg q21;  always @(posedge clk) if (advance) q21 <= s14;
  reg q22;  always @(posedge clk) if (advance) q22 <= q21;

  always @* p = {
    q22, q20, q18, q17, q15
  };
endmodule

// The result, as sums of the products.
module gf_mul_reconstruct (
    input  wire [4:0] p,
    output reg  [4:0] c
);
  wire p0 = p[0];
  wire p1 = p[1];
  wire p2 = p[2];
  wire p3 = p[3];
  wire p4 = p[4];

  always @* c = {
    p4, p3, p2, p1, p0
  };
endmodule

(* keep_hierarchy = "yes" *)
module gf_mul_lut0 (
    input  wire i0,
    input  wire i1,
    input  wire i2,
    input  wire i3,
    output wire o
);
  wire t0 = i0 & i1;
  wire t1 = i2 & i3;
  wire t2 = t0 ^ t1;
  assign o = t2;
endmodule

(* keep_hierarchy = "yes" *)
module gf_mul_lut1 (
    input  wire i0,
    input  wire i1,
    input  wire i2,
    input  wire i3,
    input  wire i4,
    output wire o
);
  wire t0 = i0 & i1;
  wire t1 = i2 & i3;
  wire t2 = t1 ^ i4;
  wire t3 = t0 ^ t2;
  assign o = t3;
endmodule

(* keep_hierarchy = "yes" *)
module gf_mul_lut2 (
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

(* keep_hierarchy = "yes" *)
module gf_mul_lut3 (
    input  wire i0,
    input  wire i1,
    input  wire i2,
    input  wire i3,
    input  wire i4,
    output wire o
);
  wire t0 = i0 & i1;
  wire t1 = t0 ^ i2;
  wire t2 = i3 ^ i4;
  wire t3 = t1 ^ t2;
  assign o = t3;
endmodule

(* keep_hierarchy = "yes" *)
module gf_mul_lut4 (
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

  assign out_valid = valid[STAGES];
  assign advance   = out_ready || !out_valid;
  assign in_ready  = advance && !rst;

  always @(posedge clk)
    if (rst) full <= {STAGES{1'b0}};
    else if (advance) full <= valid[STAGES-1:0];
endmodule

`default_nettype wire
