// The data registers follow `advance` a cycle late, so that it need not reach them all within one.
// They so move once more after a stall begins, and this keeps the result that is waiting.
module NAME_stream_hold #(
    parameter WIDTH = 8
) (
    input  wire             clk,
    input  wire             advance,
    input  wire [WIDTH-1:0] last,
    output wire [WIDTH-1:0] c
);
  reg [WIDTH-1:0] held;
  (* dont_touch = "true", preserve *) reg moved;

  assign c = moved ? last : held;

  (* keep *) always @(posedge clk) moved <= advance;
  always @(posedge clk) if (moved) held <= last;
endmodule
