// A self-checking test bench for gf_mul. It prints PASS, or prints FAIL and stops with an error.
// The stored products come from FLINT. Options:
//   +vectors=FILE  check the lines "a b x y" of FILE, in hexadecimal, in place of the stored ones;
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
  localparam WIDTH = 8;
  localparam STORED = 64;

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
      case (numbers)
        0: begin
          next_a = 0;
          next_a[0+:4] = number[3:0];
          too_wide = too_wide || number[WIDTH-1:4] != 0;
        end
        1: begin
          next_a[4+:4] = number[3:0];
          too_wide = too_wide || number[WIDTH-1:4] != 0;
        end
        2: begin
          next_c = 0;
          next_c[0+:4] = number[3:0];
          too_wide = too_wide || number[WIDTH-1:4] != 0;
        end
        3: begin
          next_c[4+:4] = number[3:0];
          too_wide = too_wide || number[WIDTH-1:4] != 0;
        end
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
      if (numbers != 0 && numbers != 4) refuse("does not hold four numbers: a, b, x and y");
      have_next = numbers == 4;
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
      $write(" a");
      show("=", x << 4 >> 4, 1);
      $write(" b");
      show("=", x << 0 >> 4, 1);
      $write("; expected");
      $write(" x");
      show("=", expected << 4 >> 4, 1);
      $write(" y");
      show("=", expected << 0 >> 4, 1);
      $write("; got");
      $write(" x");
      show("=", got << 4 >> 4, 1);
      $write(" y");
      show("=", got << 0 >> 4, 1);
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
    stored_a[0] = 8'h00;
    stored_c[0] = 8'h03;
    stored_a[1] = 8'h10;
    stored_c[1] = 8'h03;
    stored_a[2] = 8'h20;
    stored_c[2] = 8'h03;
    stored_a[3] = 8'h80;
    stored_c[3] = 8'h03;
    stored_a[4] = 8'hf0;
    stored_c[4] = 8'h03;
    stored_a[5] = 8'ha0;
    stored_c[5] = 8'h03;
    stored_a[6] = 8'h01;
    stored_c[6] = 8'h03;
    stored_a[7] = 8'h11;
    stored_c[7] = 8'h12;
    stored_a[8] = 8'h21;
    stored_c[8] = 8'h41;
    stored_a[9] = 8'h81;
    stored_c[9] = 8'hcb;
    stored_a[10] = 8'hf1;
    stored_c[10] = 8'hac;
    stored_a[11] = 8'ha1;
    stored_c[11] = 8'h89;
    stored_a[12] = 8'h02;
    stored_c[12] = 8'h03;
    stored_a[13] = 8'h12;
    stored_c[13] = 8'hda;
    stored_a[14] = 8'h22;
    stored_c[14] = 8'h12;
    stored_a[15] = 8'h82;
    stored_c[15] = 8'h37;
    stored_a[16] = 8'hf2;
    stored_c[16] = 8'hbd;
    stored_a[17] = 8'ha2;
    stored_c[17] = 8'h26;
    stored_a[18] = 8'h08;
    stored_c[18] = 8'h03;
    stored_a[19] = 8'h18;
    stored_c[19] = 8'hac;
    stored_a[20] = 8'h28;
    stored_c[20] = 8'hee;
    stored_a[21] = 8'h88;
    stored_c[21] = 8'h12;
    stored_a[22] = 8'hf8;
    stored_c[22] = 8'h89;
    stored_a[23] = 8'ha8;
    stored_c[23] = 8'hff;
    stored_a[24] = 8'h0f;
    stored_c[24] = 8'h03;
    stored_a[25] = 8'h1f;
    stored_c[25] = 8'hcb;
    stored_a[26] = 8'h2f;
    stored_c[26] = 8'h50;
    stored_a[27] = 8'h8f;
    stored_c[27] = 8'hff;
    stored_a[28] = 8'hff;
    stored_c[28] = 8'h12;
    stored_a[29] = 8'haf;
    stored_c[29] = 8'hac;
    stored_a[30] = 8'h0a;
    stored_c[30] = 8'h03;
    stored_a[31] = 8'h1a;
    stored_c[31] = 8'hff;
    stored_a[32] = 8'h2a;
    stored_c[32] = 8'h98;
    stored_a[33] = 8'h8a;
    stored_c[33] = 8'h89;
    stored_a[34] = 8'hfa;
    stored_c[34] = 8'hcb;
    stored_a[35] = 8'haa;
    stored_c[35] = 8'h12;
    stored_a[36] = 8'hdb;
    stored_c[36] = 8'hff;
    stored_a[37] = 8'h70;
    stored_c[37] = 8'h03;
    stored_a[38] = 8'h33;
    stored_c[38] = 8'h12;
    stored_a[39] = 8'hea;
    stored_c[39] = 8'h37;
    stored_a[40] = 8'hec;
    stored_c[40] = 8'h75;
    stored_a[41] = 8'h75;
    stored_c[41] = 8'h37;
    stored_a[42] = 8'h51;
    stored_c[42] = 8'h26;
    stored_a[43] = 8'haf;
    stored_c[43] = 8'hac;
    stored_a[44] = 8'h85;
    stored_c[44] = 8'h64;
    stored_a[45] = 8'h5f;
    stored_c[45] = 8'hbd;
    stored_a[46] = 8'h6d;
    stored_c[46] = 8'h98;
    stored_a[47] = 8'h5a;
    stored_c[47] = 8'hda;
    stored_a[48] = 8'h5d;
    stored_c[48] = 8'h64;
    stored_a[49] = 8'h56;
    stored_c[49] = 8'hcb;
    stored_a[50] = 8'h95;
    stored_c[50] = 8'hff;
    stored_a[51] = 8'h13;
    stored_c[51] = 8'hbd;
    stored_a[52] = 8'h24;
    stored_c[52] = 8'hda;
    stored_a[53] = 8'hcd;
    stored_c[53] = 8'h26;
    stored_a[54] = 8'ha7;
    stored_c[54] = 8'hda;
    stored_a[55] = 8'h94;
    stored_c[55] = 8'hac;
    stored_a[56] = 8'h2a;
    stored_c[56] = 8'h98;
    stored_a[57] = 8'h40;
    stored_c[57] = 8'h03;
    stored_a[58] = 8'h22;
    stored_c[58] = 8'h12;
    stored_a[59] = 8'ha3;
    stored_c[59] = 8'h75;
    stored_a[60] = 8'h21;
    stored_c[60] = 8'h41;
    stored_a[61] = 8'h28;
    stored_c[61] = 8'hee;
    stored_a[62] = 8'hac;
    stored_c[62] = 8'hcb;
    stored_a[63] = 8'hb8;
    stored_c[63] = 8'h50;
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
  reg [WIDTH-1:0] a;
  wire in_ready, out_valid;
  wire [WIDTH-1:0] c;

  gf_mul dut (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(a[0+:4]),
      .b(a[4+:4]),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .x(c[0+:4]),
      .y(c[4+:4])
  );

  // Pairs numbered from `checked` up to `sent` are in flight, and those up to `loaded` are waiting.
  reg [WIDTH-1:0] ring_a[0:RING-1], ring_c[0:RING-1];
  integer sent_in[0:RING-1];
  integer cycle = 0, sent = 0, loaded = 0, last_stall = -1, last_result = 0, phase, age;
  integer vectors = 0, since_pair = INTERVAL, offered = 0;  // In cycles without a stall.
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
      require(in_ready || !out_ready || since_pair < INTERVAL || offered < WAIT,
              "the core refused a pair without a stall");
      require(out_valid || !stalled, "out_valid fell before the result was taken");
      require(!out_valid || checked < sent, "a result came with no pair in flight");
      require(cycle - last_result < 64 * PHASE, "the results stopped");
      age = cycle - sent_in[checked%RING];
      if (checked < sent && sent_in[checked%RING] > last_stall)
        require(out_valid == (age == STAGES - WAIT), "the latency is wrong");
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
