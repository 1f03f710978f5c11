// Numbers the pairs that enter the shell, carries the numbers down a data path as the generated
// registers do, and asserts that they leave in order with none lost or repeated.
module stream_properties #(
    parameter STAGES = 3
) (
    input wire clk,
    input wire rst,
    input wire in_valid,
    input wire out_ready
);
  wire in_ready, out_valid, advance;
  wire [STAGES-1:0] full;  // The test exposes this register as a port.

  gf_mul_stream shell (.*);

  reg was_reset = 1'b0, just_reset, stalled;
  reg [3:0] sent, received, ahead;
  reg [4*STAGES-1:0] data;
  integer i;

  always @(posedge clk) begin
    was_reset <= was_reset || rst;
    just_reset <= rst;
    stalled <= !rst && out_valid && !out_ready;
    sent <= rst ? 4'd0 : sent + (in_valid && in_ready);
    received <= rst ? 4'd0 : received + (out_valid && out_ready);
    if (advance) data <= {data, sent};
  end

  always @* begin
    ahead = received;
    for (i = STAGES - 1; i >= 0; i = i - 1) begin
      if (was_reset && full[i]) assert (data[4*i+:4] == ahead);
      ahead = ahead + full[i];
    end
    if (was_reset) begin
      assert (ahead == sent);
      assert (rst || out_valid == full[STAGES-1]);
      assert (rst || !stalled || out_valid);
      assert (!just_reset || full == 0);
      assert (rst || in_ready || !out_ready);
    end
    assert (!rst || !in_ready && !out_valid);
  end
endmodule
