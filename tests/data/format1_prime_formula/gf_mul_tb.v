// A self-checking test bench for gf_mul. It prints PASS, or prints FAIL and stops with an error.
// The stored products come from FLINT. Options:
//   +vectors=FILE  check the lines "w b a x y" of FILE, in hexadecimal, in place of the stored ones;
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
  localparam WIDTH = 54;
  localparam STORED = 282;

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
          next_a[0+:18] = number[17:0];
          too_wide = too_wide || number[WIDTH-1:18] != 0;
        end
        1: begin
          next_a[18+:18] = number[17:0];
          too_wide = too_wide || number[WIDTH-1:18] != 0;
        end
        2: begin
          next_a[36+:18] = number[17:0];
          too_wide = too_wide || number[WIDTH-1:18] != 0;
        end
        3: begin
          next_c = 0;
          next_c[0+:18] = number[17:0];
          too_wide = too_wide || number[WIDTH-1:18] != 0;
        end
        4: begin
          next_c[18+:18] = number[17:0];
          too_wide = too_wide || number[WIDTH-1:18] != 0;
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
      if (numbers != 0 && numbers != 5) refuse("does not hold 5 numbers: w, b, a, x and y");
      have_next = numbers == 5;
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
      $write(" w");
      show("=", x << 36 >> 36, 5);
      $write(" b");
      show("=", x << 18 >> 36, 5);
      $write(" a");
      show("=", x << 0 >> 36, 5);
      $write("; expected");
      $write(" x");
      show("=", expected << 36 >> 36, 5);
      $write(" y");
      show("=", expected << 18 >> 36, 5);
      $write("; got");
      $write(" x");
      show("=", got << 36 >> 36, 5);
      $write(" y");
      show("=", got << 18 >> 36, 5);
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
    stored_a[0] = 54'h00000000000000;
    stored_c[0] = 54'h0000c0000;
    stored_a[1] = 54'h00001000000000;
    stored_c[1] = 54'h0000c0001;
    stored_a[2] = 54'h20100000000000;
    stored_c[2] = 54'h0000c0404;
    stored_a[3] = 54'h20000000000000;
    stored_c[3] = 54'h0000c0003;
    stored_a[4] = 54'h000ff000000000;
    stored_c[4] = 54'h0000c0004;
    stored_a[5] = 54'h1feff000000000;
    stored_c[5] = 54'h0000c1010;
    stored_a[6] = 54'h00000000040000;
    stored_c[6] = 54'h0000c0000;
    stored_a[7] = 54'h00001000040000;
    stored_c[7] = 54'h0000c0001;
    stored_a[8] = 54'h20100000040000;
    stored_c[8] = 54'h0000c0404;
    stored_a[9] = 54'h20000000040000;
    stored_c[9] = 54'h0000c0003;
    stored_a[10] = 54'h000ff000040000;
    stored_c[10] = 54'h0000c0004;
    stored_a[11] = 54'h1feff000040000;
    stored_c[11] = 54'h0000c1010;
    stored_a[12] = 54'h00000804000000;
    stored_c[12] = 54'h0000c0000;
    stored_a[13] = 54'h00001804000000;
    stored_c[13] = 54'h0000c0001;
    stored_a[14] = 54'h20100804000000;
    stored_c[14] = 54'h0000c0404;
    stored_a[15] = 54'h20000804000000;
    stored_c[15] = 54'h0000c0003;
    stored_a[16] = 54'h000ff804000000;
    stored_c[16] = 54'h0000c0004;
    stored_a[17] = 54'h1feff804000000;
    stored_c[17] = 54'h0000c1010;
    stored_a[18] = 54'h00000800000000;
    stored_c[18] = 54'h0000c0000;
    stored_a[19] = 54'h00001800000000;
    stored_c[19] = 54'h0000c0001;
    stored_a[20] = 54'h20100800000000;
    stored_c[20] = 54'h0000c0404;
    stored_a[21] = 54'h20000800000000;
    stored_c[21] = 54'h0000c0003;
    stored_a[22] = 54'h000ff800000000;
    stored_c[22] = 54'h0000c0004;
    stored_a[23] = 54'h1feff800000000;
    stored_c[23] = 54'h0000c1010;
    stored_a[24] = 54'h00000003fc0000;
    stored_c[24] = 54'h0000c0000;
    stored_a[25] = 54'h00001003fc0000;
    stored_c[25] = 54'h0000c0001;
    stored_a[26] = 54'h20100003fc0000;
    stored_c[26] = 54'h0000c0404;
    stored_a[27] = 54'h20000003fc0000;
    stored_c[27] = 54'h0000c0003;
    stored_a[28] = 54'h000ff003fc0000;
    stored_c[28] = 54'h0000c0004;
    stored_a[29] = 54'h1feff003fc0000;
    stored_c[29] = 54'h0000c1010;
    stored_a[30] = 54'h000007fbfc0000;
    stored_c[30] = 54'h0000c0000;
    stored_a[31] = 54'h000017fbfc0000;
    stored_c[31] = 54'h0000c0001;
    stored_a[32] = 54'h201007fbfc0000;
    stored_c[32] = 54'h0000c0404;
    stored_a[33] = 54'h200007fbfc0000;
    stored_c[33] = 54'h0000c0003;
    stored_a[34] = 54'h000ff7fbfc0000;
    stored_c[34] = 54'h0000c0004;
    stored_a[35] = 54'h1feff7fbfc0000;
    stored_c[35] = 54'h0000c1010;
    stored_a[36] = 54'h00000000000001;
    stored_c[36] = 54'h0000c0000;
    stored_a[37] = 54'h00001000000001;
    stored_c[37] = 54'h0000c0001;
    stored_a[38] = 54'h20100000000001;
    stored_c[38] = 54'h0000c0404;
    stored_a[39] = 54'h20000000000001;
    stored_c[39] = 54'h0000c0003;
    stored_a[40] = 54'h000ff000000001;
    stored_c[40] = 54'h0000c0004;
    stored_a[41] = 54'h1feff000000001;
    stored_c[41] = 54'h0000c1010;
    stored_a[42] = 54'h00000000040001;
    stored_c[42] = 54'h000080001;
    stored_a[43] = 54'h00001000040001;
    stored_c[43] = 54'h000080004;
    stored_a[44] = 54'h20100000040001;
    stored_c[44] = 54'h000080003;
    stored_a[45] = 54'h20000000040001;
    stored_c[45] = 54'h00009fe04;
    stored_a[46] = 54'h000ff000040001;
    stored_c[46] = 54'h000080001;
    stored_a[47] = 54'h1feff000040001;
    stored_c[47] = 54'h00008080d;
    stored_a[48] = 54'h00000804000001;
    stored_c[48] = 54'h008100404;
    stored_a[49] = 54'h00001804000001;
    stored_c[49] = 54'h008100003;
    stored_a[50] = 54'h20100804000001;
    stored_c[50] = 54'h008101010;
    stored_a[51] = 54'h20000804000001;
    stored_c[51] = 54'h00810080d;
    stored_a[52] = 54'h000ff804000001;
    stored_c[52] = 54'h008100c0c;
    stored_a[53] = 54'h1feff804000001;
    stored_c[53] = 54'h008102424;
    stored_a[54] = 54'h00000800000001;
    stored_c[54] = 54'h0080c0003;
    stored_a[55] = 54'h00001800000001;
    stored_c[55] = 54'h0080dfe04;
    stored_a[56] = 54'h20100800000001;
    stored_c[56] = 54'h0080c080d;
    stored_a[57] = 54'h20000800000001;
    stored_c[57] = 54'h0080c000c;
    stored_a[58] = 54'h000ff800000001;
    stored_c[58] = 54'h0080c0807;
    stored_a[59] = 54'h1feff800000001;
    stored_c[59] = 54'h0080c181f;
    stored_a[60] = 54'h00000003fc0001;
    stored_c[60] = 54'h000140004;
    stored_a[61] = 54'h00001003fc0001;
    stored_c[61] = 54'h000140001;
    stored_a[62] = 54'h20100003fc0001;
    stored_c[62] = 54'h000140c0c;
    stored_a[63] = 54'h20000003fc0001;
    stored_c[63] = 54'h000140807;
    stored_a[64] = 54'h000ff003fc0001;
    stored_c[64] = 54'h000140010;
    stored_a[65] = 54'h1feff003fc0001;
    stored_c[65] = 54'h00014201c;
    stored_a[66] = 54'h000007fbfc0001;
    stored_c[66] = 54'h010141010;
    stored_a[67] = 54'h000017fbfc0001;
    stored_c[67] = 54'h01014080d;
    stored_a[68] = 54'h201007fbfc0001;
    stored_c[68] = 54'h010142424;
    stored_a[69] = 54'h200007fbfc0001;
    stored_c[69] = 54'h01014181f;
    stored_a[70] = 54'h000ff7fbfc0001;
    stored_c[70] = 54'h01014201c;
    stored_a[71] = 54'h1feff7fbfc0001;
    stored_c[71] = 54'h010144040;
    stored_a[72] = 54'h00000000020100;
    stored_c[72] = 54'h0000c0000;
    stored_a[73] = 54'h00001000020100;
    stored_c[73] = 54'h0000c0001;
    stored_a[74] = 54'h20100000020100;
    stored_c[74] = 54'h0000c0404;
    stored_a[75] = 54'h20000000020100;
    stored_c[75] = 54'h0000c0003;
    stored_a[76] = 54'h000ff000020100;
    stored_c[76] = 54'h0000c0004;
    stored_a[77] = 54'h1feff000020100;
    stored_c[77] = 54'h0000c1010;
    stored_a[78] = 54'h00000000060100;
    stored_c[78] = 54'h008100404;
    stored_a[79] = 54'h00001000060100;
    stored_c[79] = 54'h008100003;
    stored_a[80] = 54'h20100000060100;
    stored_c[80] = 54'h008101010;
    stored_a[81] = 54'h20000000060100;
    stored_c[81] = 54'h00810080d;
    stored_a[82] = 54'h000ff000060100;
    stored_c[82] = 54'h008100c0c;
    stored_a[83] = 54'h1feff000060100;
    stored_c[83] = 54'h008102424;
    stored_a[84] = 54'h00000804020100;
    stored_c[84] = 54'h7fc00201c;
    stored_a[85] = 54'h00001804020100;
    stored_c[85] = 54'h7fc002825;
    stored_a[86] = 54'h20100804020100;
    stored_c[86] = 54'h7fc000c0c;
    stored_a[87] = 54'h20000804020100;
    stored_c[87] = 54'h7fc001013;
    stored_a[88] = 54'h000ff804020100;
    stored_c[88] = 54'h7fc001010;
    stored_a[89] = 54'h1feff804020100;
    stored_c[89] = 54'h7fc000004;
    stored_a[90] = 54'h00000800020100;
    stored_c[90] = 54'h800000c0c;
    stored_a[91] = 54'h00001800020100;
    stored_c[91] = 54'h800001013;
    stored_a[92] = 54'h20100800020100;
    stored_c[92] = 54'h800000004;
    stored_a[93] = 54'h20000800020100;
    stored_c[93] = 54'h800000009;
    stored_a[94] = 54'h000ff800020100;
    stored_c[94] = 54'h800000404;
    stored_a[95] = 54'h1feff800020100;
    stored_c[95] = 54'h80001fe04;
    stored_a[96] = 54'h00000003fe0100;
    stored_c[96] = 54'h7f8041010;
    stored_a[97] = 54'h00001003fe0100;
    stored_c[97] = 54'h7f8041815;
    stored_a[98] = 54'h20100003fe0100;
    stored_c[98] = 54'h7f8040404;
    stored_a[99] = 54'h20000003fe0100;
    stored_c[99] = 54'h7f8040807;
    stored_a[100] = 54'h000ff003fe0100;
    stored_c[100] = 54'h7f804000c;
    stored_a[101] = 54'h1feff003fe0100;
    stored_c[101] = 54'h7f8040000;
    stored_a[102] = 54'h000007fbfe0100;
    stored_c[102] = 54'h7ebf08070;
    stored_a[103] = 54'h000017fbfe0100;
    stored_c[103] = 54'h7ebf09081;
    stored_a[104] = 54'h201007fbfe0100;
    stored_c[104] = 54'h7ebf0544c;
    stored_a[105] = 54'h200007fbfe0100;
    stored_c[105] = 54'h7ebf0605b;
    stored_a[106] = 54'h000ff7fbfe0100;
    stored_c[106] = 54'h7ebf06054;
    stored_a[107] = 54'h1feff7fbfe0100;
    stored_c[107] = 54'h7ebf03030;
    stored_a[108] = 54'h00000000020000;
    stored_c[108] = 54'h0000c0000;
    stored_a[109] = 54'h00001000020000;
    stored_c[109] = 54'h0000c0001;
    stored_a[110] = 54'h20100000020000;
    stored_c[110] = 54'h0000c0404;
    stored_a[111] = 54'h20000000020000;
    stored_c[111] = 54'h0000c0003;
    stored_a[112] = 54'h000ff000020000;
    stored_c[112] = 54'h0000c0004;
    stored_a[113] = 54'h1feff000020000;
    stored_c[113] = 54'h0000c1010;
    stored_a[114] = 54'h00000000060000;
    stored_c[114] = 54'h0080c0003;
    stored_a[115] = 54'h00001000060000;
    stored_c[115] = 54'h0080dfe04;
    stored_a[116] = 54'h20100000060000;
    stored_c[116] = 54'h0080c080d;
    stored_a[117] = 54'h20000000060000;
    stored_c[117] = 54'h0080c000c;
    stored_a[118] = 54'h000ff000060000;
    stored_c[118] = 54'h0080c0807;
    stored_a[119] = 54'h1feff000060000;
    stored_c[119] = 54'h0080c181f;
    stored_a[120] = 54'h00000804020000;
    stored_c[120] = 54'h800000c0c;
    stored_a[121] = 54'h00001804020000;
    stored_c[121] = 54'h800001013;
    stored_a[122] = 54'h20100804020000;
    stored_c[122] = 54'h800000004;
    stored_a[123] = 54'h20000804020000;
    stored_c[123] = 54'h800000009;
    stored_a[124] = 54'h000ff804020000;
    stored_c[124] = 54'h800000404;
    stored_a[125] = 54'h1feff804020000;
    stored_c[125] = 54'h80001fe04;
    stored_a[126] = 54'h00000800020000;
    stored_c[126] = 54'h000000009;
    stored_a[127] = 54'h00001800020000;
    stored_c[127] = 54'h000000010;
    stored_a[128] = 54'h20100800020000;
    stored_c[128] = 54'h00001fa07;
    stored_a[129] = 54'h20000800020000;
    stored_c[129] = 54'h00001f60c;
    stored_a[130] = 54'h000ff800020000;
    stored_c[130] = 54'h000000001;
    stored_a[131] = 54'h1feff800020000;
    stored_c[131] = 54'h00001fa0d;
    stored_a[132] = 54'h00000003fe0000;
    stored_c[132] = 54'h7f80c000c;
    stored_a[133] = 54'h00001003fe0000;
    stored_c[133] = 54'h7f80c080d;
    stored_a[134] = 54'h20100003fe0000;
    stored_c[134] = 54'h7f80dfe04;
    stored_a[135] = 54'h20000003fe0000;
    stored_c[135] = 54'h7f80c0003;
    stored_a[136] = 54'h000ff003fe0000;
    stored_c[136] = 54'h7f80df210;
    stored_a[137] = 54'h1feff003fe0000;
    stored_c[137] = 54'h7f80c0004;
    stored_a[138] = 54'h000007fbfe0000;
    stored_c[138] = 54'h7fbf83030;
    stored_a[139] = 54'h000017fbfe0000;
    stored_c[139] = 54'h7fbf8383d;
    stored_a[140] = 54'h201007fbfe0000;
    stored_c[140] = 54'h7fbf8141c;
    stored_a[141] = 54'h200007fbfe0000;
    stored_c[141] = 54'h7fbf81827;
    stored_a[142] = 54'h000ff7fbfe0000;
    stored_c[142] = 54'h7fbf8201c;
    stored_a[143] = 54'h1feff7fbfe0000;
    stored_c[143] = 54'h7fbf80010;
    stored_a[144] = 54'h000000000000ff;
    stored_c[144] = 54'h0000c0000;
    stored_a[145] = 54'h000010000000ff;
    stored_c[145] = 54'h0000c0001;
    stored_a[146] = 54'h201000000000ff;
    stored_c[146] = 54'h0000c0404;
    stored_a[147] = 54'h200000000000ff;
    stored_c[147] = 54'h0000c0003;
    stored_a[148] = 54'h000ff0000000ff;
    stored_c[148] = 54'h0000c0004;
    stored_a[149] = 54'h1feff0000000ff;
    stored_c[149] = 54'h0000c1010;
    stored_a[150] = 54'h000000000400ff;
    stored_c[150] = 54'h000140004;
    stored_a[151] = 54'h000010000400ff;
    stored_c[151] = 54'h000140001;
    stored_a[152] = 54'h201000000400ff;
    stored_c[152] = 54'h000140c0c;
    stored_a[153] = 54'h200000000400ff;
    stored_c[153] = 54'h000140807;
    stored_a[154] = 54'h000ff0000400ff;
    stored_c[154] = 54'h000140010;
    stored_a[155] = 54'h1feff0000400ff;
    stored_c[155] = 54'h00014201c;
    stored_a[156] = 54'h000008040000ff;
    stored_c[156] = 54'h7f8041010;
    stored_a[157] = 54'h000018040000ff;
    stored_c[157] = 54'h7f8041815;
    stored_a[158] = 54'h201008040000ff;
    stored_c[158] = 54'h7f8040404;
    stored_a[159] = 54'h200008040000ff;
    stored_c[159] = 54'h7f8040807;
    stored_a[160] = 54'h000ff8040000ff;
    stored_c[160] = 54'h7f804000c;
    stored_a[161] = 54'h1feff8040000ff;
    stored_c[161] = 54'h7f8040000;
    stored_a[162] = 54'h000008000000ff;
    stored_c[162] = 54'h7f80c000c;
    stored_a[163] = 54'h000018000000ff;
    stored_c[163] = 54'h7f80c080d;
    stored_a[164] = 54'h201008000000ff;
    stored_c[164] = 54'h7f80dfe04;
    stored_a[165] = 54'h200008000000ff;
    stored_c[165] = 54'h7f80c0003;
    stored_a[166] = 54'h000ff8000000ff;
    stored_c[166] = 54'h7f80df210;
    stored_a[167] = 54'h1feff8000000ff;
    stored_c[167] = 54'h7f80c0004;
    stored_a[168] = 54'h00000003fc00ff;
    stored_c[168] = 54'h004000010;
    stored_a[169] = 54'h00001003fc00ff;
    stored_c[169] = 54'h004000019;
    stored_a[170] = 54'h20100003fc00ff;
    stored_c[170] = 54'h00401f60c;
    stored_a[171] = 54'h20000003fc00ff;
    stored_c[171] = 54'h00401f213;
    stored_a[172] = 54'h000ff003fc00ff;
    stored_c[172] = 54'h004000004;
    stored_a[173] = 54'h1feff003fc00ff;
    stored_c[173] = 54'h00401f210;
    stored_a[174] = 54'h000007fbfc00ff;
    stored_c[174] = 54'h7ec004040;
    stored_a[175] = 54'h000017fbfc00ff;
    stored_c[175] = 54'h7ec005049;
    stored_a[176] = 54'h201007fbfc00ff;
    stored_c[176] = 54'h7ec002424;
    stored_a[177] = 54'h200007fbfc00ff;
    stored_c[177] = 54'h7ec00302b;
    stored_a[178] = 54'h000ff7fbfc00ff;
    stored_c[178] = 54'h7ec002034;
    stored_a[179] = 54'h1feff7fbfc00ff;
    stored_c[179] = 54'h7ec001010;
    stored_a[180] = 54'h0000000001feff;
    stored_c[180] = 54'h0000c0000;
    stored_a[181] = 54'h0000100001feff;
    stored_c[181] = 54'h0000c0001;
    stored_a[182] = 54'h2010000001feff;
    stored_c[182] = 54'h0000c0404;
    stored_a[183] = 54'h2000000001feff;
    stored_c[183] = 54'h0000c0003;
    stored_a[184] = 54'h000ff00001feff;
    stored_c[184] = 54'h0000c0004;
    stored_a[185] = 54'h1feff00001feff;
    stored_c[185] = 54'h0000c1010;
    stored_a[186] = 54'h0000000005feff;
    stored_c[186] = 54'h010141010;
    stored_a[187] = 54'h0000100005feff;
    stored_c[187] = 54'h01014080d;
    stored_a[188] = 54'h2010000005feff;
    stored_c[188] = 54'h010142424;
    stored_a[189] = 54'h2000000005feff;
    stored_c[189] = 54'h01014181f;
    stored_a[190] = 54'h000ff00005feff;
    stored_c[190] = 54'h01014201c;
    stored_a[191] = 54'h1feff00005feff;
    stored_c[191] = 54'h010144040;
    stored_a[192] = 54'h0000080401feff;
    stored_c[192] = 54'h7ebf08070;
    stored_a[193] = 54'h0000180401feff;
    stored_c[193] = 54'h7ebf09081;
    stored_a[194] = 54'h2010080401feff;
    stored_c[194] = 54'h7ebf0544c;
    stored_a[195] = 54'h2000080401feff;
    stored_c[195] = 54'h7ebf0605b;
    stored_a[196] = 54'h000ff80401feff;
    stored_c[196] = 54'h7ebf06054;
    stored_a[197] = 54'h1feff80401feff;
    stored_c[197] = 54'h7ebf03030;
    stored_a[198] = 54'h0000080001feff;
    stored_c[198] = 54'h7fbf83030;
    stored_a[199] = 54'h0000180001feff;
    stored_c[199] = 54'h7fbf8383d;
    stored_a[200] = 54'h2010080001feff;
    stored_c[200] = 54'h7fbf8141c;
    stored_a[201] = 54'h2000080001feff;
    stored_c[201] = 54'h7fbf81827;
    stored_a[202] = 54'h000ff80001feff;
    stored_c[202] = 54'h7fbf8201c;
    stored_a[203] = 54'h1feff80001feff;
    stored_c[203] = 54'h7fbf80010;
    stored_a[204] = 54'h00000003fdfeff;
    stored_c[204] = 54'h7ec004040;
    stored_a[205] = 54'h00001003fdfeff;
    stored_c[205] = 54'h7ec005049;
    stored_a[206] = 54'h20100003fdfeff;
    stored_c[206] = 54'h7ec002424;
    stored_a[207] = 54'h20000003fdfeff;
    stored_c[207] = 54'h7ec00302b;
    stored_a[208] = 54'h000ff003fdfeff;
    stored_c[208] = 54'h7ec002034;
    stored_a[209] = 54'h1feff003fdfeff;
    stored_c[209] = 54'h7ec001010;
    stored_a[210] = 54'h000007fbfdfeff;
    stored_c[210] = 54'h7cbd200bf;
    stored_a[211] = 54'h000017fbfdfeff;
    stored_c[211] = 54'h7cbd01ee0;
    stored_a[212] = 54'h201007fbfdfeff;
    stored_c[212] = 54'h7cbd1a473;
    stored_a[213] = 54'h200007fbfdfeff;
    stored_c[213] = 54'h7cbd1c092;
    stored_a[214] = 54'h000ff7fbfdfeff;
    stored_c[214] = 54'h7cbd1c083;
    stored_a[215] = 54'h1feff7fbfdfeff;
    stored_c[215] = 54'h7cbd1502f;
    stored_a[216] = 54'h1ff00004010100;
    stored_c[216] = 54'h400080047;
    stored_a[217] = 54'h2008100001fe00;
    stored_c[217] = 54'h0000e00c4;
    stored_a[218] = 54'h2000000005fe80;
    stored_c[218] = 54'h0121006dc;
    stored_a[219] = 54'h1ff000040100ff;
    stored_c[219] = 54'h40005fc48;
    stored_a[220] = 54'h00000804000000;
    stored_c[220] = 54'h0000c0000;
    stored_a[221] = 54'h1fef10020500ff;
    stored_c[221] = 54'h608119b00;
    stored_a[222] = 54'h02100800040000;
    stored_c[222] = 54'h0000dc2ff;
    stored_a[223] = 54'h002ff7fc000300;
    stored_c[223] = 54'h80021ca3d;
    stored_a[224] = 54'h1f2000000400ff;
    stored_c[224] = 54'h0001440c4;
    stored_a[225] = 54'h200000000400ff;
    stored_c[225] = 54'h000140807;
    stored_a[226] = 54'h1fe100040200ff;
    stored_c[226] = 54'h80005ba46;
    stored_a[227] = 54'h1fe0200c010001;
    stored_c[227] = 54'h3fa190201;
    stored_a[228] = 54'h00200804000081;
    stored_c[228] = 54'h40a110001;
    stored_a[229] = 54'h0010000bfe0100;
    stored_c[229] = 54'h80011fa07;
    stored_a[230] = 54'h001008000000ff;
    stored_c[230] = 54'h7f80dfa0d;
    stored_a[231] = 54'h1feff00c000401;
    stored_c[231] = 54'h00bfdde24;
    stored_a[232] = 54'h1fe010180940ff;
    stored_c[232] = 54'h641b41e36;
    stored_a[233] = 54'h0000180385ff00;
    stored_c[233] = 54'h60379763d;
    stored_a[234] = 54'h1fe0000a010001;
    stored_c[234] = 54'h1f8140656;
    stored_a[235] = 54'h200407f80402ff;
    stored_c[235] = 54'h7e02d7e64;
    stored_a[236] = 54'h00001804020100;
    stored_c[236] = 54'h7fc002825;
    stored_a[237] = 54'h101007fc0200ff;
    stored_c[237] = 54'h7e3f07eae;
    stored_a[238] = 54'h188f9392fce491;
    stored_c[238] = 54'h7b230d8ff;
    stored_a[239] = 54'h1c6a5578a9a270;
    stored_c[239] = 54'h4ab100212;
    stored_a[240] = 54'h0e099334012c0b;
    stored_c[240] = 54'h1c1d60087;
    stored_a[241] = 54'h050df29aa1ae3c;
    stored_c[241] = 54'h0a1f1c227;
    stored_a[242] = 54'h022f64389dc29c;
    stored_c[242] = 54'h753146033;
    stored_a[243] = 54'h0f0f948b4d6229;
    stored_c[243] = 54'h46b0d60cb;
    stored_a[244] = 54'h17ac016bc440b0;
    stored_c[244] = 54'h168a52856;
    stored_a[245] = 54'h0f8bd5513d2e00;
    stored_c[245] = 54'h4b175f207;
    stored_a[246] = 54'h0d02f7f26432a3;
    stored_c[246] = 54'h02b69243b;
    stored_a[247] = 54'h10a3d1f194a418;
    stored_c[247] = 54'h7e8f08828;
    stored_a[248] = 54'h08096742f51aa7;
    stored_c[248] = 54'h471644ef6;
    stored_a[249] = 54'h1e0e314928983b;
    stored_c[249] = 54'h5aa9ddc14;
    stored_a[250] = 54'h1c46d03040d863;
    stored_c[250] = 54'h7c124a692;
    stored_a[251] = 54'h1d6ae6a9b8a41d;
    stored_c[251] = 54'h6fae0b2e0;
    stored_a[252] = 54'h0d26010934da18;
    stored_c[252] = 54'h21b59fe51;
    stored_a[253] = 54'h1c6a55e2d42c34;
    stored_c[253] = 54'h3c07128ea;
    stored_a[254] = 54'h1e4662c054feec;
    stored_c[254] = 54'h689147ec2;
    stored_a[255] = 54'h0f8a12883468ba;
    stored_c[255] = 54'h601c0f880;
    stored_a[256] = 54'h1e30000a010100;
    stored_c[256] = 54'h20810869b;
    stored_a[257] = 54'h0f0ed1a0f9ee6e;
    stored_c[257] = 54'h14230849f;
    stored_a[258] = 54'h0645403a180270;
    stored_c[258] = 54'h37224b2c1;
    stored_a[259] = 54'h09e7f29a907243;
    stored_c[259] = 54'h7f021b668;
    stored_a[260] = 54'h1fe1f001020100;
    stored_c[260] = 54'h2010de816;
    stored_a[261] = 54'h0822409314586e;
    stored_c[261] = 54'h491cdd210;
    stored_a[262] = 54'h132853d9f1b4b8;
    stored_c[262] = 54'h610ecdeb2;
    stored_a[263] = 54'h1d4ba58051945f;
    stored_c[263] = 54'h1ca796873;
    stored_a[264] = 54'h1fe7f7fc000000;
    stored_c[264] = 54'h0000c0ccf;
    stored_a[265] = 54'h194fa5a2c852cd;
    stored_c[265] = 54'h033885e46;
    stored_a[266] = 54'h03a0208a205294;
    stored_c[266] = 54'h4223d3cf2;
    stored_a[267] = 54'h1b48d578f5d0d3;
    stored_c[267] = 54'h21000ac62;
    stored_a[268] = 54'h100ff7fc0200ff;
    stored_c[268] = 54'h7e3f06ca1;
    stored_a[269] = 54'h0867e78320e64a;
    stored_c[269] = 54'h338fd0614;
    stored_a[270] = 54'h1c476591ad9caa;
    stored_c[270] = 54'h3f0d16642;
    stored_a[271] = 54'h0d45b2c9f4f87a;
    stored_c[271] = 54'h38b698467;
    stored_a[272] = 54'h004007f80e0000;
    stored_c[272] = 54'h01bf9ea27;
    stored_a[273] = 54'h1b4212a11d86db;
    stored_c[273] = 54'h46939ac13;
    stored_a[274] = 54'h08a1b021ac3c1a;
    stored_c[274] = 54'h0db2992b5;
    stored_a[275] = 54'h1243214bc47cf9;
    stored_c[275] = 54'h11b606635;
    stored_a[276] = 54'h200017f80200c1;
    stored_c[276] = 54'h40bf9d878;
    stored_a[277] = 54'h1c67c6e064d2bd;
    stored_c[277] = 54'h803edfaa6;
    stored_a[278] = 54'h14836222383663;
    stored_c[278] = 54'h7238858f3;
    stored_a[279] = 54'h190f30d2a19639;
    stored_c[279] = 54'h44891ecee;
    stored_a[280] = 54'h200e1000041001;
    stored_c[280] = 54'h7c808a050;
    stored_a[281] = 54'h002263d81c1c8d;
    stored_c[281] = 54'h11849d68e;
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
  assign c[53:36] = 0;

  gf_mul dut (
      .clk(clk),
      .rst(rst),
      .in_valid(in_valid),
      .in_ready(in_ready),
      .w(a[0+:18]),
      .b(a[18+:18]),
      .a(a[36+:18]),
      .out_valid(out_valid),
      .out_ready(out_ready),
      .x(c[0+:18]),
      .y(c[18+:18])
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
