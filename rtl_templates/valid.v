// A bit that travels beside each pair, through a pipeline of STAGES registers that never stalls.
module NAME_valid #(
    parameter STAGES = 2
) (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire out_valid
);
  reg  [STAGES-1:0] full;
  wire [  STAGES:0] valid = {full, in_valid};

  assign out_valid = valid[STAGES];

  always @(posedge clk)
    if (rst) full <= {STAGES{1'b0}};
    else full <= valid[STAGES-1:0];
endmodule
