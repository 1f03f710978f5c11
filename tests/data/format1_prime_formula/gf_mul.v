// This formula in GF(257^2), modulo x^2 - 3:
// | t = w * b
// | x = (a + t)^2
// | y = 3 - t
// Bits [9*i +: 9] of a value are the coefficient of x^i. It must be below p = 0x101, and so is
// |  each of the result.
// The handshake follows the AXI4-Stream rules.
// rst is synchronous and active high.
// Method: Karatsuba; a square by two products of half the degree. 5 products in GF(p), 77
// |  adders, 16 tables, depth 16, latency 2.
// The comment on a wire is the range of its value, in two's complement if that can be negative.
// This command makes and proves the same files again:
//   gfgen generate --field 257^2 --modulus "x^2 - 3" --formula-file gf_mul.gf --target ecp5 --stages 2 --name gf_mul -o gf_mul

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
    input  wire [17:0] w,
    input  wire [17:0] b,
    input  wire [17:0] a,
    output wire out_valid,
    input  wire out_ready,
    output wire [17:0] x,
    output wire [17:0] y
);
  wire advance;

  // The operands' coefficients
  wire [8:0] w_0 = w[8:0];  // 0 to 256
  wire [8:0] w_1 = w[17:9];  // 0 to 256
  wire [8:0] b_0 = b[8:0];  // 0 to 256
  wire [8:0] b_1 = b[17:9];  // 0 to 256
  wire [8:0] a_0 = a[8:0];  // 0 to 256
  wire [8:0] a_1 = a[17:9];  // 0 to 256

  // For t = w b
  wire [9:0] w_a_at_minus_1_difference0 = {1'b0, w_0} - {1'b0, w_1};  // -256 to 256
  wire [8:0] w_a_at_minus_1_table1;  // 0 to 257
  wire [9:0] w_a_at_minus_1 = w_a_at_minus_1_difference0 + {1'b0, w_a_at_minus_1_table1};  // 0 to 256
  wire [9:0] b_b_at_minus_1_difference0 = {1'b0, b_0} - {1'b0, b_1};  // -256 to 256
  wire [8:0] b_b_at_minus_1_table1;  // 0 to 257
  wire [9:0] b_b_at_minus_1 = b_b_at_minus_1_difference0 + {1'b0, b_b_at_minus_1_table1};  // 0 to 256
  wire [8:0] t_product_at_0_row0 = w_0 & {9{b_0[0]}};  // 0 to 256
  wire [8:0] t_product_at_0_row1 = w_0 & {9{b_0[1]}};  // 0 to 256
  wire [8:0] t_product_at_0_row2 = w_0 & {9{b_0[2]}};  // 0 to 256
  wire [8:0] t_product_at_0_row3 = w_0 & {9{b_0[3]}};  // 0 to 256
  wire [8:0] t_product_at_0_row4 = w_0 & {9{b_0[4]}};  // 0 to 256
  wire [8:0] t_product_at_0_row5 = w_0 & {9{b_0[5]}};  // 0 to 256
  wire [8:0] t_product_at_0_row6 = w_0 & {9{b_0[6]}};  // 0 to 256
  wire [8:0] t_product_at_0_row7 = w_0 & {9{b_0[7]}};  // 0 to 256
  wire [8:0] t_product_at_0_row8 = w_0 & {9{b_0[8]}};  // 0 to 256
  wire [8:0] t_product_at_0_sum9 = {1'b0, t_product_at_0_row0[8:1]} + t_product_at_0_row1;  // 0 to 384
  wire [8:0] t_product_at_0_sum10 = {1'b0, t_product_at_0_row2[8:1]} + t_product_at_0_row3;  // 0 to 384
  wire [8:0] t_product_at_0_sum11 = {1'b0, t_product_at_0_row4[8:1]} + t_product_at_0_row5;  // 0 to 384
  wire [8:0] t_product_at_0_sum12 = {1'b0, t_product_at_0_row6[8:1]} + t_product_at_0_row7;  // 0 to 384
  wire [8:0] t_product_at_0_sum13 = {7'd0, t_product_at_0_sum9[8:7]} + t_product_at_0_row8;  // 0 to 259
  wire [9:0] t_product_at_0_sum14 = {2'd0, t_product_at_0_sum10[8:1]} + {t_product_at_0_sum11, t_product_at_0_row4[0]};  // 0 to 961
  wire [9:0] t_product_at_0_sum15 = {2'd0, t_product_at_0_sum14[9:2]} + {t_product_at_0_sum12, t_product_at_0_row6[0]};  // 0 to 1009
  wire [15:0] t_product_at_0 = {1'b0, t_product_at_0_sum13, t_product_at_0_sum9[6:1]} + {2'd0,
          t_product_at_0_sum15,
          t_product_at_0_sum14[1:0],
          t_product_at_0_sum10[0],
          t_product_at_0_row2[0]};  // 0 to 32798
  wire [9:0] t_folded_at_0 = {2'd0, t_product_at_0[5:0], t_product_at_0_sum9[0], t_product_at_0_row0[0]} - t_product_at_0[15:6];  // -512 to 255
  wire [8:0] t_product_at_infinity_row0 = w_1 & {9{b_1[0]}};  // 0 to 256
  wire [8:0] t_product_at_infinity_row1 = w_1 & {9{b_1[1]}};  // 0 to 256
  wire [8:0] t_product_at_infinity_row2 = w_1 & {9{b_1[2]}};  // 0 to 256
  wire [8:0] t_product_at_infinity_row3 = w_1 & {9{b_1[3]}};  // 0 to 256
  wire [8:0] t_product_at_infinity_row4 = w_1 & {9{b_1[4]}};  // 0 to 256
  wire [8:0] t_product_at_infinity_row5 = w_1 & {9{b_1[5]}};  // 0 to 256
  wire [8:0] t_product_at_infinity_row6 = w_1 & {9{b_1[6]}};  // 0 to 256
  wire [8:0] t_product_at_infinity_row7 = w_1 & {9{b_1[7]}};  // 0 to 256
  wire [8:0] t_product_at_infinity_row8 = w_1 & {9{b_1[8]}};  // 0 to 256
  wire [8:0] t_product_at_infinity_sum9 = {1'b0, t_product_at_infinity_row0[8:1]} + t_product_at_infinity_row1;  // 0 to 384
  wire [8:0] t_product_at_infinity_sum10 = {1'b0, t_product_at_infinity_row2[8:1]} + t_product_at_infinity_row3;  // 0 to 384
  wire [8:0] t_product_at_infinity_sum11 = {1'b0, t_product_at_infinity_row4[8:1]} + t_product_at_infinity_row5;  // 0 to 384
  wire [8:0] t_product_at_infinity_sum12 = {1'b0, t_product_at_infinity_row6[8:1]} + t_product_at_infinity_row7;  // 0 to 384
  wire [8:0] t_product_at_infinity_sum13 = {7'd0, t_product_at_infinity_sum9[8:7]} + t_product_at_infinity_row8;  // 0 to 259
  wire [9:0] t_product_at_infinity_sum14 = {2'd0, t_product_at_infinity_sum10[8:1]} + {t_product_at_infinity_sum11, t_product_at_infinity_row4[0]};  // 0 to 961
  wire [9:0] t_product_at_infinity_sum15 = {2'd0, t_product_at_infinity_sum14[9:2]} + {t_product_at_infinity_sum12, t_product_at_infinity_row6[0]};  // 0 to 1009
  wire [15:0] t_product_at_infinity = {1'b0, t_product_at_infinity_sum13, t_product_at_infinity_sum9[6:1]} + {2'd0,
          t_product_at_infinity_sum15,
          t_product_at_infinity_sum14[1:0],
          t_product_at_infinity_sum10[0],
          t_product_at_infinity_row2[0]};  // 0 to 32798
  wire [9:0] t_folded_at_infinity = {2'd0, t_product_at_infinity[5:0], t_product_at_infinity_sum9[0], t_product_at_infinity_row0[0]} - t_product_at_infinity[15:6];  // -512 to 255
  wire [8:0] t_product_at_minus_1_row0 = w_a_at_minus_1[8:0] & {9{b_b_at_minus_1[0]}};  // 0 to 256
  wire [8:0] t_product_at_minus_1_row1 = w_a_at_minus_1[8:0] & {9{b_b_at_minus_1[1]}};  // 0 to 256
  wire [8:0] t_product_at_minus_1_row2 = w_a_at_minus_1[8:0] & {9{b_b_at_minus_1[2]}};  // 0 to 256
  wire [8:0] t_product_at_minus_1_row3 = w_a_at_minus_1[8:0] & {9{b_b_at_minus_1[3]}};  // 0 to 256
  wire [8:0] t_product_at_minus_1_row4 = w_a_at_minus_1[8:0] & {9{b_b_at_minus_1[4]}};  // 0 to 256
  wire [8:0] t_product_at_minus_1_row5 = w_a_at_minus_1[8:0] & {9{b_b_at_minus_1[5]}};  // 0 to 256
  wire [8:0] t_product_at_minus_1_row6 = w_a_at_minus_1[8:0] & {9{b_b_at_minus_1[6]}};  // 0 to 256
  wire [8:0] t_product_at_minus_1_row7 = w_a_at_minus_1[8:0] & {9{b_b_at_minus_1[7]}};  // 0 to 256
  wire [8:0] t_product_at_minus_1_row8 = w_a_at_minus_1[8:0] & {9{b_b_at_minus_1[8]}};  // 0 to 256
  wire [8:0] t_product_at_minus_1_sum9 = {1'b0, t_product_at_minus_1_row0[8:1]} + t_product_at_minus_1_row1;  // 0 to 384
  wire [8:0] t_product_at_minus_1_sum10 = {1'b0, t_product_at_minus_1_row2[8:1]} + t_product_at_minus_1_row3;  // 0 to 384
  wire [8:0] t_product_at_minus_1_sum11 = {1'b0, t_product_at_minus_1_row4[8:1]} + t_product_at_minus_1_row5;  // 0 to 384
  wire [8:0] t_product_at_minus_1_sum12 = {1'b0, t_product_at_minus_1_row6[8:1]} + t_product_at_minus_1_row7;  // 0 to 384
  wire [8:0] t_product_at_minus_1_sum13 = {7'd0, t_product_at_minus_1_sum9[8:7]} + t_product_at_minus_1_row8;  // 0 to 259
  wire [9:0] t_product_at_minus_1_sum14 = {2'd0, t_product_at_minus_1_sum10[8:1]} + {t_product_at_minus_1_sum11, t_product_at_minus_1_row4[0]};  // 0 to 961
  wire [9:0] t_product_at_minus_1_sum15 = {2'd0, t_product_at_minus_1_sum14[9:2]} + {t_product_at_minus_1_sum12, t_product_at_minus_1_row6[0]};  // 0 to 1009
  wire [15:0] t_product_at_minus_1 = {1'b0, t_product_at_minus_1_sum13, t_product_at_minus_1_sum9[6:1]} + {2'd0,
          t_product_at_minus_1_sum15,
          t_product_at_minus_1_sum14[1:0],
          t_product_at_minus_1_sum10[0],
          t_product_at_minus_1_row2[0]};  // 0 to 32798
  wire [9:0] t_folded_at_minus_1 = {2'd0, t_product_at_minus_1[5:0], t_product_at_minus_1_sum9[0], t_product_at_minus_1_row0[0]} - t_product_at_minus_1[15:6];  // -512 to 255
  wire [10:0] t_polynomial_1_sum0 = {t_folded_at_0[9], t_folded_at_0} + {t_folded_at_infinity[9], t_folded_at_infinity};  // -1024 to 510
  wire [11:0] t_polynomial_1 = {t_polynomial_1_sum0[10], t_polynomial_1_sum0} - {{2{t_folded_at_minus_1[9]}}, t_folded_at_minus_1};  // -1279 to 1022
  wire [10:0] t_wrapped_0_sum0 = {{3{t_folded_at_0[9]}}, t_folded_at_0[9:2]} + {t_folded_at_infinity[9], t_folded_at_infinity};  // -640 to 318
  wire [12:0] t_wrapped_0 = {t_wrapped_0_sum0, t_folded_at_0[1:0]} - {{3{t_folded_at_infinity[9]}}, t_folded_at_infinity};  // -2815 to 1787
  wire [9:0] t_0 = {2'd0, t_wrapped_0[7:0]} - {{5{t_wrapped_0[12]}}, t_wrapped_0[12:8]};  // -6 to 266

  // For x_part1 = a + t
  wire [10:0] x_part1_0_sum0 = {2'd0, a_0} + {t_0[9], t_0};  // -6 to 522
  wire [8:0] x_part1_0_table1;  // 0 to 256
  wire [8:0] x_part1_0 = {1'b0, x_part1_0_sum0[7:0]} - x_part1_0_table1;  // -6 to 255
  reg [8:0] x_part1_0_q1;
  wire advance_0;
  wire [11:0] x_part1_1_sum0 = {3'd0, a_1} + t_polynomial_1;  // -1279 to 1278
  wire [8:0] x_part1_1_table1;  // 0 to 256
  wire [8:0] x_part1_1 = {1'b0, x_part1_1_sum0[7:0]} - x_part1_1_table1;  // -256 to 255
  reg [8:0] x_part1_1_q1;

  // For y = -t + 3
  wire [9:0] y_0_difference0 = {8'd0, 2'd3} - t_0;  // -263 to 9
  wire [8:0] y_0_table1;  // 0 to 256
  wire [8:0] y_0_difference2 = {1'b0, y_0_difference0[7:0]} - y_0_table1;  // -256 to 9
  wire [8:0] y_0_table3;  // 0 to 257
  wire [8:0] y_0 = y_0_difference2 + y_0_table3;  // 0 to 256
  reg [8:0] y_0_q1;
  reg [8:0] y_0_q2;
  wire [11:0] y_1_difference0 = 12'd0 - t_polynomial_1;  // -1022 to 1279
  wire [8:0] y_1_table1;  // 0 to 256
  wire [8:0] y_1_difference2 = {1'b0, y_1_difference0[7:0]} - y_1_table1;  // -256 to 255
  wire [8:0] y_1_table3;  // 0 to 257
  wire [8:0] y_1 = y_1_difference2 + y_1_table3;  // 0 to 256
  reg [8:0] y_1_q1;
  reg [8:0] y_1_q2;

  // For x = x_part1 x_part1
  wire [9:0] x_part1_a_0_sum0 = {x_part1_0[8], x_part1_0} + {x_part1_1[8], x_part1_1};  // -262 to 510
  reg [9:0] x_part1_a_0_sum0_q1;
  wire [8:0] x_part1_a_0_table1;  // 0 to 256
  wire [8:0] x_part1_a_0_difference2 = {1'b0, x_part1_a_0_sum0_q1[7:0]} - x_part1_a_0_table1;  // -256 to 255
  wire [8:0] x_part1_a_0_table3;  // 0 to 257
  wire [8:0] x_part1_a_0 = x_part1_a_0_difference2 + x_part1_a_0_table3;  // 0 to 256
  wire [9:0] x_part1_b_0_sum0 = {{3{x_part1_0[8]}}, x_part1_0[8:2]} + {x_part1_1[8], x_part1_1};  // -258 to 318
  wire [11:0] x_part1_b_0_difference1 = {x_part1_b_0_sum0, x_part1_0[1:0]} - {{3{x_part1_1[8]}}, x_part1_1};  // -1287 to 1531
  reg [11:0] x_part1_b_0_difference1_q1;
  wire [8:0] x_part1_b_0_table2;  // 0 to 256
  wire [8:0] x_part1_b_0_difference3 = {1'b0, x_part1_b_0_difference1_q1[7:0]} - x_part1_b_0_table2;  // -256 to 255
  wire [8:0] x_part1_b_0_table4;  // 0 to 257
  wire [8:0] x_part1_b_0 = x_part1_b_0_difference3 + x_part1_b_0_table4;  // 0 to 256
  wire [8:0] x_product_0_row0 = x_part1_a_0 & {9{x_part1_b_0[0]}};  // 0 to 256
  wire [8:0] x_product_0_row1 = x_part1_a_0 & {9{x_part1_b_0[1]}};  // 0 to 256
  wire [8:0] x_product_0_row2 = x_part1_a_0 & {9{x_part1_b_0[2]}};  // 0 to 256
  wire [8:0] x_product_0_row3 = x_part1_a_0 & {9{x_part1_b_0[3]}};  // 0 to 256
  wire [8:0] x_product_0_row4 = x_part1_a_0 & {9{x_part1_b_0[4]}};  // 0 to 256
  wire [8:0] x_product_0_row5 = x_part1_a_0 & {9{x_part1_b_0[5]}};  // 0 to 256
  wire [8:0] x_product_0_row6 = x_part1_a_0 & {9{x_part1_b_0[6]}};  // 0 to 256
  wire [8:0] x_product_0_row7 = x_part1_a_0 & {9{x_part1_b_0[7]}};  // 0 to 256
  wire [8:0] x_product_0_row8 = x_part1_a_0 & {9{x_part1_b_0[8]}};  // 0 to 256
  wire [8:0] x_product_0_sum9 = {1'b0, x_product_0_row0[8:1]} + x_product_0_row1;  // 0 to 384
  wire [8:0] x_product_0_sum10 = {1'b0, x_product_0_row2[8:1]} + x_product_0_row3;  // 0 to 384
  wire [8:0] x_product_0_sum11 = {1'b0, x_product_0_row4[8:1]} + x_product_0_row5;  // 0 to 384
  wire [8:0] x_product_0_sum12 = {1'b0, x_product_0_row6[8:1]} + x_product_0_row7;  // 0 to 384
  wire [8:0] x_product_0_sum13 = {7'd0, x_product_0_sum9[8:7]} + x_product_0_row8;  // 0 to 259
  wire [9:0] x_product_0_sum14 = {2'd0, x_product_0_sum10[8:1]} + {x_product_0_sum11, x_product_0_row4[0]};  // 0 to 961
  wire [9:0] x_product_0_sum15 = {2'd0, x_product_0_sum14[9:2]} + {x_product_0_sum12, x_product_0_row6[0]};  // 0 to 1009
  wire [15:0] x_product_0 = {1'b0, x_product_0_sum13, x_product_0_sum9[6:1]} + {2'd0,
          x_product_0_sum15,
          x_product_0_sum14[1:0],
          x_product_0_sum10[0],
          x_product_0_row2[0]};  // 0 to 32798
  wire [9:0] x_folded_0 = {2'd0, x_product_0[5:0], x_product_0_sum9[0], x_product_0_row0[0]} - x_product_0[15:6];  // -512 to 255
  wire [8:0] x_product_1_row0 = x_part1_0_q1 & {9{x_part1_1_q1[0]}};  // -6 to 255
  wire [8:0] x_product_1_row1 = x_part1_0_q1 & {9{x_part1_1_q1[1]}};  // -6 to 255
  wire [8:0] x_product_1_row2 = x_part1_0_q1 & {9{x_part1_1_q1[2]}};  // -6 to 255
  wire [8:0] x_product_1_row3 = x_part1_0_q1 & {9{x_part1_1_q1[3]}};  // -6 to 255
  wire [8:0] x_product_1_row4 = x_part1_0_q1 & {9{x_part1_1_q1[4]}};  // -6 to 255
  wire [8:0] x_product_1_row5 = x_part1_0_q1 & {9{x_part1_1_q1[5]}};  // -6 to 255
  wire [8:0] x_product_1_row6 = x_part1_0_q1 & {9{x_part1_1_q1[6]}};  // -6 to 255
  wire [8:0] x_product_1_row7 = x_part1_0_q1 & {9{x_part1_1_q1[7]}};  // -6 to 255
  wire [8:0] x_product_1_row8 = x_part1_0_q1 & {9{x_part1_1_q1[8]}};  // -6 to 255
  wire [9:0] x_product_1_sum9 = {{2{x_product_1_row0[8]}}, x_product_1_row0[8:1]} + {x_product_1_row1[8], x_product_1_row1};  // -9 to 382
  wire [9:0] x_product_1_sum10 = {{2{x_product_1_row2[8]}}, x_product_1_row2[8:1]} + {x_product_1_row3[8], x_product_1_row3};  // -9 to 382
  wire [9:0] x_product_1_sum11 = {{2{x_product_1_row4[8]}}, x_product_1_row4[8:1]} + {x_product_1_row5[8], x_product_1_row5};  // -9 to 382
  wire [9:0] x_product_1_sum12 = {{2{x_product_1_row6[8]}}, x_product_1_row6[8:1]} + {x_product_1_row7[8], x_product_1_row7};  // -9 to 382
  wire [10:0] x_product_1_sum13 = {{2{x_product_1_sum9[9]}}, x_product_1_sum9[9:1]} + {x_product_1_sum10, x_product_1_row2[0]};  // -23 to 956
  wire [10:0] x_product_1_sum14 = {{2{x_product_1_sum11[9]}}, x_product_1_sum11[9:1]} + {x_product_1_sum12, x_product_1_row6[0]};  // -23 to 956
  wire [12:0] x_product_1_sum15 = {{4{x_product_1_sum13[10]}}, x_product_1_sum13[10:2]} + {x_product_1_sum14, x_product_1_sum11[0], x_product_1_row4[0]};  // -98 to 4066
  wire [9:0] x_product_1 = {x_product_1_sum15[12], x_product_1_sum15[12:4]} - {x_product_1_row8[8], x_product_1_row8};  // -262 to 260
  wire [10:0] x_folded_1 = {3'd0,
          x_product_1_sum15[3:0],
          x_product_1_sum13[1:0],
          x_product_1_sum9[0],
          x_product_1_row0[0]} - {x_product_1[9], x_product_1};  // -260 to 517
  wire [10:0] x_square_0 = {{3{x_folded_0[9]}}, x_folded_0[9:2]} - x_folded_1;  // -645 to 323
  wire [9:0] x_0_difference0 = {2'd0, x_square_0[5:0], x_folded_0[1:0]} - {{5{x_square_0[10]}}, x_square_0[10:6]};  // -5 to 266
  wire [8:0] x_0_table1;  // 0 to 256
  wire [8:0] x_0_difference2 = {1'b0, x_0_difference0[7:0]} - x_0_table1;  // -5 to 255
  wire [8:0] x_0_table3;  // 0 to 257
  wire [8:0] x_0 = x_0_difference2 + x_0_table3;  // 0 to 256
  reg [8:0] x_0_q2;
  wire [8:0] x_1_table0;  // 0 to 256
  wire [8:0] x_1_difference1 = {1'b0, x_folded_1[6:0], 1'b0} - x_1_table0;  // -256 to 254
  wire [8:0] x_1_table2;  // 0 to 257
  wire [8:0] x_1 = x_1_difference1 + x_1_table2;  // 0 to 256
  reg [8:0] x_1_q2;

  // Keep this second reader. It takes no logic, and stops Yosys from merging cells, which it
  // does badly here and at the ports.
  wire [82:0] taps = {x_1[0],
          x_1_difference1[0],
          x_0[0],
          x_0_difference2[0],
          x_0_difference0[0],
          x_folded_1[0],
          x_product_1[0],
          x_folded_0[0],
          x_part1_b_0_difference3[0],
          x_part1_a_0_difference2[0],
          y_1[0],
          y_1_difference2[0],
          y_1_difference0[0],
          y_0[0],
          y_0_difference2[0],
          y_0_difference0[0],
          x_part1_1[0],
          x_part1_1_sum0[0],
          x_part1_0[0],
          x_part1_0_sum0[0],
          t_0[0],
          t_wrapped_0[0],
          t_polynomial_1[0],
          t_polynomial_1_sum0[0],
          t_folded_at_minus_1[0],
          t_folded_at_infinity[0],
          t_folded_at_0[0],
          b_b_at_minus_1_difference0[0],
          w_a_at_minus_1_difference0[0],
          a,
          b,
          w};
  (* keep *) wire [82:0] unused_zeros;
  assign unused_zeros = taps & ~taps;

  // These are always zero or a copy of the sign, or the result does not depend on them.
  wire [1:0] unused_bits = {b_b_at_minus_1[9], w_a_at_minus_1[9]};

  gf_mul_stream u_stream (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .advance(advance));
  gf_mul_table0 u_w_a_at_minus_1_table1 (.index(w_a_at_minus_1_difference0[9]), .entry(w_a_at_minus_1_table1));
  gf_mul_table0 u_b_b_at_minus_1_table1 (.index(b_b_at_minus_1_difference0[9]), .entry(b_b_at_minus_1_table1));
  gf_mul_table1 u_x_part1_0_table1 (.index(x_part1_0_sum0[10:8]), .entry(x_part1_0_table1));
  gf_mul_barrier u_advance_0 (.x(advance), .y(advance_0));
  gf_mul_table2 u_x_part1_1_table1 (.index(x_part1_1_sum0[11:8]), .entry(x_part1_1_table1));
  gf_mul_table3 u_y_0_table1 (.index(y_0_difference0[9:8]), .entry(y_0_table1));
  gf_mul_table0 u_y_0_table3 (.index(y_0_difference2[8]), .entry(y_0_table3));
  gf_mul_table2 u_y_1_table1 (.index(y_1_difference0[11:8]), .entry(y_1_table1));
  gf_mul_table0 u_y_1_table3 (.index(y_1_difference2[8]), .entry(y_1_table3));
  gf_mul_table3 u_x_part1_a_0_table1 (.index(x_part1_a_0_sum0_q1[9:8]), .entry(x_part1_a_0_table1));
  gf_mul_table0 u_x_part1_a_0_table3 (.index(x_part1_a_0_difference2[8]), .entry(x_part1_a_0_table3));
  gf_mul_table2 u_x_part1_b_0_table2 (.index(x_part1_b_0_difference1_q1[11:8]), .entry(x_part1_b_0_table2));
  gf_mul_table0 u_x_part1_b_0_table4 (.index(x_part1_b_0_difference3[8]), .entry(x_part1_b_0_table4));
  gf_mul_table3 u_x_0_table1 (.index(x_0_difference0[9:8]), .entry(x_0_table1));
  gf_mul_table0 u_x_0_table3 (.index(x_0_difference2[8]), .entry(x_0_table3));
  gf_mul_table2 u_x_1_table0 (.index(x_folded_1[10:7]), .entry(x_1_table0));
  gf_mul_table0 u_x_1_table2 (.index(x_1_difference1[8]), .entry(x_1_table2));
  assign x = {x_1_q2, x_0_q2};
  assign y = {y_1_q2, y_0_q2};

  always @(posedge clk)
    if (advance_0) x_part1_0_q1 <= x_part1_0;

  always @(posedge clk)
    if (advance_0) x_part1_1_q1 <= x_part1_1;

  always @(posedge clk)
    if (advance_0) y_0_q1 <= y_0;

  always @(posedge clk)
    if (advance_0) y_0_q2 <= y_0_q1;

  always @(posedge clk)
    if (advance_0) y_1_q1 <= y_1;

  always @(posedge clk)
    if (advance_0) y_1_q2 <= y_1_q1;

  always @(posedge clk)
    if (advance_0) x_part1_a_0_sum0_q1 <= x_part1_a_0_sum0;

  always @(posedge clk)
    if (advance_0) x_part1_b_0_difference1_q1 <= x_part1_b_0_difference1;

  always @(posedge clk)
    if (advance_0) x_0_q2 <= x_0;

  always @(posedge clk)
    if (advance_0) x_1_q2 <= x_1;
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

module gf_mul_table0 (
    input  wire [0:0] index,
    output wire [8:0] entry
);

  // p, for a negative value.
  wire [8:0] value =
      index == 1'd0   ? 9'h000 :
      9'h101;

  assign entry = value;
endmodule

module gf_mul_table1 (
    input  wire [2:0] index,
    output wire [8:0] entry
);

  // A multiple of the index, modulo p.
  wire [71:0] value8 = {
    9'h100, 9'h0ff, 9'h0fe, 9'h0fd, 9'h003, 9'h002, 9'h001, 9'h000   // 7 to 0
  };
  wire [35:0] value4 = index[2] ? value8[71:36] : value8[35:0];
  wire [17:0] value2 = index[1] ? value4[35:18] : value4[17:0];
  wire [8:0] value1 = index[0] ? value2[17:9] : value2[8:0];
  wire [8:0] value = value1;

  assign entry = value;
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

module gf_mul_table2 (
    input  wire [3:0] index,
    output wire [8:0] entry
);

  // A multiple of the index, modulo p.
  wire [143:0] value16 = {
    9'h100, 9'h0ff, 9'h0fe, 9'h0fd, 9'h0fc, 9'h0fb, 9'h0fa, 9'h0f9,  // 15 to 8
    9'h007, 9'h006, 9'h005, 9'h004, 9'h003, 9'h002, 9'h001, 9'h000   // 7 to 0
  };
  wire [71:0] value8 = index[3] ? value16[143:72] : value16[71:0];
  wire [35:0] value4 = index[2] ? value8[71:36] : value8[35:0];
  wire [17:0] value2 = index[1] ? value4[35:18] : value4[17:0];
  wire [8:0] value1 = index[0] ? value2[17:9] : value2[8:0];
  wire [8:0] value = value1;

  assign entry = value;
endmodule

module gf_mul_table3 (
    input  wire [1:0] index,
    output wire [8:0] entry
);

  // A multiple of the index, modulo p.
  wire [35:0] value4 = {
    9'h100, 9'h0ff, 9'h001, 9'h000   // 3 to 0
  };
  wire [17:0] value2 = index[1] ? value4[35:18] : value4[17:0];
  wire [8:0] value1 = index[0] ? value2[17:9] : value2[8:0];
  wire [8:0] value = value1;

  assign entry = value;
endmodule

`default_nettype wire
/* verilator lint_restore */
