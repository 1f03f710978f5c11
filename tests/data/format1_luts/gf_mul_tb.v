// A self-checking test bench for gf_mul. It prints PASS, or prints FAIL and stops with an error.
// The stored products come from FLINT. Options:
//   +vectors=FILE  check the lines "a b c" of FILE, in hexadecimal, in place of the stored ones
//   +seed=N        seed the stalls, the shares and the masks
//   +waves=FILE    write the multiplier's ports to a VCD file
module gf_mul_tb;
  reg clk = 1'b0;
  reg [8*256-1:0] waves;
  wire done, failed;

  gf_mul_tb_driver driver (
      .clk(clk),
      .done(done),
      .failed(failed)
  );

  initial begin
    if ($value$plusargs("waves=%s", waves)) begin
      $dumpfile(waves);
      $dumpvars(1, driver.dut);
    end
    while (done !== 1'b1) #5 clk = !clk;
    if (failed) $fatal(1, "gf_mul is wrong");
    $finish;
  end
endmodule

// Drives the handshake through five phases in turn: full rate, bubbles, stalls, both, and a reset
// in flight. Pairs that a reset drops are sent again, so every vector is checked.
module gf_mul_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  localparam WIDTH = 5;
  localparam STORED = 64;
  localparam ROUNDS = 1;  // Passes over the stored vectors.

  reg [WIDTH-1:0] stored_a[0:STORED-1], stored_b[0:STORED-1], stored_c[0:STORED-1];
  reg [WIDTH-1:0] next_a, next_b, next_c;
  reg have_next;
  reg [8*256-1:0] path;
  reg [31:0] random;
  integer file, fetched, checked;

  task fail;
    begin
      failed = 1'b1;
      done   = 1'b1;
    end
  endtask

  task fetch;
    begin
      if (file != 0) have_next = $fscanf(file, "%h %h %h\n", next_a, next_b, next_c) == 3;
      else begin
        have_next = fetched < STORED * ROUNDS;
        next_a = stored_a[fetched%STORED];
        next_b = stored_b[fetched%STORED];
        next_c = stored_c[fetched%STORED];
      end
      fetched = fetched + 1;
    end
  endtask

  // Marsaglia's xorshift, so that every simulator sees the same numbers.
  task roll;
    begin
      random = random ^ (random << 13);
      random = random ^ (random >> 17);
      random = random ^ (random << 5);
    end
  endtask

  task check(input [WIDTH-1:0] x, input [WIDTH-1:0] y, input [WIDTH-1:0] expected,
             input [WIDTH-1:0] got);
    if (got !== expected && !done) begin
      $display("FAIL: product %0d: a=%h b=%h expected=%h got=%h", checked, x, y, expected, got);
      fail;
    end
  endtask

  task conclude;
    if (!done) begin
      if (checked > 0) $display("PASS: %0d products", checked);
      else $display("FAIL: no vectors");
      failed = checked == 0;
      done   = 1'b1;
    end
  endtask

  initial begin
    stored_a[0] = 5'h00;
    stored_b[0] = 5'h00;
    stored_c[0] = 5'h00;
    stored_a[1] = 5'h00;
    stored_b[1] = 5'h01;
    stored_c[1] = 5'h00;
    stored_a[2] = 5'h00;
    stored_b[2] = 5'h02;
    stored_c[2] = 5'h00;
    stored_a[3] = 5'h00;
    stored_b[3] = 5'h10;
    stored_c[3] = 5'h00;
    stored_a[4] = 5'h00;
    stored_b[4] = 5'h1f;
    stored_c[4] = 5'h00;
    stored_a[5] = 5'h00;
    stored_b[5] = 5'h0a;
    stored_c[5] = 5'h00;
    stored_a[6] = 5'h01;
    stored_b[6] = 5'h00;
    stored_c[6] = 5'h00;
    stored_a[7] = 5'h01;
    stored_b[7] = 5'h01;
    stored_c[7] = 5'h01;
    stored_a[8] = 5'h01;
    stored_b[8] = 5'h02;
    stored_c[8] = 5'h02;
    stored_a[9] = 5'h01;
    stored_b[9] = 5'h10;
    stored_c[9] = 5'h10;
    stored_a[10] = 5'h01;
    stored_b[10] = 5'h1f;
    stored_c[10] = 5'h1f;
    stored_a[11] = 5'h01;
    stored_b[11] = 5'h0a;
    stored_c[11] = 5'h0a;
    stored_a[12] = 5'h02;
    stored_b[12] = 5'h00;
    stored_c[12] = 5'h00;
    stored_a[13] = 5'h02;
    stored_b[13] = 5'h01;
    stored_c[13] = 5'h02;
    stored_a[14] = 5'h02;
    stored_b[14] = 5'h02;
    stored_c[14] = 5'h04;
    stored_a[15] = 5'h02;
    stored_b[15] = 5'h10;
    stored_c[15] = 5'h05;
    stored_a[16] = 5'h02;
    stored_b[16] = 5'h1f;
    stored_c[16] = 5'h1b;
    stored_a[17] = 5'h02;
    stored_b[17] = 5'h0a;
    stored_c[17] = 5'h14;
    stored_a[18] = 5'h10;
    stored_b[18] = 5'h00;
    stored_c[18] = 5'h00;
    stored_a[19] = 5'h10;
    stored_b[19] = 5'h01;
    stored_c[19] = 5'h10;
    stored_a[20] = 5'h10;
    stored_b[20] = 5'h02;
    stored_c[20] = 5'h05;
    stored_a[21] = 5'h10;
    stored_b[21] = 5'h10;
    stored_c[21] = 5'h0d;
    stored_a[22] = 5'h10;
    stored_b[22] = 5'h1f;
    stored_c[22] = 5'h06;
    stored_a[23] = 5'h10;
    stored_b[23] = 5'h0a;
    stored_c[23] = 5'h11;
    stored_a[24] = 5'h1f;
    stored_b[24] = 5'h00;
    stored_c[24] = 5'h00;
    stored_a[25] = 5'h1f;
    stored_b[25] = 5'h01;
    stored_c[25] = 5'h1f;
    stored_a[26] = 5'h1f;
    stored_b[26] = 5'h02;
    stored_c[26] = 5'h1b;
    stored_a[27] = 5'h1f;
    stored_b[27] = 5'h10;
    stored_c[27] = 5'h06;
    stored_a[28] = 5'h1f;
    stored_b[28] = 5'h1f;
    stored_c[28] = 5'h12;
    stored_a[29] = 5'h1f;
    stored_b[29] = 5'h0a;
    stored_c[29] = 5'h18;
    stored_a[30] = 5'h0a;
    stored_b[30] = 5'h00;
    stored_c[30] = 5'h00;
    stored_a[31] = 5'h0a;
    stored_b[31] = 5'h01;
    stored_c[31] = 5'h0a;
    stored_a[32] = 5'h0a;
    stored_b[32] = 5'h02;
    stored_c[32] = 5'h14;
    stored_a[33] = 5'h0a;
    stored_b[33] = 5'h10;
    stored_c[33] = 5'h11;
    stored_a[34] = 5'h0a;
    stored_b[34] = 5'h1f;
    stored_c[34] = 5'h18;
    stored_a[35] = 5'h0a;
    stored_b[35] = 5'h0a;
    stored_c[35] = 5'h0e;
    stored_a[36] = 5'h0b;
    stored_b[36] = 5'h1d;
    stored_c[36] = 5'h11;
    stored_a[37] = 5'h18;
    stored_b[37] = 5'h1b;
    stored_c[37] = 5'h0a;
    stored_a[38] = 5'h08;
    stored_b[38] = 5'h18;
    stored_c[38] = 5'h1e;
    stored_a[39] = 5'h19;
    stored_b[39] = 5'h1d;
    stored_c[39] = 5'h0d;
    stored_a[40] = 5'h15;
    stored_b[40] = 5'h17;
    stored_c[40] = 5'h13;
    stored_a[41] = 5'h18;
    stored_b[41] = 5'h12;
    stored_c[41] = 5'h0c;
    stored_a[42] = 5'h17;
    stored_b[42] = 5'h02;
    stored_c[42] = 5'h0b;
    stored_a[43] = 5'h1e;
    stored_b[43] = 5'h0b;
    stored_c[43] = 5'h0c;
    stored_a[44] = 5'h0d;
    stored_b[44] = 5'h16;
    stored_c[44] = 5'h05;
    stored_a[45] = 5'h0d;
    stored_b[45] = 5'h0a;
    stored_c[45] = 5'h1d;
    stored_a[46] = 5'h1b;
    stored_b[46] = 5'h15;
    stored_c[46] = 5'h14;
    stored_a[47] = 5'h0a;
    stored_b[47] = 5'h12;
    stored_c[47] = 5'h05;
    stored_a[48] = 5'h03;
    stored_b[48] = 5'h01;
    stored_c[48] = 5'h03;
    stored_a[49] = 5'h0a;
    stored_b[49] = 5'h01;
    stored_c[49] = 5'h0a;
    stored_a[50] = 5'h1f;
    stored_b[50] = 5'h0b;
    stored_c[50] = 5'h07;
    stored_a[51] = 5'h08;
    stored_b[51] = 5'h13;
    stored_c[51] = 5'h0c;
    stored_a[52] = 5'h0a;
    stored_b[52] = 5'h02;
    stored_c[52] = 5'h14;
    stored_a[53] = 5'h10;
    stored_b[53] = 5'h12;
    stored_c[53] = 5'h08;
    stored_a[54] = 5'h0c;
    stored_b[54] = 5'h08;
    stored_c[54] = 5'h0f;
    stored_a[55] = 5'h02;
    stored_b[55] = 5'h05;
    stored_c[55] = 5'h0a;
    stored_a[56] = 5'h08;
    stored_b[56] = 5'h02;
    stored_c[56] = 5'h10;
    stored_a[57] = 5'h06;
    stored_b[57] = 5'h1d;
    stored_c[57] = 5'h04;
    stored_a[58] = 5'h06;
    stored_b[58] = 5'h12;
    stored_c[58] = 5'h03;
    stored_a[59] = 5'h03;
    stored_b[59] = 5'h10;
    stored_c[59] = 5'h15;
    stored_a[60] = 5'h0a;
    stored_b[60] = 5'h0b;
    stored_c[60] = 5'h04;
    stored_a[61] = 5'h05;
    stored_b[61] = 5'h11;
    stored_c[61] = 5'h1f;
    stored_a[62] = 5'h01;
    stored_b[62] = 5'h12;
    stored_c[62] = 5'h12;
    stored_a[63] = 5'h1c;
    stored_b[63] = 5'h18;
    stored_c[63] = 5'h08;
    {done, failed, file, fetched, checked} = 0;
    if (!$value$plusargs("seed=%d", random)) random = 1;
    random = (random << 1) * 32'h9e3779b9 + 1;
    if ($value$plusargs("vectors=%s", path)) begin
      file = $fopen(path, "r");
      if (file == 0) begin
        $display("FAIL: cannot open the vectors");
        fail;
      end
    end
  end

  localparam STAGES = 2;
  localparam PHASE = 2 * STAGES + 8;
  localparam RING = 2 * PHASE;

  reg rst = 1'b1, in_valid = 1'b0, out_ready = 1'b0;
  reg [WIDTH-1:0] a, b;
  wire in_ready, out_valid;
  wire [WIDTH-1:0] c;

  gf_mul dut (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(a),
      .b(b),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(c)
  );

  // Pairs numbered from `checked` up to `sent` are in flight, and those up to `loaded` are waiting.
  reg [WIDTH-1:0] ring_a[0:RING-1], ring_b[0:RING-1], ring_c[0:RING-1];
  integer sent_in[0:RING-1];
  integer cycle = 0, sent = 0, loaded = 0, last_stall = -1, last_result = 0, phase, age;
  reg stalled = 1'b0, exhausted = 1'b0;

  task require(input holds, input [8*48-1:0] otherwise);
    if (holds !== 1'b1 && !done) begin
      $display("FAIL: cycle %0d: %0s", cycle, otherwise);
      fail;
    end
  endtask

  task observe;
    begin
      require(^{in_ready, out_valid} !== 1'bx, "valid or ready is unknown");
      require(in_ready || !out_ready, "the core refused a pair without a stall");
      require(out_valid || !stalled, "out_valid fell before the result was taken");
      require(!out_valid || checked < sent, "a result came with no pair in flight");
      require(cycle - last_result < 64 * PHASE, "the results stopped");
      age = cycle - sent_in[checked%RING];
      if (checked < sent && sent_in[checked%RING] > last_stall)
        require(out_valid == (age == STAGES), "the latency is wrong");
      if (out_valid) check(ring_a[checked%RING], ring_b[checked%RING], ring_c[checked%RING], c);
      if (out_valid && out_ready) begin
        checked = checked + 1;
        last_result = cycle;
      end
      if (in_valid && in_ready) begin
        sent_in[sent%RING] = cycle;
        sent = sent + 1;
      end
      stalled = out_valid && !out_ready;
      if (stalled) last_stall = cycle;
    end
  endtask

  task drive;
    begin
      if (loaded == sent && !exhausted) begin
        fetch;
        exhausted = !have_next;
        {ring_a[loaded%RING], ring_b[loaded%RING], ring_c[loaded%RING]} = {next_a, next_b, next_c};
        if (have_next) loaded = loaded + 1;
      end
      roll;
      phase = cycle / PHASE % 5;
      rst <= phase == 4 && cycle % PHASE == PHASE / 2;
      out_ready <= phase < 2 || random[8] || (phase == 4 && cycle % PHASE < PHASE / 2);
      // A pair on offer stays on offer until it is taken. A bubble carries other data.
      if (rst || !in_valid || in_ready) begin
        if (sent < loaded && (phase % 2 == 0 || random[9]))
          {in_valid, a, b} <= {1'b1, ring_a[sent%RING], ring_b[sent%RING]};
        else {in_valid, a, b} <= {1'b0, stored_b[cycle%STORED], stored_c[cycle%STORED]};
      end
    end
  endtask

  always @(posedge clk) begin
    if (rst) begin
      sent = checked;
      stalled = 1'b0;
    end else observe;
    drive;
    if (exhausted && checked == loaded) conclude;
    cycle = cycle + 1;
  end
endmodule
