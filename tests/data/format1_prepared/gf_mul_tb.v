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
    input  wire [15:0] a,
    input  wire [7:0] b,
    input  wire [7:0] d,
    output wire out_valid,
    input  wire out_ready,
    output wire [7:0] c
);
  wire [8:0] prepared_0;
  gf_mul_prepare u_prepare_0 (.b(b[0+:4]), .prepared(prepared_0));
  wire [8:0] prepared_1;
  gf_mul_prepare u_prepare_1 (.b(b[4+:4]), .prepared(prepared_1));
  gf_mul u_core (
      .b({prepared_1, prepared_0}),
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(a),
      .d(d),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(c)
  );
endmodule

// Drives the core as a stream, through five phases in turn: full rate, bubbles, stalls, both, and
// two resets in flight. Pairs that a reset drops are sent again, so every vector is checked. If the
// vectors end before the phases do, the last ones are repeated.
module gf_mul_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  localparam WIDTH = 16;
  localparam STORED = 244;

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
      show(" a=", x, 4);
      show(" b=", y, 2);
      show(" d=", z, 2);
      show(" expected=", expected, 2);
      show(" got=", got, 2);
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
    stored_a[0] = 16'h8210;
    stored_b[0] = 16'h20;
    stored_d[0] = 16'h80;
    stored_c[0] = 16'hb2;
    stored_a[1] = 16'h8210;
    stored_b[1] = 16'h20;
    stored_d[1] = 16'hf1;
    stored_c[1] = 16'hc3;
    stored_a[2] = 16'h8210;
    stored_b[2] = 16'h20;
    stored_d[2] = 16'ha2;
    stored_c[2] = 16'h90;
    stored_a[3] = 16'h8210;
    stored_b[3] = 16'h20;
    stored_d[3] = 16'h08;
    stored_c[3] = 16'h3a;
    stored_a[4] = 16'h8210;
    stored_b[4] = 16'h20;
    stored_d[4] = 16'h1f;
    stored_c[4] = 16'h2d;
    stored_a[5] = 16'h8210;
    stored_b[5] = 16'h20;
    stored_d[5] = 16'h2a;
    stored_c[5] = 16'h18;
    stored_a[6] = 16'h8210;
    stored_b[6] = 16'h81;
    stored_d[6] = 16'h80;
    stored_c[6] = 16'h68;
    stored_a[7] = 16'h8210;
    stored_b[7] = 16'h81;
    stored_d[7] = 16'hf1;
    stored_c[7] = 16'h19;
    stored_a[8] = 16'h8210;
    stored_b[8] = 16'h81;
    stored_d[8] = 16'ha2;
    stored_c[8] = 16'h4a;
    stored_a[9] = 16'h8210;
    stored_b[9] = 16'h81;
    stored_d[9] = 16'h08;
    stored_c[9] = 16'he0;
    stored_a[10] = 16'h8210;
    stored_b[10] = 16'h81;
    stored_d[10] = 16'h1f;
    stored_c[10] = 16'hf7;
    stored_a[11] = 16'h8210;
    stored_b[11] = 16'h81;
    stored_d[11] = 16'h2a;
    stored_c[11] = 16'hc2;
    stored_a[12] = 16'h8210;
    stored_b[12] = 16'hf2;
    stored_d[12] = 16'h80;
    stored_c[12] = 16'hdf;
    stored_a[13] = 16'h8210;
    stored_b[13] = 16'hf2;
    stored_d[13] = 16'hf1;
    stored_c[13] = 16'hae;
    stored_a[14] = 16'h8210;
    stored_b[14] = 16'hf2;
    stored_d[14] = 16'ha2;
    stored_c[14] = 16'hfd;
    stored_a[15] = 16'h8210;
    stored_b[15] = 16'hf2;
    stored_d[15] = 16'h08;
    stored_c[15] = 16'h57;
    stored_a[16] = 16'h8210;
    stored_b[16] = 16'hf2;
    stored_d[16] = 16'h1f;
    stored_c[16] = 16'h40;
    stored_a[17] = 16'h8210;
    stored_b[17] = 16'hf2;
    stored_d[17] = 16'h2a;
    stored_c[17] = 16'h75;
    stored_a[18] = 16'h8210;
    stored_b[18] = 16'ha8;
    stored_d[18] = 16'h80;
    stored_c[18] = 16'h4a;
    stored_a[19] = 16'h8210;
    stored_b[19] = 16'ha8;
    stored_d[19] = 16'hf1;
    stored_c[19] = 16'h3b;
    stored_a[20] = 16'h8210;
    stored_b[20] = 16'ha8;
    stored_d[20] = 16'ha2;
    stored_c[20] = 16'h68;
    stored_a[21] = 16'h8210;
    stored_b[21] = 16'ha8;
    stored_d[21] = 16'h08;
    stored_c[21] = 16'hc2;
    stored_a[22] = 16'h8210;
    stored_b[22] = 16'ha8;
    stored_d[22] = 16'h1f;
    stored_c[22] = 16'hd5;
    stored_a[23] = 16'h8210;
    stored_b[23] = 16'ha8;
    stored_d[23] = 16'h2a;
    stored_c[23] = 16'he0;
    stored_a[24] = 16'h8210;
    stored_b[24] = 16'h0f;
    stored_d[24] = 16'h80;
    stored_c[24] = 16'h50;
    stored_a[25] = 16'h8210;
    stored_b[25] = 16'h0f;
    stored_d[25] = 16'hf1;
    stored_c[25] = 16'h21;
    stored_a[26] = 16'h8210;
    stored_b[26] = 16'h0f;
    stored_d[26] = 16'ha2;
    stored_c[26] = 16'h72;
    stored_a[27] = 16'h8210;
    stored_b[27] = 16'h0f;
    stored_d[27] = 16'h08;
    stored_c[27] = 16'hd8;
    stored_a[28] = 16'h8210;
    stored_b[28] = 16'h0f;
    stored_d[28] = 16'h1f;
    stored_c[28] = 16'hcf;
    stored_a[29] = 16'h8210;
    stored_b[29] = 16'h0f;
    stored_d[29] = 16'h2a;
    stored_c[29] = 16'hfa;
    stored_a[30] = 16'h8210;
    stored_b[30] = 16'h1a;
    stored_d[30] = 16'h80;
    stored_c[30] = 16'h71;
    stored_a[31] = 16'h8210;
    stored_b[31] = 16'h1a;
    stored_d[31] = 16'hf1;
    stored_c[31] = 16'h00;
    stored_a[32] = 16'h8210;
    stored_b[32] = 16'h1a;
    stored_d[32] = 16'ha2;
    stored_c[32] = 16'h53;
    stored_a[33] = 16'h8210;
    stored_b[33] = 16'h1a;
    stored_d[33] = 16'h08;
    stored_c[33] = 16'hf9;
    stored_a[34] = 16'h8210;
    stored_b[34] = 16'h1a;
    stored_d[34] = 16'h1f;
    stored_c[34] = 16'hee;
    stored_a[35] = 16'h8210;
    stored_b[35] = 16'h1a;
    stored_d[35] = 16'h2a;
    stored_c[35] = 16'hdb;
    stored_a[36] = 16'hf821;
    stored_b[36] = 16'h20;
    stored_d[36] = 16'h80;
    stored_c[36] = 16'h54;
    stored_a[37] = 16'hf821;
    stored_b[37] = 16'h20;
    stored_d[37] = 16'hf1;
    stored_c[37] = 16'h25;
    stored_a[38] = 16'hf821;
    stored_b[38] = 16'h20;
    stored_d[38] = 16'ha2;
    stored_c[38] = 16'h76;
    stored_a[39] = 16'hf821;
    stored_b[39] = 16'h20;
    stored_d[39] = 16'h08;
    stored_c[39] = 16'hdc;
    stored_a[40] = 16'hf821;
    stored_b[40] = 16'h20;
    stored_d[40] = 16'h1f;
    stored_c[40] = 16'hcb;
    stored_a[41] = 16'hf821;
    stored_b[41] = 16'h20;
    stored_d[41] = 16'h2a;
    stored_c[41] = 16'hfe;
    stored_a[42] = 16'hf821;
    stored_b[42] = 16'h81;
    stored_d[42] = 16'h80;
    stored_c[42] = 16'h12;
    stored_a[43] = 16'hf821;
    stored_b[43] = 16'h81;
    stored_d[43] = 16'hf1;
    stored_c[43] = 16'h63;
    stored_a[44] = 16'hf821;
    stored_b[44] = 16'h81;
    stored_d[44] = 16'ha2;
    stored_c[44] = 16'h30;
    stored_a[45] = 16'hf821;
    stored_b[45] = 16'h81;
    stored_d[45] = 16'h08;
    stored_c[45] = 16'h9a;
    stored_a[46] = 16'hf821;
    stored_b[46] = 16'h81;
    stored_d[46] = 16'h1f;
    stored_c[46] = 16'h8d;
    stored_a[47] = 16'hf821;
    stored_b[47] = 16'h81;
    stored_d[47] = 16'h2a;
    stored_c[47] = 16'hb8;
    stored_a[48] = 16'hf821;
    stored_b[48] = 16'hf2;
    stored_d[48] = 16'h80;
    stored_c[48] = 16'h1f;
    stored_a[49] = 16'hf821;
    stored_b[49] = 16'hf2;
    stored_d[49] = 16'hf1;
    stored_c[49] = 16'h6e;
    stored_a[50] = 16'hf821;
    stored_b[50] = 16'hf2;
    stored_d[50] = 16'ha2;
    stored_c[50] = 16'h3d;
    stored_a[51] = 16'hf821;
    stored_b[51] = 16'hf2;
    stored_d[51] = 16'h08;
    stored_c[51] = 16'h97;
    stored_a[52] = 16'hf821;
    stored_b[52] = 16'hf2;
    stored_d[52] = 16'h1f;
    stored_c[52] = 16'h80;
    stored_a[53] = 16'hf821;
    stored_b[53] = 16'hf2;
    stored_d[53] = 16'h2a;
    stored_c[53] = 16'hb5;
    stored_a[54] = 16'hf821;
    stored_b[54] = 16'ha8;
    stored_d[54] = 16'h80;
    stored_c[54] = 16'h8f;
    stored_a[55] = 16'hf821;
    stored_b[55] = 16'ha8;
    stored_d[55] = 16'hf1;
    stored_c[55] = 16'hfe;
    stored_a[56] = 16'hf821;
    stored_b[56] = 16'ha8;
    stored_d[56] = 16'ha2;
    stored_c[56] = 16'had;
    stored_a[57] = 16'hf821;
    stored_b[57] = 16'ha8;
    stored_d[57] = 16'h08;
    stored_c[57] = 16'h07;
    stored_a[58] = 16'hf821;
    stored_b[58] = 16'ha8;
    stored_d[58] = 16'h1f;
    stored_c[58] = 16'h10;
    stored_a[59] = 16'hf821;
    stored_b[59] = 16'ha8;
    stored_d[59] = 16'h2a;
    stored_c[59] = 16'h25;
    stored_a[60] = 16'hf821;
    stored_b[60] = 16'h0f;
    stored_d[60] = 16'h80;
    stored_c[60] = 16'h9f;
    stored_a[61] = 16'hf821;
    stored_b[61] = 16'h0f;
    stored_d[61] = 16'hf1;
    stored_c[61] = 16'hee;
    stored_a[62] = 16'hf821;
    stored_b[62] = 16'h0f;
    stored_d[62] = 16'ha2;
    stored_c[62] = 16'hbd;
    stored_a[63] = 16'hf821;
    stored_b[63] = 16'h0f;
    stored_d[63] = 16'h08;
    stored_c[63] = 16'h17;
    stored_a[64] = 16'hf821;
    stored_b[64] = 16'h0f;
    stored_d[64] = 16'h1f;
    stored_c[64] = 16'h00;
    stored_a[65] = 16'hf821;
    stored_b[65] = 16'h0f;
    stored_d[65] = 16'h2a;
    stored_c[65] = 16'h35;
    stored_a[66] = 16'hf821;
    stored_b[66] = 16'h1a;
    stored_d[66] = 16'h80;
    stored_c[66] = 16'h88;
    stored_a[67] = 16'hf821;
    stored_b[67] = 16'h1a;
    stored_d[67] = 16'hf1;
    stored_c[67] = 16'hf9;
    stored_a[68] = 16'hf821;
    stored_b[68] = 16'h1a;
    stored_d[68] = 16'ha2;
    stored_c[68] = 16'haa;
    stored_a[69] = 16'hf821;
    stored_b[69] = 16'h1a;
    stored_d[69] = 16'h08;
    stored_c[69] = 16'h00;
    stored_a[70] = 16'hf821;
    stored_b[70] = 16'h1a;
    stored_d[70] = 16'h1f;
    stored_c[70] = 16'h17;
    stored_a[71] = 16'hf821;
    stored_b[71] = 16'h1a;
    stored_d[71] = 16'h2a;
    stored_c[71] = 16'h22;
    stored_a[72] = 16'haf82;
    stored_b[72] = 16'h20;
    stored_d[72] = 16'h80;
    stored_c[72] = 16'hf3;
    stored_a[73] = 16'haf82;
    stored_b[73] = 16'h20;
    stored_d[73] = 16'hf1;
    stored_c[73] = 16'h82;
    stored_a[74] = 16'haf82;
    stored_b[74] = 16'h20;
    stored_d[74] = 16'ha2;
    stored_c[74] = 16'hd1;
    stored_a[75] = 16'haf82;
    stored_b[75] = 16'h20;
    stored_d[75] = 16'h08;
    stored_c[75] = 16'h7b;
    stored_a[76] = 16'haf82;
    stored_b[76] = 16'h20;
    stored_d[76] = 16'h1f;
    stored_c[76] = 16'h6c;
    stored_a[77] = 16'haf82;
    stored_b[77] = 16'h20;
    stored_d[77] = 16'h2a;
    stored_c[77] = 16'h59;
    stored_a[78] = 16'haf82;
    stored_b[78] = 16'h81;
    stored_d[78] = 16'h80;
    stored_c[78] = 16'h8e;
    stored_a[79] = 16'haf82;
    stored_b[79] = 16'h81;
    stored_d[79] = 16'hf1;
    stored_c[79] = 16'hff;
    stored_a[80] = 16'haf82;
    stored_b[80] = 16'h81;
    stored_d[80] = 16'ha2;
    stored_c[80] = 16'hac;
    stored_a[81] = 16'haf82;
    stored_b[81] = 16'h81;
    stored_d[81] = 16'h08;
    stored_c[81] = 16'h06;
    stored_a[82] = 16'haf82;
    stored_b[82] = 16'h81;
    stored_d[82] = 16'h1f;
    stored_c[82] = 16'h11;
    stored_a[83] = 16'haf82;
    stored_b[83] = 16'h81;
    stored_d[83] = 16'h2a;
    stored_c[83] = 16'h24;
    stored_a[84] = 16'haf82;
    stored_b[84] = 16'hf2;
    stored_d[84] = 16'h80;
    stored_c[84] = 16'h95;
    stored_a[85] = 16'haf82;
    stored_b[85] = 16'hf2;
    stored_d[85] = 16'hf1;
    stored_c[85] = 16'he4;
    stored_a[86] = 16'haf82;
    stored_b[86] = 16'hf2;
    stored_d[86] = 16'ha2;
    stored_c[86] = 16'hb7;
    stored_a[87] = 16'haf82;
    stored_b[87] = 16'hf2;
    stored_d[87] = 16'h08;
    stored_c[87] = 16'h1d;
    stored_a[88] = 16'haf82;
    stored_b[88] = 16'hf2;
    stored_d[88] = 16'h1f;
    stored_c[88] = 16'h0a;
    stored_a[89] = 16'haf82;
    stored_b[89] = 16'hf2;
    stored_d[89] = 16'h2a;
    stored_c[89] = 16'h3f;
    stored_a[90] = 16'haf82;
    stored_b[90] = 16'ha8;
    stored_d[90] = 16'h80;
    stored_c[90] = 16'h1c;
    stored_a[91] = 16'haf82;
    stored_b[91] = 16'ha8;
    stored_d[91] = 16'hf1;
    stored_c[91] = 16'h6d;
    stored_a[92] = 16'haf82;
    stored_b[92] = 16'ha8;
    stored_d[92] = 16'ha2;
    stored_c[92] = 16'h3e;
    stored_a[93] = 16'haf82;
    stored_b[93] = 16'ha8;
    stored_d[93] = 16'h08;
    stored_c[93] = 16'h94;
    stored_a[94] = 16'haf82;
    stored_b[94] = 16'ha8;
    stored_d[94] = 16'h1f;
    stored_c[94] = 16'h83;
    stored_a[95] = 16'haf82;
    stored_b[95] = 16'ha8;
    stored_d[95] = 16'h2a;
    stored_c[95] = 16'hb6;
    stored_a[96] = 16'haf82;
    stored_b[96] = 16'h0f;
    stored_d[96] = 16'h80;
    stored_c[96] = 16'h2d;
    stored_a[97] = 16'haf82;
    stored_b[97] = 16'h0f;
    stored_d[97] = 16'hf1;
    stored_c[97] = 16'h5c;
    stored_a[98] = 16'haf82;
    stored_b[98] = 16'h0f;
    stored_d[98] = 16'ha2;
    stored_c[98] = 16'h0f;
    stored_a[99] = 16'haf82;
    stored_b[99] = 16'h0f;
    stored_d[99] = 16'h08;
    stored_c[99] = 16'ha5;
    stored_a[100] = 16'haf82;
    stored_b[100] = 16'h0f;
    stored_d[100] = 16'h1f;
    stored_c[100] = 16'hb2;
    stored_a[101] = 16'haf82;
    stored_b[101] = 16'h0f;
    stored_d[101] = 16'h2a;
    stored_c[101] = 16'h87;
    stored_a[102] = 16'haf82;
    stored_b[102] = 16'h1a;
    stored_d[102] = 16'h80;
    stored_c[102] = 16'hef;
    stored_a[103] = 16'haf82;
    stored_b[103] = 16'h1a;
    stored_d[103] = 16'hf1;
    stored_c[103] = 16'h9e;
    stored_a[104] = 16'haf82;
    stored_b[104] = 16'h1a;
    stored_d[104] = 16'ha2;
    stored_c[104] = 16'hcd;
    stored_a[105] = 16'haf82;
    stored_b[105] = 16'h1a;
    stored_d[105] = 16'h08;
    stored_c[105] = 16'h67;
    stored_a[106] = 16'haf82;
    stored_b[106] = 16'h1a;
    stored_d[106] = 16'h1f;
    stored_c[106] = 16'h70;
    stored_a[107] = 16'haf82;
    stored_b[107] = 16'h1a;
    stored_d[107] = 16'h2a;
    stored_c[107] = 16'h45;
    stored_a[108] = 16'h0af8;
    stored_b[108] = 16'h20;
    stored_d[108] = 16'h80;
    stored_c[108] = 16'h8d;
    stored_a[109] = 16'h0af8;
    stored_b[109] = 16'h20;
    stored_d[109] = 16'hf1;
    stored_c[109] = 16'hfc;
    stored_a[110] = 16'h0af8;
    stored_b[110] = 16'h20;
    stored_d[110] = 16'ha2;
    stored_c[110] = 16'haf;
    stored_a[111] = 16'h0af8;
    stored_b[111] = 16'h20;
    stored_d[111] = 16'h08;
    stored_c[111] = 16'h05;
    stored_a[112] = 16'h0af8;
    stored_b[112] = 16'h20;
    stored_d[112] = 16'h1f;
    stored_c[112] = 16'h12;
    stored_a[113] = 16'h0af8;
    stored_b[113] = 16'h20;
    stored_d[113] = 16'h2a;
    stored_c[113] = 16'h27;
    stored_a[114] = 16'h0af8;
    stored_b[114] = 16'h81;
    stored_d[114] = 16'h80;
    stored_c[114] = 16'h29;
    stored_a[115] = 16'h0af8;
    stored_b[115] = 16'h81;
    stored_d[115] = 16'hf1;
    stored_c[115] = 16'h58;
    stored_a[116] = 16'h0af8;
    stored_b[116] = 16'h81;
    stored_d[116] = 16'ha2;
    stored_c[116] = 16'h0b;
    stored_a[117] = 16'h0af8;
    stored_b[117] = 16'h81;
    stored_d[117] = 16'h08;
    stored_c[117] = 16'ha1;
    stored_a[118] = 16'h0af8;
    stored_b[118] = 16'h81;
    stored_d[118] = 16'h1f;
    stored_c[118] = 16'hb6;
    stored_a[119] = 16'h0af8;
    stored_b[119] = 16'h81;
    stored_d[119] = 16'h2a;
    stored_c[119] = 16'h83;
    stored_a[120] = 16'h0af8;
    stored_b[120] = 16'hf2;
    stored_d[120] = 16'h80;
    stored_c[120] = 16'hf9;
    stored_a[121] = 16'h0af8;
    stored_b[121] = 16'hf2;
    stored_d[121] = 16'hf1;
    stored_c[121] = 16'h88;
    stored_a[122] = 16'h0af8;
    stored_b[122] = 16'hf2;
    stored_d[122] = 16'ha2;
    stored_c[122] = 16'hdb;
    stored_a[123] = 16'h0af8;
    stored_b[123] = 16'hf2;
    stored_d[123] = 16'h08;
    stored_c[123] = 16'h71;
    stored_a[124] = 16'h0af8;
    stored_b[124] = 16'hf2;
    stored_d[124] = 16'h1f;
    stored_c[124] = 16'h66;
    stored_a[125] = 16'h0af8;
    stored_b[125] = 16'hf2;
    stored_d[125] = 16'h2a;
    stored_c[125] = 16'h53;
    stored_a[126] = 16'h0af8;
    stored_b[126] = 16'ha8;
    stored_d[126] = 16'h80;
    stored_c[126] = 16'h70;
    stored_a[127] = 16'h0af8;
    stored_b[127] = 16'ha8;
    stored_d[127] = 16'hf1;
    stored_c[127] = 16'h01;
    stored_a[128] = 16'h0af8;
    stored_b[128] = 16'ha8;
    stored_d[128] = 16'ha2;
    stored_c[128] = 16'h52;
    stored_a[129] = 16'h0af8;
    stored_b[129] = 16'ha8;
    stored_d[129] = 16'h08;
    stored_c[129] = 16'hf8;
    stored_a[130] = 16'h0af8;
    stored_b[130] = 16'ha8;
    stored_d[130] = 16'h1f;
    stored_c[130] = 16'hef;
    stored_a[131] = 16'h0af8;
    stored_b[131] = 16'ha8;
    stored_d[131] = 16'h2a;
    stored_c[131] = 16'hda;
    stored_a[132] = 16'h0af8;
    stored_b[132] = 16'h0f;
    stored_d[132] = 16'h80;
    stored_c[132] = 16'h41;
    stored_a[133] = 16'h0af8;
    stored_b[133] = 16'h0f;
    stored_d[133] = 16'hf1;
    stored_c[133] = 16'h30;
    stored_a[134] = 16'h0af8;
    stored_b[134] = 16'h0f;
    stored_d[134] = 16'ha2;
    stored_c[134] = 16'h63;
    stored_a[135] = 16'h0af8;
    stored_b[135] = 16'h0f;
    stored_d[135] = 16'h08;
    stored_c[135] = 16'hc9;
    stored_a[136] = 16'h0af8;
    stored_b[136] = 16'h0f;
    stored_d[136] = 16'h1f;
    stored_c[136] = 16'hde;
    stored_a[137] = 16'h0af8;
    stored_b[137] = 16'h0f;
    stored_d[137] = 16'h2a;
    stored_c[137] = 16'heb;
    stored_a[138] = 16'h0af8;
    stored_b[138] = 16'h1a;
    stored_d[138] = 16'h80;
    stored_c[138] = 16'h00;
    stored_a[139] = 16'h0af8;
    stored_b[139] = 16'h1a;
    stored_d[139] = 16'hf1;
    stored_c[139] = 16'h71;
    stored_a[140] = 16'h0af8;
    stored_b[140] = 16'h1a;
    stored_d[140] = 16'ha2;
    stored_c[140] = 16'h22;
    stored_a[141] = 16'h0af8;
    stored_b[141] = 16'h1a;
    stored_d[141] = 16'h08;
    stored_c[141] = 16'h88;
    stored_a[142] = 16'h0af8;
    stored_b[142] = 16'h1a;
    stored_d[142] = 16'h1f;
    stored_c[142] = 16'h9f;
    stored_a[143] = 16'h0af8;
    stored_b[143] = 16'h1a;
    stored_d[143] = 16'h2a;
    stored_c[143] = 16'haa;
    stored_a[144] = 16'h10af;
    stored_b[144] = 16'h20;
    stored_d[144] = 16'h80;
    stored_c[144] = 16'ha7;
    stored_a[145] = 16'h10af;
    stored_b[145] = 16'h20;
    stored_d[145] = 16'hf1;
    stored_c[145] = 16'hd6;
    stored_a[146] = 16'h10af;
    stored_b[146] = 16'h20;
    stored_d[146] = 16'ha2;
    stored_c[146] = 16'h85;
    stored_a[147] = 16'h10af;
    stored_b[147] = 16'h20;
    stored_d[147] = 16'h08;
    stored_c[147] = 16'h2f;
    stored_a[148] = 16'h10af;
    stored_b[148] = 16'h20;
    stored_d[148] = 16'h1f;
    stored_c[148] = 16'h38;
    stored_a[149] = 16'h10af;
    stored_b[149] = 16'h20;
    stored_d[149] = 16'h2a;
    stored_c[149] = 16'h0d;
    stored_a[150] = 16'h10af;
    stored_b[150] = 16'h81;
    stored_d[150] = 16'h80;
    stored_c[150] = 16'h00;
    stored_a[151] = 16'h10af;
    stored_b[151] = 16'h81;
    stored_d[151] = 16'hf1;
    stored_c[151] = 16'h71;
    stored_a[152] = 16'h10af;
    stored_b[152] = 16'h81;
    stored_d[152] = 16'ha2;
    stored_c[152] = 16'h22;
    stored_a[153] = 16'h10af;
    stored_b[153] = 16'h81;
    stored_d[153] = 16'h08;
    stored_c[153] = 16'h88;
    stored_a[154] = 16'h10af;
    stored_b[154] = 16'h81;
    stored_d[154] = 16'h1f;
    stored_c[154] = 16'h9f;
    stored_a[155] = 16'h10af;
    stored_b[155] = 16'h81;
    stored_d[155] = 16'h2a;
    stored_c[155] = 16'haa;
    stored_a[156] = 16'h10af;
    stored_b[156] = 16'hf2;
    stored_d[156] = 16'h80;
    stored_c[156] = 16'h71;
    stored_a[157] = 16'h10af;
    stored_b[157] = 16'hf2;
    stored_d[157] = 16'hf1;
    stored_c[157] = 16'h00;
    stored_a[158] = 16'h10af;
    stored_b[158] = 16'hf2;
    stored_d[158] = 16'ha2;
    stored_c[158] = 16'h53;
    stored_a[159] = 16'h10af;
    stored_b[159] = 16'hf2;
    stored_d[159] = 16'h08;
    stored_c[159] = 16'hf9;
    stored_a[160] = 16'h10af;
    stored_b[160] = 16'hf2;
    stored_d[160] = 16'h1f;
    stored_c[160] = 16'hee;
    stored_a[161] = 16'h10af;
    stored_b[161] = 16'hf2;
    stored_d[161] = 16'h2a;
    stored_c[161] = 16'hdb;
    stored_a[162] = 16'h10af;
    stored_b[162] = 16'ha8;
    stored_d[162] = 16'h80;
    stored_c[162] = 16'h29;
    stored_a[163] = 16'h10af;
    stored_b[163] = 16'ha8;
    stored_d[163] = 16'hf1;
    stored_c[163] = 16'h58;
    stored_a[164] = 16'h10af;
    stored_b[164] = 16'ha8;
    stored_d[164] = 16'ha2;
    stored_c[164] = 16'h0b;
    stored_a[165] = 16'h10af;
    stored_b[165] = 16'ha8;
    stored_d[165] = 16'h08;
    stored_c[165] = 16'ha1;
    stored_a[166] = 16'h10af;
    stored_b[166] = 16'ha8;
    stored_d[166] = 16'h1f;
    stored_c[166] = 16'hb6;
    stored_a[167] = 16'h10af;
    stored_b[167] = 16'ha8;
    stored_d[167] = 16'h2a;
    stored_c[167] = 16'h83;
    stored_a[168] = 16'h10af;
    stored_b[168] = 16'h0f;
    stored_d[168] = 16'h80;
    stored_c[168] = 16'h8a;
    stored_a[169] = 16'h10af;
    stored_b[169] = 16'h0f;
    stored_d[169] = 16'hf1;
    stored_c[169] = 16'hfb;
    stored_a[170] = 16'h10af;
    stored_b[170] = 16'h0f;
    stored_d[170] = 16'ha2;
    stored_c[170] = 16'ha8;
    stored_a[171] = 16'h10af;
    stored_b[171] = 16'h0f;
    stored_d[171] = 16'h08;
    stored_c[171] = 16'h02;
    stored_a[172] = 16'h10af;
    stored_b[172] = 16'h0f;
    stored_d[172] = 16'h1f;
    stored_c[172] = 16'h15;
    stored_a[173] = 16'h10af;
    stored_b[173] = 16'h0f;
    stored_d[173] = 16'h2a;
    stored_c[173] = 16'h20;
    stored_a[174] = 16'h10af;
    stored_b[174] = 16'h1a;
    stored_d[174] = 16'h80;
    stored_c[174] = 16'h96;
    stored_a[175] = 16'h10af;
    stored_b[175] = 16'h1a;
    stored_d[175] = 16'hf1;
    stored_c[175] = 16'he7;
    stored_a[176] = 16'h10af;
    stored_b[176] = 16'h1a;
    stored_d[176] = 16'ha2;
    stored_c[176] = 16'hb4;
    stored_a[177] = 16'h10af;
    stored_b[177] = 16'h1a;
    stored_d[177] = 16'h08;
    stored_c[177] = 16'h1e;
    stored_a[178] = 16'h10af;
    stored_b[178] = 16'h1a;
    stored_d[178] = 16'h1f;
    stored_c[178] = 16'h09;
    stored_a[179] = 16'h10af;
    stored_b[179] = 16'h1a;
    stored_d[179] = 16'h2a;
    stored_c[179] = 16'h3c;
    stored_a[180] = 16'h210a;
    stored_b[180] = 16'h20;
    stored_d[180] = 16'h80;
    stored_c[180] = 16'hc0;
    stored_a[181] = 16'h210a;
    stored_b[181] = 16'h20;
    stored_d[181] = 16'hf1;
    stored_c[181] = 16'hb1;
    stored_a[182] = 16'h210a;
    stored_b[182] = 16'h20;
    stored_d[182] = 16'ha2;
    stored_c[182] = 16'he2;
    stored_a[183] = 16'h210a;
    stored_b[183] = 16'h20;
    stored_d[183] = 16'h08;
    stored_c[183] = 16'h48;
    stored_a[184] = 16'h210a;
    stored_b[184] = 16'h20;
    stored_d[184] = 16'h1f;
    stored_c[184] = 16'h5f;
    stored_a[185] = 16'h210a;
    stored_b[185] = 16'h20;
    stored_d[185] = 16'h2a;
    stored_c[185] = 16'h6a;
    stored_a[186] = 16'h210a;
    stored_b[186] = 16'h81;
    stored_d[186] = 16'h80;
    stored_c[186] = 16'haa;
    stored_a[187] = 16'h210a;
    stored_b[187] = 16'h81;
    stored_d[187] = 16'hf1;
    stored_c[187] = 16'hdb;
    stored_a[188] = 16'h210a;
    stored_b[188] = 16'h81;
    stored_d[188] = 16'ha2;
    stored_c[188] = 16'h88;
    stored_a[189] = 16'h210a;
    stored_b[189] = 16'h81;
    stored_d[189] = 16'h08;
    stored_c[189] = 16'h22;
    stored_a[190] = 16'h210a;
    stored_b[190] = 16'h81;
    stored_d[190] = 16'h1f;
    stored_c[190] = 16'h35;
    stored_a[191] = 16'h210a;
    stored_b[191] = 16'h81;
    stored_d[191] = 16'h2a;
    stored_c[191] = 16'h00;
    stored_a[192] = 16'h210a;
    stored_b[192] = 16'hf2;
    stored_d[192] = 16'h80;
    stored_c[192] = 16'h77;
    stored_a[193] = 16'h210a;
    stored_b[193] = 16'hf2;
    stored_d[193] = 16'hf1;
    stored_c[193] = 16'h06;
    stored_a[194] = 16'h210a;
    stored_b[194] = 16'hf2;
    stored_d[194] = 16'ha2;
    stored_c[194] = 16'h55;
    stored_a[195] = 16'h210a;
    stored_b[195] = 16'hf2;
    stored_d[195] = 16'h08;
    stored_c[195] = 16'hff;
    stored_a[196] = 16'h210a;
    stored_b[196] = 16'hf2;
    stored_d[196] = 16'h1f;
    stored_c[196] = 16'he8;
    stored_a[197] = 16'h210a;
    stored_b[197] = 16'hf2;
    stored_d[197] = 16'h2a;
    stored_c[197] = 16'hdd;
    stored_a[198] = 16'h210a;
    stored_b[198] = 16'ha8;
    stored_d[198] = 16'h80;
    stored_c[198] = 16'h7f;
    stored_a[199] = 16'h210a;
    stored_b[199] = 16'ha8;
    stored_d[199] = 16'hf1;
    stored_c[199] = 16'h0e;
    stored_a[200] = 16'h210a;
    stored_b[200] = 16'ha8;
    stored_d[200] = 16'ha2;
    stored_c[200] = 16'h5d;
    stored_a[201] = 16'h210a;
    stored_b[201] = 16'ha8;
    stored_d[201] = 16'h08;
    stored_c[201] = 16'hf7;
    stored_a[202] = 16'h210a;
    stored_b[202] = 16'ha8;
    stored_d[202] = 16'h1f;
    stored_c[202] = 16'he0;
    stored_a[203] = 16'h210a;
    stored_b[203] = 16'ha8;
    stored_d[203] = 16'h2a;
    stored_c[203] = 16'hd5;
    stored_a[204] = 16'h210a;
    stored_b[204] = 16'h0f;
    stored_d[204] = 16'h80;
    stored_c[204] = 16'h7c;
    stored_a[205] = 16'h210a;
    stored_b[205] = 16'h0f;
    stored_d[205] = 16'hf1;
    stored_c[205] = 16'h0d;
    stored_a[206] = 16'h210a;
    stored_b[206] = 16'h0f;
    stored_d[206] = 16'ha2;
    stored_c[206] = 16'h5e;
    stored_a[207] = 16'h210a;
    stored_b[207] = 16'h0f;
    stored_d[207] = 16'h08;
    stored_c[207] = 16'hf4;
    stored_a[208] = 16'h210a;
    stored_b[208] = 16'h0f;
    stored_d[208] = 16'h1f;
    stored_c[208] = 16'he3;
    stored_a[209] = 16'h210a;
    stored_b[209] = 16'h0f;
    stored_d[209] = 16'h2a;
    stored_c[209] = 16'hd6;
    stored_a[210] = 16'h210a;
    stored_b[210] = 16'h1a;
    stored_d[210] = 16'h80;
    stored_c[210] = 16'h08;
    stored_a[211] = 16'h210a;
    stored_b[211] = 16'h1a;
    stored_d[211] = 16'hf1;
    stored_c[211] = 16'h79;
    stored_a[212] = 16'h210a;
    stored_b[212] = 16'h1a;
    stored_d[212] = 16'ha2;
    stored_c[212] = 16'h2a;
    stored_a[213] = 16'h210a;
    stored_b[213] = 16'h1a;
    stored_d[213] = 16'h08;
    stored_c[213] = 16'h80;
    stored_a[214] = 16'h210a;
    stored_b[214] = 16'h1a;
    stored_d[214] = 16'h1f;
    stored_c[214] = 16'h97;
    stored_a[215] = 16'h210a;
    stored_b[215] = 16'h1a;
    stored_d[215] = 16'h2a;
    stored_c[215] = 16'ha2;
    stored_a[216] = 16'hec4d;
    stored_b[216] = 16'h75;
    stored_d[216] = 16'h2b;
    stored_c[216] = 16'h78;
    stored_a[217] = 16'hdd9e;
    stored_b[217] = 16'h36;
    stored_d[217] = 16'h2e;
    stored_c[217] = 16'he4;
    stored_a[218] = 16'h6699;
    stored_b[218] = 16'hfe;
    stored_d[218] = 16'h54;
    stored_c[218] = 16'h3d;
    stored_a[219] = 16'h071d;
    stored_b[219] = 16'h3b;
    stored_d[219] = 16'he2;
    stored_c[219] = 16'ha7;
    stored_a[220] = 16'h9272;
    stored_b[220] = 16'h72;
    stored_d[220] = 16'hd4;
    stored_c[220] = 16'h36;
    stored_a[221] = 16'h8d46;
    stored_b[221] = 16'h50;
    stored_d[221] = 16'h01;
    stored_c[221] = 16'he6;
    stored_a[222] = 16'hca03;
    stored_b[222] = 16'hc0;
    stored_d[222] = 16'hd8;
    stored_c[222] = 16'h28;
    stored_a[223] = 16'h4c65;
    stored_b[223] = 16'hc0;
    stored_d[223] = 16'ha6;
    stored_c[223] = 16'hf8;
    stored_a[224] = 16'h84c2;
    stored_b[224] = 16'h96;
    stored_d[224] = 16'hc0;
    stored_c[224] = 16'h3a;
    stored_a[225] = 16'h32b8;
    stored_b[225] = 16'h80;
    stored_d[225] = 16'hf6;
    stored_c[225] = 16'h41;
    stored_a[226] = 16'hbd4e;
    stored_b[226] = 16'h6a;
    stored_d[226] = 16'h27;
    stored_c[226] = 16'h6a;
    stored_a[227] = 16'h390b;
    stored_b[227] = 16'h22;
    stored_d[227] = 16'hfa;
    stored_c[227] = 16'h8f;
    stored_a[228] = 16'h0fb0;
    stored_b[228] = 16'h66;
    stored_d[228] = 16'h08;
    stored_c[228] = 16'h47;
    stored_a[229] = 16'h1c48;
    stored_b[229] = 16'hca;
    stored_d[229] = 16'h6a;
    stored_c[229] = 16'hb0;
    stored_a[230] = 16'h15ba;
    stored_b[230] = 16'h11;
    stored_d[230] = 16'hca;
    stored_c[230] = 16'h8b;
    stored_a[231] = 16'h4578;
    stored_b[231] = 16'hf8;
    stored_d[231] = 16'hd2;
    stored_c[231] = 16'ha5;
    stored_a[232] = 16'hc5ac;
    stored_b[232] = 16'hb2;
    stored_d[232] = 16'h57;
    stored_c[232] = 16'h2e;
    stored_a[233] = 16'hec0c;
    stored_b[233] = 16'h60;
    stored_d[233] = 16'h6c;
    stored_c[233] = 16'h4c;
    stored_a[234] = 16'h0e38;
    stored_b[234] = 16'hc9;
    stored_d[234] = 16'hdf;
    stored_c[234] = 16'hac;
    stored_a[235] = 16'hcb9a;
    stored_b[235] = 16'hac;
    stored_d[235] = 16'h53;
    stored_c[235] = 16'h97;
    stored_a[236] = 16'h58b1;
    stored_b[236] = 16'hb3;
    stored_d[236] = 16'h71;
    stored_c[236] = 16'hdb;
    stored_a[237] = 16'h4703;
    stored_b[237] = 16'h73;
    stored_d[237] = 16'h4a;
    stored_c[237] = 16'h2f;
    stored_a[238] = 16'hcb06;
    stored_b[238] = 16'hfb;
    stored_d[238] = 16'hc9;
    stored_c[238] = 16'hd6;
    stored_a[239] = 16'h0d28;
    stored_b[239] = 16'h2b;
    stored_d[239] = 16'hf1;
    stored_c[239] = 16'h92;
    stored_a[240] = 16'hd511;
    stored_b[240] = 16'h61;
    stored_d[240] = 16'hbc;
    stored_c[240] = 16'h6b;
    stored_a[241] = 16'hb069;
    stored_b[241] = 16'h99;
    stored_d[241] = 16'ha9;
    stored_c[241] = 16'h67;
    stored_a[242] = 16'h1711;
    stored_b[242] = 16'h33;
    stored_d[242] = 16'h6d;
    stored_c[242] = 16'hcd;
    stored_a[243] = 16'hc480;
    stored_b[243] = 16'h83;
    stored_d[243] = 16'h46;
    stored_c[243] = 16'h2a;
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
  localparam STALLS = 1;  // The core can be held up.
  localparam QUIET_IN_RESET = 1;  // out_valid must be low while rst is high.
  localparam PHASE = 2 * STAGES + 8;
  localparam RING = 2 * PHASE;

  reg rst = 1'b1, in_valid = 1'b0, out_ready = 1'b0;
  reg [WIDTH-1:0] a, b, d;
  wire in_ready, out_valid;
  wire [WIDTH-1:0] c;
  wire unused_b = |b[15:8];
  wire unused_d = |d[15:8];
  assign c[15:8] = 0;

  gf_mul_tb_subject dut (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .a(a),
      .b(b[7:0]),
      .d(d[7:0]),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .c(c[7:0])
  );

  // Pairs numbered from `checked` up to `sent` are in flight, and those up to `loaded` are waiting.
  reg [WIDTH-1:0] ring_a[0:RING-1], ring_b[0:RING-1], ring_d[0:RING-1], ring_c[0:RING-1];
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
