// A model of Xilinx's LUT6_2, for a simulator that lacks the vendor's library. Leave this file out
// of synthesis, where the cell is built in. Several cores can each bring their copy.
`ifndef GFGEN_LUT6_2
`define GFGEN_LUT6_2
// This file sets no timescale, so that it suits projects with and without one.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
`default_nettype none

// Each output is a sum of products of the inputs. Unlike a multiplexer, that can be proved at any
// size, and an unknown input does not spoil an output that ignores it.
module LUT6_2 #(
    parameter [63:0] INIT = 64'd0
) (
    input  wire I0, I1, I2, I3, I4, I5,
    output wire O5, O6
);
  // Bit m of each half says whether its sum has the product of the inputs that m's bits name.
  localparam [63:0] BY_I0 = INIT ^ (INIT & {32{2'h1}}) << 1;
  localparam [63:0] BY_I1 = BY_I0 ^ (BY_I0 & {16{4'h3}}) << 2;
  localparam [63:0] BY_I2 = BY_I1 ^ (BY_I1 & {8{8'h0f}}) << 4;
  localparam [63:0] BY_I3 = BY_I2 ^ (BY_I2 & {4{16'h00ff}}) << 8;
  localparam [63:0] TERMS = BY_I3 ^ (BY_I3 & {2{32'h0000ffff}}) << 16;

  wire [31:0] products = {16{I0, 1'b1}} & {8{{2{I1}}, 2'h3}} & {4{{4{I2}}, 4'hf}} &
                         {2{{8{I3}}, 8'hff}} & {{16{I4}}, 16'hffff};
  assign O5 = ^(products & TERMS[31:0]);
  assign O6 = I5 ? ^(products & TERMS[63:32]) : O5;
endmodule

`default_nettype wire
/* verilator lint_restore */
`endif
