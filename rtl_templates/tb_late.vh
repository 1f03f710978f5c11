  // b follows its a by B_CYCLE steps of the pipeline. During a stall, the core gets other data.
  localparam B_CYCLE = 1;
  localparam B_WIDTH = 8;
  reg [B_CYCLE*B_WIDTH-1:0] earlier_b;
  wire [(B_CYCLE+1)*B_WIDTH-1:0] each_b = {earlier_b, b[B_WIDTH-1:0]};
  wire [B_WIDTH-1:0] due_b = each_b[B_CYCLE*B_WIDTH+:B_WIDTH], late_b = in_ready ? due_b : b[B_WIDTH-1:0];
  always @(posedge clk) if (in_ready) earlier_b <= each_b[B_CYCLE*B_WIDTH-1:0];
