// A self-checking test bench for gf_mul. It prints PASS, or prints FAIL and stops with an error.
// The stored products come from FLINT. Options:
//   +vectors=FILE  check the lines "a b d c" of FILE, in hexadecimal, in place of the stored ones;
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


// The core, with each value of b prepared on its way in.
module gf_mul_tb_subject (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [47:0] a,
    input  wire [47:0] b,
    input  wire [23:0] d,
    output wire out_valid,
    input  wire out_ready,
    output wire [23:0] c
);
  wire [35:0] prepared_0;
  wire [35:0] prepared_1;

  gf_mul_prepare u_prepare_0 (.b(b[23:0]), .prepared(prepared_0));
  gf_mul_prepare u_prepare_1 (.b(b[47:24]), .prepared(prepared_1));
  gf_mul u_core (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(a),
      .b({prepared_1, prepared_0}),
      .d(d),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(c));
endmodule

// Drives the core as a stream, through five phases in turn: full rate, bubbles, stalls, both, and
// two resets in flight. Pairs that a reset drops are sent again, so every vector is checked. If the
// vectors end before the phases do, the last ones are repeated.
module gf_mul_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  localparam WIDTH = 48;
  localparam STORED = 278;

  reg [WIDTH-1:0] stored_a[0:STORED-1], stored_b[0:STORED-1], stored_d[0:STORED-1], stored_c[0:STORED-1];
  reg [WIDTH-1:0] next_a, next_b, next_d, next_c;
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
      {next_a, next_b, next_d, next_c} = {next_b, next_d, next_c, number[WIDTH-1:0]};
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
      if (numbers != 0 && numbers != 4) refuse("does not hold four numbers: a, b, d and c");
      have_next = numbers == 4;
    end
  endtask

  task fetch;
    begin
      if (file != 0) read_vector;
      else begin
        have_next = fetched < STORED;
        next_a = stored_a[fetched%STORED];
        next_b = stored_b[fetched%STORED];
        next_d = stored_d[fetched%STORED];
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

  task check(input [WIDTH-1:0] x, input [WIDTH-1:0] y, input [WIDTH-1:0] z, input [WIDTH-1:0] expected,
             input [WIDTH-1:0] got);
    if (got !== expected && !done) begin
      $write("FAIL: product %0d:", checked);
      show(" a=", x, 12);
      show(" b=", y, 12);
      show(" d=", z, 6);
      show(" expected=", expected, 6);
      show(" got=", got, 6);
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
    stored_a[0] = 48'h000001000000;
    stored_b[0] = 48'hd00d00000000;
    stored_d[0] = 48'h000000;
    stored_c[0] = 48'hd00d00;
    stored_a[1] = 48'hd00d00000001;
    stored_b[1] = 48'hd00d00000000;
    stored_d[1] = 48'h000000;
    stored_c[1] = 48'h002004;
    stored_a[2] = 48'hd00000d00d00;
    stored_b[2] = 48'hd00d00000000;
    stored_d[2] = 48'h000000;
    stored_c[2] = 48'h001003;
    stored_a[3] = 48'h000cffd00000;
    stored_b[3] = 48'hd00d00000000;
    stored_d[3] = 48'h000000;
    stored_c[3] = 48'h002002;
    stored_a[4] = 48'h7ff7ff000cff;
    stored_b[4] = 48'hd00d00000000;
    stored_d[4] = 48'h000000;
    stored_c[4] = 48'ha04707;
    stored_a[5] = 48'h0000007ff7ff;
    stored_b[5] = 48'hd00d00000000;
    stored_d[5] = 48'h000000;
    stored_c[5] = 48'h000000;
    stored_a[6] = 48'h000001000000;
    stored_b[6] = 48'hd00000000001;
    stored_d[6] = 48'h000000;
    stored_c[6] = 48'hd00000;
    stored_a[7] = 48'hd00d00000001;
    stored_b[7] = 48'hd00000000001;
    stored_d[7] = 48'h000000;
    stored_c[7] = 48'h001004;
    stored_a[8] = 48'hd00000d00d00;
    stored_b[8] = 48'hd00000000001;
    stored_d[8] = 48'h000000;
    stored_c[8] = 48'hd00002;
    stored_a[9] = 48'h000cffd00000;
    stored_b[9] = 48'hd00000000001;
    stored_d[9] = 48'h000000;
    stored_c[9] = 48'h001000;
    stored_a[10] = 48'h7ff7ff000cff;
    stored_b[10] = 48'hd00000000001;
    stored_d[10] = 48'h000000;
    stored_c[10] = 48'h502203;
    stored_a[11] = 48'h0000007ff7ff;
    stored_b[11] = 48'hd00000000001;
    stored_d[11] = 48'h000000;
    stored_c[11] = 48'h7ff7ff;
    stored_a[12] = 48'h000001000000;
    stored_b[12] = 48'h000cffd00d00;
    stored_d[12] = 48'h000000;
    stored_c[12] = 48'h000cff;
    stored_a[13] = 48'hd00d00000001;
    stored_b[13] = 48'h000cffd00d00;
    stored_d[13] = 48'h000000;
    stored_c[13] = 48'h001001;
    stored_a[14] = 48'hd00000d00d00;
    stored_b[14] = 48'h000cffd00d00;
    stored_d[14] = 48'h000000;
    stored_c[14] = 48'h004004;
    stored_a[15] = 48'h000cffd00000;
    stored_b[15] = 48'h000cffd00d00;
    stored_d[15] = 48'h000000;
    stored_c[15] = 48'h001007;
    stored_a[16] = 48'h7ff7ff000cff;
    stored_b[16] = 48'h000cffd00d00;
    stored_d[16] = 48'h000000;
    stored_c[16] = 48'ha06a06;
    stored_a[17] = 48'h0000007ff7ff;
    stored_b[17] = 48'h000cffd00d00;
    stored_d[17] = 48'h000000;
    stored_c[17] = 48'ha04707;
    stored_a[18] = 48'h000001000000;
    stored_b[18] = 48'h7ff7ffd00000;
    stored_d[18] = 48'h000000;
    stored_c[18] = 48'h7ff7ff;
    stored_a[19] = 48'hd00d00000001;
    stored_b[19] = 48'h7ff7ffd00000;
    stored_d[19] = 48'h000000;
    stored_c[19] = 48'ha03707;
    stored_a[20] = 48'hd00000d00d00;
    stored_b[20] = 48'h7ff7ffd00000;
    stored_d[20] = 48'h000000;
    stored_c[20] = 48'h503208;
    stored_a[21] = 48'h000cffd00000;
    stored_b[21] = 48'h7ff7ffd00000;
    stored_d[21] = 48'h000000;
    stored_c[21] = 48'ha04a07;
    stored_a[22] = 48'h7ff7ff000cff;
    stored_b[22] = 48'h7ff7ffd00000;
    stored_d[22] = 48'h000000;
    stored_c[22] = 48'h52fa5a;
    stored_a[23] = 48'h0000007ff7ff;
    stored_b[23] = 48'h7ff7ffd00000;
    stored_d[23] = 48'h000000;
    stored_c[23] = 48'h502205;
    stored_a[24] = 48'h000001000000;
    stored_b[24] = 48'h000000000cff;
    stored_d[24] = 48'h000000;
    stored_c[24] = 48'h000000;
    stored_a[25] = 48'hd00d00000001;
    stored_b[25] = 48'h000000000cff;
    stored_d[25] = 48'h000000;
    stored_c[25] = 48'h000cff;
    stored_a[26] = 48'hd00000d00d00;
    stored_b[26] = 48'h000000000cff;
    stored_d[26] = 48'h000000;
    stored_c[26] = 48'h002002;
    stored_a[27] = 48'h000cffd00000;
    stored_b[27] = 48'h000000000cff;
    stored_d[27] = 48'h000000;
    stored_c[27] = 48'h002000;
    stored_a[28] = 48'h7ff7ff000cff;
    stored_b[28] = 48'h000000000cff;
    stored_d[28] = 48'h000000;
    stored_c[28] = 48'h000004;
    stored_a[29] = 48'h0000007ff7ff;
    stored_b[29] = 48'h000000000cff;
    stored_d[29] = 48'h000000;
    stored_c[29] = 48'ha04a04;
    stored_a[30] = 48'h000001000000;
    stored_b[30] = 48'h0000017ff7ff;
    stored_d[30] = 48'h000000;
    stored_c[30] = 48'h000001;
    stored_a[31] = 48'hd00d00000001;
    stored_b[31] = 48'h0000017ff7ff;
    stored_d[31] = 48'h000000;
    stored_c[31] = 48'h7fe7fe;
    stored_a[32] = 48'hd00000d00d00;
    stored_b[32] = 48'h0000017ff7ff;
    stored_d[32] = 48'h000000;
    stored_c[32] = 48'ha03707;
    stored_a[33] = 48'h000cffd00000;
    stored_b[33] = 48'h0000017ff7ff;
    stored_d[33] = 48'h000000;
    stored_c[33] = 48'h502203;
    stored_a[34] = 48'h7ff7ff000cff;
    stored_b[34] = 48'h0000017ff7ff;
    stored_d[34] = 48'h000000;
    stored_c[34] = 48'h502502;
    stored_a[35] = 48'h0000007ff7ff;
    stored_b[35] = 48'h0000017ff7ff;
    stored_d[35] = 48'h000000;
    stored_c[35] = 48'h52da5a;
    stored_a[36] = 48'h000001000000;
    stored_b[36] = 48'hd00d00000000;
    stored_d[36] = 48'h000001;
    stored_c[36] = 48'hd00000;
    stored_a[37] = 48'hd00d00000001;
    stored_b[37] = 48'hd00d00000000;
    stored_d[37] = 48'h000001;
    stored_c[37] = 48'h002005;
    stored_a[38] = 48'hd00000d00d00;
    stored_b[38] = 48'hd00d00000000;
    stored_d[38] = 48'h000001;
    stored_c[38] = 48'h001004;
    stored_a[39] = 48'h000cffd00000;
    stored_b[39] = 48'hd00d00000000;
    stored_d[39] = 48'h000001;
    stored_c[39] = 48'h002003;
    stored_a[40] = 48'h7ff7ff000cff;
    stored_b[40] = 48'hd00d00000000;
    stored_d[40] = 48'h000001;
    stored_c[40] = 48'ha04708;
    stored_a[41] = 48'h0000007ff7ff;
    stored_b[41] = 48'hd00d00000000;
    stored_d[41] = 48'h000001;
    stored_c[41] = 48'h000001;
    stored_a[42] = 48'h000001000000;
    stored_b[42] = 48'hd00000000001;
    stored_d[42] = 48'h000001;
    stored_c[42] = 48'hd00001;
    stored_a[43] = 48'hd00d00000001;
    stored_b[43] = 48'hd00000000001;
    stored_d[43] = 48'h000001;
    stored_c[43] = 48'h001005;
    stored_a[44] = 48'hd00000d00d00;
    stored_b[44] = 48'hd00000000001;
    stored_d[44] = 48'h000001;
    stored_c[44] = 48'hd00003;
    stored_a[45] = 48'h000cffd00000;
    stored_b[45] = 48'hd00000000001;
    stored_d[45] = 48'h000001;
    stored_c[45] = 48'h001001;
    stored_a[46] = 48'h7ff7ff000cff;
    stored_b[46] = 48'hd00000000001;
    stored_d[46] = 48'h000001;
    stored_c[46] = 48'h502204;
    stored_a[47] = 48'h0000007ff7ff;
    stored_b[47] = 48'hd00000000001;
    stored_d[47] = 48'h000001;
    stored_c[47] = 48'h7ff800;
    stored_a[48] = 48'h000001000000;
    stored_b[48] = 48'h000cffd00d00;
    stored_d[48] = 48'h000001;
    stored_c[48] = 48'h000d00;
    stored_a[49] = 48'hd00d00000001;
    stored_b[49] = 48'h000cffd00d00;
    stored_d[49] = 48'h000001;
    stored_c[49] = 48'h001002;
    stored_a[50] = 48'hd00000d00d00;
    stored_b[50] = 48'h000cffd00d00;
    stored_d[50] = 48'h000001;
    stored_c[50] = 48'h004005;
    stored_a[51] = 48'h000cffd00000;
    stored_b[51] = 48'h000cffd00d00;
    stored_d[51] = 48'h000001;
    stored_c[51] = 48'h001008;
    stored_a[52] = 48'h7ff7ff000cff;
    stored_b[52] = 48'h000cffd00d00;
    stored_d[52] = 48'h000001;
    stored_c[52] = 48'ha06a07;
    stored_a[53] = 48'h0000007ff7ff;
    stored_b[53] = 48'h000cffd00d00;
    stored_d[53] = 48'h000001;
    stored_c[53] = 48'ha04708;
    stored_a[54] = 48'h000001000000;
    stored_b[54] = 48'h7ff7ffd00000;
    stored_d[54] = 48'h000001;
    stored_c[54] = 48'h7ff800;
    stored_a[55] = 48'hd00d00000001;
    stored_b[55] = 48'h7ff7ffd00000;
    stored_d[55] = 48'h000001;
    stored_c[55] = 48'ha03708;
    stored_a[56] = 48'hd00000d00d00;
    stored_b[56] = 48'h7ff7ffd00000;
    stored_d[56] = 48'h000001;
    stored_c[56] = 48'h503209;
    stored_a[57] = 48'h000cffd00000;
    stored_b[57] = 48'h7ff7ffd00000;
    stored_d[57] = 48'h000001;
    stored_c[57] = 48'ha04a08;
    stored_a[58] = 48'h7ff7ff000cff;
    stored_b[58] = 48'h7ff7ffd00000;
    stored_d[58] = 48'h000001;
    stored_c[58] = 48'h52fa5b;
    stored_a[59] = 48'h0000007ff7ff;
    stored_b[59] = 48'h7ff7ffd00000;
    stored_d[59] = 48'h000001;
    stored_c[59] = 48'h502206;
    stored_a[60] = 48'h000001000000;
    stored_b[60] = 48'h000000000cff;
    stored_d[60] = 48'h000001;
    stored_c[60] = 48'h000001;
    stored_a[61] = 48'hd00d00000001;
    stored_b[61] = 48'h000000000cff;
    stored_d[61] = 48'h000001;
    stored_c[61] = 48'h000d00;
    stored_a[62] = 48'hd00000d00d00;
    stored_b[62] = 48'h000000000cff;
    stored_d[62] = 48'h000001;
    stored_c[62] = 48'h002003;
    stored_a[63] = 48'h000cffd00000;
    stored_b[63] = 48'h000000000cff;
    stored_d[63] = 48'h000001;
    stored_c[63] = 48'h002001;
    stored_a[64] = 48'h7ff7ff000cff;
    stored_b[64] = 48'h000000000cff;
    stored_d[64] = 48'h000001;
    stored_c[64] = 48'h000005;
    stored_a[65] = 48'h0000007ff7ff;
    stored_b[65] = 48'h000000000cff;
    stored_d[65] = 48'h000001;
    stored_c[65] = 48'ha04a05;
    stored_a[66] = 48'h000001000000;
    stored_b[66] = 48'h0000017ff7ff;
    stored_d[66] = 48'h000001;
    stored_c[66] = 48'h000002;
    stored_a[67] = 48'hd00d00000001;
    stored_b[67] = 48'h0000017ff7ff;
    stored_d[67] = 48'h000001;
    stored_c[67] = 48'h7fe7ff;
    stored_a[68] = 48'hd00000d00d00;
    stored_b[68] = 48'h0000017ff7ff;
    stored_d[68] = 48'h000001;
    stored_c[68] = 48'ha03708;
    stored_a[69] = 48'h000cffd00000;
    stored_b[69] = 48'h0000017ff7ff;
    stored_d[69] = 48'h000001;
    stored_c[69] = 48'h502204;
    stored_a[70] = 48'h7ff7ff000cff;
    stored_b[70] = 48'h0000017ff7ff;
    stored_d[70] = 48'h000001;
    stored_c[70] = 48'h502503;
    stored_a[71] = 48'h0000007ff7ff;
    stored_b[71] = 48'h0000017ff7ff;
    stored_d[71] = 48'h000001;
    stored_c[71] = 48'h52da5b;
    stored_a[72] = 48'h000001000000;
    stored_b[72] = 48'hd00d00000000;
    stored_d[72] = 48'hd00d00;
    stored_c[72] = 48'hcffcff;
    stored_a[73] = 48'hd00d00000001;
    stored_b[73] = 48'hd00d00000000;
    stored_d[73] = 48'hd00d00;
    stored_c[73] = 48'h001003;
    stored_a[74] = 48'hd00000d00d00;
    stored_b[74] = 48'hd00d00000000;
    stored_d[74] = 48'hd00d00;
    stored_c[74] = 48'h000002;
    stored_a[75] = 48'h000cffd00000;
    stored_b[75] = 48'hd00d00000000;
    stored_d[75] = 48'hd00d00;
    stored_c[75] = 48'h001001;
    stored_a[76] = 48'h7ff7ff000cff;
    stored_b[76] = 48'hd00d00000000;
    stored_d[76] = 48'hd00d00;
    stored_c[76] = 48'ha03706;
    stored_a[77] = 48'h0000007ff7ff;
    stored_b[77] = 48'hd00d00000000;
    stored_d[77] = 48'hd00d00;
    stored_c[77] = 48'hd00d00;
    stored_a[78] = 48'h000001000000;
    stored_b[78] = 48'hd00000000001;
    stored_d[78] = 48'hd00d00;
    stored_c[78] = 48'hcffd00;
    stored_a[79] = 48'hd00d00000001;
    stored_b[79] = 48'hd00000000001;
    stored_d[79] = 48'hd00d00;
    stored_c[79] = 48'h000003;
    stored_a[80] = 48'hd00000d00d00;
    stored_b[80] = 48'hd00000000001;
    stored_d[80] = 48'hd00d00;
    stored_c[80] = 48'hcff001;
    stored_a[81] = 48'h000cffd00000;
    stored_b[81] = 48'hd00000000001;
    stored_d[81] = 48'hd00d00;
    stored_c[81] = 48'h000d00;
    stored_a[82] = 48'h7ff7ff000cff;
    stored_b[82] = 48'hd00000000001;
    stored_d[82] = 48'hd00d00;
    stored_c[82] = 48'h501202;
    stored_a[83] = 48'h0000007ff7ff;
    stored_b[83] = 48'hd00000000001;
    stored_d[83] = 48'hd00d00;
    stored_c[83] = 48'h7fe7fe;
    stored_a[84] = 48'h000001000000;
    stored_b[84] = 48'h000cffd00d00;
    stored_d[84] = 48'hd00d00;
    stored_c[84] = 48'hd00cfe;
    stored_a[85] = 48'hd00d00000001;
    stored_b[85] = 48'h000cffd00d00;
    stored_d[85] = 48'hd00d00;
    stored_c[85] = 48'h000000;
    stored_a[86] = 48'hd00000d00d00;
    stored_b[86] = 48'h000cffd00d00;
    stored_d[86] = 48'hd00d00;
    stored_c[86] = 48'h003003;
    stored_a[87] = 48'h000cffd00000;
    stored_b[87] = 48'h000cffd00d00;
    stored_d[87] = 48'hd00d00;
    stored_c[87] = 48'h000006;
    stored_a[88] = 48'h7ff7ff000cff;
    stored_b[88] = 48'h000cffd00d00;
    stored_d[88] = 48'hd00d00;
    stored_c[88] = 48'ha05a05;
    stored_a[89] = 48'h0000007ff7ff;
    stored_b[89] = 48'h000cffd00d00;
    stored_d[89] = 48'hd00d00;
    stored_c[89] = 48'ha03706;
    stored_a[90] = 48'h000001000000;
    stored_b[90] = 48'h7ff7ffd00000;
    stored_d[90] = 48'hd00d00;
    stored_c[90] = 48'h7fe7fe;
    stored_a[91] = 48'hd00d00000001;
    stored_b[91] = 48'h7ff7ffd00000;
    stored_d[91] = 48'hd00d00;
    stored_c[91] = 48'ha02706;
    stored_a[92] = 48'hd00000d00d00;
    stored_b[92] = 48'h7ff7ffd00000;
    stored_d[92] = 48'hd00d00;
    stored_c[92] = 48'h502207;
    stored_a[93] = 48'h000cffd00000;
    stored_b[93] = 48'h7ff7ffd00000;
    stored_d[93] = 48'hd00d00;
    stored_c[93] = 48'ha03a06;
    stored_a[94] = 48'h7ff7ff000cff;
    stored_b[94] = 48'h7ff7ffd00000;
    stored_d[94] = 48'hd00d00;
    stored_c[94] = 48'h52ea59;
    stored_a[95] = 48'h0000007ff7ff;
    stored_b[95] = 48'h7ff7ffd00000;
    stored_d[95] = 48'hd00d00;
    stored_c[95] = 48'h501204;
    stored_a[96] = 48'h000001000000;
    stored_b[96] = 48'h000000000cff;
    stored_d[96] = 48'hd00d00;
    stored_c[96] = 48'hd00d00;
    stored_a[97] = 48'hd00d00000001;
    stored_b[97] = 48'h000000000cff;
    stored_d[97] = 48'hd00d00;
    stored_c[97] = 48'hd00cfe;
    stored_a[98] = 48'hd00000d00d00;
    stored_b[98] = 48'h000000000cff;
    stored_d[98] = 48'hd00d00;
    stored_c[98] = 48'h001001;
    stored_a[99] = 48'h000cffd00000;
    stored_b[99] = 48'h000000000cff;
    stored_d[99] = 48'hd00d00;
    stored_c[99] = 48'h001d00;
    stored_a[100] = 48'h7ff7ff000cff;
    stored_b[100] = 48'h000000000cff;
    stored_d[100] = 48'hd00d00;
    stored_c[100] = 48'hd00003;
    stored_a[101] = 48'h0000007ff7ff;
    stored_b[101] = 48'h000000000cff;
    stored_d[101] = 48'hd00d00;
    stored_c[101] = 48'ha03a03;
    stored_a[102] = 48'h000001000000;
    stored_b[102] = 48'h0000017ff7ff;
    stored_d[102] = 48'hd00d00;
    stored_c[102] = 48'hd00000;
    stored_a[103] = 48'hd00d00000001;
    stored_b[103] = 48'h0000017ff7ff;
    stored_d[103] = 48'hd00d00;
    stored_c[103] = 48'h7fd7fd;
    stored_a[104] = 48'hd00000d00d00;
    stored_b[104] = 48'h0000017ff7ff;
    stored_d[104] = 48'hd00d00;
    stored_c[104] = 48'ha02706;
    stored_a[105] = 48'h000cffd00000;
    stored_b[105] = 48'h0000017ff7ff;
    stored_d[105] = 48'hd00d00;
    stored_c[105] = 48'h501202;
    stored_a[106] = 48'h7ff7ff000cff;
    stored_b[106] = 48'h0000017ff7ff;
    stored_d[106] = 48'hd00d00;
    stored_c[106] = 48'h501501;
    stored_a[107] = 48'h0000007ff7ff;
    stored_b[107] = 48'h0000017ff7ff;
    stored_d[107] = 48'hd00d00;
    stored_c[107] = 48'h52ca59;
    stored_a[108] = 48'h000001000000;
    stored_b[108] = 48'hd00d00000000;
    stored_d[108] = 48'hd00000;
    stored_c[108] = 48'hcffd00;
    stored_a[109] = 48'hd00d00000001;
    stored_b[109] = 48'hd00d00000000;
    stored_d[109] = 48'hd00000;
    stored_c[109] = 48'h001004;
    stored_a[110] = 48'hd00000d00d00;
    stored_b[110] = 48'hd00d00000000;
    stored_d[110] = 48'hd00000;
    stored_c[110] = 48'h000003;
    stored_a[111] = 48'h000cffd00000;
    stored_b[111] = 48'hd00d00000000;
    stored_d[111] = 48'hd00000;
    stored_c[111] = 48'h001002;
    stored_a[112] = 48'h7ff7ff000cff;
    stored_b[112] = 48'hd00d00000000;
    stored_d[112] = 48'hd00000;
    stored_c[112] = 48'ha03707;
    stored_a[113] = 48'h0000007ff7ff;
    stored_b[113] = 48'hd00d00000000;
    stored_d[113] = 48'hd00000;
    stored_c[113] = 48'hd00000;
    stored_a[114] = 48'h000001000000;
    stored_b[114] = 48'hd00000000001;
    stored_d[114] = 48'hd00000;
    stored_c[114] = 48'hcff000;
    stored_a[115] = 48'hd00d00000001;
    stored_b[115] = 48'hd00000000001;
    stored_d[115] = 48'hd00000;
    stored_c[115] = 48'h000004;
    stored_a[116] = 48'hd00000d00d00;
    stored_b[116] = 48'hd00000000001;
    stored_d[116] = 48'hd00000;
    stored_c[116] = 48'hcff002;
    stored_a[117] = 48'h000cffd00000;
    stored_b[117] = 48'hd00000000001;
    stored_d[117] = 48'hd00000;
    stored_c[117] = 48'h000000;
    stored_a[118] = 48'h7ff7ff000cff;
    stored_b[118] = 48'hd00000000001;
    stored_d[118] = 48'hd00000;
    stored_c[118] = 48'h501203;
    stored_a[119] = 48'h0000007ff7ff;
    stored_b[119] = 48'hd00000000001;
    stored_d[119] = 48'hd00000;
    stored_c[119] = 48'h7fe7ff;
    stored_a[120] = 48'h000001000000;
    stored_b[120] = 48'h000cffd00d00;
    stored_d[120] = 48'hd00000;
    stored_c[120] = 48'hd00cff;
    stored_a[121] = 48'hd00d00000001;
    stored_b[121] = 48'h000cffd00d00;
    stored_d[121] = 48'hd00000;
    stored_c[121] = 48'h000001;
    stored_a[122] = 48'hd00000d00d00;
    stored_b[122] = 48'h000cffd00d00;
    stored_d[122] = 48'hd00000;
    stored_c[122] = 48'h003004;
    stored_a[123] = 48'h000cffd00000;
    stored_b[123] = 48'h000cffd00d00;
    stored_d[123] = 48'hd00000;
    stored_c[123] = 48'h000007;
    stored_a[124] = 48'h7ff7ff000cff;
    stored_b[124] = 48'h000cffd00d00;
    stored_d[124] = 48'hd00000;
    stored_c[124] = 48'ha05a06;
    stored_a[125] = 48'h0000007ff7ff;
    stored_b[125] = 48'h000cffd00d00;
    stored_d[125] = 48'hd00000;
    stored_c[125] = 48'ha03707;
    stored_a[126] = 48'h000001000000;
    stored_b[126] = 48'h7ff7ffd00000;
    stored_d[126] = 48'hd00000;
    stored_c[126] = 48'h7fe7ff;
    stored_a[127] = 48'hd00d00000001;
    stored_b[127] = 48'h7ff7ffd00000;
    stored_d[127] = 48'hd00000;
    stored_c[127] = 48'ha02707;
    stored_a[128] = 48'hd00000d00d00;
    stored_b[128] = 48'h7ff7ffd00000;
    stored_d[128] = 48'hd00000;
    stored_c[128] = 48'h502208;
    stored_a[129] = 48'h000cffd00000;
    stored_b[129] = 48'h7ff7ffd00000;
    stored_d[129] = 48'hd00000;
    stored_c[129] = 48'ha03a07;
    stored_a[130] = 48'h7ff7ff000cff;
    stored_b[130] = 48'h7ff7ffd00000;
    stored_d[130] = 48'hd00000;
    stored_c[130] = 48'h52ea5a;
    stored_a[131] = 48'h0000007ff7ff;
    stored_b[131] = 48'h7ff7ffd00000;
    stored_d[131] = 48'hd00000;
    stored_c[131] = 48'h501205;
    stored_a[132] = 48'h000001000000;
    stored_b[132] = 48'h000000000cff;
    stored_d[132] = 48'hd00000;
    stored_c[132] = 48'hd00000;
    stored_a[133] = 48'hd00d00000001;
    stored_b[133] = 48'h000000000cff;
    stored_d[133] = 48'hd00000;
    stored_c[133] = 48'hd00cff;
    stored_a[134] = 48'hd00000d00d00;
    stored_b[134] = 48'h000000000cff;
    stored_d[134] = 48'hd00000;
    stored_c[134] = 48'h001002;
    stored_a[135] = 48'h000cffd00000;
    stored_b[135] = 48'h000000000cff;
    stored_d[135] = 48'hd00000;
    stored_c[135] = 48'h001000;
    stored_a[136] = 48'h7ff7ff000cff;
    stored_b[136] = 48'h000000000cff;
    stored_d[136] = 48'hd00000;
    stored_c[136] = 48'hd00004;
    stored_a[137] = 48'h0000007ff7ff;
    stored_b[137] = 48'h000000000cff;
    stored_d[137] = 48'hd00000;
    stored_c[137] = 48'ha03a04;
    stored_a[138] = 48'h000001000000;
    stored_b[138] = 48'h0000017ff7ff;
    stored_d[138] = 48'hd00000;
    stored_c[138] = 48'hd00001;
    stored_a[139] = 48'hd00d00000001;
    stored_b[139] = 48'h0000017ff7ff;
    stored_d[139] = 48'hd00000;
    stored_c[139] = 48'h7fd7fe;
    stored_a[140] = 48'hd00000d00d00;
    stored_b[140] = 48'h0000017ff7ff;
    stored_d[140] = 48'hd00000;
    stored_c[140] = 48'ha02707;
    stored_a[141] = 48'h000cffd00000;
    stored_b[141] = 48'h0000017ff7ff;
    stored_d[141] = 48'hd00000;
    stored_c[141] = 48'h501203;
    stored_a[142] = 48'h7ff7ff000cff;
    stored_b[142] = 48'h0000017ff7ff;
    stored_d[142] = 48'hd00000;
    stored_c[142] = 48'h501502;
    stored_a[143] = 48'h0000007ff7ff;
    stored_b[143] = 48'h0000017ff7ff;
    stored_d[143] = 48'hd00000;
    stored_c[143] = 48'h52ca5a;
    stored_a[144] = 48'h000001000000;
    stored_b[144] = 48'hd00d00000000;
    stored_d[144] = 48'h000cff;
    stored_c[144] = 48'hd00cfe;
    stored_a[145] = 48'hd00d00000001;
    stored_b[145] = 48'hd00d00000000;
    stored_d[145] = 48'h000cff;
    stored_c[145] = 48'h002002;
    stored_a[146] = 48'hd00000d00d00;
    stored_b[146] = 48'hd00d00000000;
    stored_d[146] = 48'h000cff;
    stored_c[146] = 48'h001001;
    stored_a[147] = 48'h000cffd00000;
    stored_b[147] = 48'hd00d00000000;
    stored_d[147] = 48'h000cff;
    stored_c[147] = 48'h002000;
    stored_a[148] = 48'h7ff7ff000cff;
    stored_b[148] = 48'hd00d00000000;
    stored_d[148] = 48'h000cff;
    stored_c[148] = 48'ha04705;
    stored_a[149] = 48'h0000007ff7ff;
    stored_b[149] = 48'hd00d00000000;
    stored_d[149] = 48'h000cff;
    stored_c[149] = 48'h000cff;
    stored_a[150] = 48'h000001000000;
    stored_b[150] = 48'hd00000000001;
    stored_d[150] = 48'h000cff;
    stored_c[150] = 48'hd00cff;
    stored_a[151] = 48'hd00d00000001;
    stored_b[151] = 48'hd00000000001;
    stored_d[151] = 48'h000cff;
    stored_c[151] = 48'h001002;
    stored_a[152] = 48'hd00000d00d00;
    stored_b[152] = 48'hd00000000001;
    stored_d[152] = 48'h000cff;
    stored_c[152] = 48'hd00000;
    stored_a[153] = 48'h000cffd00000;
    stored_b[153] = 48'hd00000000001;
    stored_d[153] = 48'h000cff;
    stored_c[153] = 48'h001cff;
    stored_a[154] = 48'h7ff7ff000cff;
    stored_b[154] = 48'hd00000000001;
    stored_d[154] = 48'h000cff;
    stored_c[154] = 48'h502201;
    stored_a[155] = 48'h0000007ff7ff;
    stored_b[155] = 48'hd00000000001;
    stored_d[155] = 48'h000cff;
    stored_c[155] = 48'h7ff7fd;
    stored_a[156] = 48'h000001000000;
    stored_b[156] = 48'h000cffd00d00;
    stored_d[156] = 48'h000cff;
    stored_c[156] = 48'h000cfd;
    stored_a[157] = 48'hd00d00000001;
    stored_b[157] = 48'h000cffd00d00;
    stored_d[157] = 48'h000cff;
    stored_c[157] = 48'h001d00;
    stored_a[158] = 48'hd00000d00d00;
    stored_b[158] = 48'h000cffd00d00;
    stored_d[158] = 48'h000cff;
    stored_c[158] = 48'h004002;
    stored_a[159] = 48'h000cffd00000;
    stored_b[159] = 48'h000cffd00d00;
    stored_d[159] = 48'h000cff;
    stored_c[159] = 48'h001005;
    stored_a[160] = 48'h7ff7ff000cff;
    stored_b[160] = 48'h000cffd00d00;
    stored_d[160] = 48'h000cff;
    stored_c[160] = 48'ha06a04;
    stored_a[161] = 48'h0000007ff7ff;
    stored_b[161] = 48'h000cffd00d00;
    stored_d[161] = 48'h000cff;
    stored_c[161] = 48'ha04705;
    stored_a[162] = 48'h000001000000;
    stored_b[162] = 48'h7ff7ffd00000;
    stored_d[162] = 48'h000cff;
    stored_c[162] = 48'h7ff7fd;
    stored_a[163] = 48'hd00d00000001;
    stored_b[163] = 48'h7ff7ffd00000;
    stored_d[163] = 48'h000cff;
    stored_c[163] = 48'ha03705;
    stored_a[164] = 48'hd00000d00d00;
    stored_b[164] = 48'h7ff7ffd00000;
    stored_d[164] = 48'h000cff;
    stored_c[164] = 48'h503206;
    stored_a[165] = 48'h000cffd00000;
    stored_b[165] = 48'h7ff7ffd00000;
    stored_d[165] = 48'h000cff;
    stored_c[165] = 48'ha04a05;
    stored_a[166] = 48'h7ff7ff000cff;
    stored_b[166] = 48'h7ff7ffd00000;
    stored_d[166] = 48'h000cff;
    stored_c[166] = 48'h52fa58;
    stored_a[167] = 48'h0000007ff7ff;
    stored_b[167] = 48'h7ff7ffd00000;
    stored_d[167] = 48'h000cff;
    stored_c[167] = 48'h502203;
    stored_a[168] = 48'h000001000000;
    stored_b[168] = 48'h000000000cff;
    stored_d[168] = 48'h000cff;
    stored_c[168] = 48'h000cff;
    stored_a[169] = 48'hd00d00000001;
    stored_b[169] = 48'h000000000cff;
    stored_d[169] = 48'h000cff;
    stored_c[169] = 48'h000cfd;
    stored_a[170] = 48'hd00000d00d00;
    stored_b[170] = 48'h000000000cff;
    stored_d[170] = 48'h000cff;
    stored_c[170] = 48'h002000;
    stored_a[171] = 48'h000cffd00000;
    stored_b[171] = 48'h000000000cff;
    stored_d[171] = 48'h000cff;
    stored_c[171] = 48'h002cff;
    stored_a[172] = 48'h7ff7ff000cff;
    stored_b[172] = 48'h000000000cff;
    stored_d[172] = 48'h000cff;
    stored_c[172] = 48'h000002;
    stored_a[173] = 48'h0000007ff7ff;
    stored_b[173] = 48'h000000000cff;
    stored_d[173] = 48'h000cff;
    stored_c[173] = 48'ha04a02;
    stored_a[174] = 48'h000001000000;
    stored_b[174] = 48'h0000017ff7ff;
    stored_d[174] = 48'h000cff;
    stored_c[174] = 48'h000d00;
    stored_a[175] = 48'hd00d00000001;
    stored_b[175] = 48'h0000017ff7ff;
    stored_d[175] = 48'h000cff;
    stored_c[175] = 48'h7fe7fc;
    stored_a[176] = 48'hd00000d00d00;
    stored_b[176] = 48'h0000017ff7ff;
    stored_d[176] = 48'h000cff;
    stored_c[176] = 48'ha03705;
    stored_a[177] = 48'h000cffd00000;
    stored_b[177] = 48'h0000017ff7ff;
    stored_d[177] = 48'h000cff;
    stored_c[177] = 48'h502201;
    stored_a[178] = 48'h7ff7ff000cff;
    stored_b[178] = 48'h0000017ff7ff;
    stored_d[178] = 48'h000cff;
    stored_c[178] = 48'h502500;
    stored_a[179] = 48'h0000007ff7ff;
    stored_b[179] = 48'h0000017ff7ff;
    stored_d[179] = 48'h000cff;
    stored_c[179] = 48'h52da58;
    stored_a[180] = 48'h000001000000;
    stored_b[180] = 48'hd00d00000000;
    stored_d[180] = 48'h7ff7ff;
    stored_c[180] = 48'h7fe7fe;
    stored_a[181] = 48'hd00d00000001;
    stored_b[181] = 48'hd00d00000000;
    stored_d[181] = 48'h7ff7ff;
    stored_c[181] = 48'h801803;
    stored_a[182] = 48'hd00000d00d00;
    stored_b[182] = 48'hd00d00000000;
    stored_d[182] = 48'h7ff7ff;
    stored_c[182] = 48'h800802;
    stored_a[183] = 48'h000cffd00000;
    stored_b[183] = 48'hd00d00000000;
    stored_d[183] = 48'h7ff7ff;
    stored_c[183] = 48'h801801;
    stored_a[184] = 48'h7ff7ff000cff;
    stored_b[184] = 48'hd00d00000000;
    stored_d[184] = 48'h7ff7ff;
    stored_c[184] = 48'h502205;
    stored_a[185] = 48'h0000007ff7ff;
    stored_b[185] = 48'hd00d00000000;
    stored_d[185] = 48'h7ff7ff;
    stored_c[185] = 48'h7ff7ff;
    stored_a[186] = 48'h000001000000;
    stored_b[186] = 48'hd00000000001;
    stored_d[186] = 48'h7ff7ff;
    stored_c[186] = 48'h7fe7ff;
    stored_a[187] = 48'hd00d00000001;
    stored_b[187] = 48'hd00000000001;
    stored_d[187] = 48'h7ff7ff;
    stored_c[187] = 48'h800803;
    stored_a[188] = 48'hd00000d00d00;
    stored_b[188] = 48'hd00000000001;
    stored_d[188] = 48'h7ff7ff;
    stored_c[188] = 48'h7fe801;
    stored_a[189] = 48'h000cffd00000;
    stored_b[189] = 48'hd00000000001;
    stored_d[189] = 48'h7ff7ff;
    stored_c[189] = 48'h8007ff;
    stored_a[190] = 48'h7ff7ff000cff;
    stored_b[190] = 48'hd00000000001;
    stored_d[190] = 48'h7ff7ff;
    stored_c[190] = 48'h000a02;
    stored_a[191] = 48'h0000007ff7ff;
    stored_b[191] = 48'hd00000000001;
    stored_d[191] = 48'h7ff7ff;
    stored_c[191] = 48'h2fd2fd;
    stored_a[192] = 48'h000001000000;
    stored_b[192] = 48'h000cffd00d00;
    stored_d[192] = 48'h7ff7ff;
    stored_c[192] = 48'h7ff7fd;
    stored_a[193] = 48'hd00d00000001;
    stored_b[193] = 48'h000cffd00d00;
    stored_d[193] = 48'h7ff7ff;
    stored_c[193] = 48'h800800;
    stored_a[194] = 48'hd00000d00d00;
    stored_b[194] = 48'h000cffd00d00;
    stored_d[194] = 48'h7ff7ff;
    stored_c[194] = 48'h803803;
    stored_a[195] = 48'h000cffd00000;
    stored_b[195] = 48'h000cffd00d00;
    stored_d[195] = 48'h7ff7ff;
    stored_c[195] = 48'h800806;
    stored_a[196] = 48'h7ff7ff000cff;
    stored_b[196] = 48'h000cffd00d00;
    stored_d[196] = 48'h7ff7ff;
    stored_c[196] = 48'h504504;
    stored_a[197] = 48'h0000007ff7ff;
    stored_b[197] = 48'h000cffd00d00;
    stored_d[197] = 48'h7ff7ff;
    stored_c[197] = 48'h502205;
    stored_a[198] = 48'h000001000000;
    stored_b[198] = 48'h7ff7ffd00000;
    stored_d[198] = 48'h7ff7ff;
    stored_c[198] = 48'h2fd2fd;
    stored_a[199] = 48'hd00d00000001;
    stored_b[199] = 48'h7ff7ffd00000;
    stored_d[199] = 48'h7ff7ff;
    stored_c[199] = 48'h501205;
    stored_a[200] = 48'hd00000d00d00;
    stored_b[200] = 48'h7ff7ffd00000;
    stored_d[200] = 48'h7ff7ff;
    stored_c[200] = 48'h001a07;
    stored_a[201] = 48'h000cffd00000;
    stored_b[201] = 48'h7ff7ffd00000;
    stored_d[201] = 48'h7ff7ff;
    stored_c[201] = 48'h502505;
    stored_a[202] = 48'h7ff7ff000cff;
    stored_b[202] = 48'h7ff7ffd00000;
    stored_d[202] = 48'h7ff7ff;
    stored_c[202] = 48'h02d558;
    stored_a[203] = 48'h0000007ff7ff;
    stored_b[203] = 48'h7ff7ffd00000;
    stored_d[203] = 48'h7ff7ff;
    stored_c[203] = 48'h000a04;
    stored_a[204] = 48'h000001000000;
    stored_b[204] = 48'h000000000cff;
    stored_d[204] = 48'h7ff7ff;
    stored_c[204] = 48'h7ff7ff;
    stored_a[205] = 48'hd00d00000001;
    stored_b[205] = 48'h000000000cff;
    stored_d[205] = 48'h7ff7ff;
    stored_c[205] = 48'h7ff7fd;
    stored_a[206] = 48'hd00000d00d00;
    stored_b[206] = 48'h000000000cff;
    stored_d[206] = 48'h7ff7ff;
    stored_c[206] = 48'h801801;
    stored_a[207] = 48'h000cffd00000;
    stored_b[207] = 48'h000000000cff;
    stored_d[207] = 48'h7ff7ff;
    stored_c[207] = 48'h8017ff;
    stored_a[208] = 48'h7ff7ff000cff;
    stored_b[208] = 48'h000000000cff;
    stored_d[208] = 48'h7ff7ff;
    stored_c[208] = 48'h7ff803;
    stored_a[209] = 48'h0000007ff7ff;
    stored_b[209] = 48'h000000000cff;
    stored_d[209] = 48'h7ff7ff;
    stored_c[209] = 48'h502502;
    stored_a[210] = 48'h000001000000;
    stored_b[210] = 48'h0000017ff7ff;
    stored_d[210] = 48'h7ff7ff;
    stored_c[210] = 48'h7ff800;
    stored_a[211] = 48'hd00d00000001;
    stored_b[211] = 48'h0000017ff7ff;
    stored_d[211] = 48'h7ff7ff;
    stored_c[211] = 48'h2fc2fc;
    stored_a[212] = 48'hd00000d00d00;
    stored_b[212] = 48'h0000017ff7ff;
    stored_d[212] = 48'h7ff7ff;
    stored_c[212] = 48'h501205;
    stored_a[213] = 48'h000cffd00000;
    stored_b[213] = 48'h0000017ff7ff;
    stored_d[213] = 48'h7ff7ff;
    stored_c[213] = 48'h000a02;
    stored_a[214] = 48'h7ff7ff000cff;
    stored_b[214] = 48'h0000017ff7ff;
    stored_d[214] = 48'h7ff7ff;
    stored_c[214] = 48'h000000;
    stored_a[215] = 48'h0000007ff7ff;
    stored_b[215] = 48'h0000017ff7ff;
    stored_d[215] = 48'h7ff7ff;
    stored_c[215] = 48'h02b558;
    stored_a[216] = 48'hd00d00d00d00;
    stored_b[216] = 48'h680000680000;
    stored_d[216] = 48'hd00000;
    stored_c[216] = 48'h000003;
    stored_a[217] = 48'h000c81000c81;
    stored_b[217] = 48'h000040000040;
    stored_d[217] = 48'hd00680;
    stored_c[217] = 48'hd00785;
    stored_a[218] = 48'hd00d00d00d00;
    stored_b[218] = 48'h001c81001c81;
    stored_d[218] = 48'hd00d00;
    stored_c[218] = 48'h0fd0f9;
    stored_a[219] = 48'h010000010000;
    stored_b[219] = 48'h000040000040;
    stored_d[219] = 48'hd00680;
    stored_c[219] = 48'h7ff680;
    stored_a[220] = 48'h000001000001;
    stored_b[220] = 48'h01fcff01fcff;
    stored_d[220] = 48'h000001;
    stored_c[220] = 48'h03ecfe;
    stored_a[221] = 48'hd00cffd00cff;
    stored_b[221] = 48'hcff080cff080;
    stored_d[221] = 48'hcffcf1;
    stored_c[221] = 48'hc07afd;
    stored_a[222] = 48'hd00680d00680;
    stored_b[222] = 48'h365cff365cff;
    stored_d[222] = 48'h33d915;
    stored_c[222] = 48'hcdd1ba;
    stored_a[223] = 48'hcff07fcff07f;
    stored_b[223] = 48'h004d00004d00;
    stored_d[223] = 48'h07f001;
    stored_c[223] = 48'h47bbd4;
    stored_a[224] = 48'hd00cffd00cff;
    stored_b[224] = 48'h784080784080;
    stored_d[224] = 48'hafdcf1;
    stored_c[224] = 48'h5ef4dc;
    stored_a[225] = 48'h000cff000cff;
    stored_b[225] = 48'hc00000c00000;
    stored_d[225] = 48'hd00001;
    stored_c[225] = 48'h403001;
    stored_a[226] = 48'hd00d00d00d00;
    stored_b[226] = 48'h01acf901acf9;
    stored_d[226] = 48'h680000;
    stored_c[226] = 48'h65cc75;
    stored_a[227] = 48'h000bff000bff;
    stored_b[227] = 48'h001cff001cff;
    stored_d[227] = 48'h000cff;
    stored_c[227] = 48'hafd406;
    stored_a[228] = 48'hd00d00d00d00;
    stored_b[228] = 48'hd00cffd00cff;
    stored_d[228] = 48'hd00000;
    stored_c[228] = 48'h00500a;
    stored_a[229] = 48'hd00cffd00cff;
    stored_b[229] = 48'h01fcff01fcff;
    stored_d[229] = 48'h000001;
    stored_c[229] = 48'hc89c50;
    stored_a[230] = 48'hd00d00d00d00;
    stored_b[230] = 48'h01a68001a680;
    stored_d[230] = 48'hd00680;
    stored_c[230] = 48'hccd5e5;
    stored_a[231] = 48'hc81d00c81d00;
    stored_b[231] = 48'h0001a00001a0;
    stored_d[231] = 48'hcffb01;
    stored_c[231] = 48'h01e7c1;
    stored_a[232] = 48'h000d00000d00;
    stored_b[232] = 48'h9c10009c1000;
    stored_d[232] = 48'h000c1c;
    stored_c[232] = 48'h680c1c;
    stored_a[233] = 48'hd00000d00000;
    stored_b[233] = 48'hcff080cff080;
    stored_d[233] = 48'hcffc81;
    stored_c[233] = 48'hbffc8d;
    stored_a[234] = 48'h5c7ca04069a6;
    stored_b[234] = 48'h6cdb689eb5c6;
    stored_d[234] = 48'ha533b6;
    stored_c[234] = 48'h680010;
    stored_a[235] = 48'ha9a8640e94d4;
    stored_b[235] = 48'h10f0dbb7f8dd;
    stored_d[235] = 48'h199672;
    stored_c[235] = 48'h03f000;
    stored_a[236] = 48'h7a07c6b08c98;
    stored_b[236] = 48'h6e334b5b552a;
    stored_d[236] = 48'h9ba711;
    stored_c[236] = 48'h3ff1ff;
    stored_a[237] = 48'haeab4c420be7;
    stored_b[237] = 48'hbdeb9f211438;
    stored_d[237] = 48'h1b63ec;
    stored_c[237] = 48'h000cff;
    stored_a[238] = 48'hb62c769b89f3;
    stored_b[238] = 48'h6f19c80e36d8;
    stored_d[238] = 48'h3a395e;
    stored_c[238] = 48'h000000;
    stored_a[239] = 48'h8fcca65ae445;
    stored_b[239] = 48'hb2f81d61e75a;
    stored_d[239] = 48'h16ba7a;
    stored_c[239] = 48'hd00001;
    stored_a[240] = 48'h1a59c2c4ca28;
    stored_b[240] = 48'h50ca2699924d;
    stored_d[240] = 48'hc64142;
    stored_c[240] = 48'hc00000;
    stored_a[241] = 48'h7a8992842275;
    stored_b[241] = 48'hce06016498a5;
    stored_d[241] = 48'h061853;
    stored_c[241] = 48'h000c00;
    stored_a[242] = 48'h14d267b45c04;
    stored_b[242] = 48'h750629545cda;
    stored_d[242] = 48'h9a0905;
    stored_c[242] = 48'h001cff;
    stored_a[243] = 48'h43131b0ee2ff;
    stored_b[243] = 48'h1047a16c3325;
    stored_d[243] = 48'h09b5fb;
    stored_c[243] = 48'hd00000;
    stored_a[244] = 48'h7227a16d2996;
    stored_b[244] = 48'h715ab4340bca;
    stored_d[244] = 48'h346acf;
    stored_c[244] = 48'hcfd680;
    stored_a[245] = 48'h3d9b7e2769ff;
    stored_b[245] = 48'h216009c29214;
    stored_d[245] = 48'ha13964;
    stored_c[245] = 48'hcffd00;
    stored_a[246] = 48'h5815901f2037;
    stored_b[246] = 48'h07c43db73050;
    stored_d[246] = 48'h46917d;
    stored_c[246] = 48'hcff501;
    stored_a[247] = 48'h42e8daae93f2;
    stored_b[247] = 48'h0e13ccbeeacb;
    stored_d[247] = 48'h97c3f9;
    stored_c[247] = 48'hcffd00;
    stored_a[248] = 48'h58d4de080045;
    stored_b[248] = 48'h8c35905561b6;
    stored_d[248] = 48'h63c0d1;
    stored_c[248] = 48'hd00000;
    stored_a[249] = 48'h11e85f7fc26d;
    stored_b[249] = 48'hac1068b7e98e;
    stored_d[249] = 48'h93b0fc;
    stored_c[249] = 48'h680000;
    stored_a[250] = 48'h67352a113bf8;
    stored_b[250] = 48'h0af970c4047c;
    stored_d[250] = 48'h2a2830;
    stored_c[250] = 48'h1432d9;
    stored_a[251] = 48'h48524a65241a;
    stored_b[251] = 48'hbce1cd788604;
    stored_d[251] = 48'h75fc9c;
    stored_c[251] = 48'h483c87;
    stored_a[252] = 48'h7ff001cc1001;
    stored_b[252] = 48'hce1000000cff;
    stored_d[252] = 48'h680001;
    stored_c[252] = 48'h6e0c9b;
    stored_a[253] = 48'h28805da89321;
    stored_b[253] = 48'h2e266d85836a;
    stored_d[253] = 48'h40743b;
    stored_c[253] = 48'h200d00;
    stored_a[254] = 48'h3cf6109507c9;
    stored_b[254] = 48'h5e54860dc701;
    stored_d[254] = 48'ha01599;
    stored_c[254] = 48'h21c32f;
    stored_a[255] = 48'h34d0f123a1d8;
    stored_b[255] = 48'h58642680b5ef;
    stored_d[255] = 48'hbc2c92;
    stored_c[255] = 48'hb287e9;
    stored_a[256] = 48'h020d00cffcff;
    stored_b[256] = 48'h000d00c01000;
    stored_d[256] = 48'h1ffd00;
    stored_c[256] = 48'h3df600;
    stored_a[257] = 48'h5792cba88a19;
    stored_b[257] = 48'h907a66cefb02;
    stored_d[257] = 48'h21acb2;
    stored_c[257] = 48'hcffc01;
    stored_a[258] = 48'h1055a84cb15a;
    stored_b[258] = 48'h6eb782c32b52;
    stored_d[258] = 48'h21d01e;
    stored_c[258] = 48'ha70b6c;
    stored_a[259] = 48'h31bab81820dc;
    stored_b[259] = 48'hb108e2bc1725;
    stored_d[259] = 48'hce406f;
    stored_c[259] = 48'h407bf3;
    stored_a[260] = 48'hcffd00cffd00;
    stored_b[260] = 48'hd00cffcf9680;
    stored_d[260] = 48'h000b01;
    stored_c[260] = 48'h00e4b9;
    stored_a[261] = 48'ha45432aaa38c;
    stored_b[261] = 48'ha756015768a2;
    stored_d[261] = 48'hb73906;
    stored_c[261] = 48'hcffcff;
    stored_a[262] = 48'h0098d256848d;
    stored_b[262] = 48'h14c0fb8f32e5;
    stored_d[262] = 48'hba6616;
    stored_c[262] = 48'h77816f;
    stored_a[263] = 48'h7a2255574c98;
    stored_b[263] = 48'h9e61b6397b15;
    stored_d[263] = 48'hb0f444;
    stored_c[263] = 48'h0dd816;
    stored_a[264] = 48'hd00800c00d00;
    stored_b[264] = 48'h7ffd00000cff;
    stored_d[264] = 48'h680001;
    stored_c[264] = 48'hc98709;
    stored_a[265] = 48'h0ee49cc909b7;
    stored_b[265] = 48'hb1b62a2cf244;
    stored_d[265] = 48'hcf2a94;
    stored_c[265] = 48'h000d00;
    stored_a[266] = 48'hb87b2655364b;
    stored_b[266] = 48'h3253e824585f;
    stored_d[266] = 48'hcad5da;
    stored_c[266] = 48'h1d7338;
    stored_a[267] = 48'h73850674732e;
    stored_b[267] = 48'h85737a1672c5;
    stored_d[267] = 48'h8832eb;
    stored_c[267] = 48'h0568b5;
    stored_a[268] = 48'h001001cff501;
    stored_b[268] = 48'hd00000010c81;
    stored_d[268] = 48'h000000;
    stored_c[268] = 48'h30994f;
    stored_a[269] = 48'h21762609193f;
    stored_b[269] = 48'h3613eb77f24d;
    stored_d[269] = 48'hb47252;
    stored_c[269] = 48'h1ff000;
    stored_a[270] = 48'h38a8449a1cb6;
    stored_b[270] = 48'h347757c7595c;
    stored_d[270] = 48'hb63a9d;
    stored_c[270] = 48'haff288;
    stored_a[271] = 48'h16f73b4d18bc;
    stored_b[271] = 48'h4f58a31184e7;
    stored_d[271] = 48'h57905b;
    stored_c[271] = 48'h892216;
    stored_a[272] = 48'h03fd00c00d00;
    stored_b[272] = 48'h000c01001cff;
    stored_d[272] = 48'h03f001;
    stored_c[272] = 48'h445b01;
    stored_a[273] = 48'h6048e2cfd190;
    stored_b[273] = 48'h62332712a9b7;
    stored_d[273] = 48'h9839cb;
    stored_c[273] = 48'h001d00;
    stored_a[274] = 48'h1b4a6223f08a;
    stored_b[274] = 48'h8565356e68a7;
    stored_d[274] = 48'h536284;
    stored_c[274] = 48'h85dbad;
    stored_a[275] = 48'h6f686c36e43e;
    stored_b[275] = 48'h00783a6c9533;
    stored_d[275] = 48'h0c403b;
    stored_c[275] = 48'h80b9e6;
    stored_a[276] = 48'h800d007ffd00;
    stored_b[276] = 48'h000004000d00;
    stored_d[276] = 48'h6801ff;
    stored_c[276] = 48'h47f1fc;
    stored_a[277] = 48'h9939b41caa6b;
    stored_b[277] = 48'h8013391dc401;
    stored_d[277] = 48'h43680f;
    stored_c[277] = 48'h000800;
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

  localparam STAGES = 4;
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
  reg [WIDTH-1:0] a, b, d;
  wire in_ready, out_valid;
  wire [WIDTH-1:0] c;
  wire unused_d = |d[47:24];
  assign c[47:24] = 0;

  gf_mul_tb_subject dut (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(a),
      .b(b),
      .d(d[23:0]),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(c[23:0])
  );

  // Pairs numbered from `checked` up to `sent` are in flight, and those up to `loaded` are waiting.
  reg [WIDTH-1:0] ring_a[0:RING-1], ring_b[0:RING-1], ring_d[0:RING-1], ring_c[0:RING-1];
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
      if (out_valid) check(ring_a[checked%RING], ring_b[checked%RING], ring_d[checked%RING], ring_c[checked%RING], c);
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
        next_d = ring_d[(loaded-age)%RING];
        next_c = ring_c[(loaded-age)%RING];
      end
      {ring_a[loaded%RING], ring_b[loaded%RING], ring_d[loaded%RING], ring_c[loaded%RING]} = {next_a, next_b, next_d, next_c};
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
          {in_valid, a, b, d} <= {1'b1, ring_a[sent%RING], ring_b[sent%RING], ring_d[sent%RING]};
        else {in_valid, a, b, d} <= {1'b0, stored_b[cycle%STORED], stored_d[cycle%STORED], stored_c[cycle%STORED]};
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
