  localparam WIDTH = 8;
  localparam STORED = 1;

  reg [WIDTH-1:0] `each(VALUES, "stored_@[0:STORED-1]", ", ");
  reg [WIDTH-1:0] `each(VALUES, "next_@", ", ");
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

  `include "tb_vectors.vh"

  task fetch;
    begin
      if (file != 0) read_vector;
      else begin
        have_next = fetched < STORED;
        `each(VALUES, "next_@ = stored_@[fetched%STORED];")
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

  task check(`each(OPERANDS, "input [WIDTH-1:0] #", ", "), input [WIDTH-1:0] expected,
             input [WIDTH-1:0] got);
    if (got !== expected && !done) begin
      $write("FAIL: product %0d:", checked);
      // insert: SHOW_MISMATCH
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
    // insert: VECTORS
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
