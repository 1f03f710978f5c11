// gfgen's AXI4-Stream ports for gf_mul.
// Each transfer in gives one transfer out, with its tlast.
// s_axis_tdata[7:0] is a: 4 bits, padded to 8.
// s_axis_tdata[15:8] is b: 4 bits, padded to 8.
// m_axis_tdata[7:0] is c: 4 bits, padded to 8.
// Any padding is ignored on the way in, and is 0 on the way out.

// This file sets no timescale, so that it suits projects with and without one.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
`default_nettype none

module gf_mul_axis (
    input  wire aclk,
    input  wire aresetn,
    input  wire [15:0] s_axis_tdata,
    input  wire s_axis_tvalid,
    output wire s_axis_tready,
    input  wire s_axis_tlast,
    input  wire [2:0] s_axis_tuser,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input  wire m_axis_tready,
    output wire m_axis_tlast,
    output wire [2:0] m_axis_tuser
);
  wire [7:0] unused_padding = {s_axis_tdata[15:12], s_axis_tdata[7:4]};
  wire [3:0] result_c;

  gf_mul u_core (
      .clk(aclk),
      .rst(!aresetn),
      .in_valid(s_axis_tvalid),
      .in_ready(s_axis_tready),
      .a(s_axis_tdata[3:0]),
      .b(s_axis_tdata[11:8]),
      .in_user(s_axis_tuser),
      .out_valid(m_axis_tvalid),
      .out_ready(m_axis_tready),
      .c(result_c),
      .out_user(m_axis_tuser));
  gf_mul_axis_last u_last (
      .clk(aclk),
      .takes(s_axis_tready),
      .in_user(s_axis_tlast),
      .advance(m_axis_tready || !m_axis_tvalid),
      .out_user(m_axis_tlast));
  assign m_axis_tdata = {4'd0, result_c};
endmodule

// The way of tlast, beside the core.
module gf_mul_axis_last (
    input  wire clk,
    input  wire takes,
    input  wire in_user,
    input  wire advance,
    output wire out_user
);
  wire user_enable_0;
  reg user_1;
  wire user_enable_1;
  reg user_2;

  gf_mul_axis_last_barrier u_user_enable_0 (.x(takes), .y(user_enable_0));
  gf_mul_axis_last_barrier u_user_enable_1 (.x(advance), .y(user_enable_1));
  assign out_user = user_2;

  // The sideband moves with its operands.
  always @(posedge clk) begin
    if (user_enable_0) user_1 <= in_user;
    if (user_enable_1) user_2 <= user_1;
  end
endmodule

// Only a wire, but keep it whole. Without it, Yosys may build a shift register that
// ignores its enable, or connect a DSP block wrongly.
(* keep_hierarchy = "yes" *)
module gf_mul_axis_last_barrier (
    input  wire x,
    output wire y
);
  assign y = x;
endmodule

`default_nettype wire
/* verilator lint_restore */
