// c = a b in GF(2^4), modulo x^4 + x + 1, in the listed basis
// Bit i of a, b and c is the coefficient of element i of gf_mul.basis.txt.
// Construction crt: 9 products in GF(2), 23 additions, depth 6, latency 0.
// This command makes and proves the same files again:
//   gfgen generate --field 2^4 --modulus "x^4 + x + 1" --basis gf_mul.basis.txt --name gf_mul -o gf_mul

// This file sets no timescale, so that it suits projects with and without one.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
`default_nettype none

module gf_mul (
    input  wire [3:0] a,
    input  wire [3:0] b,
    output wire [3:0] c
);
  wire [8:0] a_forms;
  wire [8:0] b_forms;
  wire [8:0] products;

  gf_mul_evaluate u_evaluate_a (.x(a), .forms(a_forms));
  gf_mul_evaluate u_evaluate_b (.x(b), .forms(b_forms));
  gf_mul_products u_products (.a(a_forms), .b(b_forms), .p(products));
  gf_mul_reconstruct u_reconstruct (.p(products), .c(c));
endmodule

// The linear forms of one operand.
module gf_mul_evaluate (
    input  wire [3:0] x,
    output wire [8:0] forms
);
  wire x0 = x[0];
  wire x1 = x[1];
  wire x2 = x[2];
  wire x3 = x[3];

  // Evaluate: sums of the operand's coefficients.
  wire s0 = x2 ^ x3;

  // Place 1 of 3: a small product in GF(2^2).
  wire s1 = x0 ^ x2;
  wire s2 = s0 ^ s1;

  // Place 2 of 3: a small product in GF(2^2).
  wire s3 = x1 ^ s0;
  wire s4 = x0 ^ s3;

  // Place 3 of 3: a small product in GF(2^2).
  wire s5 = x1 ^ x3;

  assign forms = {
    s5, s4, s3, s2, s1, s0, x3, x1, x0
  };
endmodule

// Forms of a times forms of b.
module gf_mul_products (
    input  wire [8:0] a,
    input  wire [8:0] b,
    output wire [8:0] p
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
  wire b0 = b[0];
  wire b1 = b[1];
  wire b2 = b[2];
  wire b3 = b[3];
  wire b4 = b[4];
  wire b5 = b[5];
  wire b6 = b[6];
  wire b7 = b[7];
  wire b8 = b[8];

  // Place 1 of 3: a small product in GF(2^2).
  wire m0 = a3 & b3;
  wire m1 = a4 & b4;
  wire m2 = a5 & b5;

  // Place 2 of 3: a small product in GF(2^2).
  wire m3 = a6 & b6;
  wire m4 = a7 & b7;
  wire m5 = a0 & b0;

  // Place 3 of 3: a small product in GF(2^2).
  wire m6 = a1 & b1;
  wire m7 = a8 & b8;
  wire m8 = a2 & b2;

  assign p = {
    m8, m7, m6, m5, m4, m3, m2, m1, m0
  };
endmodule

// The result, as sums of the products.
module gf_mul_reconstruct (
    input  wire [8:0] p,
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

  // Place 1 of 3: a small product in GF(2^2).
  wire s0 = p0 ^ p1;
  wire s1 = p0 ^ p2;

  // Place 2 of 3: a small product in GF(2^2).
  wire s2 = p3 ^ p5;
  wire s3 = p4 ^ p5;

  // Place 3 of 3: a small product in GF(2^2).
  wire s4 = p7 ^ p8;
  wire s5 = p6 ^ p7;

  // Interpolate: the coefficients of the whole product.
  wire s6 = s0 ^ s2;
  wire s7 = s4 ^ s1;
  wire s8 = s0 ^ s5;
  wire s9 = s8 ^ s3;
  wire s10 = s4 ^ s8;

  assign c = {
    s10, s9, s7, s6
  };
endmodule

`default_nettype wire
/* verilator lint_restore */
