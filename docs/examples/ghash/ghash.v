// GHASH, the hash of AES-GCM, around a generated multiplier: state = (state + block) h for each
// block. Each product is needed for the next, so one block is in flight at a time.
module ghash (
    input  wire         clk,
    input  wire         rst,
    input  wire [127:0] h,
    input  wire [127:0] block,
    input  wire         block_last,
    input  wire         block_valid,
    output wire         block_ready,
    output wire [127:0] hash,
    output wire         hash_valid,
    input  wire         hash_ready
);
  reg [127:0] state;
  reg busy, last;
  wire in_ready, out_valid;
  wire out_ready = !last || hash_ready;

  ghash_mul multiplier (
      .clk(clk),
      .rst(rst),
      .in_valid(block_valid && !busy),
      .in_ready(in_ready),
      .a(state ^ block),
      .b(h),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(hash)
  );

  assign block_ready = in_ready && !busy;
  assign hash_valid  = out_valid && last;

  always @(posedge clk)
    if (rst) {state, busy, last} <= 130'd0;
    else if (block_valid && block_ready) {busy, last} <= {1'b1, block_last};
    else if (out_valid && out_ready) {state, busy} <= {last ? 128'd0 : hash, 1'b0};
endmodule
