// The first four powers of a key, prepared for ghash_mul. A small digit-serial core computes them.
// ghash_mul_prepare has no registers and is about ten LUTs deep, so this clock must be a slow one.
module ghash_key #(
    parameter PREPARED_WIDTH = 1
) (
    input  wire                        clk,
    input  wire                        rst,
    input  wire [               127:0] h,
    input  wire                        h_valid,
    output wire                        h_ready,  // The powers are complete.
    output reg  [4*PREPARED_WIDTH-1:0] powers    // h^4 at the low end, and h at the top.
);
  reg [2:0] stored;  // How many powers are ready.
  reg [127:0] power;
  reg is_new;
  wire [PREPARED_WIDTH-1:0] prepared;
  wire [127:0] product;
  wire has_product;

  wire begins = h_valid && stored == 3'd0 && !is_new;
  assign h_ready = stored == 3'd4;

  ghash_mul_prepare prepare (
      .b(power),
      .prepared(prepared)
  );

  ghash_power multiplier (
      .clk(clk),
      .rst(rst),
      .in_valid(is_new && stored != 3'd3),
      .a(power),
      .b(h),
      .out_valid(has_product),
      .c(product)
  );

  always @(posedge clk) begin
    if (begins || has_product) power <= begins ? h : product;
    if (is_new) powers <= {powers[3*PREPARED_WIDTH-1:0], prepared};
    is_new <= !rst && (begins || has_product);
    stored <= rst || h_ready ? 3'd0 : stored + {2'd0, is_new};
  end
endmodule
