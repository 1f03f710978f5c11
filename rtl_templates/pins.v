// Holds a core behind three pins for place and route, so that its ports do not decide the fit.
// A shift register feeds every input, and every output folds into a signature.
module NAME_pins (
    input  wire clk,
    input  wire serial_in,
    output wire serial_out
);
  localparam INPUTS = 16;
  localparam OUTPUTS = 8;

  reg  [ INPUTS-1:0] inputs;
  wire [OUTPUTS-1:0] outputs;
  reg [OUTPUTS-1:0] captured, signature;

  always @(posedge clk) begin
    inputs <= {inputs[INPUTS-2:0], serial_in};
    captured <= outputs;
    signature <= (signature << 1) ^ captured;
  end

  assign serial_out = signature[OUTPUTS-1];

  // insert: CORE
endmodule
