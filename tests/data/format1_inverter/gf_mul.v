// c = 1 / a (0 for a = 0) in GF(2^33), modulo x^33 + x^10 + 1
// Bit i of a and c is the coefficient of x^i.
// Itoh and Tsujii's method: 5 multiplications on one multiplier, in the same 22 cycles for every
// |  operand.
// The handshake follows the AXI4-Stream rules. rst is synchronous and active high.
// Construction karatsuba: 453 products in GF(2), 976 additions, depth 12, latency 22.
// This command makes and proves the same files again:
//   gfgen generate --field 2^33 --modulus "x^33 + x^10 + 1" --operation invert --optimize area --stages 1 --name gf_mul -o gf_mul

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
    input  wire [32:0] a,
    output wire out_valid,
    input  wire out_ready,
    output wire [32:0] c
);
  wire [32:0] factor;
  wire [32:0] product;
  wire [32:0] y_raised;
  wire [32:0] y_raised_more;

  gf_mul_schedule u_schedule (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(a),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(c),
      .factor(factor),
      .product(product),
      .y_raised(y_raised),
      .y_raised_more(y_raised_more));
  gf_mul_multiplier u_multiplier (
      .clk(clk),
      .ce(1'b1),
      .a(c),
      .b(factor),
      .c(product));
  gf_mul_frobenius1 u_frobenius1 (.a(c), .c(y_raised));
  gf_mul_frobenius4 u_frobenius4 (.a(c), .c(y_raised_more));
endmodule

// The registers around the multiplier and the Frobenius maps, and the handshake.
module gf_mul_schedule (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [32:0] a,
    output wire out_valid,
    input  wire out_ready,
    output wire [32:0] c,
    output wire [32:0] factor,
    input  wire [32:0] product,
    input  wire [32:0] y_raised,
    input  wire [32:0] y_raised_more
);
  reg [4:0] order;  // What the registers load in this cycle.
  reg [1:0] left;  // The cycles of this order that are still to come.
  reg [4:0] step;  // The number of the next order.
  wire [0:0] busy = order[0:0];  // It is working on an operand.
  wire [0:0] done = order[1:1];  // The result is valid.
  wire [1:0] y_source = order[3:2];  // Unless 0, y loads the product or a power of itself.
  wire [0:0] x_source = order[4:4];  // Unless 0, x loads y or a kept value.

  // The schedule. s(k) is a^(1 + q + ... + q^(k - 1)).
  wire [6:0] next_order =
      step == 5'd0   ? 7'h19 :  // y = y^(q^1)
      step == 5'd1   ? 7'h01 :  // y = x y, which is s(2)
      step == 5'd2   ? 7'h05 :
      step == 5'd3   ? 7'h19 :  // y = y^(q^2)
      step == 5'd4   ? 7'h09 :
      step == 5'd5   ? 7'h01 :  // y = x y, which is s(4)
      step == 5'd6   ? 7'h05 :
      step == 5'd7   ? 7'h1d :  // y = y^(q^4)
      step == 5'd8   ? 7'h01 :  // y = x y, which is s(8)
      step == 5'd9   ? 7'h05 :
      step == 5'd10  ? 7'h1d :  // y = y^(q^8)
      step == 5'd11  ? 7'h0d :
      step == 5'd12  ? 7'h01 :  // y = x y, which is s(16)
      step == 5'd13  ? 7'h05 :
      step == 5'd14  ? 7'h1d :  // y = y^(q^16)
      step == 5'd15  ? 7'h4d :
      step == 5'd16  ? 7'h01 :  // y = x y, which is s(32)
      step == 5'd17  ? 7'h05 :
      step == 5'd18  ? 7'h09 :  // y = y^(q^1)
      7'h02;  // The result waits in y

  wire [0:0] takes = !busy && (out_ready || !done);  // It has room for an operand.
  wire [0:0] moves = busy ? ~|left : takes;  // This order ends.
  wire [0:0] goes_on = busy || in_valid;  // Another follows it.
  wire [6:0] coming = goes_on ? next_order : 7'd0;  // That one, or none.
  reg [32:0] y;  // The operand at first, and the result at last.
  reg [32:0] x;  // The multiplier's other factor.

  assign in_ready = takes && !rst;
  assign out_valid = done && !rst;

  always @(posedge clk)
    if (rst) order <= 5'd0;
    else if (moves) order <= coming[4:0];

  always @(posedge clk)
    if (rst) left <= 2'd0;
    else if (busy || moves) left <= moves ? coming[6:5] : (left - 2'd1);

  always @(posedge clk)
    if (rst) step <= 5'd0;
    else if (moves) step <= coming[0:0] ? (step + 5'd1) : 5'd0;

  always @(posedge clk)
    if (takes || (y_source[1:1] || y_source[0:0])) y <= y_source[1:1] ? (y_source[0:0] ? y_raised_more : y_raised) : (y_source[0:0] ? product : a);

  always @(posedge clk)
    if (x_source) x <= y;

  assign factor = x;
  assign c = y;
endmodule

// c = a b.
module gf_mul_multiplier (
    input  wire clk,
    input  wire ce,
    input  wire [32:0] a,
    input  wire [32:0] b,
    output wire [32:0] c
);
  wire [128:0] a_forms;
  wire [128:0] b_forms;
  wire [377:0] products;

  gf_mul_multiplier_evaluate u_evaluate_a (
      .x(a),
      .forms(a_forms));
  gf_mul_multiplier_evaluate u_evaluate_b (
      .x(b),
      .forms(b_forms));
  gf_mul_multiplier_products u_products (
      .a(a_forms),
      .b(b_forms),
      .p(products));
  gf_mul_multiplier_reconstruct u_reconstruct (
      .clk(clk), .advance(ce),
      .p(products),
      .c(c));
endmodule

// The linear forms of one operand.
module gf_mul_multiplier_evaluate (
    input  wire [32:0] x,
    output wire [128:0] forms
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
  wire x16 = x[16];
  wire x17 = x[17];
  wire x18 = x[18];
  wire x19 = x[19];
  wire x20 = x[20];
  wire x21 = x[21];
  wire x22 = x[22];
  wire x23 = x[23];
  wire x24 = x[24];
  wire x25 = x[25];
  wire x26 = x[26];
  wire x27 = x[27];
  wire x28 = x[28];
  wire x29 = x[29];
  wire x30 = x[30];
  wire x31 = x[31];
  wire x32 = x[32];

  // Stage 1 of 1. Evaluate: sums of the operand's coefficients.
  wire s0 = x0 ^ x3;
  wire s1 = x1 ^ x4;
  wire s2 = x2 ^ x5;
  wire s3 = x0 ^ x6;
  wire s4 = x1 ^ x7;
  wire s5 = x2 ^ x8;
  wire s6 = x3 ^ x6;
  wire s7 = x4 ^ x7;
  wire s8 = x5 ^ x8;
  wire s9 = x0 ^ x9;
  wire s10 = x1 ^ x10;
  wire s11 = x2 ^ x11;
  wire s12 = x3 ^ x12;
  wire s13 = s9 ^ s12;
  wire s14 = x4 ^ x13;
  wire s15 = s10 ^ s14;
  wire s16 = x5 ^ x14;
  wire s17 = s11 ^ s16;
  wire s18 = x6 ^ x15;
  wire s19 = s9 ^ s18;
  wire s20 = x7 ^ x16;
  wire s21 = s10 ^ s20;
  wire s22 = x8 ^ s11;
  wire s23 = s12 ^ s18;
  wire s24 = s14 ^ s20;
  wire s25 = x8 ^ s16;
  wire s26 = x9 ^ x13;
  wire s27 = x10 ^ x14;
  wire s28 = x11 ^ x15;
  wire s29 = x12 ^ x16;
  wire s30 = x0 ^ x17;
  wire s31 = x1 ^ x18;
  wire s32 = x2 ^ x19;
  wire s33 = x3 ^ x20;
  wire s34 = s30 ^ s33;
  wire s35 = x4 ^ x21;
  wire s36 = s31 ^ s35;
  wire s37 = x5 ^ x22;
  wire s38 = s32 ^ s37;
  wire s39 = x6 ^ x23;
  wire s40 = s30 ^ s39;
  wire s41 = x7 ^ x24;
  wire s42 = s31 ^ s41;
  wire s43 = x8 ^ x25;
  wire s44 = s32 ^ s43;
  wire s45 = s33 ^ s39;
  wire s46 = s35 ^ s41;
  wire s47 = s37 ^ s43;
  wire s48 = x9 ^ x26;
  wire s49 = s30 ^ s48;
  wire s50 = x10 ^ x27;
  wire s51 = s31 ^ s50;
  wire s52 = x11 ^ x28;
  wire s53 = s32 ^ s52;
  wire s54 = x12 ^ x29;
  wire s55 = s33 ^ s54;
  wire s56 = s49 ^ s55;
  wire s57 = x13 ^ x30;
  wire s58 = s35 ^ s57;
  wire s59 = s51 ^ s58;
  wire s60 = x14 ^ x31;
  wire s61 = s37 ^ s60;
  wire s62 = s53 ^ s61;
  wire s63 = x15 ^ x32;
  wire s64 = s39 ^ s63;
  wire s65 = s49 ^ s64;
  wire s66 = x16 ^ s41;
  wire s67 = s51 ^ s66;
  wire s68 = s43 ^ s53;
  wire s69 = s55 ^ s64;
  wire s70 = s58 ^ s66;
  wire s71 = s43 ^ s61;
  wire s72 = s48 ^ s57;
  wire s73 = s50 ^ s60;
  wire s74 = s52 ^ s63;
  wire s75 = x16 ^ s54;
  wire s76 = x17 ^ x21;
  wire s77 = x18 ^ x22;
  wire s78 = x19 ^ x23;
  wire s79 = x20 ^ x24;
  wire s80 = x17 ^ x25;
  wire s81 = x18 ^ x26;
  wire s82 = x19 ^ x27;
  wire s83 = x20 ^ x28;
  wire s84 = x21 ^ x29;
  wire s85 = s80 ^ s84;
  wire s86 = x22 ^ x30;
  wire s87 = s81 ^ s86;
  wire s88 = x23 ^ x31;
  wire s89 = s82 ^ s88;
  wire s90 = x24 ^ x32;
  wire s91 = s83 ^ s90;
  wire s92 = x25 ^ x29;
  wire s93 = x26 ^ x30;
  wire s94 = x27 ^ x31;
  wire s95 = x28 ^ x32;

  // No logic: the call lets a simulator pass the bus on whole, and not bit by bit.
  function [128:0] gf_mul_multiplier_bus(input [128:0] gf_mul_multiplier_bits);
    gf_mul_multiplier_bus = gf_mul_multiplier_bits;
  endfunction

  assign forms = gf_mul_multiplier_bus({
    s95, s94, s93, s92, s91, s90, s89, s88, s87, s86, s85, s84, s83, s82, s81, s80, s79, s78, s77,
    s76, s75, s74, s73, s72, s71, s70, s69, s68, s67, s66, s65, s64, s63, s62, s61, s60, s59, s58,
    s57, s56, s55, s54, s53, s52, s51, s50, s49, s48, s47, s46, s45, s44, s43, s42, s41, s40, s39,
    s38, s37, s36, s35, s34, s33, s32, s31, s30, s29, s28, s27, s26, s25, s24, s23, s22, s21, s20,
    s19, s18, s17, s16, s15, s14, s13, s12, s11, s10, s9, s8, s7, s6, s5, s4, s3, s2, s1, s0, x32,
    x31, x30, x29, x28, x27, x26, x25, x24, x23, x22, x21, x20, x19, x18, x17, x16, x15, x14, x13,
    x12, x11, x10, x9, x8, x7, x6, x5, x4, x3, x2, x1, x0
  });
endmodule

// Forms of a times forms of b.
module gf_mul_multiplier_products (
    input  wire [128:0] a,
    input  wire [128:0] b,
    output wire [377:0] p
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
  wire a63 = a[63];
  wire a64 = a[64];
  wire a65 = a[65];
  wire a66 = a[66];
  wire a67 = a[67];
  wire a68 = a[68];
  wire a69 = a[69];
  wire a70 = a[70];
  wire a71 = a[71];
  wire a72 = a[72];
  wire a73 = a[73];
  wire a74 = a[74];
  wire a75 = a[75];
  wire a76 = a[76];
  wire a77 = a[77];
  wire a78 = a[78];
  wire a79 = a[79];
  wire a80 = a[80];
  wire a81 = a[81];
  wire a82 = a[82];
  wire a83 = a[83];
  wire a84 = a[84];
  wire a85 = a[85];
  wire a86 = a[86];
  wire a87 = a[87];
  wire a88 = a[88];
  wire a89 = a[89];
  wire a90 = a[90];
  wire a91 = a[91];
  wire a92 = a[92];
  wire a93 = a[93];
  wire a94 = a[94];
  wire a95 = a[95];
  wire a96 = a[96];
  wire a97 = a[97];
  wire a98 = a[98];
  wire a99 = a[99];
  wire a100 = a[100];
  wire a101 = a[101];
  wire a102 = a[102];
  wire a103 = a[103];
  wire a104 = a[104];
  wire a105 = a[105];
  wire a106 = a[106];
  wire a107 = a[107];
  wire a108 = a[108];
  wire a109 = a[109];
  wire a110 = a[110];
  wire a111 = a[111];
  wire a112 = a[112];
  wire a113 = a[113];
  wire a114 = a[114];
  wire a115 = a[115];
  wire a116 = a[116];
  wire a117 = a[117];
  wire a118 = a[118];
  wire a119 = a[119];
  wire a120 = a[120];
  wire a121 = a[121];
  wire a122 = a[122];
  wire a123 = a[123];
  wire a124 = a[124];
  wire a125 = a[125];
  wire a126 = a[126];
  wire a127 = a[127];
  wire a128 = a[128];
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
  wire b63 = b[63];
  wire b64 = b[64];
  wire b65 = b[65];
  wire b66 = b[66];
  wire b67 = b[67];
  wire b68 = b[68];
  wire b69 = b[69];
  wire b70 = b[70];
  wire b71 = b[71];
  wire b72 = b[72];
  wire b73 = b[73];
  wire b74 = b[74];
  wire b75 = b[75];
  wire b76 = b[76];
  wire b77 = b[77];
  wire b78 = b[78];
  wire b79 = b[79];
  wire b80 = b[80];
  wire b81 = b[81];
  wire b82 = b[82];
  wire b83 = b[83];
  wire b84 = b[84];
  wire b85 = b[85];
  wire b86 = b[86];
  wire b87 = b[87];
  wire b88 = b[88];
  wire b89 = b[89];
  wire b90 = b[90];
  wire b91 = b[91];
  wire b92 = b[92];
  wire b93 = b[93];
  wire b94 = b[94];
  wire b95 = b[95];
  wire b96 = b[96];
  wire b97 = b[97];
  wire b98 = b[98];
  wire b99 = b[99];
  wire b100 = b[100];
  wire b101 = b[101];
  wire b102 = b[102];
  wire b103 = b[103];
  wire b104 = b[104];
  wire b105 = b[105];
  wire b106 = b[106];
  wire b107 = b[107];
  wire b108 = b[108];
  wire b109 = b[109];
  wire b110 = b[110];
  wire b111 = b[111];
  wire b112 = b[112];
  wire b113 = b[113];
  wire b114 = b[114];
  wire b115 = b[115];
  wire b116 = b[116];
  wire b117 = b[117];
  wire b118 = b[118];
  wire b119 = b[119];
  wire b120 = b[120];
  wire b121 = b[121];
  wire b122 = b[122];
  wire b123 = b[123];
  wire b124 = b[124];
  wire b125 = b[125];
  wire b126 = b[126];
  wire b127 = b[127];
  wire b128 = b[128];

  // Stage 1 of 1. Multiply: one form of a times one of b.
  wire m0 = a0 & b0;
  wire m1 = a0 & b1;
  wire m2 = a1 & b0;
  wire m3 = a0 & b2;
  wire m4 = a1 & b1;
  wire m5 = a2 & b0;
  wire m6 = a1 & b2;
  wire m7 = a2 & b1;
  wire m8 = a2 & b2;
  wire m9 = a33 & b33;
  wire m10 = a33 & b34;
  wire m11 = a34 & b33;
  wire m12 = a33 & b35;
  wire m13 = a34 & b34;
  wire m14 = a35 & b33;
  wire m15 = a34 & b35;
  wire m16 = a35 & b34;
  wire m17 = a35 & b35;
  wire m18 = a36 & b36;
  wire m19 = a36 & b37;
  wire m20 = a37 & b36;
  wire m21 = a36 & b38;
  wire m22 = a37 & b37;
  wire m23 = a38 & b36;
  wire m24 = a37 & b38;
  wire m25 = a38 & b37;
  wire m26 = a38 & b38;
  wire m27 = a3 & b3;
  wire m28 = a3 & b4;
  wire m29 = a4 & b3;
  wire m30 = a3 & b5;
  wire m31 = a4 & b4;
  wire m32 = a5 & b3;
  wire m33 = a4 & b5;
  wire m34 = a5 & b4;
  wire m35 = a5 & b5;
  wire m36 = a39 & b39;
  wire m37 = a39 & b40;
  wire m38 = a40 & b39;
  wire m39 = a39 & b41;
  wire m40 = a40 & b40;
  wire m41 = a41 & b39;
  wire m42 = a40 & b41;
  wire m43 = a41 & b40;
  wire m44 = a41 & b41;
  wire m45 = a6 & b6;
  wire m46 = a6 & b7;
  wire m47 = a7 & b6;
  wire m48 = a6 & b8;
  wire m49 = a7 & b7;
  wire m50 = a8 & b6;
  wire m51 = a7 & b8;
  wire m52 = a8 & b7;
  wire m53 = a8 & b8;
  wire m54 = a42 & b42;
  wire m55 = a42 & b43;
  wire m56 = a43 & b42;
  wire m57 = a42 & b44;
  wire m58 = a43 & b43;
  wire m59 = a44 & b42;
  wire m60 = a43 & b44;
  wire m61 = a44 & b43;
  wire m62 = a44 & b44;
  wire m63 = a46 & b46;
  wire m64 = a46 & b48;
  wire m65 = a48 & b46;
  wire m66 = a46 & b50;
  wire m67 = a48 & b48;
  wire m68 = a50 & b46;
  wire m69 = a48 & b50;
  wire m70 = a50 & b48;
  wire m71 = a50 & b50;
  wire m72 = a52 & b52;
  wire m73 = a52 & b54;
  wire m74 = a54 & b52;
  wire m75 = a52 & b55;
  wire m76 = a54 & b54;
  wire m77 = a55 & b52;
  wire m78 = a54 & b55;
  wire m79 = a55 & b54;
  wire m80 = a55 & b55;
  wire m81 = a45 & b45;
  wire m82 = a45 & b47;
  wire m83 = a47 & b45;
  wire m84 = a45 & b49;
  wire m85 = a47 & b47;
  wire m86 = a49 & b45;
  wire m87 = a47 & b49;
  wire m88 = a49 & b47;
  wire m89 = a49 & b49;
  wire m90 = a56 & b56;
  wire m91 = a56 & b57;
  wire m92 = a57 & b56;
  wire m93 = a56 & b58;
  wire m94 = a57 & b57;
  wire m95 = a58 & b56;
  wire m96 = a57 & b58;
  wire m97 = a58 & b57;
  wire m98 = a58 & b58;
  wire m99 = a51 & b51;
  wire m100 = a51 & b53;
  wire m101 = a53 & b51;
  wire m102 = b8 & a51;
  wire m103 = a53 & b53;
  wire m104 = a8 & b51;
  wire m105 = b8 & a53;
  wire m106 = a8 & b53;
  wire m107 = a9 & b9;
  wire m108 = a9 & b10;
  wire m109 = a10 & b9;
  wire m110 = a9 & b11;
  wire m111 = a10 & b10;
  wire m112 = a11 & b9;
  wire m113 = a9 & b12;
  wire m114 = a10 & b11;
  wire m115 = a11 & b10;
  wire m116 = a12 & b9;
  wire m117 = a10 & b12;
  wire m118 = a11 & b11;
  wire m119 = a12 & b10;
  wire m120 = a11 & b12;
  wire m121 = a12 & b11;
  wire m122 = a12 & b12;
  wire m123 = a59 & b59;
  wire m124 = a59 & b60;
  wire m125 = a60 & b59;
  wire m126 = a59 & b61;
  wire m127 = a60 & b60;
  wire m128 = a61 & b59;
  wire m129 = a59 & b62;
  wire m130 = a60 & b61;
  wire m131 = a61 & b60;
  wire m132 = a62 & b59;
  wire m133 = a60 & b62;
  wire m134 = a61 & b61;
  wire m135 = a62 & b60;
  wire m136 = a61 & b62;
  wire m137 = a62 & b61;
  wire m138 = a62 & b62;
  wire m139 = a13 & b13;
  wire m140 = a13 & b14;
  wire m141 = a14 & b13;
  wire m142 = a13 & b15;
  wire m143 = a14 & b14;
  wire m144 = a15 & b13;
  wire m145 = a13 & b16;
  wire m146 = a14 & b15;
  wire m147 = a15 & b14;
  wire m148 = a16 & b13;
  wire m149 = a14 & b16;
  wire m150 = a15 & b15;
  wire m151 = a16 & b14;
  wire m152 = a15 & b16;
  wire m153 = a16 & b15;
  wire m154 = a16 & b16;
  wire m155 = a63 & b63;
  wire m156 = a63 & b64;
  wire m157 = a64 & b63;
  wire m158 = a63 & b65;
  wire m159 = a64 & b64;
  wire m160 = a65 & b63;
  wire m161 = a64 & b65;
  wire m162 = a65 & b64;
  wire m163 = a65 & b65;
  wire m164 = a67 & b67;
  wire m165 = a67 & b69;
  wire m166 = a69 & b67;
  wire m167 = a67 & b71;
  wire m168 = a69 & b69;
  wire m169 = a71 & b67;
  wire m170 = a69 & b71;
  wire m171 = a71 & b69;
  wire m172 = a71 & b71;
  wire m173 = a73 & b73;
  wire m174 = a73 & b75;
  wire m175 = a75 & b73;
  wire m176 = a73 & b77;
  wire m177 = a75 & b75;
  wire m178 = a77 & b73;
  wire m179 = a75 & b77;
  wire m180 = a77 & b75;
  wire m181 = a77 & b77;
  wire m182 = a66 & b66;
  wire m183 = a66 & b68;
  wire m184 = a68 & b66;
  wire m185 = a66 & b70;
  wire m186 = a68 & b68;
  wire m187 = a70 & b66;
  wire m188 = a68 & b70;
  wire m189 = a70 & b68;
  wire m190 = a70 & b70;
  wire m191 = a78 & b78;
  wire m192 = a78 & b79;
  wire m193 = a79 & b78;
  wire m194 = a78 & b80;
  wire m195 = a79 & b79;
  wire m196 = a80 & b78;
  wire m197 = a79 & b80;
  wire m198 = a80 & b79;
  wire m199 = a80 & b80;
  wire m200 = a72 & b72;
  wire m201 = a72 & b74;
  wire m202 = a74 & b72;
  wire m203 = a72 & b76;
  wire m204 = a74 & b74;
  wire m205 = a76 & b72;
  wire m206 = a74 & b76;
  wire m207 = a76 & b74;
  wire m208 = a76 & b76;
  wire m209 = a82 & b82;
  wire m210 = a82 & b84;
  wire m211 = a84 & b82;
  wire m212 = a82 & b86;
  wire m213 = a84 & b84;
  wire m214 = a86 & b82;
  wire m215 = a84 & b86;
  wire m216 = a86 & b84;
  wire m217 = a86 & b86;
  wire m218 = a89 & b89;
  wire m219 = a89 & b92;
  wire m220 = a92 & b89;
  wire m221 = a89 & b95;
  wire m222 = a92 & b92;
  wire m223 = a95 & b89;
  wire m224 = a92 & b95;
  wire m225 = a95 & b92;
  wire m226 = a95 & b95;
  wire m227 = a98 & b98;
  wire m228 = a98 & b100;
  wire m229 = a100 & b98;
  wire m230 = a98 & b101;
  wire m231 = a100 & b100;
  wire m232 = a101 & b98;
  wire m233 = a100 & b101;
  wire m234 = a101 & b100;
  wire m235 = a101 & b101;
  wire m236 = a88 & b88;
  wire m237 = a88 & b91;
  wire m238 = a91 & b88;
  wire m239 = a88 & b94;
  wire m240 = a91 & b91;
  wire m241 = a94 & b88;
  wire m242 = a91 & b94;
  wire m243 = a94 & b91;
  wire m244 = a94 & b94;
  wire m245 = a102 & b102;
  wire m246 = a102 & b103;
  wire m247 = a103 & b102;
  wire m248 = a102 & b104;
  wire m249 = a103 & b103;
  wire m250 = a104 & b102;
  wire m251 = a103 & b104;
  wire m252 = a104 & b103;
  wire m253 = a104 & b104;
  wire m254 = a97 & b97;
  wire m255 = a97 & b99;
  wire m256 = a99 & b97;
  wire m257 = a97 & b76;
  wire m258 = a99 & b99;
  wire m259 = a76 & b97;
  wire m260 = a99 & b76;
  wire m261 = a76 & b99;
  wire m262 = a81 & b81;
  wire m263 = a81 & b83;
  wire m264 = a83 & b81;
  wire m265 = a81 & b85;
  wire m266 = a83 & b83;
  wire m267 = a85 & b81;
  wire m268 = a81 & b87;
  wire m269 = a83 & b85;
  wire m270 = a85 & b83;
  wire m271 = a87 & b81;
  wire m272 = a83 & b87;
  wire m273 = a85 & b85;
  wire m274 = a87 & b83;
  wire m275 = a85 & b87;
  wire m276 = a87 & b85;
  wire m277 = a87 & b87;
  wire m278 = a105 & b105;
  wire m279 = a105 & b106;
  wire m280 = a106 & b105;
  wire m281 = a105 & b107;
  wire m282 = a106 & b106;
  wire m283 = a107 & b105;
  wire m284 = a105 & b108;
  wire m285 = a106 & b107;
  wire m286 = a107 & b106;
  wire m287 = a108 & b105;
  wire m288 = a106 & b108;
  wire m289 = a107 & b107;
  wire m290 = a108 & b106;
  wire m291 = a107 & b108;
  wire m292 = a108 & b107;
  wire m293 = a108 & b108;
  wire m294 = a90 & b90;
  wire m295 = a90 & b93;
  wire m296 = a93 & b90;
  wire m297 = a90 & b96;
  wire m298 = a93 & b93;
  wire m299 = a96 & b90;
  wire m300 = b16 & a90;
  wire m301 = a93 & b96;
  wire m302 = a96 & b93;
  wire m303 = a16 & b90;
  wire m304 = b16 & a93;
  wire m305 = a96 & b96;
  wire m306 = a16 & b93;
  wire m307 = b16 & a96;
  wire m308 = a16 & b96;
  wire m309 = a17 & b17;
  wire m310 = a17 & b18;
  wire m311 = a18 & b17;
  wire m312 = a17 & b19;
  wire m313 = a18 & b18;
  wire m314 = a19 & b17;
  wire m315 = a17 & b20;
  wire m316 = a18 & b19;
  wire m317 = a19 & b18;
  wire m318 = a20 & b17;
  wire m319 = a18 & b20;
  wire m320 = a19 & b19;
  wire m321 = a20 & b18;
  wire m322 = a19 & b20;
  wire m323 = a20 & b19;
  wire m324 = a20 & b20;
  wire m325 = a109 & b109;
  wire m326 = a109 & b110;
  wire m327 = a110 & b109;
  wire m328 = a109 & b111;
  wire m329 = a110 & b110;
  wire m330 = a111 & b109;
  wire m331 = a109 & b112;
  wire m332 = a110 & b111;
  wire m333 = a111 & b110;
  wire m334 = a112 & b109;
  wire m335 = a110 & b112;
  wire m336 = a111 & b111;
  wire m337 = a112 & b110;
  wire m338 = a111 & b112;
  wire m339 = a112 & b111;
  wire m340 = a112 & b112;
  wire m341 = a21 & b21;
  wire m342 = a21 & b22;
  wire m343 = a22 & b21;
  wire m344 = a21 & b23;
  wire m345 = a22 & b22;
  wire m346 = a23 & b21;
  wire m347 = a21 & b24;
  wire m348 = a22 & b23;
  wire m349 = a23 & b22;
  wire m350 = a24 & b21;
  wire m351 = a22 & b24;
  wire m352 = a23 & b23;
  wire m353 = a24 & b22;
  wire m354 = a23 & b24;
  wire m355 = a24 & b23;
  wire m356 = a24 & b24;
  wire m357 = a113 & b113;
  wire m358 = a113 & b114;
  wire m359 = a114 & b113;
  wire m360 = a113 & b115;
  wire m361 = a114 & b114;
  wire m362 = a115 & b113;
  wire m363 = a113 & b116;
  wire m364 = a114 & b115;
  wire m365 = a115 & b114;
  wire m366 = a116 & b113;
  wire m367 = a114 & b116;
  wire m368 = a115 & b115;
  wire m369 = a116 & b114;
  wire m370 = a115 & b116;
  wire m371 = a116 & b115;
  wire m372 = a116 & b116;
  wire m373 = a118 & b118;
  wire m374 = a118 & b120;
  wire m375 = a120 & b118;
  wire m376 = a118 & b122;
  wire m377 = a120 & b120;
  wire m378 = a122 & b118;
  wire m379 = a118 & b124;
  wire m380 = a120 & b122;
  wire m381 = a122 & b120;
  wire m382 = a124 & b118;
  wire m383 = a120 & b124;
  wire m384 = a122 & b122;
  wire m385 = a124 & b120;
  wire m386 = a122 & b124;
  wire m387 = a124 & b122;
  wire m388 = a124 & b124;
  wire m389 = a117 & b117;
  wire m390 = a117 & b119;
  wire m391 = a119 & b117;
  wire m392 = a117 & b121;
  wire m393 = a119 & b119;
  wire m394 = a121 & b117;
  wire m395 = a117 & b123;
  wire m396 = a119 & b121;
  wire m397 = a121 & b119;
  wire m398 = a123 & b117;
  wire m399 = a119 & b123;
  wire m400 = a121 & b121;
  wire m401 = a123 & b119;
  wire m402 = a121 & b123;
  wire m403 = a123 & b121;
  wire m404 = a123 & b123;
  wire m405 = a25 & b25;
  wire m406 = a25 & b26;
  wire m407 = a26 & b25;
  wire m408 = a25 & b27;
  wire m409 = a26 & b26;
  wire m410 = a27 & b25;
  wire m411 = a25 & b28;
  wire m412 = a26 & b27;
  wire m413 = a27 & b26;
  wire m414 = a28 & b25;
  wire m415 = a26 & b28;
  wire m416 = a27 & b27;
  wire m417 = a28 & b26;
  wire m418 = a27 & b28;
  wire m419 = a28 & b27;
  wire m420 = a28 & b28;
  wire m421 = a125 & b125;
  wire m422 = a125 & b126;
  wire m423 = a126 & b125;
  wire m424 = a125 & b127;
  wire m425 = a126 & b126;
  wire m426 = a127 & b125;
  wire m427 = a125 & b128;
  wire m428 = a126 & b127;
  wire m429 = a127 & b126;
  wire m430 = a128 & b125;
  wire m431 = a126 & b128;
  wire m432 = a127 & b127;
  wire m433 = a128 & b126;
  wire m434 = a127 & b128;
  wire m435 = a128 & b127;
  wire m436 = a128 & b128;
  wire m437 = a29 & b29;
  wire m438 = a29 & b30;
  wire m439 = a30 & b29;
  wire m440 = a29 & b31;
  wire m441 = a30 & b30;
  wire m442 = a31 & b29;
  wire m443 = a29 & b32;
  wire m444 = a30 & b31;
  wire m445 = a31 & b30;
  wire m446 = a32 & b29;
  wire m447 = a30 & b32;
  wire m448 = a31 & b31;
  wire m449 = a32 & b30;
  wire m450 = a31 & b32;
  wire m451 = a32 & b31;
  wire m452 = a32 & b32;

  // Stage 1 of 1. Gather: sums of the products.
  wire s453 = m115 ^ m116;
  wire s454 = m113 ^ m114;
  wire s455 = s453 ^ s454;
  wire s456 = m147 ^ m148;
  wire s457 = m145 ^ m146;
  wire s458 = s456 ^ s457;
  wire s459 = m1 ^ m2;
  wire s460 = m55 ^ m56;
  wire s461 = m270 ^ m271;
  wire s462 = m268 ^ m269;
  wire s463 = s461 ^ s462;
  wire s464 = m302 ^ m303;
  wire s465 = m300 ^ m301;
  wire s466 = s464 ^ s465;
  wire s467 = m156 ^ m157;
  wire s468 = m210 ^ m211;
  wire s469 = m448 ^ m449;
  wire s470 = m447 ^ s469;
  wire s471 = m400 ^ m401;
  wire s472 = m399 ^ s471;
  wire s473 = m150 ^ m151;
  wire s474 = m149 ^ s473;
  wire s475 = m4 ^ m5;
  wire s476 = m3 ^ s475;
  wire s477 = m49 ^ m50;
  wire s478 = m48 ^ s477;
  wire s479 = m31 ^ m32;
  wire s480 = m30 ^ s479;
  wire s481 = m58 ^ m59;
  wire s482 = m57 ^ s481;
  wire s483 = m85 ^ m86;
  wire s484 = m84 ^ s483;
  wire s485 = m103 ^ m104;
  wire s486 = m102 ^ s485;
  wire s487 = m305 ^ m306;
  wire s488 = m304 ^ s487;
  wire s489 = m186 ^ m187;
  wire s490 = m185 ^ s489;
  wire s491 = m159 ^ m160;
  wire s492 = m158 ^ s491;
  wire s493 = m204 ^ m205;
  wire s494 = m203 ^ s493;
  wire s495 = m413 ^ m414;
  wire s496 = m411 ^ m412;
  wire s497 = s495 ^ s496;
  wire s498 = m445 ^ m446;
  wire s499 = m443 ^ m444;
  wire s500 = s498 ^ s499;
  wire s501 = m258 ^ m259;
  wire s502 = m257 ^ s501;
  wire s503 = m450 ^ m451;
  wire s504 = m402 ^ m403;
  wire s505 = m240 ^ m241;
  wire s506 = m239 ^ s505;
  wire s507 = m365 ^ m366;
  wire s508 = m363 ^ m364;
  wire s509 = s507 ^ s508;
  wire s510 = m317 ^ m318;
  wire s511 = m315 ^ m316;
  wire s512 = s510 ^ s511;
  wire s513 = m310 ^ m311;
  wire s514 = m152 ^ m153;
  wire s515 = m105 ^ m106;
  wire s516 = m206 ^ m207;
  wire s517 = m307 ^ m308;
  wire s518 = m313 ^ m314;
  wire s519 = m312 ^ s518;
  wire s520 = m108 ^ m109;
  wire s521 = m397 ^ m398;
  wire s522 = m395 ^ m396;
  wire s523 = s521 ^ s522;
  wire s524 = m266 ^ m267;
  wire s525 = m265 ^ s524;
  wire s526 = m361 ^ m362;
  wire s527 = m360 ^ s526;

  // No logic: the call lets a simulator pass the bus on whole, and not bit by bit.
  function [377:0] gf_mul_multiplier_bus(input [377:0] gf_mul_multiplier_bits);
    gf_mul_multiplier_bus = gf_mul_multiplier_bits;
  endfunction

  assign p = gf_mul_multiplier_bus({
    s527, s525, s523, s520, s519, s517, s516, s515, s514, s513, s512, s509, s506, s504, s503, s502,
    s500, s497, s494, s492, s490, s488, s486, s484, s482, s480, s478, s476, s474, s472, s470, s468,
    s467, s466, s463, s460, s459, s458, s455, m452, m442, m441, m440, m439, m438, m437, m436, m435,
    m434, m433, m432, m431, m430, m429, m428, m427, m426, m425, m424, m423, m422, m421, m420, m419,
    m418, m417, m416, m415, m410, m409, m408, m407, m406, m405, m404, m394, m393, m392, m391, m390,
    m389, m388, m387, m386, m385, m384, m383, m382, m381, m380, m379, m378, m377, m376, m375, m374,
    m373, m372, m371, m370, m369, m368, m367, m359, m358, m357, m356, m355, m354, m353, m352, m351,
    m350, m349, m348, m347, m346, m345, m344, m343, m342, m341, m340, m339, m338, m337, m336, m335,
    m334, m333, m332, m331, m330, m329, m328, m327, m326, m325, m324, m323, m322, m321, m320, m319,
    m309, m299, m298, m297, m296, m295, m294, m293, m292, m291, m290, m289, m288, m287, m286, m285,
    m284, m283, m282, m281, m280, m279, m278, m277, m276, m275, m274, m273, m272, m264, m263, m262,
    m261, m260, m256, m255, m254, m253, m252, m251, m250, m249, m248, m247, m246, m245, m244, m243,
    m242, m238, m237, m236, m235, m234, m233, m232, m231, m230, m229, m228, m227, m226, m225, m224,
    m223, m222, m221, m220, m219, m218, m217, m216, m215, m214, m213, m212, m209, m208, m202, m201,
    m200, m199, m198, m197, m196, m195, m194, m193, m192, m191, m190, m189, m188, m184, m183, m182,
    m181, m180, m179, m178, m177, m176, m175, m174, m173, m172, m171, m170, m169, m168, m167, m166,
    m165, m164, m163, m162, m161, m155, m154, m144, m143, m142, m141, m140, m139, m138, m137, m136,
    m135, m134, m133, m132, m131, m130, m129, m128, m127, m126, m125, m124, m123, m122, m121, m120,
    m119, m118, m117, m112, m111, m110, m107, m101, m100, m99, m98, m97, m96, m95, m94, m93, m92,
    m91, m90, m89, m88, m87, m83, m82, m81, m80, m79, m78, m77, m76, m75, m74, m73, m72, m71, m70,
    m69, m68, m67, m66, m65, m64, m63, m62, m61, m60, m54, m53, m52, m51, m47, m46, m45, m44, m43,
    m42, m41, m40, m39, m38, m37, m36, m35, m34, m33, m29, m28, m27, m26, m25, m24, m23, m22, m21,
    m20, m19, m18, m17, m16, m15, m14, m13, m12, m11, m10, m9, m8, m7, m6, m0
  });
endmodule

// The result, as sums of the products.
module gf_mul_multiplier_reconstruct (
    input  wire clk,
    input  wire advance,
    input  wire [377:0] p,
    output wire [32:0] c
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
  wire p63 = p[63];
  wire p64 = p[64];
  wire p65 = p[65];
  wire p66 = p[66];
  wire p67 = p[67];
  wire p68 = p[68];
  wire p69 = p[69];
  wire p70 = p[70];
  wire p71 = p[71];
  wire p72 = p[72];
  wire p73 = p[73];
  wire p74 = p[74];
  wire p75 = p[75];
  wire p76 = p[76];
  wire p77 = p[77];
  wire p78 = p[78];
  wire p79 = p[79];
  wire p80 = p[80];
  wire p81 = p[81];
  wire p82 = p[82];
  wire p83 = p[83];
  wire p84 = p[84];
  wire p85 = p[85];
  wire p86 = p[86];
  wire p87 = p[87];
  wire p88 = p[88];
  wire p89 = p[89];
  wire p90 = p[90];
  wire p91 = p[91];
  wire p92 = p[92];
  wire p93 = p[93];
  wire p94 = p[94];
  wire p95 = p[95];
  wire p96 = p[96];
  wire p97 = p[97];
  wire p98 = p[98];
  wire p99 = p[99];
  wire p100 = p[100];
  wire p101 = p[101];
  wire p102 = p[102];
  wire p103 = p[103];
  wire p104 = p[104];
  wire p105 = p[105];
  wire p106 = p[106];
  wire p107 = p[107];
  wire p108 = p[108];
  wire p109 = p[109];
  wire p110 = p[110];
  wire p111 = p[111];
  wire p112 = p[112];
  wire p113 = p[113];
  wire p114 = p[114];
  wire p115 = p[115];
  wire p116 = p[116];
  wire p117 = p[117];
  wire p118 = p[118];
  wire p119 = p[119];
  wire p120 = p[120];
  wire p121 = p[121];
  wire p122 = p[122];
  wire p123 = p[123];
  wire p124 = p[124];
  wire p125 = p[125];
  wire p126 = p[126];
  wire p127 = p[127];
  wire p128 = p[128];
  wire p129 = p[129];
  wire p130 = p[130];
  wire p131 = p[131];
  wire p132 = p[132];
  wire p133 = p[133];
  wire p134 = p[134];
  wire p135 = p[135];
  wire p136 = p[136];
  wire p137 = p[137];
  wire p138 = p[138];
  wire p139 = p[139];
  wire p140 = p[140];
  wire p141 = p[141];
  wire p142 = p[142];
  wire p143 = p[143];
  wire p144 = p[144];
  wire p145 = p[145];
  wire p146 = p[146];
  wire p147 = p[147];
  wire p148 = p[148];
  wire p149 = p[149];
  wire p150 = p[150];
  wire p151 = p[151];
  wire p152 = p[152];
  wire p153 = p[153];
  wire p154 = p[154];
  wire p155 = p[155];
  wire p156 = p[156];
  wire p157 = p[157];
  wire p158 = p[158];
  wire p159 = p[159];
  wire p160 = p[160];
  wire p161 = p[161];
  wire p162 = p[162];
  wire p163 = p[163];
  wire p164 = p[164];
  wire p165 = p[165];
  wire p166 = p[166];
  wire p167 = p[167];
  wire p168 = p[168];
  wire p169 = p[169];
  wire p170 = p[170];
  wire p171 = p[171];
  wire p172 = p[172];
  wire p173 = p[173];
  wire p174 = p[174];
  wire p175 = p[175];
  wire p176 = p[176];
  wire p177 = p[177];
  wire p178 = p[178];
  wire p179 = p[179];
  wire p180 = p[180];
  wire p181 = p[181];
  wire p182 = p[182];
  wire p183 = p[183];
  wire p184 = p[184];
  wire p185 = p[185];
  wire p186 = p[186];
  wire p187 = p[187];
  wire p188 = p[188];
  wire p189 = p[189];
  wire p190 = p[190];
  wire p191 = p[191];
  wire p192 = p[192];
  wire p193 = p[193];
  wire p194 = p[194];
  wire p195 = p[195];
  wire p196 = p[196];
  wire p197 = p[197];
  wire p198 = p[198];
  wire p199 = p[199];
  wire p200 = p[200];
  wire p201 = p[201];
  wire p202 = p[202];
  wire p203 = p[203];
  wire p204 = p[204];
  wire p205 = p[205];
  wire p206 = p[206];
  wire p207 = p[207];
  wire p208 = p[208];
  wire p209 = p[209];
  wire p210 = p[210];
  wire p211 = p[211];
  wire p212 = p[212];
  wire p213 = p[213];
  wire p214 = p[214];
  wire p215 = p[215];
  wire p216 = p[216];
  wire p217 = p[217];
  wire p218 = p[218];
  wire p219 = p[219];
  wire p220 = p[220];
  wire p221 = p[221];
  wire p222 = p[222];
  wire p223 = p[223];
  wire p224 = p[224];
  wire p225 = p[225];
  wire p226 = p[226];
  wire p227 = p[227];
  wire p228 = p[228];
  wire p229 = p[229];
  wire p230 = p[230];
  wire p231 = p[231];
  wire p232 = p[232];
  wire p233 = p[233];
  wire p234 = p[234];
  wire p235 = p[235];
  wire p236 = p[236];
  wire p237 = p[237];
  wire p238 = p[238];
  wire p239 = p[239];
  wire p240 = p[240];
  wire p241 = p[241];
  wire p242 = p[242];
  wire p243 = p[243];
  wire p244 = p[244];
  wire p245 = p[245];
  wire p246 = p[246];
  wire p247 = p[247];
  wire p248 = p[248];
  wire p249 = p[249];
  wire p250 = p[250];
  wire p251 = p[251];
  wire p252 = p[252];
  wire p253 = p[253];
  wire p254 = p[254];
  wire p255 = p[255];
  wire p256 = p[256];
  wire p257 = p[257];
  wire p258 = p[258];
  wire p259 = p[259];
  wire p260 = p[260];
  wire p261 = p[261];
  wire p262 = p[262];
  wire p263 = p[263];
  wire p264 = p[264];
  wire p265 = p[265];
  wire p266 = p[266];
  wire p267 = p[267];
  wire p268 = p[268];
  wire p269 = p[269];
  wire p270 = p[270];
  wire p271 = p[271];
  wire p272 = p[272];
  wire p273 = p[273];
  wire p274 = p[274];
  wire p275 = p[275];
  wire p276 = p[276];
  wire p277 = p[277];
  wire p278 = p[278];
  wire p279 = p[279];
  wire p280 = p[280];
  wire p281 = p[281];
  wire p282 = p[282];
  wire p283 = p[283];
  wire p284 = p[284];
  wire p285 = p[285];
  wire p286 = p[286];
  wire p287 = p[287];
  wire p288 = p[288];
  wire p289 = p[289];
  wire p290 = p[290];
  wire p291 = p[291];
  wire p292 = p[292];
  wire p293 = p[293];
  wire p294 = p[294];
  wire p295 = p[295];
  wire p296 = p[296];
  wire p297 = p[297];
  wire p298 = p[298];
  wire p299 = p[299];
  wire p300 = p[300];
  wire p301 = p[301];
  wire p302 = p[302];
  wire p303 = p[303];
  wire p304 = p[304];
  wire p305 = p[305];
  wire p306 = p[306];
  wire p307 = p[307];
  wire p308 = p[308];
  wire p309 = p[309];
  wire p310 = p[310];
  wire p311 = p[311];
  wire p312 = p[312];
  wire p313 = p[313];
  wire p314 = p[314];
  wire p315 = p[315];
  wire p316 = p[316];
  wire p317 = p[317];
  wire p318 = p[318];
  wire p319 = p[319];
  wire p320 = p[320];
  wire p321 = p[321];
  wire p322 = p[322];
  wire p323 = p[323];
  wire p324 = p[324];
  wire p325 = p[325];
  wire p326 = p[326];
  wire p327 = p[327];
  wire p328 = p[328];
  wire p329 = p[329];
  wire p330 = p[330];
  wire p331 = p[331];
  wire p332 = p[332];
  wire p333 = p[333];
  wire p334 = p[334];
  wire p335 = p[335];
  wire p336 = p[336];
  wire p337 = p[337];
  wire p338 = p[338];
  wire p339 = p[339];
  wire p340 = p[340];
  wire p341 = p[341];
  wire p342 = p[342];
  wire p343 = p[343];
  wire p344 = p[344];
  wire p345 = p[345];
  wire p346 = p[346];
  wire p347 = p[347];
  wire p348 = p[348];
  wire p349 = p[349];
  wire p350 = p[350];
  wire p351 = p[351];
  wire p352 = p[352];
  wire p353 = p[353];
  wire p354 = p[354];
  wire p355 = p[355];
  wire p356 = p[356];
  wire p357 = p[357];
  wire p358 = p[358];
  wire p359 = p[359];
  wire p360 = p[360];
  wire p361 = p[361];
  wire p362 = p[362];
  wire p363 = p[363];
  wire p364 = p[364];
  wire p365 = p[365];
  wire p366 = p[366];
  wire p367 = p[367];
  wire p368 = p[368];
  wire p369 = p[369];
  wire p370 = p[370];
  wire p371 = p[371];
  wire p372 = p[372];
  wire p373 = p[373];
  wire p374 = p[374];
  wire p375 = p[375];
  wire p376 = p[376];
  wire p377 = p[377];

  // Stage 1 of 1. Interpolate: the coefficients of the whole product.
  wire s0 = p101 ^ p102;
  wire s1 = p99 ^ p100;
  wire s2 = s0 ^ s1;
  wire s3 = p339 ^ p340;
  wire s4 = s2 ^ s3;
  wire s5 = p38 ^ p39;
  wire s6 = p27 ^ s5;
  wire s7 = p23 ^ p24;
  wire s8 = p3 ^ s7;
  wire s9 = s6 ^ s8;
  wire s10 = s9 ^ p341;
  wire s11 = p14 ^ p15;
  wire s12 = p12 ^ s11;
  wire s13 = s10 ^ s12;
  wire s14 = p42 ^ p67;
  wire s15 = p46 ^ p66;
  wire s16 = s14 ^ s15;
  wire s17 = p81 ^ p82;
  wire s18 = p70 ^ s17;
  wire s19 = s16 ^ s18;
  wire s20 = p57 ^ p58;
  wire s21 = p55 ^ p342;
  wire s22 = s20 ^ s21;
  wire s23 = s19 ^ s22;
  wire s24 = s4 ^ s23;
  wire s25 = s13 ^ s24;
  wire s26 = p219 ^ p220;
  wire s27 = p217 ^ p218;
  wire s28 = s26 ^ s27;
  wire s29 = p343 ^ p344;
  wire s30 = s28 ^ s29;
  wire s31 = p139 ^ p140;
  wire s32 = p119 ^ s31;
  wire s33 = p154 ^ p155;
  wire s34 = p143 ^ s33;
  wire s35 = s32 ^ s34;
  wire s36 = p130 ^ p131;
  wire s37 = p128 ^ p345;
  wire s38 = s36 ^ s37;
  wire s39 = s35 ^ s38;
  wire s40 = p235 ^ p236;
  wire s41 = p234 ^ p256;
  wire s42 = s40 ^ s41;
  wire s43 = p267 ^ p268;
  wire s44 = p266 ^ p304;
  wire s45 = s43 ^ s44;
  wire s46 = p251 ^ p252;
  wire s47 = p250 ^ s46;
  wire s48 = s42 ^ s45;
  wire s49 = s47 ^ s48;
  wire s50 = p311 ^ p312;
  wire s51 = p310 ^ p332;
  wire s52 = s50 ^ s51;
  wire s53 = p327 ^ p328;
  wire s54 = p326 ^ s53;
  wire s55 = s52 ^ p347;
  wire s56 = s54 ^ s55;
  wire s57 = p276 ^ p277;
  wire s58 = p275 ^ p297;
  wire s59 = s57 ^ s58;
  wire s60 = p336 ^ p337;
  wire s61 = p315 ^ p335;
  wire s62 = s60 ^ s61;
  wire s63 = p308 ^ p309;
  wire s64 = p271 ^ p307;
  wire s65 = s63 ^ s64;
  wire s66 = p320 ^ p321;
  wire s67 = p319 ^ s66;
  wire s68 = s62 ^ s65;
  wire s69 = s67 ^ s68;
  wire s70 = p303 ^ p338;
  wire s71 = s69 ^ s70;
  wire s72 = p156 ^ p184;
  wire s73 = p163 ^ p183;
  wire s74 = s72 ^ s73;
  wire s75 = p198 ^ p199;
  wire s76 = p187 ^ s75;
  wire s77 = s74 ^ s76;
  wire s78 = s71 ^ s77;
  wire s79 = p88 ^ p89;
  wire s80 = p87 ^ p109;
  wire s81 = s79 ^ s80;
  wire s82 = p104 ^ p105;
  wire s83 = p103 ^ s82;
  wire s84 = s81 ^ p349;
  wire s85 = s83 ^ s84;
  wire s86 = p351 ^ p352;
  wire s87 = p17 ^ p18;
  wire s88 = p16 ^ s87;
  wire s89 = p350 ^ s88;
  wire s90 = s86 ^ s89;
  wire s91 = p353 ^ p354;
  wire s92 = p61 ^ p233;
  wire s93 = p59 ^ p60;
  wire s94 = s92 ^ s93;
  wire s95 = p355 ^ s94;
  wire s96 = s85 ^ s91;
  wire s97 = s95 ^ s96;
  wire s98 = s90 ^ s97;
  wire s99 = p206 ^ p207;
  wire s100 = p205 ^ p227;
  wire s101 = s99 ^ s100;
  wire s102 = p222 ^ p223;
  wire s103 = p221 ^ s102;
  wire s104 = s101 ^ p356;
  wire s105 = s103 ^ s104;
  wire s106 = p357 ^ p358;
  wire s107 = p133 ^ p134;
  wire s108 = p132 ^ s107;
  wire s109 = p359 ^ s108;
  wire s110 = s106 ^ s109;
  wire s111 = p324 ^ p325;
  wire s112 = p322 ^ p323;
  wire s113 = s111 ^ s112;
  wire s114 = p360 ^ p361;
  wire s115 = s113 ^ s114;
  wire s116 = p257 ^ p258;
  wire s117 = p237 ^ p238;
  wire s118 = s116 ^ s117;
  wire s119 = p305 ^ p306;
  wire s120 = p269 ^ p270;
  wire s121 = s119 ^ s120;
  wire s122 = p253 ^ p254;
  wire s123 = s121 ^ s122;
  wire s124 = s118 ^ s123;
  wire s125 = p333 ^ p334;
  wire s126 = p313 ^ p314;
  wire s127 = s125 ^ s126;
  wire s128 = p329 ^ p330;
  wire s129 = p363 ^ s128;
  wire s130 = s127 ^ s129;
  wire s131 = p298 ^ p299;
  wire s132 = p278 ^ p279;
  wire s133 = s131 ^ s132;
  wire s134 = p294 ^ p295;
  wire s135 = p364 ^ s134;
  wire s136 = s133 ^ s135;
  wire s137 = s124 ^ s130;
  wire s138 = s136 ^ s137;
  wire s139 = p159 ^ p160;
  wire s140 = p158 ^ s139;
  wire s141 = p365 ^ s140;
  wire s142 = p113 ^ p114;
  wire s143 = p92 ^ p112;
  wire s144 = s142 ^ s143;
  wire s145 = p108 ^ p115;
  wire s146 = s144 ^ s145;
  wire s147 = p264 ^ p265;
  wire s148 = p262 ^ p263;
  wire s149 = s147 ^ s148;
  wire s150 = p360 ^ s149;
  wire s151 = p367 ^ s150;
  wire s152 = s146 ^ p366;
  wire s153 = s151 ^ s152;
  wire s154 = p231 ^ p232;
  wire s155 = p210 ^ p230;
  wire s156 = s154 ^ s155;
  wire s157 = p115 ^ p226;
  wire s158 = s156 ^ s157;
  wire s159 = p347 ^ s158;
  wire s160 = s153 ^ s159;
  wire s161 = p25 ^ p26;
  wire s162 = p37 ^ s161;
  wire s163 = p40 ^ p41;
  wire s164 = s162 ^ s163;
  wire s165 = p34 ^ p35;
  wire s166 = p339 ^ s165;
  wire s167 = s164 ^ s166;
  wire s168 = p1 ^ p2;
  wire s169 = p22 ^ s168;
  wire s170 = p0 ^ s169;
  wire s171 = p4 ^ s170;
  wire s172 = p44 ^ p45;
  wire s173 = p65 ^ s172;
  wire s174 = p43 ^ s173;
  wire s175 = p47 ^ s174;
  wire s176 = s167 ^ s171;
  wire s177 = s175 ^ s176;
  wire s178 = p20 ^ p83;
  wire s179 = p19 ^ p28;
  wire s180 = s178 ^ s179;
  wire s181 = s169 ^ s180;
  wire s182 = s164 ^ s181;
  wire s183 = p110 ^ p111;
  wire s184 = p90 ^ p91;
  wire s185 = s183 ^ s184;
  wire s186 = p106 ^ p107;
  wire s187 = p369 ^ s186;
  wire s188 = s185 ^ s187;
  wire s189 = p68 ^ p69;
  wire s190 = p80 ^ s189;
  wire s191 = p370 ^ s190;
  wire s192 = p63 ^ p368;
  wire s193 = p62 ^ p71;
  wire s194 = s192 ^ s193;
  wire s195 = s173 ^ s194;
  wire s196 = s188 ^ s191;
  wire s197 = s195 ^ s196;
  wire s198 = s182 ^ s197;
  wire s199 = p260 ^ p261;
  wire s200 = p239 ^ p259;
  wire s201 = s199 ^ s200;
  wire s202 = p255 ^ s65;
  wire s203 = s201 ^ s202;
  wire s204 = p331 ^ p338;
  wire s205 = s62 ^ s204;
  wire s206 = p301 ^ p302;
  wire s207 = p280 ^ p300;
  wire s208 = s206 ^ s207;
  wire s209 = p296 ^ p303;
  wire s210 = s208 ^ s209;
  wire s211 = s205 ^ s210;
  wire s212 = s203 ^ s211;
  wire s213 = p117 ^ p118;
  wire s214 = p138 ^ s213;
  wire s215 = p141 ^ p142;
  wire s216 = p153 ^ s215;
  wire s217 = p371 ^ s216;
  wire s218 = p136 ^ p202;
  wire s219 = p135 ^ p144;
  wire s220 = s218 ^ s219;
  wire s221 = s214 ^ s220;
  wire s222 = s217 ^ s221;
  wire s223 = p208 ^ p209;
  wire s224 = p228 ^ p229;
  wire s225 = s223 ^ s224;
  wire s226 = p225 ^ p372;
  wire s227 = p224 ^ s226;
  wire s228 = s225 ^ s227;
  wire s229 = p161 ^ p162;
  wire s230 = p182 ^ s229;
  wire s231 = p185 ^ p186;
  wire s232 = p197 ^ s231;
  wire s233 = p200 ^ p201;
  wire s234 = s232 ^ s233;
  wire s235 = p30 ^ p42;
  wire s236 = p21 ^ p29;
  wire s237 = p374 ^ s236;
  wire s238 = s235 ^ s237;
  wire s239 = s9 ^ s238;
  wire s240 = p72 ^ p73;
  wire s241 = p64 ^ p373;
  wire s242 = s240 ^ s241;
  wire s243 = s146 ^ s242;
  wire s244 = s19 ^ s243;
  wire s245 = s239 ^ s244;
  wire s246 = p361 ^ p375;
  wire s247 = s150 ^ s246;
  wire s248 = p203 ^ p204;
  wire s249 = p146 ^ p156;
  wire s250 = p137 ^ p145;
  wire s251 = s248 ^ s250;
  wire s252 = s249 ^ s251;
  wire s253 = s35 ^ s252;
  wire s254 = p32 ^ p33;
  wire s255 = p31 ^ s254;
  wire s256 = s86 ^ s255;
  wire s257 = p85 ^ p86;
  wire s258 = p84 ^ s257;
  wire s259 = s256 ^ s258;
  wire s260 = p75 ^ p76;
  wire s261 = p74 ^ p340;
  wire s262 = p367 ^ s261;
  wire s263 = p354 ^ s260;
  wire s264 = p355 ^ s263;
  wire s265 = s262 ^ s264;
  wire s266 = s259 ^ s265;
  wire s267 = p5 ^ p6;
  wire s268 = s6 ^ s267;
  wire s269 = s10 ^ s268;
  wire s270 = p316 ^ s45;
  wire s271 = s52 ^ s270;
  wire s272 = p347 ^ p348;
  wire s273 = s271 ^ s272;
  wire s274 = p8 ^ p9;
  wire s275 = p7 ^ s274;
  wire s276 = p350 ^ p352;
  wire s277 = s275 ^ s276;
  wire s278 = p233 ^ p240;
  wire s279 = s42 ^ s278;
  wire s280 = p77 ^ p78;
  wire s281 = p349 ^ s280;
  wire s282 = s279 ^ s281;
  wire s283 = s167 ^ s191;
  wire s284 = s282 ^ s283;
  wire s285 = p317 ^ p318;
  wire s286 = s121 ^ s285;
  wire s287 = s127 ^ s286;
  wire s288 = p363 ^ p364;
  wire s289 = s287 ^ s288;
  wire s290 = p150 ^ p151;
  wire s291 = p343 ^ s290;
  wire s292 = s217 ^ s291;
  wire s293 = p10 ^ p11;
  wire s294 = p13 ^ s293;
  wire s295 = s162 ^ s294;
  wire s296 = s170 ^ s295;
  wire s297 = p241 ^ p242;
  wire s298 = p368 ^ s297;
  wire s299 = s118 ^ s298;
  wire s300 = p36 ^ p83;
  wire s301 = p93 ^ s300;
  wire s302 = s6 ^ s81;
  wire s303 = s301 ^ s302;
  wire s304 = s16 ^ s303;
  wire s305 = p79 ^ p369;
  wire s306 = s19 ^ s305;
  wire s307 = s299 ^ s306;
  wire s308 = s304 ^ s307;
  wire s309 = p244 ^ p245;
  wire s310 = p243 ^ s309;
  wire s311 = s201 ^ p373;
  wire s312 = s310 ^ s311;
  wire s313 = p94 ^ p95;
  wire s314 = p374 ^ s313;
  wire s315 = p351 ^ s185;
  wire s316 = s314 ^ s315;
  wire s317 = p115 ^ p355;
  wire s318 = s316 ^ s317;
  wire s319 = s312 ^ s318;
  wire s320 = p213 ^ s248;
  wire s321 = p212 ^ s320;
  wire s322 = p359 ^ s225;
  wire s323 = s321 ^ s322;
  wire s324 = p248 ^ p249;
  wire s325 = p246 ^ p247;
  wire s326 = s324 ^ s325;
  wire s327 = p360 ^ s326;
  wire s328 = s151 ^ s327;
  wire s329 = p98 ^ s163;
  wire s330 = p96 ^ p97;
  wire s331 = s329 ^ s330;
  wire s332 = s144 ^ s331;
  wire s333 = s256 ^ s332;
  wire s334 = s259 ^ s333;
  wire s335 = p370 ^ s328;
  wire s336 = s334 ^ s335;
  wire s337 = p233 ^ p272;
  wire s338 = s49 ^ s337;
  wire s339 = s4 ^ s338;
  wire s340 = s30 ^ s130;
  wire s341 = s339 ^ s340;
  wire s342 = p0 ^ p43;
  wire s343 = s182 ^ s342;
  wire s344 = p273 ^ p274;
  wire s345 = p368 ^ s344;
  wire s346 = s124 ^ s345;
  wire s347 = s85 ^ s346;
  wire s348 = s105 ^ s205;
  wire s349 = s347 ^ s348;
  wire s350 = p341 ^ p342;
  wire s351 = s239 ^ s350;
  wire s352 = p373 ^ p377;
  wire s353 = s203 ^ s352;
  wire s354 = s188 ^ s353;
  wire s355 = p361 ^ s228;
  wire s356 = s354 ^ s355;
  wire s357 = p350 ^ p353;
  wire s358 = s259 ^ s357;
  wire s359 = p272 ^ p281;
  wire s360 = p340 ^ s359;
  wire s361 = s59 ^ s279;
  wire s362 = s360 ^ s361;
  wire s363 = s271 ^ s362;
  wire s364 = p344 ^ p363;
  wire s365 = s363 ^ s364;
  wire s366 = p48 ^ p49;
  wire s367 = p342 ^ s366;
  wire s368 = s304 ^ s367;
  wire s369 = s269 ^ s368;
  wire s370 = p283 ^ s344;
  wire s371 = p282 ^ p349;
  wire s372 = s370 ^ s371;
  wire s373 = s133 ^ s372;
  wire s374 = s287 ^ s299;
  wire s375 = s373 ^ s374;
  wire s376 = p338 ^ p356;
  wire s377 = s375 ^ s376;
  wire s378 = p51 ^ p52;
  wire s379 = p50 ^ s378;
  wire s380 = s91 ^ s379;
  wire s381 = s277 ^ s316;
  wire s382 = s380 ^ s381;
  wire s383 = p53 ^ p54;
  wire s384 = p56 ^ s383;
  wire s385 = s190 ^ s384;
  wire s386 = s174 ^ s385;
  wire s387 = s296 ^ s386;
  wire s388 = s334 ^ s387;
  wire s389 = p286 ^ p369;
  wire s390 = p284 ^ p285;
  wire s391 = s389 ^ s390;
  wire s392 = s208 ^ p377;
  wire s393 = s391 ^ s392;
  wire s394 = s69 ^ s312;
  wire s395 = s393 ^ s394;
  wire s396 = p289 ^ p290;
  wire s397 = p287 ^ p288;
  wire s398 = s396 ^ s397;
  wire s399 = p366 ^ p375;
  wire s400 = s398 ^ s399;
  wire s401 = s115 ^ s400;
  wire s402 = s328 ^ s401;
  wire s403 = p116 ^ s214;
  wire s404 = p120 ^ s403;
  wire s405 = p121 ^ p122;
  wire s406 = p345 ^ s405;
  wire s407 = s32 ^ s406;
  wire s408 = p124 ^ p125;
  wire s409 = p123 ^ s408;
  wire s410 = s106 ^ s409;
  wire s411 = p126 ^ p127;
  wire s412 = p129 ^ s411;
  wire s413 = s216 ^ s412;
  wire s414 = s403 ^ s413;
  wire s415 = p157 ^ s230;

  // Stage 1 of 1. Reduce: the remainder by the field's modulus.
  wire s416 = p292 ^ p293;
  wire s417 = p291 ^ s416;
  wire s418 = s59 ^ p348;
  wire s419 = p346 ^ s418;
  wire s420 = s56 ^ s417;
  wire s421 = s49 ^ s420;
  wire s422 = s419 ^ s421;
  wire s423 = p0 ^ s422;
  wire s424 = p174 ^ p175;
  wire s425 = p172 ^ s424;
  wire s426 = s39 ^ s425;
  wire s427 = s30 ^ s426;
  wire s428 = s78 ^ s427;
  wire s429 = s25 ^ s428;
  wire s430 = s423 ^ s429;
  wire s431 = s115 ^ p362;
  wire s432 = s138 ^ s141;
  wire s433 = p177 ^ p178;
  wire s434 = p176 ^ s433;
  wire s435 = s431 ^ s434;
  wire s436 = s105 ^ s435;
  wire s437 = s110 ^ s436;
  wire s438 = s98 ^ s432;
  wire s439 = s437 ^ s438;
  wire s440 = p341 ^ s439;
  wire s441 = s160 ^ s177;
  wire s442 = s56 ^ s234;
  wire s443 = p179 ^ p180;
  wire s444 = p188 ^ s443;
  wire s445 = s230 ^ s444;
  wire s446 = s228 ^ s445;
  wire s447 = s222 ^ s442;
  wire s448 = s212 ^ s447;
  wire s449 = s198 ^ s446;
  wire s450 = s441 ^ s449;
  wire s451 = s448 ^ s450;
  wire s452 = p350 ^ s441;
  wire s453 = s451 ^ s452;
  wire s454 = p189 ^ p190;
  wire s455 = p181 ^ s454;
  wire s456 = s130 ^ s158;
  wire s457 = s455 ^ s456;
  wire s458 = s77 ^ s247;
  wire s459 = s457 ^ s458;
  wire s460 = s253 ^ s459;
  wire s461 = s245 ^ s460;
  wire s462 = s171 ^ s461;
  wire s463 = s269 ^ s273;
  wire s464 = p148 ^ p149;
  wire s465 = p147 ^ s464;
  wire s466 = p357 ^ p359;
  wire s467 = p376 ^ s466;
  wire s468 = p365 ^ s465;
  wire s469 = s467 ^ s468;
  wire s470 = p192 ^ p193;
  wire s471 = p191 ^ p344;
  wire s472 = s205 ^ s471;
  wire s473 = p362 ^ s470;
  wire s474 = s472 ^ s473;
  wire s475 = s469 ^ s474;
  wire s476 = s463 ^ s475;
  wire s477 = s266 ^ s476;
  wire s478 = p195 ^ p361;
  wire s479 = p194 ^ p356;
  wire s480 = s478 ^ s479;
  wire s481 = s234 ^ s480;
  wire s482 = s289 ^ s292;
  wire s483 = s481 ^ s482;
  wire s484 = s284 ^ s483;
  wire s485 = s277 ^ s484;
  wire s486 = p202 ^ p211;
  wire s487 = p152 ^ s486;
  wire s488 = s34 ^ s101;
  wire s489 = s487 ^ s488;
  wire s490 = s74 ^ s489;
  wire s491 = p347 ^ p372;
  wire s492 = p196 ^ s491;
  wire s493 = s296 ^ s492;
  wire s494 = s78 ^ s493;
  wire s495 = s490 ^ s494;
  wire s496 = s308 ^ s495;
  wire s497 = p115 ^ p363;
  wire s498 = s431 ^ s497;
  wire s499 = s323 ^ s498;
  wire s500 = s319 ^ s499;
  wire s501 = s13 ^ s500;
  wire s502 = p215 ^ p216;
  wire s503 = p214 ^ p371;
  wire s504 = s502 ^ s503;
  wire s505 = s156 ^ p376;
  wire s506 = s504 ^ s505;
  wire s507 = s232 ^ s506;
  wire s508 = p338 ^ s442;
  wire s509 = s507 ^ s508;
  wire s510 = s336 ^ s509;
  wire s511 = s90 ^ s510;
  wire s512 = s341 ^ s343;
  wire s513 = p0 ^ s351;
  wire s514 = s349 ^ s513;
  wire s515 = s430 ^ s514;
  wire s516 = s356 ^ s358;
  wire s517 = s439 ^ s516;
  wire s518 = s365 ^ s369;
  wire s519 = s461 ^ s518;
  wire s520 = s269 ^ s382;
  wire s521 = s377 ^ s520;
  wire s522 = s477 ^ s521;
  wire s523 = p372 ^ s395;
  wire s524 = s484 ^ s523;
  wire s525 = s388 ^ s524;
  wire s526 = s25 ^ s296;
  wire s527 = s402 ^ s526;
  wire s528 = s496 ^ s527;
  wire s529 = p116 ^ p346;
  wire s530 = s98 ^ s529;
  wire s531 = s423 ^ s530;
  wire s532 = s500 ^ s531;
  wire s533 = p341 ^ p345;
  wire s534 = s138 ^ s533;
  wire s535 = s198 ^ s534;
  wire s536 = s510 ^ s535;
  wire s537 = p350 ^ p358;
  wire s538 = s212 ^ s537;
  wire s539 = s245 ^ s538;
  wire s540 = s341 ^ s539;
  wire s541 = s171 ^ s404;
  wire s542 = s247 ^ s541;
  wire s543 = s266 ^ s542;
  wire s544 = s349 ^ s543;
  wire s545 = s463 ^ s407;
  wire s546 = s284 ^ s545;
  wire s547 = s356 ^ s546;
  wire s548 = s277 ^ s410;
  wire s549 = s289 ^ s548;
  wire s550 = s160 ^ s549;
  wire s551 = s308 ^ s550;
  wire s552 = s71 ^ s296;
  wire s553 = s414 ^ s552;
  wire s554 = s319 ^ s553;
  wire s555 = s365 ^ s554;
  wire s556 = s13 ^ s115;
  wire s557 = s39 ^ s556;
  wire s558 = s336 ^ s557;
  wire s559 = s377 ^ s558;
  wire s560 = s56 ^ s90;
  wire s561 = s110 ^ s560;
  wire s562 = s339 ^ s561;
  wire s563 = s523 ^ s562;
  wire s564 = p116 ^ p157;
  wire s565 = s130 ^ s564;
  wire s566 = s222 ^ s565;
  wire s567 = s343 ^ s347;
  wire s568 = s566 ^ s567;
  wire s569 = s402 ^ s568;
  wire s570 = p345 ^ s205;
  wire s571 = s253 ^ s570;
  wire s572 = s351 ^ s354;
  wire s573 = s571 ^ s572;
  wire s574 = s422 ^ s573;
  wire s575 = p358 ^ p361;
  wire s576 = s153 ^ s575;
  wire s577 = s469 ^ s576;
  wire s578 = s358 ^ s577;
  wire s579 = s432 ^ s578;
  wire s580 = p164 ^ p347;
  wire s581 = s415 ^ s580;
  wire s582 = s292 ^ s404;
  wire s583 = s581 ^ s582;
  wire s584 = s177 ^ s363;
  wire s585 = s212 ^ s584;
  wire s586 = s583 ^ s585;
  wire s587 = p166 ^ p363;
  wire s588 = p165 ^ p346;
  wire s589 = s587 ^ s588;
  wire s590 = s407 ^ s589;
  wire s591 = s247 ^ s590;
  wire s592 = s490 ^ s375;
  wire s593 = s591 ^ s592;
  wire s594 = s369 ^ s593;
  wire s595 = p169 ^ p338;
  wire s596 = p167 ^ p168;
  wire s597 = s595 ^ s596;
  wire s598 = s141 ^ s597;
  wire s599 = s323 ^ s410;
  wire s600 = s273 ^ s599;
  wire s601 = s382 ^ s598;
  wire s602 = s395 ^ s601;
  wire s603 = s600 ^ s602;
  wire s604 = p115 ^ p171;
  wire s605 = p170 ^ p173;
  wire s606 = s604 ^ s605;
  wire s607 = s415 ^ s606;
  wire s608 = s289 ^ s607;
  wire s609 = s507 ^ s414;
  wire s610 = s608 ^ s609;
  wire s611 = s402 ^ s610;
  wire s612 = s388 ^ s611;

  // Stage 1 of 1. Registers.
  reg q613;  always @(posedge clk) if (advance) q613 <= s430;
  reg q614;  always @(posedge clk) if (advance) q614 <= s440;
  reg q615;  always @(posedge clk) if (advance) q615 <= s453;
  reg q616;  always @(posedge clk) if (advance) q616 <= s462;
  reg q617;  always @(posedge clk) if (advance) q617 <= s477;
  reg q618;  always @(posedge clk) if (advance) q618 <= s485;
  reg q619;  always @(posedge clk) if (advance) q619 <= s496;
  reg q620;  always @(posedge clk) if (advance) q620 <= s501;
  reg q621;  always @(posedge clk) if (advance) q621 <= s511;
  reg q622;  always @(posedge clk) if (advance) q622 <= s512;
  reg q623;  always @(posedge clk) if (advance) q623 <= s515;
  reg q624;  always @(posedge clk) if (advance) q624 <= s517;
  reg q625;  always @(posedge clk) if (advance) q625 <= s451;
  reg q626;  always @(posedge clk) if (advance) q626 <= s519;
  reg q627;  always @(posedge clk) if (advance) q627 <= s522;
  reg q628;  always @(posedge clk) if (advance) q628 <= s525;
  reg q629;  always @(posedge clk) if (advance) q629 <= s528;
  reg q630;  always @(posedge clk) if (advance) q630 <= s532;
  reg q631;  always @(posedge clk) if (advance) q631 <= s536;
  reg q632;  always @(posedge clk) if (advance) q632 <= s540;
  reg q633;  always @(posedge clk) if (advance) q633 <= s544;
  reg q634;  always @(posedge clk) if (advance) q634 <= s547;
  reg q635;  always @(posedge clk) if (advance) q635 <= s551;
  reg q636;  always @(posedge clk) if (advance) q636 <= s555;
  reg q637;  always @(posedge clk) if (advance) q637 <= s559;
  reg q638;  always @(posedge clk) if (advance) q638 <= s563;
  reg q639;  always @(posedge clk) if (advance) q639 <= s569;
  reg q640;  always @(posedge clk) if (advance) q640 <= s574;
  reg q641;  always @(posedge clk) if (advance) q641 <= s579;
  reg q642;  always @(posedge clk) if (advance) q642 <= s586;
  reg q643;  always @(posedge clk) if (advance) q643 <= s594;
  reg q644;  always @(posedge clk) if (advance) q644 <= s603;
  reg q645;  always @(posedge clk) if (advance) q645 <= s612;

  // No logic: the call lets a simulator pass the bus on whole, and not bit by bit.
  function [32:0] gf_mul_multiplier_bus(input [32:0] gf_mul_multiplier_bits);
    gf_mul_multiplier_bus = gf_mul_multiplier_bits;
  endfunction

  assign c = gf_mul_multiplier_bus({
    q645, q644, q643, q642, q641, q640, q639, q638, q637, q636, q635, q634, q633, q632, q631, q630,
    q629, q628, q627, q626, q625, q624, q623, q622, q621, q620, q619, q618, q617, q616, q615, q614,
    q613
  });
endmodule

// c = a^2.
module gf_mul_frobenius1 (
    input  wire [32:0] a,
    output wire [32:0] c
);
  gf_mul_frobenius1_map u_map (.a(a), .c(c));
endmodule

// The result, which is linear in a.
module gf_mul_frobenius1_map (
    input  wire [32:0] a,
    output wire [32:0] c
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

  // Evaluate: sums of the operand's coefficients.
  wire s0 = a0 ^ a28;
  wire s1 = a1 ^ a29;
  wire s2 = a2 ^ a30;
  wire s3 = a3 ^ a31;
  wire s4 = a4 ^ a32;
  wire s5 = a5 ^ a28;
  wire s6 = a17 ^ a22;
  wire s7 = a6 ^ a29;
  wire s8 = a18 ^ a23;
  wire s9 = a7 ^ a30;
  wire s10 = a19 ^ a24;
  wire s11 = a8 ^ a31;
  wire s12 = a20 ^ a25;
  wire s13 = a9 ^ a32;
  wire s14 = a21 ^ a26;
  wire s15 = a22 ^ a27;
  wire s16 = a23 ^ a28;
  wire s17 = a24 ^ a29;
  wire s18 = a25 ^ a30;
  wire s19 = a26 ^ a31;
  wire s20 = a27 ^ a32;

  // No logic: the call lets a simulator pass the bus on whole, and not bit by bit.
  function [32:0] gf_mul_frobenius1_bus(input [32:0] gf_mul_frobenius1_bits);
    gf_mul_frobenius1_bus = gf_mul_frobenius1_bits;
  endfunction

  assign c = gf_mul_frobenius1_bus({
    a16, s20, a15, s19, a14, s18, a13, s17, a12, s16, a11, s15, a10, s14, s13, s12, s11, s10, s9,
    s8, s7, s6, s5, a21, s4, a20, s3, a19, s2, a18, s1, a17, s0
  });
endmodule

// c = a^(2^4).
module gf_mul_frobenius4 (
    input  wire [32:0] a,
    output wire [32:0] c
);
  gf_mul_frobenius4_map u_map (.a(a), .c(c));
endmodule

// The result, which is linear in a.
module gf_mul_frobenius4_map (
    input  wire [32:0] a,
    output wire [32:0] c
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

  // Evaluate: sums of the operand's coefficients.
  wire s0 = a15 ^ a20;
  wire s1 = a7 ^ a30;
  wire s2 = a14 ^ s1;
  wire s3 = a0 ^ a28;
  wire s4 = s0 ^ s3;
  wire s5 = s2 ^ s4;
  wire s6 = a5 ^ a28;
  wire s7 = a26 ^ a31;
  wire s8 = a12 ^ s7;
  wire s9 = s6 ^ s8;
  wire s10 = a24 ^ a29;
  wire s11 = a10 ^ s10;
  wire s12 = a18 ^ a23;
  wire s13 = a25 ^ a30;
  wire s14 = s12 ^ s13;
  wire s15 = a16 ^ s14;
  wire s16 = s11 ^ s15;
  wire s17 = a22 ^ a27;
  wire s18 = a8 ^ a31;
  wire s19 = s17 ^ s18;
  wire s20 = a21 ^ a26;
  wire s21 = a12 ^ s20;
  wire s22 = a13 ^ a32;
  wire s23 = a27 ^ s22;
  wire s24 = a20 ^ a25;
  wire s25 = s23 ^ s24;
  wire s26 = s21 ^ s25;
  wire s27 = a11 ^ s14;
  wire s28 = a16 ^ a21;
  wire s29 = a15 ^ s10;
  wire s30 = s18 ^ s29;
  wire s31 = s28 ^ s30;
  wire s32 = a14 ^ a19;
  wire s33 = a4 ^ a27;
  wire s34 = a19 ^ a24;
  wire s35 = s7 ^ s34;
  wire s36 = s33 ^ s35;
  wire s37 = a17 ^ s36;
  wire s38 = a17 ^ a22;
  wire s39 = s29 ^ s38;
  wire s40 = a13 ^ s17;
  wire s41 = s0 ^ s40;
  wire s42 = a11 ^ s24;
  wire s43 = s9 ^ s42;
  wire s44 = a9 ^ a32;
  wire s45 = s12 ^ s44;
  wire s46 = a23 ^ a28;
  wire s47 = s2 ^ s46;
  wire s48 = s19 ^ s47;
  wire s49 = s6 ^ s21;
  wire s50 = a3 ^ a26;
  wire s51 = s27 ^ s50;
  wire s52 = a1 ^ a24;
  wire s53 = a6 ^ a29;
  wire s54 = s23 ^ s53;
  wire s55 = s32 ^ s54;
  wire s56 = s12 ^ s33;
  wire s57 = s27 ^ s56;
  wire s58 = s44 ^ s46;
  wire s59 = s39 ^ s58;
  wire s60 = s1 ^ s20;
  wire s61 = a12 ^ s42;
  wire s62 = s35 ^ s61;
  wire s63 = s11 ^ s38;
  wire s64 = s0 ^ s47;
  wire s65 = a13 ^ a18;
  wire s66 = s15 ^ s50;
  wire s67 = s1 ^ s28;
  wire s68 = s47 ^ s67;
  wire s69 = s21 ^ s54;
  wire s70 = a10 ^ s34;
  wire s71 = s30 ^ s58;
  wire s72 = s40 ^ s53;
  wire s73 = a12 ^ s36;
  wire s74 = a2 ^ a25;

  // No logic: the call lets a simulator pass the bus on whole, and not bit by bit.
  function [32:0] gf_mul_frobenius4_bus(input [32:0] gf_mul_frobenius4_bits);
    gf_mul_frobenius4_bus = gf_mul_frobenius4_bits;
  endfunction

  assign c = gf_mul_frobenius4_bus({
    s74, s73, s72, s71, s70, s69, s68, s66, s65, s64, s63, s62, s60, s59, s57, s55, s52, s51, s49,
    s48, s45, s43, s41, s39, s37, s32, s31, s27, s26, s19, s16, s9, s5
  });
endmodule

`default_nettype wire
/* verilator lint_restore */
