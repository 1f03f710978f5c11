// One round of a sum-check or of FRI in BabyBear^4: folded = low + r (high - low), a pair a cycle.
// All values are in Montgomery's form, as Plonky3 stores them. The core comes from
//   gfgen generate --field babybear4 --montgomery 32 --addend --prepared --late-b --levels 2 \
//       --target xilinx --name fold_mul -o out/fold
`default_nettype none

module fold #(
    parameter PREPARED_WIDTH = 217  // The manifest's prepared_width.
) (
    input  wire         clk,
    input  wire         rst,
    // Load a challenge only between rounds, once the last folded value has been taken.
    input  wire         load,
    input  wire [123:0] challenge,
    input  wire         in_valid,
    output wire         in_ready,
    input  wire [123:0] low,
    input  wire [123:0] high,
    output wire         out_valid,
    input  wire         out_ready,
    output wire [123:0] folded
);
  localparam [30:0] P = 31'h78000001;

  wire [PREPARED_WIDTH-1:0] prepared;
  reg  [PREPARED_WIDTH-1:0] r;
  fold_mul_prepare u_prepare (.b(challenge), .prepared(prepared));
  always @(posedge clk) if (load) r <= prepared;

  // The core takes only coefficients below p.
  wire [123:0] step;
  genvar i;
  generate
    for (i = 0; i < 4; i = i + 1) begin : coefficient
      wire [31:0] difference = {1'b0, high[31*i+:31]} - {1'b0, low[31*i+:31]};
      assign step[31*i+:31] = difference[30:0] + (difference[31] ? P : 31'd0);
    end
  endgenerate

  fold_mul u_core (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(step),
      .b(r),
      .d(low),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(folded)
  );
endmodule

`default_nettype wire
