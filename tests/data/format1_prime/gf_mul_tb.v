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
  localparam WIDTH = 31;
  localparam STORED = 92;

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
      if (too_wide || number[WIDTH+:4] != 0) refuse("holds a number that is wider than the ports");
      {next_a, next_b, next_c} = {next_b, next_c, number[WIDTH-1:0]};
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
      show(" a=", x, 8);
      show(" b=", y, 8);
      show(" expected=", expected, 8);
      show(" got=", got, 8);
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
    stored_a[0] = 31'h00000000;
    stored_b[0] = 31'h00000000;
    stored_c[0] = 31'h00000000;
    stored_a[1] = 31'h00000001;
    stored_b[1] = 31'h00000000;
    stored_c[1] = 31'h00000000;
    stored_a[2] = 31'h78000000;
    stored_b[2] = 31'h00000000;
    stored_c[2] = 31'h00000000;
    stored_a[3] = 31'h00000000;
    stored_b[3] = 31'h00000000;
    stored_c[3] = 31'h00000000;
    stored_a[4] = 31'h77ffffff;
    stored_b[4] = 31'h00000000;
    stored_c[4] = 31'h00000000;
    stored_a[5] = 31'h3fffffff;
    stored_b[5] = 31'h00000000;
    stored_c[5] = 31'h00000000;
    stored_a[6] = 31'h00000000;
    stored_b[6] = 31'h00000001;
    stored_c[6] = 31'h00000000;
    stored_a[7] = 31'h00000001;
    stored_b[7] = 31'h00000001;
    stored_c[7] = 31'h38400000;
    stored_a[8] = 31'h78000000;
    stored_b[8] = 31'h00000001;
    stored_c[8] = 31'h3fc00001;
    stored_a[9] = 31'h00000000;
    stored_b[9] = 31'h00000001;
    stored_c[9] = 31'h00000000;
    stored_a[10] = 31'h77ffffff;
    stored_b[10] = 31'h00000001;
    stored_c[10] = 31'h07800001;
    stored_a[11] = 31'h3fffffff;
    stored_b[11] = 31'h00000001;
    stored_c[11] = 31'h21c00001;
    stored_a[12] = 31'h00000000;
    stored_b[12] = 31'h78000000;
    stored_c[12] = 31'h00000000;
    stored_a[13] = 31'h00000001;
    stored_b[13] = 31'h78000000;
    stored_c[13] = 31'h3fc00001;
    stored_a[14] = 31'h78000000;
    stored_b[14] = 31'h78000000;
    stored_c[14] = 31'h38400000;
    stored_a[15] = 31'h00000000;
    stored_b[15] = 31'h78000000;
    stored_c[15] = 31'h00000000;
    stored_a[16] = 31'h77ffffff;
    stored_b[16] = 31'h78000000;
    stored_c[16] = 31'h70800000;
    stored_a[17] = 31'h3fffffff;
    stored_b[17] = 31'h78000000;
    stored_c[17] = 31'h56400000;
    stored_a[18] = 31'h00000000;
    stored_b[18] = 31'h00000000;
    stored_c[18] = 31'h00000000;
    stored_a[19] = 31'h00000001;
    stored_b[19] = 31'h00000000;
    stored_c[19] = 31'h00000000;
    stored_a[20] = 31'h78000000;
    stored_b[20] = 31'h00000000;
    stored_c[20] = 31'h00000000;
    stored_a[21] = 31'h00000000;
    stored_b[21] = 31'h00000000;
    stored_c[21] = 31'h00000000;
    stored_a[22] = 31'h77ffffff;
    stored_b[22] = 31'h00000000;
    stored_c[22] = 31'h00000000;
    stored_a[23] = 31'h3fffffff;
    stored_b[23] = 31'h00000000;
    stored_c[23] = 31'h00000000;
    stored_a[24] = 31'h00000000;
    stored_b[24] = 31'h77ffffff;
    stored_c[24] = 31'h00000000;
    stored_a[25] = 31'h00000001;
    stored_b[25] = 31'h77ffffff;
    stored_c[25] = 31'h07800001;
    stored_a[26] = 31'h78000000;
    stored_b[26] = 31'h77ffffff;
    stored_c[26] = 31'h70800000;
    stored_a[27] = 31'h00000000;
    stored_b[27] = 31'h77ffffff;
    stored_c[27] = 31'h00000000;
    stored_a[28] = 31'h77ffffff;
    stored_b[28] = 31'h77ffffff;
    stored_c[28] = 31'h68ffffff;
    stored_a[29] = 31'h3fffffff;
    stored_b[29] = 31'h77ffffff;
    stored_c[29] = 31'h347fffff;
    stored_a[30] = 31'h00000000;
    stored_b[30] = 31'h3fffffff;
    stored_c[30] = 31'h00000000;
    stored_a[31] = 31'h00000001;
    stored_b[31] = 31'h3fffffff;
    stored_c[31] = 31'h21c00001;
    stored_a[32] = 31'h78000000;
    stored_b[32] = 31'h3fffffff;
    stored_c[32] = 31'h56400000;
    stored_a[33] = 31'h00000000;
    stored_b[33] = 31'h3fffffff;
    stored_c[33] = 31'h00000000;
    stored_a[34] = 31'h77ffffff;
    stored_b[34] = 31'h3fffffff;
    stored_c[34] = 31'h347fffff;
    stored_a[35] = 31'h3fffffff;
    stored_b[35] = 31'h3fffffff;
    stored_c[35] = 31'h0c3fffff;
    stored_a[36] = 31'h78000000;
    stored_b[36] = 31'h00000000;
    stored_c[36] = 31'h00000000;
    stored_a[37] = 31'h00000080;
    stored_b[37] = 31'h76000001;
    stored_c[37] = 31'h78000000;
    stored_a[38] = 31'h003e9e9c;
    stored_b[38] = 31'h28c96159;
    stored_c[38] = 31'h309fabef;
    stored_a[39] = 31'h5b56741d;
    stored_b[39] = 31'h77ffffff;
    stored_c[39] = 31'h3f210cdb;
    stored_a[40] = 31'h77ffffff;
    stored_b[40] = 31'h00000002;
    stored_c[40] = 31'h0f000002;
    stored_a[41] = 31'h77fff001;
    stored_b[41] = 31'h77fe0001;
    stored_c[41] = 31'h69000001;
    stored_a[42] = 31'h3fffffff;
    stored_b[42] = 31'h00000010;
    stored_c[42] = 31'h3c00000c;
    stored_a[43] = 31'h00000001;
    stored_b[43] = 31'h00000001;
    stored_c[43] = 31'h38400000;
    stored_a[44] = 31'h00000001;
    stored_b[44] = 31'h01ffffff;
    stored_c[44] = 31'h3ed00001;
    stored_a[45] = 31'h78000000;
    stored_b[45] = 31'h78000000;
    stored_c[45] = 31'h38400000;
    stored_a[46] = 31'h0001ffff;
    stored_b[46] = 31'h000fffff;
    stored_c[46] = 31'h38487020;
    stored_a[47] = 31'h78000000;
    stored_b[47] = 31'h0000ffff;
    stored_c[47] = 31'h38407800;
    stored_a[48] = 31'h4c580d88;
    stored_b[48] = 31'h597e6a64;
    stored_c[48] = 31'h77ffffff;
    stored_a[49] = 31'h6dba1726;
    stored_b[49] = 31'h5b8c1da0;
    stored_c[49] = 31'h3c000000;
    stored_a[50] = 31'h29f4eb38;
    stored_b[50] = 31'h5f479363;
    stored_c[50] = 31'h00001000;
    stored_a[51] = 31'h56fe30ce;
    stored_b[51] = 31'h3f9c06dd;
    stored_c[51] = 31'h00000001;
    stored_a[52] = 31'h3fe34c59;
    stored_b[52] = 31'h61d791e7;
    stored_c[52] = 31'h78000000;
    stored_a[53] = 31'h00000000;
    stored_b[53] = 31'h09c50ee4;
    stored_c[53] = 31'h00000000;
    stored_a[54] = 31'h45fd41a3;
    stored_b[54] = 31'h05bf863a;
    stored_c[54] = 31'h00007fff;
    stored_a[55] = 31'h0a2fbe00;
    stored_b[55] = 31'h77bad0b5;
    stored_c[55] = 31'h00040000;
    stored_a[56] = 31'h3a70f10e;
    stored_b[56] = 31'h34adac1e;
    stored_c[56] = 31'h3c000000;
    stored_a[57] = 31'h5a534de1;
    stored_b[57] = 31'h59c9ca10;
    stored_c[57] = 31'h01ffffff;
    stored_a[58] = 31'h0c90173c;
    stored_b[58] = 31'h54fb443e;
    stored_c[58] = 31'h00000080;
    stored_a[59] = 31'h00000000;
    stored_b[59] = 31'h64b84210;
    stored_c[59] = 31'h00000000;
    stored_a[60] = 31'h00000000;
    stored_b[60] = 31'h6d85d782;
    stored_c[60] = 31'h00000000;
    stored_a[61] = 31'h00000000;
    stored_b[61] = 31'h70d2248b;
    stored_c[61] = 31'h00000000;
    stored_a[62] = 31'h594677f9;
    stored_b[62] = 31'h12a844d2;
    stored_c[62] = 31'h60000000;
    stored_a[63] = 31'h6cebb252;
    stored_b[63] = 31'h0834538b;
    stored_c[63] = 31'h3c000000;
    stored_a[64] = 31'h5672e878;
    stored_b[64] = 31'h21979f50;
    stored_c[64] = 31'h0e970637;
    stored_a[65] = 31'h047df8ac;
    stored_b[65] = 31'h02a459b8;
    stored_c[65] = 31'h27560ea5;
    stored_a[66] = 31'h00000000;
    stored_b[66] = 31'h77ffffe1;
    stored_c[66] = 31'h00000000;
    stored_a[67] = 31'h6a91b880;
    stored_b[67] = 31'h52ee2c5d;
    stored_c[67] = 31'h77ffffff;
    stored_a[68] = 31'h4ae0de69;
    stored_b[68] = 31'h6737f758;
    stored_c[68] = 31'h5c530cb2;
    stored_a[69] = 31'h60b0a488;
    stored_b[69] = 31'h0d15f7dc;
    stored_c[69] = 31'h0d849aed;
    stored_a[70] = 31'h00000001;
    stored_b[70] = 31'h78000000;
    stored_c[70] = 31'h3fc00001;
    stored_a[71] = 31'h00000000;
    stored_b[71] = 31'h70e69553;
    stored_c[71] = 31'h00000000;
    stored_a[72] = 31'h153c8571;
    stored_b[72] = 31'h589212dc;
    stored_c[72] = 31'h580c515f;
    stored_a[73] = 31'h5da660de;
    stored_b[73] = 31'h2e92ad63;
    stored_c[73] = 31'h41201bab;
    stored_a[74] = 31'h77ffffff;
    stored_b[74] = 31'h00000000;
    stored_c[74] = 31'h00000000;
    stored_a[75] = 31'h3be99cc5;
    stored_b[75] = 31'h6541ac70;
    stored_c[75] = 31'h78000000;
    stored_a[76] = 31'h5855e896;
    stored_b[76] = 31'h46a9b3b6;
    stored_c[76] = 31'h4df2bfe6;
    stored_a[77] = 31'h4fcd0376;
    stored_b[77] = 31'h3a03f5cd;
    stored_c[77] = 31'h27b5c2ac;
    stored_a[78] = 31'h77ffffff;
    stored_b[78] = 31'h00000000;
    stored_c[78] = 31'h00000000;
    stored_a[79] = 31'h00000000;
    stored_b[79] = 31'h6d2bd104;
    stored_c[79] = 31'h00000000;
    stored_a[80] = 31'h4c5b574e;
    stored_b[80] = 31'h47b1ed23;
    stored_c[80] = 31'h683d4572;
    stored_a[81] = 31'h1631e7f6;
    stored_b[81] = 31'h0c04c49b;
    stored_c[81] = 31'h4d241a0a;
    stored_a[82] = 31'h78000000;
    stored_b[82] = 31'h3c000000;
    stored_c[82] = 31'h1c200000;
    stored_a[83] = 31'h654781a8;
    stored_b[83] = 31'h58d30532;
    stored_c[83] = 31'h77ffffff;
    stored_a[84] = 31'h1a056354;
    stored_b[84] = 31'h179f1481;
    stored_c[84] = 31'h4ac1059c;
    stored_a[85] = 31'h0b4260aa;
    stored_b[85] = 31'h2f694b67;
    stored_c[85] = 31'h77637dab;
    stored_a[86] = 31'h78000000;
    stored_b[86] = 31'h3c000000;
    stored_c[86] = 31'h1c200000;
    stored_a[87] = 31'h00000000;
    stored_b[87] = 31'h096107da;
    stored_c[87] = 31'h00000000;
    stored_a[88] = 31'h4f6e8584;
    stored_b[88] = 31'h04571e3a;
    stored_c[88] = 31'h2d2743d2;
    stored_a[89] = 31'h0a21ad09;
    stored_b[89] = 31'h2eb7d920;
    stored_c[89] = 31'h6b2b3cc4;
    stored_a[90] = 31'h000fffff;
    stored_b[90] = 31'h3c000000;
    stored_c[90] = 31'h1c23c000;
    stored_a[91] = 31'h097cdddc;
    stored_b[91] = 31'h1dfeede5;
    stored_c[91] = 31'h3c000000;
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

  localparam STAGES = 3;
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
      if (out_valid) check(ring_a[checked%RING], ring_b[checked%RING], ring_c[checked%RING], c);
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
        if (sent < loaded && (phase % 2 == 0 || random[9]))
          {in_valid, a, b} <= {1'b1, ring_a[sent%RING], ring_b[sent%RING]};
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
