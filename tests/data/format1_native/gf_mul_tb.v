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

// Applies one pair in each cycle, and checks its product in the next.
module gf_mul_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  localparam WIDTH = 16;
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
      show(" a=", x, 4);
      show(" b=", y, 4);
      show(" expected=", expected, 4);
      show(" got=", got, 4);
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
    stored_a[0] = 16'h0000;
    stored_b[0] = 16'h0000;
    stored_c[0] = 16'h0000;
    stored_a[1] = 16'h0000;
    stored_b[1] = 16'h0001;
    stored_c[1] = 16'h0000;
    stored_a[2] = 16'h0000;
    stored_b[2] = 16'h0010;
    stored_c[2] = 16'h0000;
    stored_a[3] = 16'h0000;
    stored_b[3] = 16'h1000;
    stored_c[3] = 16'h0000;
    stored_a[4] = 16'h0000;
    stored_b[4] = 16'hffff;
    stored_c[4] = 16'h0000;
    stored_a[5] = 16'h0000;
    stored_b[5] = 16'hfefe;
    stored_c[5] = 16'h0000;
    stored_a[6] = 16'h0001;
    stored_b[6] = 16'h0000;
    stored_c[6] = 16'h0000;
    stored_a[7] = 16'h0001;
    stored_b[7] = 16'h0001;
    stored_c[7] = 16'h66d2;
    stored_a[8] = 16'h0001;
    stored_b[8] = 16'h0010;
    stored_c[8] = 16'hb6fe;
    stored_a[9] = 16'h0001;
    stored_b[9] = 16'h1000;
    stored_c[9] = 16'habdf;
    stored_a[10] = 16'h0001;
    stored_b[10] = 16'hffff;
    stored_c[10] = 16'h31f0;
    stored_a[11] = 16'h0001;
    stored_b[11] = 16'hfefe;
    stored_c[11] = 16'h94c1;
    stored_a[12] = 16'h0010;
    stored_b[12] = 16'h0000;
    stored_c[12] = 16'h0000;
    stored_a[13] = 16'h0010;
    stored_b[13] = 16'h0001;
    stored_c[13] = 16'hb6fe;
    stored_a[14] = 16'h0010;
    stored_b[14] = 16'h0010;
    stored_c[14] = 16'h751d;
    stored_a[15] = 16'h0010;
    stored_b[15] = 16'h1000;
    stored_c[15] = 16'hf321;
    stored_a[16] = 16'h0010;
    stored_b[16] = 16'hffff;
    stored_c[16] = 16'he3f7;
    stored_a[17] = 16'h0010;
    stored_b[17] = 16'hfefe;
    stored_c[17] = 16'hfed6;
    stored_a[18] = 16'h1000;
    stored_b[18] = 16'h0000;
    stored_c[18] = 16'h0000;
    stored_a[19] = 16'h1000;
    stored_b[19] = 16'h0001;
    stored_c[19] = 16'habdf;
    stored_a[20] = 16'h1000;
    stored_b[20] = 16'h0010;
    stored_c[20] = 16'hf321;
    stored_a[21] = 16'h1000;
    stored_b[21] = 16'h1000;
    stored_c[21] = 16'hcf81;
    stored_a[22] = 16'h1000;
    stored_b[22] = 16'hffff;
    stored_c[22] = 16'h2a44;
    stored_a[23] = 16'h1000;
    stored_b[23] = 16'hfefe;
    stored_c[23] = 16'h2982;
    stored_a[24] = 16'hffff;
    stored_b[24] = 16'h0000;
    stored_c[24] = 16'h0000;
    stored_a[25] = 16'hffff;
    stored_b[25] = 16'h0001;
    stored_c[25] = 16'h31f0;
    stored_a[26] = 16'hffff;
    stored_b[26] = 16'h0010;
    stored_c[26] = 16'he3f7;
    stored_a[27] = 16'hffff;
    stored_b[27] = 16'h1000;
    stored_c[27] = 16'h2a44;
    stored_a[28] = 16'hffff;
    stored_b[28] = 16'hffff;
    stored_c[28] = 16'hfe20;
    stored_a[29] = 16'hffff;
    stored_b[29] = 16'hfefe;
    stored_c[29] = 16'h2ea3;
    stored_a[30] = 16'hfefe;
    stored_b[30] = 16'h0000;
    stored_c[30] = 16'h0000;
    stored_a[31] = 16'hfefe;
    stored_b[31] = 16'h0001;
    stored_c[31] = 16'h94c1;
    stored_a[32] = 16'hfefe;
    stored_b[32] = 16'h0010;
    stored_c[32] = 16'hfed6;
    stored_a[33] = 16'hfefe;
    stored_b[33] = 16'h1000;
    stored_c[33] = 16'h2982;
    stored_a[34] = 16'hfefe;
    stored_b[34] = 16'hffff;
    stored_c[34] = 16'h2ea3;
    stored_a[35] = 16'hfefe;
    stored_b[35] = 16'hfefe;
    stored_c[35] = 16'hc00c;
    stored_a[36] = 16'he7f9;
    stored_b[36] = 16'h8c7b;
    stored_c[36] = 16'h4297;
    stored_a[37] = 16'h6764;
    stored_b[37] = 16'h289c;
    stored_c[37] = 16'h23ed;
    stored_a[38] = 16'h71aa;
    stored_b[38] = 16'h11ed;
    stored_c[38] = 16'h2651;
    stored_a[39] = 16'h9084;
    stored_b[39] = 16'h9fb0;
    stored_c[39] = 16'hb27b;
    stored_a[40] = 16'hd846;
    stored_b[40] = 16'hab87;
    stored_c[40] = 16'hebd0;
    stored_a[41] = 16'h5d3d;
    stored_b[41] = 16'h2dab;
    stored_c[41] = 16'h1449;
    stored_a[42] = 16'h654e;
    stored_b[42] = 16'h1f2e;
    stored_c[42] = 16'hd65d;
    stored_a[43] = 16'hc8f9;
    stored_b[43] = 16'h81e2;
    stored_c[43] = 16'h139d;
    stored_a[44] = 16'h290b;
    stored_b[44] = 16'hd104;
    stored_c[44] = 16'hf11b;
    stored_a[45] = 16'hc99f;
    stored_b[45] = 16'h1d7b;
    stored_c[45] = 16'h1d73;
    stored_a[46] = 16'hca6a;
    stored_b[46] = 16'h2fe3;
    stored_c[46] = 16'h9903;
    stored_a[47] = 16'h91c2;
    stored_b[47] = 16'h1f6b;
    stored_c[47] = 16'h2e39;
    stored_a[48] = 16'hab0d;
    stored_b[48] = 16'h794d;
    stored_c[48] = 16'h07e0;
    stored_a[49] = 16'h6da7;
    stored_b[49] = 16'h2e0f;
    stored_c[49] = 16'hcb66;
    stored_a[50] = 16'h7f2a;
    stored_b[50] = 16'h9619;
    stored_c[50] = 16'h7d75;
    stored_a[51] = 16'h13fb;
    stored_b[51] = 16'h637b;
    stored_c[51] = 16'h4b4a;
    stored_a[52] = 16'h7933;
    stored_b[52] = 16'h0185;
    stored_c[52] = 16'h3bb7;
    stored_a[53] = 16'h9a1a;
    stored_b[53] = 16'h8b60;
    stored_c[53] = 16'hc146;
    stored_a[54] = 16'h3dde;
    stored_b[54] = 16'h8483;
    stored_c[54] = 16'h45f8;
    stored_a[55] = 16'h2e33;
    stored_b[55] = 16'he44c;
    stored_c[55] = 16'h5e19;
    stored_a[56] = 16'hd4b0;
    stored_b[56] = 16'h75c2;
    stored_c[56] = 16'h2547;
    stored_a[57] = 16'h5066;
    stored_b[57] = 16'h0e61;
    stored_c[57] = 16'h840f;
    stored_a[58] = 16'h14e1;
    stored_b[58] = 16'h67c5;
    stored_c[58] = 16'h5259;
    stored_a[59] = 16'h44da;
    stored_b[59] = 16'hb1e5;
    stored_c[59] = 16'heecc;
    stored_a[60] = 16'h512d;
    stored_b[60] = 16'h64f6;
    stored_c[60] = 16'hee42;
    stored_a[61] = 16'hf162;
    stored_b[61] = 16'h17a6;
    stored_c[61] = 16'h1da4;
    stored_a[62] = 16'hba32;
    stored_b[62] = 16'he1b6;
    stored_c[62] = 16'h2bcc;
    stored_a[63] = 16'h9510;
    stored_b[63] = 16'h90bd;
    stored_c[63] = 16'hc91a;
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

  reg  [WIDTH-1:0] a, b;
  wire [WIDTH-1:0] c;

  gf_mul dut (
      .a(a),
      .b(b),
      .c(c)
  );

  always @(posedge clk) begin
    if (fetched > 0) begin
      check(a, b, next_c, c);
      checked = checked + 1;
    end
    fetch;
    if (!have_next) conclude;
    a <= next_a;
    b <= next_b;
  end
endmodule

`default_nettype wire
/* verilator lint_restore */
