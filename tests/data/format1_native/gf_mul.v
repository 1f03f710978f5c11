// c = a b in GF(16^4), modulo x^4 + x^2 + 2*x + 4, in the native basis
// Bits [4*i +: 4] of a, b and c are the coefficient of element i of gf_mul.basis.txt, lowest
// |  first, on the powers of a root of a^4 + a + 1.
// Construction fft: 7 products in GF(16), 333 additions, depth 25, latency 0.
// This command makes and proves the same files again:
//   gfgen generate --field 16^4 --modulus "x^4 + x^2 + 2*x + 4" --basis native --algorithm fft --optimize area --name gf_mul -o gf_mul

// This file sets no timescale, so that it suits projects with and without one.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
`default_nettype none

module gf_mul (
    input  wire [15:0] a,
    input  wire [15:0] b,
    output wire [15:0] c
);
  wire [62:0] a_forms;
  wire [62:0] b_forms;
  wire [62:0] products;

  gf_mul_evaluate u_evaluate_a (.x(a), .forms(a_forms));
  gf_mul_evaluate_b u_evaluate_b (.x(b), .forms(b_forms));
  gf_mul_products u_products (.a(a_forms), .b(b_forms), .p(products));
  gf_mul_reconstruct u_reconstruct (.p(products), .c(c));
endmodule

// The linear forms of one operand.
module gf_mul_evaluate (
    input  wire [15:0] x,
    output wire [62:0] forms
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
  wire x9 = x[9];
  wire x10 = x[10];
  wire x11 = x[11];
  wire x12 = x[12];
  wire x13 = x[13];
  wire x14 = x[14];
  wire x15 = x[15];

  // Evaluate: sums of the operand's coefficients.
  wire s0 = x0 ^ x2;
  wire s1 = x1 ^ x2;
  wire s2 = x3 ^ s1;
  wire s3 = x4 ^ x6;
  wire s4 = x5 ^ x6;
  wire s5 = x7 ^ s4;
  wire s6 = x12 ^ x14;
  wire s7 = x13 ^ s6;
  wire s8 = x13 ^ x14;
  wire s9 = x15 ^ s8;

  // Transform: butterflies, on the way to the places.
  wire s10 = s3 ^ s7;
  wire s11 = x13 ^ s10;
  wire s12 = x1 ^ x9;
  wire s13 = s11 ^ s12;
  wire s14 = x5 ^ x13;
  wire s15 = x8 ^ x10;
  wire s16 = s0 ^ s15;
  wire s17 = s14 ^ s16;
  wire s18 = s5 ^ s9;
  wire s19 = x9 ^ x10;
  wire s20 = s1 ^ s19;
  wire s21 = s18 ^ s20;
  wire s22 = s4 ^ s8;
  wire s23 = x11 ^ s2;
  wire s24 = s19 ^ s23;
  wire s25 = s22 ^ s24;
  wire s26 = x5 ^ s6;
  wire s27 = s8 ^ s18;
  wire s28 = s10 ^ s27;
  wire s29 = s15 ^ s28;
  wire s30 = s4 ^ s9;
  wire s31 = s26 ^ s30;
  wire s32 = s27 ^ s31;
  wire s33 = x9 ^ s16;
  wire s34 = s32 ^ s33;
  wire s35 = x3 ^ s24;
  wire s36 = s28 ^ s35;
  wire s37 = s10 ^ s23;
  wire s38 = s32 ^ s37;

  // Place 1 of 7: a small product in GF(2^4).
  wire s39 = x1 ^ s0;
  wire s40 = x1 ^ s2;
  wire s41 = x0 ^ s40;

  // Place 2 of 7: a small product in GF(2^4).
  wire s42 = x1 ^ x5;
  wire s43 = s0 ^ s3;
  wire s44 = s42 ^ s43;
  wire s45 = s1 ^ s4;
  wire s46 = s44 ^ s45;
  wire s47 = s2 ^ s5;
  wire s48 = s42 ^ s47;
  wire s49 = s46 ^ s48;
  wire s50 = s45 ^ s47;

  // Place 3 of 7: a small product in GF(2^4).
  wire s51 = s11 ^ s17;
  wire s52 = s13 ^ s51;
  wire s53 = s52 ^ s21;
  wire s54 = s18 ^ s25;
  wire s55 = s13 ^ s54;
  wire s56 = s53 ^ s55;
  wire s57 = s21 ^ s54;

  // Place 4 of 7: a small product in GF(2^4).
  wire s58 = s13 ^ s14;
  wire s59 = s17 ^ s58;
  wire s60 = s21 ^ s22;
  wire s61 = s59 ^ s60;
  wire s62 = s25 ^ s58;
  wire s63 = s61 ^ s62;
  wire s64 = s25 ^ s60;

  // Place 5 of 7: a small product in GF(2^4).
  wire s65 = x1 ^ s26;
  wire s66 = s29 ^ s65;
  wire s67 = s66 ^ s34;
  wire s68 = s67 ^ s36;
  wire s69 = s66 ^ s38;
  wire s70 = s68 ^ s69;
  wire s71 = s36 ^ s38;

  // Place 6 of 7: a small product in GF(2^4).
  wire s72 = x1 ^ s29;
  wire s73 = s10 ^ s34;
  wire s74 = s72 ^ s73;
  wire s75 = s30 ^ s36;
  wire s76 = s74 ^ s75;
  wire s77 = s27 ^ s38;
  wire s78 = s72 ^ s77;
  wire s79 = s76 ^ s78;
  wire s80 = s75 ^ s77;

  // Place 7 of 7: a small product in GF(2^4).
  wire s81 = x13 ^ s9;
  wire s82 = x12 ^ s81;

  // No logic: the call lets a simulator pass the bus on whole, and not bit by bit.
  function [62:0] gf_mul_bus(input [62:0] gf_mul_bits);
    gf_mul_bus = gf_mul_bits;
  endfunction

  assign forms = gf_mul_bus({
    s82, s81, s80, s79, s78, s77, s76, s75, s74, s73, s72, s71, s70, s69, s38, s68, s36, s67, s34,
    s66, s64, s63, s62, s61, s60, s59, s58, s57, s56, s55, s54, s25, s53, s21, s9, s8, s52, s51,
    s17, s13, s7, s6, s50, s49, s48, s47, s46, s45, s44, s43, s42, s41, s40, s2, s1, s39, s0, x15,
    x13, x12, x3, x1, x0
  });
endmodule

// The linear forms of one operand.
module gf_mul_evaluate_b (
    input  wire [15:0] x,
    output wire [62:0] forms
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
  wire x9 = x[9];
  wire x10 = x[10];
  wire x11 = x[11];
  wire x12 = x[12];
  wire x13 = x[13];
  wire x14 = x[14];
  wire x15 = x[15];

  // Evaluate: sums of the operand's coefficients.
  wire s0 = x1 ^ x2;
  wire s1 = x3 ^ s0;
  wire s2 = x0 ^ x2;
  wire s3 = x5 ^ x6;
  wire s4 = x4 ^ x6;
  wire s5 = x13 ^ x14;
  wire s6 = x15 ^ s5;
  wire s7 = x9 ^ x10;
  wire s8 = x11 ^ s7;
  wire s9 = x12 ^ x14;
  wire s10 = x8 ^ x10;
  wire s11 = x13 ^ s9;

  // Transform: butterflies, on the way to the places.
  wire s12 = x7 ^ s3;
  wire s13 = s12 ^ s6;
  wire s14 = s0 ^ s7;
  wire s15 = s13 ^ s14;
  wire s16 = s1 ^ s8;
  wire s17 = s3 ^ s5;
  wire s18 = s16 ^ s17;
  wire s19 = x1 ^ x9;
  wire s20 = s4 ^ s19;
  wire s21 = s9 ^ s20;
  wire s22 = x5 ^ x13;
  wire s23 = s21 ^ s22;
  wire s24 = s2 ^ s10;
  wire s25 = x9 ^ s24;
  wire s26 = x15 ^ s12;
  wire s27 = s4 ^ s11;
  wire s28 = s26 ^ s27;
  wire s29 = s0 ^ s8;
  wire s30 = s28 ^ s29;
  wire s31 = x5 ^ s9;
  wire s32 = s28 ^ s31;
  wire s33 = s3 ^ s6;
  wire s34 = s32 ^ s33;
  wire s35 = s7 ^ s16;
  wire s36 = s34 ^ s35;
  wire s37 = s25 ^ s34;
  wire s38 = x1 ^ s10;
  wire s39 = s32 ^ s38;

  // Place 1 of 7: a small product in GF(2^4).
  wire s40 = x1 ^ s2;
  wire s41 = x0 ^ x1;
  wire s42 = x1 ^ x3;
  wire s43 = s1 ^ s40;

  // Place 2 of 7: a small product in GF(2^4).
  wire s44 = s0 ^ s3;
  wire s45 = s1 ^ s12;
  wire s46 = s44 ^ s45;
  wire s47 = s2 ^ s4;
  wire s48 = x1 ^ x5;
  wire s49 = s47 ^ s48;
  wire s50 = s44 ^ s47;
  wire s51 = s46 ^ s48;
  wire s52 = s45 ^ s49;

  // Place 3 of 7: a small product in GF(2^4).
  wire s53 = s13 ^ s18;
  wire s54 = s15 ^ s53;
  wire s55 = x1 ^ s25;
  wire s56 = s23 ^ s55;
  wire s57 = s21 ^ s56;
  wire s58 = s15 ^ s56;
  wire s59 = s54 ^ s21;
  wire s60 = s53 ^ s57;

  // Place 4 of 7: a small product in GF(2^4).
  wire s61 = s15 ^ s17;
  wire s62 = s18 ^ s61;
  wire s63 = s22 ^ s24;
  wire s64 = s23 ^ s63;
  wire s65 = s61 ^ s63;
  wire s66 = s23 ^ s62;
  wire s67 = s18 ^ s64;

  // Place 5 of 7: a small product in GF(2^4).
  wire s68 = s30 ^ s36;
  wire s69 = s27 ^ s37;
  wire s70 = s69 ^ s39;
  wire s71 = s30 ^ s69;
  wire s72 = s68 ^ s39;
  wire s73 = s36 ^ s70;

  // Place 6 of 7: a small product in GF(2^4).
  wire s74 = s30 ^ s33;
  wire s75 = s26 ^ s36;
  wire s76 = s74 ^ s75;
  wire s77 = s31 ^ s39;
  wire s78 = s37 ^ s77;
  wire s79 = s37 ^ s74;
  wire s80 = s76 ^ s77;
  wire s81 = s75 ^ s78;

  // Place 7 of 7: a small product in GF(2^4).
  wire s82 = s5 ^ s9;
  wire s83 = x14 ^ s6;
  wire s84 = s6 ^ s11;

  // No logic: the call lets a simulator pass the bus on whole, and not bit by bit.
  function [62:0] gf_mul_bus(input [62:0] gf_mul_bits);
    gf_mul_bus = gf_mul_bits;
  endfunction

  assign forms = gf_mul_bus({
    s84, s83, s82, s81, s80, s79, s78, s77, s76, s75, s74, s73, s72, s71, s70, s39, s69, s37, s68,
    s36, s30, s11, s67, s66, s65, s64, s63, s62, s61, s60, s59, s58, s57, s56, s23, s21, s9, s54,
    s53, s18, s15, s6, s5, s52, s51, s50, s49, s48, s47, s46, s45, s44, s43, s42, s41, s40, s2, s1,
    s0, x15, x13, x3, x1
  });
endmodule

// Forms of a times forms of b, summed over any terms.
module gf_mul_products (
    input  wire [62:0] a,
    input  wire [62:0] b,
    output wire [62:0] p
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
  wire a13 = a[13];
  wire a14 = a[14];
  wire a15 = a[15];
  wire a16 = a[16];
  wire a17 = a[17];
  wire a18 = a[18];
  wire a19 = a[19];
  wire a20 = a[20];
  wire a21 = a[21];
  wire a22 = a[22];
  wire a23 = a[23];
  wire a24 = a[24];
  wire a25 = a[25];
  wire a26 = a[26];
  wire a27 = a[27];
  wire a28 = a[28];
  wire a29 = a[29];
  wire a30 = a[30];
  wire a31 = a[31];
  wire a32 = a[32];
  wire a33 = a[33];
  wire a34 = a[34];
  wire a35 = a[35];
  wire a36 = a[36];
  wire a37 = a[37];
  wire a38 = a[38];
  wire a39 = a[39];
  wire a40 = a[40];
  wire a41 = a[41];
  wire a42 = a[42];
  wire a43 = a[43];
  wire a44 = a[44];
  wire a45 = a[45];
  wire a46 = a[46];
  wire a47 = a[47];
  wire a48 = a[48];
  wire a49 = a[49];
  wire a50 = a[50];
  wire a51 = a[51];
  wire a52 = a[52];
  wire a53 = a[53];
  wire a54 = a[54];
  wire a55 = a[55];
  wire a56 = a[56];
  wire a57 = a[57];
  wire a58 = a[58];
  wire a59 = a[59];
  wire a60 = a[60];
  wire a61 = a[61];
  wire a62 = a[62];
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
  wire b10 = b[10];
  wire b11 = b[11];
  wire b12 = b[12];
  wire b13 = b[13];
  wire b14 = b[14];
  wire b15 = b[15];
  wire b16 = b[16];
  wire b17 = b[17];
  wire b18 = b[18];
  wire b19 = b[19];
  wire b20 = b[20];
  wire b21 = b[21];
  wire b22 = b[22];
  wire b23 = b[23];
  wire b24 = b[24];
  wire b25 = b[25];
  wire b26 = b[26];
  wire b27 = b[27];
  wire b28 = b[28];
  wire b29 = b[29];
  wire b30 = b[30];
  wire b31 = b[31];
  wire b32 = b[32];
  wire b33 = b[33];
  wire b34 = b[34];
  wire b35 = b[35];
  wire b36 = b[36];
  wire b37 = b[37];
  wire b38 = b[38];
  wire b39 = b[39];
  wire b40 = b[40];
  wire b41 = b[41];
  wire b42 = b[42];
  wire b43 = b[43];
  wire b44 = b[44];
  wire b45 = b[45];
  wire b46 = b[46];
  wire b47 = b[47];
  wire b48 = b[48];
  wire b49 = b[49];
  wire b50 = b[50];
  wire b51 = b[51];
  wire b52 = b[52];
  wire b53 = b[53];
  wire b54 = b[54];
  wire b55 = b[55];
  wire b56 = b[56];
  wire b57 = b[57];
  wire b58 = b[58];
  wire b59 = b[59];
  wire b60 = b[60];
  wire b61 = b[61];
  wire b62 = b[62];

  // Place 1 of 7: a small product in GF(2^4).
  wire m0 = a1 & b4;
  wire m1 = b1 & a7;
  wire m2 = a6 & b5;
  wire m3 = a0 & b6;
  wire m4 = b0 & a11;
  wire m5 = a10 & b7;
  wire m6 = a8 & b8;
  wire m7 = a2 & b9;
  wire m8 = a9 & b10;

  // Place 2 of 7: a small product in GF(2^4).
  wire m9 = a12 & b11;
  wire m10 = a14 & b13;
  wire m11 = a13 & b12;
  wire m12 = a16 & b14;
  wire m13 = a19 & b15;
  wire m14 = a18 & b16;
  wire m15 = a15 & b17;
  wire m16 = a20 & b18;
  wire m17 = a17 & b19;

  // Place 3 of 7: a small product in GF(2^4).
  wire m18 = a23 & b22;
  wire m19 = a26 & b25;
  wire m20 = a25 & b24;
  wire m21 = a30 & b29;
  wire m22 = a34 & b27;
  wire m23 = a33 & b30;
  wire m24 = a29 & b31;
  wire m25 = a35 & b32;
  wire m26 = a32 & b33;

  // Place 4 of 7: a small product in GF(2^4).
  wire m27 = a36 & b34;
  wire m28 = a37 & b35;
  wire m29 = a24 & b23;
  wire m30 = a39 & b36;
  wire m31 = a41 & b28;
  wire m32 = a40 & b37;
  wire m33 = a38 & b38;
  wire m34 = a42 & b39;
  wire m35 = a31 & b40;

  // Place 5 of 7: a small product in GF(2^4).
  wire m36 = a43 & b42;
  wire m37 = a45 & b44;
  wire m38 = a44 & b43;
  wire m39 = a47 & b46;
  wire m40 = a50 & b47;
  wire m41 = a49 & b48;
  wire m42 = a46 & b49;
  wire m43 = a51 & b50;
  wire m44 = a48 & b51;

  // Place 6 of 7: a small product in GF(2^4).
  wire m45 = a52 & b52;
  wire m46 = a54 & b54;
  wire m47 = a53 & b53;
  wire m48 = a56 & b45;
  wire m49 = a59 & b55;
  wire m50 = a58 & b56;
  wire m51 = a55 & b57;
  wire m52 = a60 & b58;
  wire m53 = a57 & b59;

  // Place 7 of 7: a small product in GF(2^4).
  wire m54 = a4 & b20;
  wire m55 = b3 & a22;
  wire m56 = a21 & b21;
  wire m57 = a3 & b26;
  wire m58 = b2 & a62;
  wire m59 = a61 & b41;
  wire m60 = a27 & b60;
  wire m61 = a5 & b61;
  wire m62 = a28 & b62;

  // No logic: the call lets a simulator pass the bus on whole, and not bit by bit.
  function [62:0] gf_mul_bus(input [62:0] gf_mul_bits);
    gf_mul_bus = gf_mul_bits;
  endfunction

  assign p = gf_mul_bus({
    m62, m61, m60, m59, m58, m57, m56, m55, m54, m53, m52, m51, m50, m49, m48, m47, m46, m45, m44,
    m43, m42, m41, m40, m39, m38, m37, m36, m35, m34, m33, m32, m31, m30, m29, m28, m27, m26, m25,
    m24, m23, m22, m21, m20, m19, m18, m17, m16, m15, m14, m13, m12, m11, m10, m9, m8, m7, m6, m5,
    m4, m3, m2, m1, m0
  });
endmodule

// The result, as sums of the products.
module gf_mul_reconstruct (
    input  wire [62:0] p,
    output wire [15:0] c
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
  wire p16 = p[16];
  wire p17 = p[17];
  wire p18 = p[18];
  wire p19 = p[19];
  wire p20 = p[20];
  wire p21 = p[21];
  wire p22 = p[22];
  wire p23 = p[23];
  wire p24 = p[24];
  wire p25 = p[25];
  wire p26 = p[26];
  wire p27 = p[27];
  wire p28 = p[28];
  wire p29 = p[29];
  wire p30 = p[30];
  wire p31 = p[31];
  wire p32 = p[32];
  wire p33 = p[33];
  wire p34 = p[34];
  wire p35 = p[35];
  wire p36 = p[36];
  wire p37 = p[37];
  wire p38 = p[38];
  wire p39 = p[39];
  wire p40 = p[40];
  wire p41 = p[41];
  wire p42 = p[42];
  wire p43 = p[43];
  wire p44 = p[44];
  wire p45 = p[45];
  wire p46 = p[46];
  wire p47 = p[47];
  wire p48 = p[48];
  wire p49 = p[49];
  wire p50 = p[50];
  wire p51 = p[51];
  wire p52 = p[52];
  wire p53 = p[53];
  wire p54 = p[54];
  wire p55 = p[55];
  wire p56 = p[56];
  wire p57 = p[57];
  wire p58 = p[58];
  wire p59 = p[59];
  wire p60 = p[60];
  wire p61 = p[61];
  wire p62 = p[62];

  // Place 1 of 7: a small product in GF(2^4).
  wire s0 = p5 ^ p8;
  wire s1 = p3 ^ p6;
  wire s2 = s0 ^ s1;
  wire s3 = p4 ^ p7;
  wire s4 = s0 ^ s3;
  wire s5 = p2 ^ p7;
  wire s6 = p1 ^ p6;
  wire s7 = s5 ^ s6;
  wire s8 = p0 ^ p8;
  wire s9 = s5 ^ s8;

  // Place 2 of 7: a small product in GF(2^4).
  wire s10 = p14 ^ p17;
  wire s11 = p12 ^ p15;
  wire s12 = p13 ^ p16;
  wire s13 = p11 ^ p16;
  wire s14 = p9 ^ p17;
  wire s15 = p10 ^ p15;

  // Place 3 of 7: a small product in GF(2^4).
  wire s16 = p23 ^ p26;
  wire s17 = p21 ^ p24;
  wire s18 = s16 ^ s17;
  wire s19 = p22 ^ p25;
  wire s20 = s16 ^ s19;
  wire s21 = p20 ^ p25;
  wire s22 = p19 ^ p24;
  wire s23 = s21 ^ s22;
  wire s24 = p18 ^ p26;
  wire s25 = s21 ^ s24;

  // Place 4 of 7: a small product in GF(2^4).
  wire s26 = p32 ^ p35;
  wire s27 = p33 ^ s26;
  wire s28 = p30 ^ s27;
  wire s29 = p29 ^ p34;
  wire s30 = p27 ^ p35;
  wire s31 = s29 ^ s30;
  wire s32 = s28 ^ s31;
  wire s33 = p34 ^ s26;
  wire s34 = p31 ^ s33;
  wire s35 = s32 ^ s34;
  wire s36 = p28 ^ p33;
  wire s37 = s29 ^ s36;
  wire s38 = s28 ^ s37;

  // Place 5 of 7: a small product in GF(2^4).
  wire s39 = p37 ^ p38;
  wire s40 = p43 ^ s39;
  wire s41 = p42 ^ s40;
  wire s42 = p36 ^ p38;
  wire s43 = p44 ^ s42;
  wire s44 = p43 ^ s43;
  wire s45 = p41 ^ s42;
  wire s46 = p40 ^ s45;
  wire s47 = s41 ^ s46;
  wire s48 = p39 ^ s45;
  wire s49 = s40 ^ s48;
  wire s50 = s43 ^ s49;

  // Place 6 of 7: a small product in GF(2^4).
  wire s51 = p50 ^ p53;
  wire s52 = p52 ^ s51;
  wire s53 = p49 ^ s52;
  wire s54 = p48 ^ p51;
  wire s55 = s51 ^ s54;
  wire s56 = p47 ^ p52;
  wire s57 = p46 ^ p51;
  wire s58 = s56 ^ s57;
  wire s59 = p45 ^ p53;
  wire s60 = s56 ^ s59;

  // Place 7 of 7: a small product in GF(2^4).
  wire s61 = p56 ^ p61;
  wire s62 = p55 ^ p60;
  wire s63 = s61 ^ s62;
  wire s64 = p59 ^ p62;
  wire s65 = p58 ^ p61;
  wire s66 = s64 ^ s65;
  wire s67 = s63 ^ s66;
  wire s68 = p57 ^ p60;
  wire s69 = s64 ^ s68;
  wire s70 = s63 ^ s69;
  wire s71 = p54 ^ p62;
  wire s72 = s61 ^ s71;
  wire s73 = s69 ^ s72;

  // Interpolate: the coefficients of the whole product.
  wire s74 = s35 ^ s18;
  wire s75 = s41 ^ s53;
  wire s76 = s75 ^ s10;
  wire s77 = s2 ^ s11;
  wire s78 = s76 ^ s77;
  wire s79 = s44 ^ s55;
  wire s80 = s75 ^ s79;
  wire s81 = s74 ^ s80;
  wire s82 = s78 ^ s81;
  wire s83 = s4 ^ s12;
  wire s84 = s76 ^ s83;
  wire s85 = s20 ^ s38;
  wire s86 = s84 ^ s85;
  wire s87 = s47 ^ s58;
  wire s88 = s50 ^ s60;
  wire s89 = s87 ^ s88;
  wire s90 = s75 ^ s89;
  wire s91 = s44 ^ s90;
  wire s92 = s35 ^ s2;
  wire s93 = s84 ^ s92;
  wire s94 = s86 ^ s93;
  wire s95 = s91 ^ s94;
  wire s96 = s32 ^ s25;
  wire s97 = s79 ^ s47;
  wire s98 = s88 ^ s97;
  wire s99 = s98 ^ s7;
  wire s100 = s23 ^ s96;
  wire s101 = s99 ^ s100;
  wire s102 = s79 ^ s50;
  wire s103 = s90 ^ s102;
  wire s104 = s74 ^ s20;
  wire s105 = s41 ^ s80;
  wire s106 = s88 ^ s105;
  wire s107 = s4 ^ s104;
  wire s108 = s106 ^ s107;
  wire s109 = s37 ^ s23;
  wire s110 = s34 ^ s109;
  wire s111 = s32 ^ s9;
  wire s112 = s110 ^ s111;
  wire s113 = s103 ^ s112;

  // Reduce: the remainder by the field's modulus.
  wire s114 = s82 ^ s95;
  wire s115 = s78 ^ s114;
  wire s116 = s115 ^ s101;
  wire s117 = s99 ^ s67;
  wire s118 = s103 ^ s117;
  wire s119 = s116 ^ s118;
  wire s120 = s89 ^ s96;
  wire s121 = s86 ^ s113;
  wire s122 = s79 ^ s84;
  wire s123 = s108 ^ s122;
  wire s124 = s121 ^ s123;
  wire s125 = s104 ^ s70;
  wire s126 = s120 ^ s125;
  wire s127 = s91 ^ s126;
  wire s128 = s124 ^ s127;
  wire s129 = s119 ^ s128;
  wire s130 = s88 ^ s110;
  wire s131 = s95 ^ s130;
  wire s132 = s120 ^ s131;
  wire s133 = s116 ^ s113;
  wire s134 = s2 ^ s66;
  wire s135 = s73 ^ s134;
  wire s136 = s106 ^ s135;
  wire s137 = s132 ^ s136;
  wire s138 = s133 ^ s137;
  wire s139 = s129 ^ s138;
  wire s140 = s9 ^ s73;
  wire s141 = s98 ^ s140;
  wire s142 = s115 ^ s141;
  wire s143 = s124 ^ s142;
  wire s144 = s119 ^ s143;
  wire s145 = s124 ^ s131;
  wire s146 = s133 ^ s145;
  wire s147 = s95 ^ s108;
  wire s148 = s132 ^ s147;
  wire s149 = s87 ^ s13;
  wire s150 = s86 ^ s149;
  wire s151 = s9 ^ s14;
  wire s152 = s120 ^ s151;
  wire s153 = s150 ^ s152;
  wire s154 = s108 ^ s153;
  wire s155 = s82 ^ s101;
  wire s156 = s154 ^ s155;
  wire s157 = s7 ^ s15;
  wire s158 = s110 ^ s157;
  wire s159 = s150 ^ s158;
  wire s160 = s153 ^ s159;
  wire s161 = s114 ^ s160;
  wire s162 = s156 ^ s161;
  wire s163 = s101 ^ s121;
  wire s164 = s82 ^ s159;

  assign c = {
    s160, s159, s86, s164, s163, s156, s154, s162, s148, s145, s124, s146, s144, s129, s128, s139
  };
endmodule

`default_nettype wire
/* verilator lint_restore */
