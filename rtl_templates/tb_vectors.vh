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
      // insert: TAKE_NUMBER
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
      if (numbers != 0 && numbers != `VALUE_COUNT) refuse("does not hold `VALUES_IN_WORDS");
      have_next = numbers == `VALUE_COUNT;
    end
  endtask
