// The AXI4-Stream handshake for a pipeline of STAGES registers that all move together.
// The data registers take `advance` as their enable, and need no reset.
module NAME_stream #(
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

  // The enable has the most readers of all, so rst stays out of it.
  assign out_valid = valid[STAGES] && !rst;
  assign advance   = out_ready || !valid[STAGES];
  assign in_ready  = advance && !rst;

  always @(posedge clk)
    if (rst) full <= {STAGES{1'b0}};
    else if (advance) full <= valid[STAGES-1:0];
endmodule
