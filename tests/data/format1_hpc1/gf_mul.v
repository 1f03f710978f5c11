// c = a b in GF(2^2), modulo x^2 + x + 1
// Bit i of a, b and c is the coefficient of x^i.
// Each is the XOR of 2 shares, with share j at [j*2 +: 2]. r takes 4 fresh random bits in the
// |  cycle of their operands.
// Every register holds while ce is low.
// Construction crt: 3 products in GF(2) for each pair of shares, 24 additions, depth 4, latency
// |  3.
// This command makes and proves the same files again:
//   gfgen generate --field 2^2 --modulus "x^2 + x + 1" --stages 3 --handshake enable --gadget hpc1 --shares 2 --name gf_mul -o gf_mul

// This file sets no timescale, so that it suits projects with and without one.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
`default_nettype none

module gf_mul (
    input  wire clk,
    input  wire ce,
    input  wire [3:0] a,
    input  wire [3:0] b,
    input  wire [3:0] r,
    output wire [3:0] c
);
  wire [2:0] a_forms_0;
  wire [2:0] a_forms_1;
  wire [2:0] b_forms_0;
  wire [2:0] b_forms_1;
  wire [1:0] products_0_0;
  wire [1:0] masks_0_1;
  wire [1:0] products_0_1;
  wire [1:0] products_1_0;
  wire [1:0] products_1_1;

  gf_mul_evaluate u_evaluate_a_0 (
      .clk(clk), .advance(ce),
      .x(a[0+:2]),
      .forms(a_forms_0));
  gf_mul_evaluate u_evaluate_a_1 (
      .clk(clk), .advance(ce),
      .x(a[2+:2]),
      .forms(a_forms_1));
  gf_mul_evaluate_b_0 u_evaluate_b_0 (
      .clk(clk), .advance(ce),
      .x(b[0+:2]),
      .r0(r[2+:2]),
      .forms(b_forms_0));
  gf_mul_evaluate_b_0 u_evaluate_b_1 (
      .clk(clk), .advance(ce),
      .x(b[2+:2]),
      .r0(r[2+:2]),
      .forms(b_forms_1));
  gf_mul_products u_products_0_0 (
      .clk(clk), .advance(ce),
      .a(a_forms_0),
      .b(b_forms_0),
      .p(products_0_0));
  gf_mul_delay u_masks_0_1 (
      .clk(clk), .advance(ce),
      .x(r[0+:2]),
      .r(masks_0_1));
  gf_mul_cross_products u_products_0_1 (
      .clk(clk), .advance(ce),
      .a(a_forms_0),
      .b(b_forms_1),
      .r(masks_0_1),
      .p(products_0_1));
  gf_mul_reconstruct u_reconstruct_0 (
      .clk(clk), .advance(ce),
      .pa(products_0_0),
      .pb(products_0_1),
      .c(c[0+:2]));
  gf_mul_cross_products u_products_1_0 (
      .clk(clk), .advance(ce),
      .a(a_forms_1),
      .b(b_forms_0),
      .r(masks_0_1),
      .p(products_1_0));
  gf_mul_products u_products_1_1 (
      .clk(clk), .advance(ce),
      .a(a_forms_1),
      .b(b_forms_1),
      .p(products_1_1));
  gf_mul_reconstruct u_reconstruct_1 (
      .clk(clk), .advance(ce),
      .pa(products_1_0),
      .pb(products_1_1),
      .c(c[2+:2]));
endmodule

// The linear forms of one operand.
(* keep_hierarchy = "yes" *) (* dont_touch = "true" *)
module gf_mul_evaluate (
    input  wire clk,
    input  wire advance,
    input  wire [1:0] x,
    output wire [2:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];

  // Stage 1 of 3. Registers.
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q0;  always @(posedge clk) if (advance) q0 <= x0;
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q1;  always @(posedge clk) if (advance) q1 <= x1;

  // Stage 2 of 3. Place 3 of 3: a small product in GF(2).
  wire s2 = q0 ^ q1;

  assign forms = {
    s2, q1, q0
  };
endmodule

// The linear forms of one operand.
(* keep_hierarchy = "yes" *) (* dont_touch = "true" *)
module gf_mul_evaluate_b_0 (
    input  wire clk,
    input  wire advance,
    input  wire [1:0] x,
    input  wire [1:0] r0,
    output wire [2:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire r0_0 = r0[0];
  wire r0_1 = r0[1];

  // Stage 1 of 3. Refresh: add a fresh random bit for each other share.
  wire s0 = x0 ^ r0_0;
  wire s1 = x1 ^ r0_1;

  // Stage 1 of 3. Registers.
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q2;  always @(posedge clk) if (advance) q2 <= s0;
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q3;  always @(posedge clk) if (advance) q3 <= s1;

  // Stage 2 of 3. Place 3 of 3: a small product in GF(2).
  wire s4 = q2 ^ q3;

  assign forms = {
    s4, q3, q2
  };
endmodule

// Forms of a times forms of b.
(* keep_hierarchy = "yes" *) (* dont_touch = "true" *)
module gf_mul_products (
    input  wire clk,
    input  wire advance,
    input  wire [2:0] a,
    input  wire [2:0] b,
    output wire [1:0] p
);
  wire a0 = a[0];
  wire a1 = a[1];
  wire a2 = a[2];
  wire b0 = b[0];
  wire b1 = b[1];
  wire b2 = b[2];

  // Stage 2 of 3. Place 1 of 3: a small product in GF(2).
  wire m0 = a1 & b1;

  // Stage 2 of 3. Place 2 of 3: a small product in GF(2).
  wire m1 = a0 & b0;

  // Stage 2 of 3. Place 3 of 3: a small product in GF(2).
  wire m2 = a2 & b2;

  // Stage 2 of 3. Interpolate: the coefficients of the whole product.
  wire s3 = m0 ^ m1;
  wire s4 = m1 ^ m2;

  // Stage 2 of 3. Registers.
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q5;  always @(posedge clk) if (advance) q5 <= s3;
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q6;  always @(posedge clk) if (advance) q6 <= s4;

  assign p = {
    q6, q5
  };
endmodule

// Masks, delayed to meet their operands.
(* keep_hierarchy = "yes" *) (* dont_touch = "true" *)
module gf_mul_delay (
    input  wire clk,
    input  wire advance,
    input  wire [1:0] x,
    output wire [1:0] r
);
  wire x0 = x[0];
  wire x1 = x[1];

  // Stage 1 of 3. Registers.
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q0;  always @(posedge clk) if (advance) q0 <= x0;
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q1;  always @(posedge clk) if (advance) q1 <= x1;

  assign r = {
    q1, q0
  };
endmodule

// Products across two domains, masked and then registered.
(* keep_hierarchy = "yes" *) (* dont_touch = "true" *)
module gf_mul_cross_products (
    input  wire clk,
    input  wire advance,
    input  wire [2:0] a,
    input  wire [2:0] b,
    input  wire [1:0] r,
    output wire [1:0] p
);
  wire a0 = a[0];
  wire a1 = a[1];
  wire a2 = a[2];
  wire b0 = b[0];
  wire b1 = b[1];
  wire b2 = b[2];
  wire r0 = r[0];
  wire r1 = r[1];

  // Stage 2 of 3. Place 1 of 3: a small product in GF(2).
  wire m0 = a1 & b1;

  // Stage 2 of 3. Place 2 of 3: a small product in GF(2).
  wire m1 = a0 & b0;

  // Stage 2 of 3. Place 3 of 3: a small product in GF(2).
  wire m2 = a2 & b2;

  // Stage 2 of 3. Interpolate: the coefficients of the whole product.
  wire s3 = m0 ^ m1;
  wire s4 = m1 ^ m2;

  // Stage 2 of 3. Mask: add the fresh random bits.
  wire s5 = r0 ^ s3;
  wire s6 = r1 ^ s4;

  // Stage 2 of 3. Registers.
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q7;  always @(posedge clk) if (advance) q7 <= s5;
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q8;  always @(posedge clk) if (advance) q8 <= s6;

  assign p = {
    q8, q7
  };
endmodule

// The result, as sums of the products.
(* keep_hierarchy = "yes" *) (* dont_touch = "true" *)
module gf_mul_reconstruct (
    input  wire clk,
    input  wire advance,
    input  wire [1:0] pa,
    input  wire [1:0] pb,
    output wire [1:0] c
);
  wire pa0 = pa[0];
  wire pa1 = pa[1];
  wire pb0 = pb[0];
  wire pb1 = pb[1];

  // Stage 3 of 3. Sum: this share's parts from each domain.
  wire s0 = pa0 ^ pb0;
  wire s1 = pa1 ^ pb1;

  // Stage 3 of 3. Registers.
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q2;  always @(posedge clk) if (advance) q2 <= s0;
  (* keep = "true" *) (* dont_touch = "true", preserve *)
  reg q3;  always @(posedge clk) if (advance) q3 <= s1;

  assign c = {
    q3, q2
  };
endmodule

`default_nettype wire
/* verilator lint_restore */
