// Applies one pair in each cycle, and checks its product in the next.
module NAME_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  `include "tb_common.vh"

  reg  [WIDTH-1:0] `each(OPERANDS, "@", ", ");
  wire [WIDTH-1:0] c;
  // insert: SPARE_BITS

  // insert: INSTANCE

  always @(posedge clk) begin
    if (fetched > 0) begin
      check(`each(OPERANDS, "@", ", "), next_c, c);
      checked = checked + 1;
    end
    fetch;
    if (!have_next) conclude;
    `each(OPERANDS, "@ <= next_@;")
  end
endmodule
