// Drives the core as a stream, through five phases in turn: full rate, bubbles, stalls, both, and
// two resets in flight. Pairs that a reset drops are sent again, so every vector is checked. If the
// vectors end before the phases do, the last ones are repeated.
module NAME_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  `include "tb_common.vh"

  localparam STAGES = 2;
  localparam INTERVAL = 1;  // Cycles from one pair to the next.
  localparam WAIT = 0;  // Cycles for which the core works on a pair before it takes that.
  localparam STALLS = 1;  // The core can be held up.
  localparam QUIET_IN_RESET = 1;  // out_valid must be low while rst is high.
  localparam PHASE = 2 * STAGES + 8;
  localparam RING = 2 * PHASE;

  // The core's reset may be asynchronous.
  /* verilator lint_off SYNCASYNCNET */
  reg rst = 1'b1;
  /* verilator lint_on SYNCASYNCNET */
  reg in_valid = 1'b0, out_ready = 1'b0;
  reg [WIDTH-1:0] `each(OPERANDS, "@", ", ");
  wire in_ready, out_valid;
  wire [WIDTH-1:0] c;
  // insert: SPARE_BITS

  // insert: SHARING
  // insert: SIDEBAND
  // insert: INSTANCE

  // Pairs numbered from `checked` up to `sent` are in flight, and those up to `loaded` are waiting.
  reg [WIDTH-1:0] `each(VALUES, "ring_@[0:RING-1]", ", ");
  integer sent_in[0:RING-1];
  integer cycle = 0, sent = 0, loaded = 0, last_stall = -1, last_result = 0, phase, age;
  integer vectors = 0, since_pair = INTERVAL, offered = 0;  // In cycles without a stall.
  reg stalled = 1'b0, exhausted = 1'b0, offers;

  task require(input holds, input [8*48-1:0] otherwise);
    if (holds !== 1'b1 && !done) begin
      $display("FAIL: cycle %0d: %0s", cycle, otherwise);
      fail;
    end
  endtask

  task observe;
    begin
      require(^{in_ready, out_valid} !== 1'bx, "valid or ready is unknown");
      require(in_ready || !out_ready || since_pair < INTERVAL || offered < WAIT,
              "the core refused a pair without a stall");
      require(out_valid || !stalled, "out_valid fell before the result was taken");
      require(!out_valid || checked < sent, "a result came with no pair in flight");
      require(cycle - last_result < 64 * PHASE, "the results stopped");
      age = cycle - sent_in[checked%RING];
      if (checked < sent && sent_in[checked%RING] > last_stall)
        require(out_valid == (age == STAGES - WAIT), "the latency is wrong");
      if (out_valid) check(`each(VALUES, "ring_@[checked%RING]", ", "), c);
      // insert: CHECK_USER
      if (out_valid && out_ready) begin
        checked = checked + 1;
        last_result = cycle;
      end
      if (in_valid && in_ready) begin
        sent_in[sent%RING] = cycle;
        sent = sent + 1;
        since_pair = 0;
      end
      stalled = out_valid && !out_ready;
      if (stalled) last_stall = cycle;
      else since_pair = since_pair + 1;
      if (!in_valid || in_ready) offered = 0;
      else if (!stalled) offered = offered + 1;
    end
  endtask

  task load;
    begin
      if (!exhausted) fetch;
      exhausted = !have_next;
      if (!exhausted) vectors = vectors + 1;
      else if (vectors > 0) begin
        age = vectors < RING ? vectors : RING;
        `each(VALUES, "next_@ = ring_@[(loaded-age)%RING];")
      end
      {`each(VALUES, "ring_@[loaded%RING]", ", ")} = {`each(VALUES, "next_@", ", ")};
      if (!exhausted || vectors > 0 && cycle <= 5 * PHASE) loaded = loaded + 1;
    end
  endtask

  task drive;
    begin
      if (loaded == sent) load;
      roll;
      phase = cycle / PHASE % 5;
      // The first reset meets a result that is being taken, and the second one that waits.
      rst <= phase == 4 && (cycle % PHASE == PHASE / 2 || cycle % PHASE == PHASE - 1);
      if (STALLS == 0) out_ready <= 1'b1;
      else if (phase == 4 && cycle % PHASE == PHASE - 1) out_ready <= 1'b0;
      else out_ready <= phase < 2 || random[8] || (phase == 4 && cycle % PHASE <= PHASE / 2);
      // A pair on offer stays on offer until it is taken. A bubble carries other data.
      if (rst || !in_valid || in_ready) begin
        offers = sent < loaded && (phase % 2 == 0 || random[9]);
        // insert: DRIVE_USER
        if (offers) {in_valid, `each(OPERANDS, "@", ", ")} <= {1'b1, `each(OPERANDS, "ring_@[sent%RING]", ", ")};
        else {in_valid, `each(OPERANDS, "@", ", ")} <= {1'b0, `each(LATER_VALUES, "stored_@[cycle%STORED]", ", ")};
      end
    end
  endtask

  always @(posedge clk) begin
    if (rst) begin
      require(!in_ready, "in_ready is not low during reset");
      if (QUIET_IN_RESET != 0) require(!out_valid, "out_valid is not low during reset");
      sent = checked;
      since_pair = INTERVAL;
      offered = 0;
      stalled = 1'b0;
    end else observe;
    drive;
    // insert: DRAW_SHARES
    if (exhausted && checked == loaded) begin
      checked = vectors;
      conclude;
    end
    cycle = cycle + 1;
  end
endmodule
