// Prepares one value for the port b of gf_mul. It is combinational, and suits only the core that
// |  it was generated with.
// Bits [12*i +: 12] of a value are the coefficient of x^i. It must be below p = 0xd01, and so is
// |  each of the result.
// The comment on a wire is the range of its value, in two's complement if that can be negative.
// This command makes and proves the same files again:
//   gfgen generate --field 3329^2 --modulus "x^2 - 3" --terms 2 --addend --prepared --late-b --target ecp5 --levels 3 --name gf_mul -o gf_mul

// This file sets no timescale, so that it suits projects with and without one.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
`default_nettype none

module gf_mul_prepare (
    input  wire [23:0] b,
    output wire [35:0] prepared
);

  // The operands' coefficients
  wire [11:0] b_0 = b[11:0];  // 0 to 3328
  wire [11:0] b_1 = b[23:12];  // 0 to 3328

  // Evaluation of b
  wire [12:0] b_at_minus_1 = {1'b0, b_0} - {1'b0, b_1};  // -3328 to 3328

  // Each evaluation, times the factors that the core leaves out
  wire [11:0] prepared_at_0_table0;  // 0 to 3201
  wire [11:0] prepared_at_0_table1;  // 0 to 3321
  wire [5:0] prepared_at_0_sum2 = {1'b0, prepared_at_0_table0[11:7]} + {2'd0, b_0[3:0]};  // 0 to 40
  wire [13:0] prepared_at_0_sum3 = {2'd0, prepared_at_0_table1} + {1'b0, prepared_at_0_sum2, prepared_at_0_table0[6:0]};  // 0 to 8568
  wire [11:0] prepared_at_0_table4;  // 0 to 3076
  wire [12:0] prepared_at_0_difference5 = {2'd0, prepared_at_0_sum3[10:0]} - {1'b0, prepared_at_0_table4};  // -2562 to 2047
  wire [11:0] prepared_at_0_table6;  // 0 to 3329
  wire [12:0] prepared_at_0 = prepared_at_0_difference5 + {1'b0, prepared_at_0_table6};  // 0 to 3328
  wire [11:0] prepared_at_infinity_table0;  // 0 to 3201
  wire [11:0] prepared_at_infinity_table1;  // 0 to 3321
  wire [5:0] prepared_at_infinity_sum2 = {1'b0, prepared_at_infinity_table0[11:7]} + {2'd0, b_1[3:0]};  // 0 to 40
  wire [13:0] prepared_at_infinity_sum3 = {2'd0, prepared_at_infinity_table1} + {1'b0, prepared_at_infinity_sum2, prepared_at_infinity_table0[6:0]};  // 0 to 8568
  wire [11:0] prepared_at_infinity_table4;  // 0 to 3076
  wire [12:0] prepared_at_infinity_difference5 = {2'd0, prepared_at_infinity_sum3[10:0]} - {1'b0, prepared_at_infinity_table4};  // -2562 to 2047
  wire [11:0] prepared_at_infinity_table6;  // 0 to 3329
  wire [12:0] prepared_at_infinity = prepared_at_infinity_difference5 + {1'b0, prepared_at_infinity_table6};  // 0 to 3328
  wire [11:0] prepared_at_minus_1_table0;  // 0 to 3132
  wire [11:0] prepared_at_minus_1_table1;  // 0 to 3313
  wire [5:0] prepared_at_minus_1_sum2 = {1'b0, prepared_at_minus_1_table0[11:7]} + {1'b0, b_at_minus_1[4:0]};  // 0 to 55
  wire [13:0] prepared_at_minus_1_sum3 = {2'd0, prepared_at_minus_1_table1} + {1'b0, prepared_at_minus_1_sum2, prepared_at_minus_1_table0[6:0]};  // 0 to 10480
  wire [11:0] prepared_at_minus_1_table4;  // 0 to 3076
  wire [12:0] prepared_at_minus_1_difference5 = {2'd0, prepared_at_minus_1_sum3[10:0]} - {1'b0, prepared_at_minus_1_table4};  // -3076 to 2047
  wire [11:0] prepared_at_minus_1_table6;  // 0 to 3329
  wire [12:0] prepared_at_minus_1 = prepared_at_minus_1_difference5 + {1'b0, prepared_at_minus_1_table6};  // 0 to 3328

  // Keep this second reader. It takes no logic, and stops Yosys from merging cells, which it does badly here.
  wire [6:0] taps = {prepared_at_minus_1_difference5[0],
          prepared_at_minus_1_sum3[0],
          prepared_at_infinity_difference5[0],
          prepared_at_infinity_sum3[0],
          prepared_at_0_difference5[0],
          prepared_at_0_sum3[0],
          b_at_minus_1[0]};
  (* keep *) wire [6:0] unused_zeros;
  assign unused_zeros = taps & ~taps;

  // These are always zero or a copy of the sign, or the result does not depend on them.
  wire [2:0] unused_bits = {prepared_at_minus_1[12], prepared_at_infinity[12], prepared_at_0[12]};

  gf_mul_prepare_table0 u_prepared_at_0_table0 (.index(b_0[11:8]), .entry(prepared_at_0_table0));
  gf_mul_prepare_table1 u_prepared_at_0_table1 (.index(b_0[7:4]), .entry(prepared_at_0_table1));
  gf_mul_prepare_table2 u_prepared_at_0_table4 (.index(prepared_at_0_sum3[13:11]), .entry(prepared_at_0_table4));
  gf_mul_prepare_table3 u_prepared_at_0_table6 (.index(prepared_at_0_difference5[12]), .entry(prepared_at_0_table6));
  gf_mul_prepare_table0 u_prepared_at_infinity_table0 (.index(b_1[11:8]), .entry(prepared_at_infinity_table0));
  gf_mul_prepare_table1 u_prepared_at_infinity_table1 (.index(b_1[7:4]), .entry(prepared_at_infinity_table1));
  gf_mul_prepare_table2 u_prepared_at_infinity_table4 (.index(prepared_at_infinity_sum3[13:11]), .entry(prepared_at_infinity_table4));
  gf_mul_prepare_table3 u_prepared_at_infinity_table6 (.index(prepared_at_infinity_difference5[12]), .entry(prepared_at_infinity_table6));
  gf_mul_prepare_table4 u_prepared_at_minus_1_table0 (.index(b_at_minus_1[12:9]), .entry(prepared_at_minus_1_table0));
  gf_mul_prepare_table5 u_prepared_at_minus_1_table1 (.index(b_at_minus_1[8:5]), .entry(prepared_at_minus_1_table1));
  gf_mul_prepare_table2 u_prepared_at_minus_1_table4 (.index(prepared_at_minus_1_sum3[13:11]), .entry(prepared_at_minus_1_table4));
  gf_mul_prepare_table3 u_prepared_at_minus_1_table6 (.index(prepared_at_minus_1_difference5[12]), .entry(prepared_at_minus_1_table6));
  assign prepared = {prepared_at_minus_1[11:0], prepared_at_infinity[11:0], prepared_at_0[11:0]};
endmodule

module gf_mul_prepare_table0 (
    input  wire [3:0] index,
    output wire [11:0] entry
);

  // A multiple of the index, modulo p.
  wire [11:0] value =
      index == 4'd0   ? 12'h000 :
      index == 4'd1   ? 12'haf7 :
      index == 4'd2   ? 12'h8ed :
      index == 4'd3   ? 12'h6e3 :
      index == 4'd4   ? 12'h4d9 :
      index == 4'd5   ? 12'h2cf :
      index == 4'd6   ? 12'h0c5 :
      index == 4'd7   ? 12'hbbc :
      index == 4'd8   ? 12'h9b2 :
      index == 4'd9   ? 12'h7a8 :
      index == 4'd10  ? 12'h59e :
      index == 4'd11  ? 12'h394 :
      index == 4'd12  ? 12'h18a :
      index == 4'd13  ? 12'hc81 :
      index == 4'd14  ? 12'ha77 :
      12'h86d;

  assign entry = value;
endmodule

module gf_mul_prepare_table1 (
    input  wire [3:0] index,
    output wire [11:0] entry
);

  // A multiple of the index, modulo p.
  wire [11:0] value =
      index == 4'd0   ? 12'h000 :
      index == 4'd1   ? 12'h800 :
      index == 4'd2   ? 12'h2ff :
      index == 4'd3   ? 12'haff :
      index == 4'd4   ? 12'h5fe :
      index == 4'd5   ? 12'h0fd :
      index == 4'd6   ? 12'h8fd :
      index == 4'd7   ? 12'h3fc :
      index == 4'd8   ? 12'hbfc :
      index == 4'd9   ? 12'h6fb :
      index == 4'd10  ? 12'h1fa :
      index == 4'd11  ? 12'h9fa :
      index == 4'd12  ? 12'h4f9 :
      index == 4'd13  ? 12'hcf9 :
      index == 4'd14  ? 12'h7f8 :
      12'h2f7;

  assign entry = value;
endmodule

module gf_mul_prepare_table2 (
    input  wire [2:0] index,
    output wire [11:0] entry
);

  // A multiple of the index, modulo p.
  wire [11:0] value =
      index == 3'd0   ? 12'h000 :
      index == 3'd1   ? 12'h501 :
      index == 3'd2   ? 12'ha02 :
      index == 3'd3   ? 12'h202 :
      index == 3'd4   ? 12'h703 :
      index == 3'd5   ? 12'hc04 :
      index == 3'd6   ? 12'h404 :
      12'h905;

  assign entry = value;
endmodule

module gf_mul_prepare_table3 (
    input  wire [0:0] index,
    output wire [11:0] entry
);

  // p, for a negative value.
  wire [11:0] value =
      index == 1'd0   ? 12'h000 :
      12'hd01;

  assign entry = value;
endmodule

module gf_mul_prepare_table4 (
    input  wire [3:0] index,
    output wire [11:0] entry
);

  // A multiple of the index, modulo p.
  wire [11:0] value =
      index == 4'd0   ? 12'h000 :
      index == 4'd1   ? 12'h8ed :
      index == 4'd2   ? 12'h4d9 :
      index == 4'd3   ? 12'h0c5 :
      index == 4'd4   ? 12'h9b2 :
      index == 4'd5   ? 12'h59e :
      index == 4'd6   ? 12'h18a :
      index == 4'd7   ? 12'ha77 :
      index == 4'd8   ? 12'h69e :
      index == 4'd9   ? 12'h28a :
      index == 4'd10  ? 12'hb77 :
      index == 4'd11  ? 12'h763 :
      index == 4'd12  ? 12'h34f :
      index == 4'd13  ? 12'hc3c :
      index == 4'd14  ? 12'h828 :
      12'h414;

  assign entry = value;
endmodule

module gf_mul_prepare_table5 (
    input  wire [3:0] index,
    output wire [11:0] entry
);

  // A multiple of the index, modulo p.
  wire [11:0] value =
      index == 4'd0   ? 12'h000 :
      index == 4'd1   ? 12'h2ff :
      index == 4'd2   ? 12'h5fe :
      index == 4'd3   ? 12'h8fd :
      index == 4'd4   ? 12'hbfc :
      index == 4'd5   ? 12'h1fa :
      index == 4'd6   ? 12'h4f9 :
      index == 4'd7   ? 12'h7f8 :
      index == 4'd8   ? 12'haf7 :
      index == 4'd9   ? 12'h0f5 :
      index == 4'd10  ? 12'h3f4 :
      index == 4'd11  ? 12'h6f3 :
      index == 4'd12  ? 12'h9f2 :
      index == 4'd13  ? 12'hcf1 :
      index == 4'd14  ? 12'h2ef :
      12'h5ee;

  assign entry = value;
endmodule

`default_nettype wire
/* verilator lint_restore */
