// GHASH, the hash of AES-GCM, four blocks at a time, around a generated sum of four products:
//   state = (state + x0) h^4 + x1 h^3 + x2 h^2 + x3 h.
// The core's own result register holds the state. Each sum is needed for the next, so a core of S
// stages takes one beat every S cycles.
module ghash #(
    parameter PREPARED_WIDTH = 1  // From the core's manifest.
) (
    input  wire         clk,
    input  wire         rst,
    // A new key is taken between messages, and before a beat that is on offer with it.
    input  wire [127:0] h,
    input  wire         h_valid,
    output wire         h_ready,
    // A beat has 1 to 4 blocks, the first at the low end.
    input  wire [511:0] blocks,
    input  wire [  2:0] count,
    input  wire         last,
    input  wire         beat_valid,
    output wire         beat_ready,
    output wire [127:0] hash,
    output wire         hash_valid,
    input  wire         hash_ready
);
  // What the core is working on. The three powers come in this order.
  localparam [2:0] NOTHING = 0, STATE = 1, HASH = 2, KEY = 3, SQUARE = 4, CUBE = 5, FOURTH = 6;

  reg [2:0] job;
  reg [4*PREPARED_WIDTH-1:0] powers;  // h^4 at the low end, and h at the top.
  wire [PREPARED_WIDTH-1:0] prepared;
  wire out_valid;

  wire between_messages = job == NOTHING || hash_valid && hash_ready;
  wire loads_key = job == NOTHING && h_valid;
  wire has_power = job >= SQUARE && out_valid;
  wire raises = job == KEY || has_power && job != FOURTH;
  wire takes_beat = beat_valid && beat_ready;

  assign h_ready = job == KEY && !rst;
  assign beat_ready = (between_messages && !h_valid || job == STATE && out_valid) && !rst;
  assign hash_valid = job == HASH && out_valid;

  // A short beat moves up, so that its last block still meets h itself.
  wire [511:0] with_state = blocks ^ {384'd0, job == STATE ? hash : 128'd0};
  wire [511:0] beat = with_state << {3'd4 - count, 7'd0};

  ghash_mul_prepare prepare (
      .b(job == NOTHING ? h : hash),
      .prepared(prepared)
  );

  // The core is empty or is being emptied whenever it gets operands, so it is always ready.
  /* verilator lint_off PINCONNECTEMPTY */
  ghash_mul core (
      .clk(clk),
      .rst(rst),
      .in_valid(raises || takes_beat),
      .in_ready(),
      .a(job >= KEY ? {job == KEY ? h : hash, 384'd0} : beat),
      .b(powers),
      .out_valid(out_valid),
      .out_ready(job == STATE ? beat_valid : job != HASH || hash_ready),
      .c(hash)
  );
  /* verilator lint_on PINCONNECTEMPTY */

  always @(posedge clk) begin
    if (loads_key) powers[3*PREPARED_WIDTH+:PREPARED_WIDTH] <= prepared;
    if (has_power && job == SQUARE) powers[2*PREPARED_WIDTH+:PREPARED_WIDTH] <= prepared;
    if (has_power && job == CUBE) powers[PREPARED_WIDTH+:PREPARED_WIDTH] <= prepared;
    if (has_power && job == FOURTH) powers[0+:PREPARED_WIDTH] <= prepared;

    if (rst) job <= NOTHING;
    else if (loads_key) job <= KEY;
    else if (raises) job <= job + 3'd1;
    else if (takes_beat) job <= last ? HASH : STATE;
    else if (between_messages || has_power) job <= NOTHING;
  end
endmodule
