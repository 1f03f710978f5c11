// Applies one pair in each cycle, and checks its product in the next.
module NAME_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  `include "tb_common.vh"

  reg  [WIDTH-1:0] a, b;
  wire [WIDTH-1:0] c;

  NAME dut (
      .a(a),
      .b(b),
      .c(c)
  );

  always @(posedge clk) begin
    if (fetched > 0) begin
      check(a, b, next_c, c);
      checked = checked + 1;
    end
    fetch;
    if (!have_next) conclude;
    a <= next_a;
    b <= next_b;
  end
endmodule
