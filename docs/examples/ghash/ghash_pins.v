// Holds the engine behind a few pins for place and route. A register drives each of its inputs, and
// takes each of its outputs.
module ghash_pins #(
    parameter PREPARED_WIDTH = 1,
    parameter STAGES = 2
) (
    input  wire key_clk,
    input  wire key_in,
    output reg  key_out,
    input  wire clk,
    input  wire data_in,
    output wire data_out
);
  localparam SLOT = $clog2(STAGES), OUTPUTS = 129 + 2 * SLOT;

  reg [129:0] key;
  reg [514:0] inputs;
  reg [OUTPUTS-1:0] captured, signature;
  wire [OUTPUTS-1:0] outputs;
  wire h_ready;

  ghash_interleaved #(
      .PREPARED_WIDTH(PREPARED_WIDTH),
      .STAGES(STAGES)
  ) engine (
      .key_clk(key_clk),
      .key_rst(key[129]),
      .h(key[127:0]),
      .h_valid(key[128]),
      .h_ready(h_ready),
      .clk(clk),
      .rst(inputs[514]),
      .slot(outputs[129+:SLOT]),
      .blocks(inputs[511:0]),
      .last(inputs[512]),
      .beat_valid(inputs[513]),
      .hash_slot(outputs[129+SLOT+:SLOT]),
      .hash(outputs[127:0]),
      .hash_valid(outputs[128])
  );

  always @(posedge key_clk) {key_out, key} <= {h_ready, key[128:0], key_in};

  always @(posedge clk) begin
    inputs <= {inputs[513:0], data_in};
    captured <= outputs;
    signature <= (signature << 1) ^ captured;
  end

  assign data_out = signature[OUTPUTS-1];
endmodule
