// GHASH of several messages at once, under one key, at four blocks a cycle in all.
//
// Each result is an operand of its message's next beat, and takes STAGES cycles. So there are STAGES
// slots, each with its own message, and they take turns. A slot may skip any turn.
module ghash_interleaved #(
    parameter PREPARED_WIDTH = 1,  // From the manifest of ghash_mul.
    parameter STAGES = 2           // Its latency, which must be at least 2.
) (
    // The key has its own, slower clock. Offer one only while no message is under way, and hold it
    // until h_ready. The first beat may follow that.
    input  wire                      key_clk,
    input  wire                      key_rst,
    input  wire [             127:0] h,
    input  wire                      h_valid,
    output wire                      h_ready,
    input  wire                      clk,
    input  wire                      rst,
    // A beat is taken for the slot whose turn it is. It has four blocks, the first at the low end.
    // To fill its beats, put blocks of zeros before a message. They do not change the hash.
    output reg  [$clog2(STAGES)-1:0] slot,
    input  wire [             511:0] blocks,
    input  wire                      last,
    input  wire                      beat_valid,
    // A hash is valid for one cycle, STAGES + 1 cycles after its last beat.
    output reg  [$clog2(STAGES)-1:0] hash_slot,
    output wire [             127:0] hash,
    output wire                      hash_valid
);
  localparam LAST_SLOT = STAGES - 1;

  wire [4*PREPARED_WIDTH-1:0] powers;

  ghash_key #(
      .PREPARED_WIDTH(PREPARED_WIDTH)
  ) key (
      .clk(key_clk),
      .rst(key_rst),
      .h(h),
      .h_valid(h_valid),
      .h_ready(h_ready),
      .powers(powers)
  );

  // A bit for each slot, with the one whose turn it is at the low end.
  reg [STAGES-1:0] is_open;  // Its message has begun, and its last beat is still to come.
  reg [STAGES-1:0] is_in_core;  // It had a beat in its turn before.

  // A slot's state comes straight from the core, unless the slot skipped a turn.
  reg [127:0] parked[0:STAGES-1];
  reg [511:0] beat;
  reg feeds_back, goes_on;
  wire out_valid;

  ghash_mul core (
      .clk(clk),
      .rst(rst),
      .in_valid(is_in_core[STAGES-1]),
      .a(beat ^ {384'd0, feeds_back ? hash : 128'd0}),
      .b(powers),
      .out_valid(out_valid),
      .c(hash)
  );

  assign hash_valid = out_valid && !goes_on;

  // A beat waits a cycle in `beat`. The result of its slot's turn before comes in that cycle.
  always @(posedge clk) begin
    beat <= blocks ^ {384'd0, is_open[0] && !is_in_core[0] ? parked[slot] : 128'd0};
    feeds_back <= is_open[0] && is_in_core[0];
    goes_on <= is_open[0];
    hash_slot <= slot;
    if (out_valid) parked[hash_slot] <= hash;

    slot <= rst || slot == LAST_SLOT[$clog2(STAGES)-1:0] ? 0 : slot + 1'b1;
    is_open <= rst ? 0 : {beat_valid ? !last : is_open[0], is_open[STAGES-1:1]};
    is_in_core <= rst ? 0 : {beat_valid, is_in_core[STAGES-1:1]};
  end
endmodule
