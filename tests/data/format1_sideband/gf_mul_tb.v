// A self-checking test bench for gf_mul. It prints PASS, or prints FAIL and stops with an error.
// The stored products come from FLINT. Options:
//   +vectors=FILE  check the lines "a b c" of FILE, in hexadecimal, in place of the stored ones;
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
  localparam WIDTH = 4;
  localparam STORED = 64;

  reg [WIDTH-1:0] stored_a[0:STORED-1], stored_b[0:STORED-1], stored_c[0:STORED-1];
  reg [WIDTH-1:0] next_a, next_b, next_c;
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
      case (numbers)
        0: next_a = number[WIDTH-1:0];
        1: next_b = number[WIDTH-1:0];
        2: next_c = number[WIDTH-1:0];
        default: ;
      endcase
      if (too_wide || number[WIDTH+:4] != 0) refuse("holds a number that is wider than the ports");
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
      if (numbers != 0 && numbers != 3) refuse("does not hold three numbers: a, b and c");
      have_next = numbers == 3;
    end
  endtask

  task fetch;
    begin
      if (file != 0) read_vector;
      else begin
        have_next = fetched < STORED;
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

  task check(input [WIDTH-1:0] x, input [WIDTH-1:0] y, input [WIDTH-1:0] expected,
             input [WIDTH-1:0] got);
    if (got !== expected && !done) begin
      $write("FAIL: product %0d:", checked);
      show(" a=", x, 1);
      show(" b=", y, 1);
      show(" expected=", expected, 1);
      show(" got=", got, 1);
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
    stored_a[0] = 4'h0;
    stored_b[0] = 4'h0;
    stored_c[0] = 4'h0;
    stored_a[1] = 4'h0;
    stored_b[1] = 4'h1;
    stored_c[1] = 4'h0;
    stored_a[2] = 4'h0;
    stored_b[2] = 4'h2;
    stored_c[2] = 4'h0;
    stored_a[3] = 4'h0;
    stored_b[3] = 4'h8;
    stored_c[3] = 4'h0;
    stored_a[4] = 4'h0;
    stored_b[4] = 4'hf;
    stored_c[4] = 4'h0;
    stored_a[5] = 4'h0;
    stored_b[5] = 4'ha;
    stored_c[5] = 4'h0;
    stored_a[6] = 4'h1;
    stored_b[6] = 4'h0;
    stored_c[6] = 4'h0;
    stored_a[7] = 4'h1;
    stored_b[7] = 4'h1;
    stored_c[7] = 4'h1;
    stored_a[8] = 4'h1;
    stored_b[8] = 4'h2;
    stored_c[8] = 4'h2;
    stored_a[9] = 4'h1;
    stored_b[9] = 4'h8;
    stored_c[9] = 4'h8;
    stored_a[10] = 4'h1;
    stored_b[10] = 4'hf;
    stored_c[10] = 4'hf;
    stored_a[11] = 4'h1;
    stored_b[11] = 4'ha;
    stored_c[11] = 4'ha;
    stored_a[12] = 4'h2;
    stored_b[12] = 4'h0;
    stored_c[12] = 4'h0;
    stored_a[13] = 4'h2;
    stored_b[13] = 4'h1;
    stored_c[13] = 4'h2;
    stored_a[14] = 4'h2;
    stored_b[14] = 4'h2;
    stored_c[14] = 4'h4;
    stored_a[15] = 4'h2;
    stored_b[15] = 4'h8;
    stored_c[15] = 4'h1;
    stored_a[16] = 4'h2;
    stored_b[16] = 4'hf;
    stored_c[16] = 4'hf;
    stored_a[17] = 4'h2;
    stored_b[17] = 4'ha;
    stored_c[17] = 4'h5;
    stored_a[18] = 4'h8;
    stored_b[18] = 4'h0;
    stored_c[18] = 4'h0;
    stored_a[19] = 4'h8;
    stored_b[19] = 4'h1;
    stored_c[19] = 4'h8;
    stored_a[20] = 4'h8;
    stored_b[20] = 4'h2;
    stored_c[20] = 4'h1;
    stored_a[21] = 4'h8;
    stored_b[21] = 4'h8;
    stored_c[21] = 4'h4;
    stored_a[22] = 4'h8;
    stored_b[22] = 4'hf;
    stored_c[22] = 4'hf;
    stored_a[23] = 4'h8;
    stored_b[23] = 4'ha;
    stored_c[23] = 4'h5;
    stored_a[24] = 4'hf;
    stored_b[24] = 4'h0;
    stored_c[24] = 4'h0;
    stored_a[25] = 4'hf;
    stored_b[25] = 4'h1;
    stored_c[25] = 4'hf;
    stored_a[26] = 4'hf;
    stored_b[26] = 4'h2;
    stored_c[26] = 4'hf;
    stored_a[27] = 4'hf;
    stored_b[27] = 4'h8;
    stored_c[27] = 4'hf;
    stored_a[28] = 4'hf;
    stored_b[28] = 4'hf;
    stored_c[28] = 4'h0;
    stored_a[29] = 4'hf;
    stored_b[29] = 4'ha;
    stored_c[29] = 4'h0;
    stored_a[30] = 4'ha;
    stored_b[30] = 4'h0;
    stored_c[30] = 4'h0;
    stored_a[31] = 4'ha;
    stored_b[31] = 4'h1;
    stored_c[31] = 4'ha;
    stored_a[32] = 4'ha;
    stored_b[32] = 4'h2;
    stored_c[32] = 4'h5;
    stored_a[33] = 4'ha;
    stored_b[33] = 4'h8;
    stored_c[33] = 4'h5;
    stored_a[34] = 4'ha;
    stored_b[34] = 4'hf;
    stored_c[34] = 4'h0;
    stored_a[35] = 4'ha;
    stored_b[35] = 4'ha;
    stored_c[35] = 4'h0;
    stored_a[36] = 4'hb;
    stored_b[36] = 4'hd;
    stored_c[36] = 4'h8;
    stored_a[37] = 4'h0;
    stored_b[37] = 4'h7;
    stored_c[37] = 4'h0;
    stored_a[38] = 4'h3;
    stored_b[38] = 4'h3;
    stored_c[38] = 4'h5;
    stored_a[39] = 4'ha;
    stored_b[39] = 4'he;
    stored_c[39] = 4'ha;
    stored_a[40] = 4'hc;
    stored_b[40] = 4'he;
    stored_c[40] = 4'hc;
    stored_a[41] = 4'h5;
    stored_b[41] = 4'h7;
    stored_c[41] = 4'ha;
    stored_a[42] = 4'h1;
    stored_b[42] = 4'h5;
    stored_c[42] = 4'h5;
    stored_a[43] = 4'hf;
    stored_b[43] = 4'ha;
    stored_c[43] = 4'h0;
    stored_a[44] = 4'h5;
    stored_b[44] = 4'h8;
    stored_c[44] = 4'ha;
    stored_a[45] = 4'hf;
    stored_b[45] = 4'h5;
    stored_c[45] = 4'h0;
    stored_a[46] = 4'hd;
    stored_b[46] = 4'h6;
    stored_c[46] = 4'hc;
    stored_a[47] = 4'ha;
    stored_b[47] = 4'h5;
    stored_c[47] = 4'h0;
    stored_a[48] = 4'hd;
    stored_b[48] = 4'h5;
    stored_c[48] = 4'ha;
    stored_a[49] = 4'h6;
    stored_b[49] = 4'h5;
    stored_c[49] = 4'hf;
    stored_a[50] = 4'h5;
    stored_b[50] = 4'h9;
    stored_c[50] = 4'hf;
    stored_a[51] = 4'h3;
    stored_b[51] = 4'h1;
    stored_c[51] = 4'h3;
    stored_a[52] = 4'h4;
    stored_b[52] = 4'h2;
    stored_c[52] = 4'h8;
    stored_a[53] = 4'hd;
    stored_b[53] = 4'hc;
    stored_c[53] = 4'h9;
    stored_a[54] = 4'h7;
    stored_b[54] = 4'ha;
    stored_c[54] = 4'h5;
    stored_a[55] = 4'h4;
    stored_b[55] = 4'h9;
    stored_c[55] = 4'h6;
    stored_a[56] = 4'ha;
    stored_b[56] = 4'h2;
    stored_c[56] = 4'h5;
    stored_a[57] = 4'h0;
    stored_b[57] = 4'h4;
    stored_c[57] = 4'h0;
    stored_a[58] = 4'h2;
    stored_b[58] = 4'h2;
    stored_c[58] = 4'h4;
    stored_a[59] = 4'h3;
    stored_b[59] = 4'ha;
    stored_c[59] = 4'hf;
    stored_a[60] = 4'h1;
    stored_b[60] = 4'h2;
    stored_c[60] = 4'h2;
    stored_a[61] = 4'h8;
    stored_b[61] = 4'h2;
    stored_c[61] = 4'h1;
    stored_a[62] = 4'hc;
    stored_b[62] = 4'ha;
    stored_c[62] = 4'hf;
    stored_a[63] = 4'h8;
    stored_b[63] = 4'hb;
    stored_c[63] = 4'hd;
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
  reg [WIDTH-1:0] a, b;
  wire in_ready, out_valid;
  wire [WIDTH-1:0] c;

  // Each pair has a tag that follows from its number.
  localparam USER = 3;
  reg  [USER-1:0] in_user;
  wire [USER-1:0] out_user;

  function [USER-1:0] tag(input integer pair);
    reg [31:0] mixed;
    integer i;
    begin
      mixed = pair;
      for (i = 0; i < USER; i = i + 1) begin
        mixed  = (mixed ^ mixed >> 15) * 32'h9e3779b9 + 1;
        tag[i] = mixed[31];
      end
    end
  endfunction
  gf_mul dut (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(a),
      .b(b),
      .in_user(in_user),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(c),
      .out_user(out_user)
  );

  // Pairs numbered from `checked` up to `sent` are in flight, and those up to `loaded` are waiting.
  reg [WIDTH-1:0] ring_a[0:RING-1], ring_b[0:RING-1], ring_c[0:RING-1];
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
      if (out_valid) check(ring_a[checked%RING], ring_b[checked%RING], ring_c[checked%RING], c);
      if (out_valid) require(out_user === tag(checked), "out_user is wrong");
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
        next_a = ring_a[(loaded-age)%RING];
        next_b = ring_b[(loaded-age)%RING];
        next_c = ring_c[(loaded-age)%RING];
      end
      {ring_a[loaded%RING], ring_b[loaded%RING], ring_c[loaded%RING]} = {next_a, next_b, next_c};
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
        in_user <= offers ? tag(sent) : tag(~cycle);
        if (offers) {in_valid, a, b} <= {1'b1, ring_a[sent%RING], ring_b[sent%RING]};
        else {in_valid, a, b} <= {1'b0, stored_b[cycle%STORED], stored_c[cycle%STORED]};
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
    if (exhausted && checked == loaded) begin
      checked = vectors;
      conclude;
    end
    cycle = cycle + 1;
  end
endmodule

`default_nettype wire
/* verilator lint_restore */
