// A self-checking test bench for gf_mul. It prints PASS, or prints FAIL and stops with an error.
// The stored products come from FLINT. Options:
//   +vectors=FILE  check the lines "a c" of FILE, in hexadecimal, in place of the stored ones;
//                  blank lines and comments (after # or as in Verilog) are skipped
//   +seed=N        seed the stalls, the shares and the masks
//   +waves=FILE    write the multiplier's ports to a VCD file

// This file sets no timescale, so that it suits projects with and without one.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
`default_nettype none
// The driver is a program, which reads what it has just assigned.
/* verilator lint_off BLKSEQ */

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
    // Verilog-2005 has no task that sets the exit status, and Icarus takes $stop for a breakpoint.
`ifdef __ICARUS__
    if (failed) $finish_and_return(1);
`else
    if (failed) $stop;
`endif
    $finish;
  end
endmodule

// Drives the core as a stream, through five phases in turn: full rate, bubbles, stalls, both, and
// two resets in flight. Pairs that a reset drops are sent again, so every vector is checked. If the
// vectors end before the phases do, the last ones are repeated.
module gf_mul_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  localparam WIDTH = 33;
  localparam STORED = 34;

  reg [WIDTH-1:0] stored_a[0:STORED-1], stored_c[0:STORED-1];
  reg [WIDTH-1:0] next_a, next_c;
  reg have_next;
  reg [8*256-1:0] path;
  reg [31:0] random;
  integer fetched, checked;

  task fail;
    begin
      failed = 1'b1;
      done   = 1'b1;
    end
  endtask

  // The reader of +vectors. It goes character by character, because $fscanf takes x and z for
  // digits, drops the top of a long number, and cannot tell a bad line from the end of the file.
  localparam END = -1, TAB = 9, NEWLINE = 10, RETURN = 13;

  integer file, line = 1, numbers, digits;
  integer symbol = 0;  // The next character.
  reg after_return = 1'b0, utf16 = 1'b0, big_endian = 1'b0, too_wide, after_star;
  reg [WIDTH+3:0] number;
  reg [3:0] digit[0:WIDTH/4];  // Those after any leading zeros, highest first.

  function is(input [7:0] character);
    is = symbol == {24'd0, character};
  endfunction

  task read_symbol;
    integer second;
    begin
      symbol = $fgetc(file);
      if (utf16 && symbol != END) begin
        second = $fgetc(file);
        symbol = big_endian ? symbol << 8 | second : second << 8 | symbol;
      end
    end
  endtask

  // LF, CR LF and a lone CR each become one NEWLINE.
  task step;
    begin
      if (symbol == NEWLINE) line = line + 1;
      read_symbol;
      if (after_return && symbol == NEWLINE) read_symbol;
      after_return = symbol == RETURN;
      if (after_return) symbol = NEWLINE;
    end
  endtask

  task skip_byte_order_mark;
    begin
      step;
      if (symbol == 'hef) repeat (3) step;
      else if (symbol == 'hff || symbol == 'hfe) begin
        step;
        {utf16, big_endian} = {1'b1, symbol == 'hff};
        step;
      end
    end
  endtask

  task refuse(input [8*64-1:0] cause);
    if (!done) begin
      $display("FAIL: line %0d of the vectors %0s", line, cause);
      fail;
    end
  endtask

  task skip_comment;
    begin
      if (is("/")) begin
        step;
        if (!is("/") && !is("*")) refuse("holds something that is not a hexadecimal number");
      end
      if (is("*")) begin
        after_star = 1'b0;
        step;
        while (symbol != END && !(after_star && is("/"))) begin
          after_star = is("*");
          step;
        end
        if (symbol == END) refuse("ends inside a comment");
        step;
      end else while (symbol != END && symbol != NEWLINE) step;
    end
  endtask

  task read_number;
    integer count, i;
    begin
      {too_wide, digits, count} = 0;
      while (symbol >= "0" && symbol <= "9" || (symbol | 32) >= "a" && (symbol | 32) <= "f"
             || is("_") && digits > 0 || (symbol | 32) == "x" && digits == 1 && count == 0) begin
        if ((symbol | 32) == "x") digits = 0;
        else if (!is("_")) begin
          if (count > WIDTH / 4) too_wide = 1'b1;
          else if (count > 0 || !is("0")) begin
            digit[count] = symbol[3:0] + (symbol > "9" ? 4'd9 : 4'd0);
            count = count + 1;
          end
          digits = digits + 1;
        end
        step;
      end
      number = 0;
      for (i = 0; i < count; i = i + 1) number[4*i+:4] = digit[count-1-i];
      if (digits == 0) refuse("holds something that is not a hexadecimal number");
      if (too_wide || number[WIDTH+:4] != 0) refuse("holds a number that is wider than the ports");
      {next_a, next_c} = {next_c, number[WIDTH-1:0]};
      numbers = numbers + 1;
    end
  endtask

  task read_vector;
    begin
      numbers = 0;
      while (!done && symbol != END && !(symbol == NEWLINE && numbers > 0)) begin
        if (symbol == NEWLINE || symbol == TAB || is(" ") || is(",") || is(";") || is("\"")) step;
        else if (is("#") || is("/")) skip_comment;
        else read_number;
      end
      if (numbers != 0 && numbers != 2) refuse("does not hold two numbers: a and c");
      have_next = numbers == 2;
    end
  endtask

  task fetch;
    begin
      if (file != 0) read_vector;
      else begin
        have_next = fetched < STORED;
        next_a = stored_a[fetched%STORED];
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

  // Digit by digit, since a simulator may limit the width of what it prints.
  task show(input [8*10-1:0] label, input [WIDTH-1:0] value, input integer count);
    reg [WIDTH+3:0] padded;
    integer i;
    begin
      padded = {4'd0, value};
      $write("%0s", label);
      for (i = count - 1; i >= 0; i = i - 1) $write("%h", padded[4*i+:4]);
    end
  endtask

  task check(input [WIDTH-1:0] x, input [WIDTH-1:0] expected,
             input [WIDTH-1:0] got);
    if (got !== expected && !done) begin
      $write("FAIL: product %0d:", checked);
      show(" a=", x, 9);
      show(" expected=", expected, 9);
      show(" got=", got, 9);
      $display;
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
    stored_a[0] = 33'h000000000;
    stored_c[0] = 33'h000000000;
    stored_a[1] = 33'h000000001;
    stored_c[1] = 33'h000000001;
    stored_a[2] = 33'h000000002;
    stored_c[2] = 33'h100000200;
    stored_a[3] = 33'h100000000;
    stored_c[3] = 33'h080200902;
    stored_a[4] = 33'h1ffffffff;
    stored_c[4] = 33'h001800003;
    stored_a[5] = 33'h0aaaaaaaa;
    stored_c[5] = 33'h0dc593b6b;
    stored_a[6] = 33'h0ec0f2ae7;
    stored_c[6] = 33'h0f09eaeeb;
    stored_a[7] = 33'h0ee919dfc;
    stored_c[7] = 33'h02b49bd07;
    stored_a[8] = 33'h0d99e5de4;
    stored_c[8] = 33'h046de7275;
    stored_a[9] = 33'h100f266ce;
    stored_c[9] = 33'h101e2d060;
    stored_a[10] = 33'h0c929df11;
    stored_c[10] = 33'h08029770c;
    stored_a[11] = 33'h04c686102;
    stored_c[11] = 33'h066e3f386;
    stored_a[12] = 33'h1872b6120;
    stored_c[12] = 33'h04fa5091d;
    stored_a[13] = 33'h130999d02;
    stored_c[13] = 33'h1a99c4b47;
    stored_a[14] = 33'h12084f420;
    stored_c[14] = 33'h1e87544bb;
    stored_a[15] = 33'h1be197969;
    stored_c[15] = 33'h12eaeb65b;
    stored_a[16] = 33'h08e6f43c1;
    stored_c[16] = 33'h061942cd6;
    stored_a[17] = 33'h112073269;
    stored_c[17] = 33'h1b03f45ab;
    stored_a[18] = 33'h0e300f299;
    stored_c[18] = 33'h02583fda2;
    stored_a[19] = 33'h1d150e2f0;
    stored_c[19] = 33'h1ca3b259e;
    stored_a[20] = 33'h1d88056c2;
    stored_c[20] = 33'h0582fb4c2;
    stored_a[21] = 33'h1c6e88bbb;
    stored_c[21] = 33'h00b4c5b68;
    stored_a[22] = 33'h10b40c571;
    stored_c[22] = 33'h170246270;
    stored_a[23] = 33'h06f93760d;
    stored_c[23] = 33'h13ea6b9e4;
    stored_a[24] = 33'h055ab03b6;
    stored_c[24] = 33'h1c9e26521;
    stored_a[25] = 33'h07e02f96e;
    stored_c[25] = 33'h062283ac8;
    stored_a[26] = 33'h19283b587;
    stored_c[26] = 33'h0958934c1;
    stored_a[27] = 33'h0c962f238;
    stored_c[27] = 33'h12b6f2e9d;
    stored_a[28] = 33'h04f185b2f;
    stored_c[28] = 33'h1fa5eae53;
    stored_a[29] = 33'h116b2061b;
    stored_c[29] = 33'h1cd49340d;
    stored_a[30] = 33'h0c6ae07d5;
    stored_c[30] = 33'h109c2369d;
    stored_a[31] = 33'h1899c8bd8;
    stored_c[31] = 33'h06b41ce0f;
    stored_a[32] = 33'h11c004c85;
    stored_c[32] = 33'h0986c1390;
    stored_a[33] = 33'h0a021ef98;
    stored_c[33] = 33'h093bc5dd9;
    {done, failed, file, fetched, checked} = 0;
    if (!$value$plusargs("seed=%d", random)) random = 1;
    random = (random << 1) * 32'h9e3779b9 + 1;
    if ($value$plusargs("vectors=%s", path)) begin
      file = $fopen(path, "r");
      if (file == 0) begin
        $display("FAIL: cannot open the vectors");
        fail;
      end else skip_byte_order_mark;
    end
  end

  localparam STAGES = 22;
  localparam INTERVAL = 22;  // Cycles from one pair to the next.
  localparam STALLS = 1;  // The core can be held up.
  localparam QUIET_IN_RESET = 1;  // out_valid must be low while rst is high.
  localparam PHASE = 2 * STAGES + 8;
  localparam RING = 2 * PHASE;

  reg rst = 1'b1, in_valid = 1'b0, out_ready = 1'b0;
  reg [WIDTH-1:0] a;
  wire in_ready, out_valid;
  wire [WIDTH-1:0] c;

  gf_mul dut (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(a),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(c)
  );

  // Pairs numbered from `checked` up to `sent` are in flight, and those up to `loaded` are waiting.
  reg [WIDTH-1:0] ring_a[0:RING-1], ring_c[0:RING-1];
  integer sent_in[0:RING-1];
  integer cycle = 0, sent = 0, loaded = 0, last_stall = -1, last_result = 0, phase, age;
  integer vectors = 0, since_pair = INTERVAL;  // In cycles without a stall.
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
      require(in_ready || !out_ready || since_pair < INTERVAL, "the core refused a pair without a stall");
      require(out_valid || !stalled, "out_valid fell before the result was taken");
      require(!out_valid || checked < sent, "a result came with no pair in flight");
      require(cycle - last_result < 64 * PHASE, "the results stopped");
      age = cycle - sent_in[checked%RING];
      if (checked < sent && sent_in[checked%RING] > last_stall)
        require(out_valid == (age == STAGES), "the latency is wrong");
      if (out_valid) check(ring_a[checked%RING], ring_c[checked%RING], c);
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
    end
  endtask

  task load;
    begin
      if (!exhausted) fetch;
      exhausted = !have_next;
      if (!exhausted) vectors = vectors + 1;
      else if (vectors > 0) begin
        age = vectors < RING ? vectors : RING;
        next_a = ring_a[(loaded-age)%RING];
        next_c = ring_c[(loaded-age)%RING];
      end
      {ring_a[loaded%RING], ring_c[loaded%RING]} = {next_a, next_c};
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
        if (sent < loaded && (phase % 2 == 0 || random[9]))
          {in_valid, a} <= {1'b1, ring_a[sent%RING]};
        else {in_valid, a} <= {1'b0, stored_c[cycle%STORED]};
      end
    end
  endtask

  always @(posedge clk) begin
    if (rst) begin
      require(!in_ready, "in_ready is not low during reset");
      if (QUIET_IN_RESET != 0) require(!out_valid, "out_valid is not low during reset");
      sent = checked;
      since_pair = INTERVAL;
      stalled = 1'b0;
    end else observe;
    drive;
    if (exhausted && checked == loaded) begin
      checked = vectors;
      conclude;
    end
    cycle = cycle + 1;
  end
endmodule

`default_nettype wire
/* verilator lint_restore */
