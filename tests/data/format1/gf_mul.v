// c = a b in GF(3^3), modulo x^3 + 2*x + 1
// Bits [2*i +: 2] of a, b and c are the coefficient of x^i, in plain binary.
// The handshake follows the AXI4-Stream rules. rst is synchronous and active high.
// Construction elliptic: 6 products in GF(3), 16 additions, depth 3, latency 2.
// Made and proved by: gfgen generate --field 3^3 --modulus "x^3 + 2*x + 1" --algorithm elliptic
// |  --stages 2 --name gf_mul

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
  wire [11:0] b_forms;
  wire [11:0] products;

  gf_mul_stream u_stream (
      .clk(clk), .rst(rst), .advance(advance),
      .in_valid(in_valid), .in_ready(in_ready),
      .out_valid(out_valid), .out_ready(out_ready));
  gf_mul_evaluate u_evaluate_a (
      .x(a),
      .forms(a_forms));
  gf_mul_evaluate u_evaluate_b (
      .x(b),
      .forms(b_forms));
  gf_mul_products u_products (
      .clk(clk), .advance(advance),
      .a(a_forms),
      .b(b_forms),
      .p(products));
  gf_mul_reconstruct u_reconstruct (
      .clk(clk), .advance(advance),
      .p(products),
      .c(c));
endmodule

// The linear forms of one operand.
module gf_mul_evaluate (
    input  wire [5:0] x,
    output reg  [11:0] forms
);
  wire [1:0] x0 = x[1:0];
  wire [1:0] x1 = x[3:2];
  wire [1:0] x2 = x[5:4];

  wire [1:0] s0;  gf_mul_fq_add u_s0 (.a(x0), .b(x2), .c(s0));
  wire [1:0] s1;  gf_mul_fq_add u_s1 (.a(x0), .b(x1), .c(s1));
  wire [1:0] s2;  gf_mul_fq_add u_s2 (.a(x0), .b({x1[0], x1[1]}), .c(s2));
  wire [1:0] s3;  gf_mul_fq_add u_s3 (.a(x2), .b({s2[0], s2[1]}), .c(s3));

  always @* forms = {
    s3, s2, s1, s0, x2, x0
  };
endmodule

// Forms of a times forms of b.
module gf_mul_products (
    input  wire clk,
    input  wire advance,
    input  wire [11:0] a,
    input  wire [11:0] b,
    output reg  [11:0] p
);
  wire [1:0] a0 = a[1:0];
  wire [1:0] a1 = a[3:2];
  wire [1:0] a2 = a[5:4];
  wire [1:0] a3 = a[7:6];
  wire [1:0] a4 = a[9:8];
  wire [1:0] a5 = a[11:10];
  wire [1:0] b0 = b[1:0];
  wire [1:0] b1 = b[3:2];
  wire [1:0] b2 = b[5:4];
  wire [1:0] b3 = b[7:6];
  wire [1:0] b4 = b[9:8];
  wire [1:0] b5 = b[11:10];

  wire [1:0] m0;  gf_mul_fq_mul u_m0 (.a(a1), .b(b1), .c(m0));
  wire [1:0] m1;  gf_mul_fq_mul u_m1 (.a(a0), .b(b0), .c(m1));
  wire [1:0] m2;  gf_mul_fq_mul u_m2 (.a(a2), .b(b2), .c(m2));
  wire [1:0] m3;  gf_mul_fq_mul u_m3 (.a(a3), .b(b3), .c(m3));
  wire [1:0] m4;  gf_mul_fq_mul u_m4 (.a(a5), .b(b5), .c(m4));
  wire [1:0] m5;  gf_mul_fq_mul u_m5 (.a(a4), .b(b4), .c(m5));
  reg [1:0] q6;  always @(posedge clk) if (advance) q6 <= m5;
  reg [1:0] q7;  always @(posedge clk) if (advance) q7 <= m0;
  reg [1:0] q8;  always @(posedge clk) if (advance) q8 <= m4;
  reg [1:0] q9;  always @(posedge clk) if (advance) q9 <= m3;

  always @* p = {
    q9, q8, q7, q6, m2, m1
  };
endmodule

// The result, as sums of the products.
module gf_mul_reconstruct (
    input  wire clk,
    input  wire advance,
    input  wire [11:0] p,
    output reg  [5:0] c
);
  wire [1:0] p0 = p[1:0];
  wire [1:0] p1 = p[3:2];
  wire [1:0] p2 = p[5:4];
  wire [1:0] p3 = p[7:6];
  wire [1:0] p4 = p[9:8];
  wire [1:0] p5 = p[11:10];

  wire [1:0] s0;  gf_mul_fq_add u_s0 (.a(p0), .b(p1), .c(s0));
  reg [1:0] q1;  always @(posedge clk) if (advance) q1 <= s0;
  wire [1:0] s2;  gf_mul_fq_add u_s2 (.a(p2), .b({q1[0], q1[1]}), .c(s2));
  wire [1:0] s3;  gf_mul_fq_add u_s3 (.a(p3), .b(p4), .c(s3));
  wire [1:0] s4;  gf_mul_fq_add u_s4 (.a(s2), .b({s3[0], s3[1]}), .c(s4));
  wire [1:0] s5;  gf_mul_fq_add u_s5 (.a(p0), .b({p1[0], p1[1]}), .c(s5));
  reg [1:0] q6;  always @(posedge clk) if (advance) q6 <= s5;
  wire [1:0] s7;  gf_mul_fq_add u_s7 (.a(p5), .b(q6), .c(s7));
  wire [1:0] s8;  gf_mul_fq_add u_s8 (.a(p4), .b({s7[0], s7[1]}), .c(s8));
  wire [1:0] s9;  gf_mul_fq_add u_s9 (.a(p5), .b(s2), .c(s9));
  reg [1:0] q10;  always @(posedge clk) if (advance) q10 <= s4;
  reg [1:0] q11;  always @(posedge clk) if (advance) q11 <= s8;
  reg [1:0] q12;  always @(posedge clk) if (advance) q12 <= s9;

  always @* c = {
    {q12[0], q12[1]}, q11, q10
  };
endmodule

// c = a b in GF(3). The result is never 11.
module gf_mul_fq_mul (
    input  wire [1:0] a,
    input  wire [1:0] b,
    output wire [1:0] c
);
  wire nonzero = (a[0] ^ a[1]) & (b[0] ^ b[1]);
  wire negative = nonzero & (a[1] ^ b[1]);
  assign c = {negative, nonzero ^ negative};
endmodule

// c = a + b in GF(3). A trit is 00, 01 or 10, and swapping its two wires negates it.
module gf_mul_fq_add (
    input  wire [1:0] a,
    input  wire [1:0] b,
    output wire [1:0] c
);
  wire differ = (a[0] | b[1]) ^ (a[1] | b[0]);
  assign c = {differ ^ (a[0] | b[0]), differ ^ (a[1] | b[1])};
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
