// c = a b in GF(2^2), modulo x^2 + x + 1
// Bit i of a, b and c is the coefficient of x^i.
// Each is the XOR of 2 shares, with share j at [j*2 +: 2]. r takes 2 fresh random bits in the
// |  cycle of their operands.
// Construction crt: 12 products in GF(2), 20 additions, depth 4, latency 1.
// Made and proved by: gfgen generate --field 2^2 --modulus "x^2 + x + 1" --shares 2 --name
// |  gf_mul

`default_nettype none

module gf_mul (
    input  wire clk,
    input  wire [3:0] a,
    input  wire [3:0] b,
    input  wire [1:0] r,
    output wire [3:0] c
);
  wire [2:0] a_forms_0;
  wire [2:0] a_forms_1;
  wire [2:0] b_forms_0;
  wire [2:0] b_forms_1;
  wire [1:0] products_0_0;
  wire [1:0] products_0_1;
  wire [1:0] products_1_0;
  wire [1:0] products_1_1;

  gf_mul_evaluate u_evaluate_a_0 (
      .x(a[0+:2]),
      .forms(a_forms_0));
  gf_mul_evaluate u_evaluate_a_1 (
      .x(a[2+:2]),
      .forms(a_forms_1));
  gf_mul_evaluate u_evaluate_b_0 (
      .x(b[0+:2]),
      .forms(b_forms_0));
  gf_mul_evaluate u_evaluate_b_1 (
      .x(b[2+:2]),
      .forms(b_forms_1));
  gf_mul_products u_products_0_0 (
      .clk(clk),
      .a(a_forms_0),
      .b(b_forms_0),
      .p(products_0_0));
  gf_mul_cross_products u_products_0_1 (
      .clk(clk),
      .a(a_forms_0),
      .b(b_forms_1),
      .r(r[0+:2]),
      .p(products_0_1));
  gf_mul_reconstruct u_reconstruct_0 (
      .pa(products_0_0),
      .pb(products_0_1),
      .c(c[0+:2]));
  gf_mul_cross_products u_products_1_0 (
      .clk(clk),
      .a(a_forms_1),
      .b(b_forms_0),
      .r(r[0+:2]),
      .p(products_1_0));
  gf_mul_products u_products_1_1 (
      .clk(clk),
      .a(a_forms_1),
      .b(b_forms_1),
      .p(products_1_1));
  gf_mul_reconstruct u_reconstruct_1 (
      .pa(products_1_0),
      .pb(products_1_1),
      .c(c[2+:2]));
endmodule

// The linear forms of one operand.
(* keep_hierarchy = "yes" *)
module gf_mul_evaluate (
    input  wire [1:0] x,
    output reg  [2:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];

  wire s0 = x0 ^ x1;

  always @* forms = {
    s0, x1, x0
  };
endmodule

// Forms of a times forms of b.
(* keep_hierarchy = "yes" *)
module gf_mul_products (
    input  wire clk,
    input  wire [2:0] a,
    input  wire [2:0] b,
    output reg  [1:0] p
);
  wire a0 = a[0];
  wire a1 = a[1];
  wire a2 = a[2];
  wire b0 = b[0];
  wire b1 = b[1];
  wire b2 = b[2];

  wire m0 = a1 & b1;
  wire m1 = a0 & b0;
  wire m2 = a2 & b2;
  wire s3 = m0 ^ m1;
  wire s4 = m1 ^ m2;
  (* keep = "true" *) reg q5;  always @(posedge clk) q5 <= s3;
  (* keep = "true" *) reg q6;  always @(posedge clk) q6 <= s4;

  always @* p = {
    q6, q5
  };
endmodule

// Products across two domains, masked and then registered.
(* keep_hierarchy = "yes" *)
module gf_mul_cross_products (
    input  wire clk,
    input  wire [2:0] a,
    input  wire [2:0] b,
    input  wire [1:0] r,
    output reg  [1:0] p
);
  wire a0 = a[0];
  wire a1 = a[1];
  wire a2 = a[2];
  wire b0 = b[0];
  wire b1 = b[1];
  wire b2 = b[2];
  wire r0 = r[0];
  wire r1 = r[1];

  wire m0 = a1 & b1;
  wire m1 = a0 & b0;
  wire m2 = a2 & b2;
  wire s3 = m0 ^ m1;
  wire s4 = m1 ^ m2;
  wire s5 = r0 ^ s3;
  (* keep = "true" *) reg q6;  always @(posedge clk) q6 <= s5;
  wire s7 = r1 ^ s4;
  (* keep = "true" *) reg q8;  always @(posedge clk) q8 <= s7;

  always @* p = {
    q8, q6
  };
endmodule

// The result, as sums of the products.
(* keep_hierarchy = "yes" *)
module gf_mul_reconstruct (
    input  wire [1:0] pa,
    input  wire [1:0] pb,
    output reg  [1:0] c
);
  wire pa0 = pa[0];
  wire pa1 = pa[1];
  wire pb0 = pb[0];
  wire pb1 = pb[1];

  wire s0 = pa0 ^ pb0;
  wire s1 = pa1 ^ pb1;

  always @* c = {
    s1, s0
  };
endmodule

`default_nettype wire
