// A self-checking test bench for gf_mul. It prints PASS, or prints FAIL and stops with an error.
// The stored products come from FLINT. Options:
//   +vectors=FILE  check the lines "a b c" of FILE, in hexadecimal, in place of the stored ones
//   +seed=N        seed the stalls, the shares and the masks
//   +waves=FILE    write the multiplier's ports to a VCD file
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
    if (failed) $fatal(1, "gf_mul is wrong");
    $finish;
  end
endmodule

// Splits each pair into random shares, draws fresh masks, and checks the sum of the result's shares.
module gf_mul_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  localparam WIDTH = 2;
  localparam STORED = 64;
  localparam ROUNDS = 1;  // Passes over the stored vectors.

  reg [WIDTH-1:0] stored_a[0:STORED-1], stored_b[0:STORED-1], stored_c[0:STORED-1];
  reg [WIDTH-1:0] next_a, next_b, next_c;
  reg have_next;
  reg [8*256-1:0] path;
  reg [31:0] random;
  integer file, fetched, checked;

  task fail;
    begin
      failed = 1'b1;
      done   = 1'b1;
    end
  endtask

  task fetch;
    begin
      if (file != 0) have_next = $fscanf(file, "%h %h %h\n", next_a, next_b, next_c) == 3;
      else begin
        have_next = fetched < STORED * ROUNDS;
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

  task check(input [WIDTH-1:0] x, input [WIDTH-1:0] y, input [WIDTH-1:0] expected,
             input [WIDTH-1:0] got);
    if (got !== expected && !done) begin
      $display("FAIL: product %0d: a=%h b=%h expected=%h got=%h", checked, x, y, expected, got);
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
    stored_a[0] = 2'h0;
    stored_b[0] = 2'h0;
    stored_c[0] = 2'h0;
    stored_a[1] = 2'h0;
    stored_b[1] = 2'h1;
    stored_c[1] = 2'h0;
    stored_a[2] = 2'h0;
    stored_b[2] = 2'h2;
    stored_c[2] = 2'h0;
    stored_a[3] = 2'h0;
    stored_b[3] = 2'h2;
    stored_c[3] = 2'h0;
    stored_a[4] = 2'h0;
    stored_b[4] = 2'h3;
    stored_c[4] = 2'h0;
    stored_a[5] = 2'h0;
    stored_b[5] = 2'h2;
    stored_c[5] = 2'h0;
    stored_a[6] = 2'h1;
    stored_b[6] = 2'h0;
    stored_c[6] = 2'h0;
    stored_a[7] = 2'h1;
    stored_b[7] = 2'h1;
    stored_c[7] = 2'h1;
    stored_a[8] = 2'h1;
    stored_b[8] = 2'h2;
    stored_c[8] = 2'h2;
    stored_a[9] = 2'h1;
    stored_b[9] = 2'h2;
    stored_c[9] = 2'h2;
    stored_a[10] = 2'h1;
    stored_b[10] = 2'h3;
    stored_c[10] = 2'h3;
    stored_a[11] = 2'h1;
    stored_b[11] = 2'h2;
    stored_c[11] = 2'h2;
    stored_a[12] = 2'h2;
    stored_b[12] = 2'h0;
    stored_c[12] = 2'h0;
    stored_a[13] = 2'h2;
    stored_b[13] = 2'h1;
    stored_c[13] = 2'h2;
    stored_a[14] = 2'h2;
    stored_b[14] = 2'h2;
    stored_c[14] = 2'h3;
    stored_a[15] = 2'h2;
    stored_b[15] = 2'h2;
    stored_c[15] = 2'h3;
    stored_a[16] = 2'h2;
    stored_b[16] = 2'h3;
    stored_c[16] = 2'h1;
    stored_a[17] = 2'h2;
    stored_b[17] = 2'h2;
    stored_c[17] = 2'h3;
    stored_a[18] = 2'h2;
    stored_b[18] = 2'h0;
    stored_c[18] = 2'h0;
    stored_a[19] = 2'h2;
    stored_b[19] = 2'h1;
    stored_c[19] = 2'h2;
    stored_a[20] = 2'h2;
    stored_b[20] = 2'h2;
    stored_c[20] = 2'h3;
    stored_a[21] = 2'h2;
    stored_b[21] = 2'h2;
    stored_c[21] = 2'h3;
    stored_a[22] = 2'h2;
    stored_b[22] = 2'h3;
    stored_c[22] = 2'h1;
    stored_a[23] = 2'h2;
    stored_b[23] = 2'h2;
    stored_c[23] = 2'h3;
    stored_a[24] = 2'h3;
    stored_b[24] = 2'h0;
    stored_c[24] = 2'h0;
    stored_a[25] = 2'h3;
    stored_b[25] = 2'h1;
    stored_c[25] = 2'h3;
    stored_a[26] = 2'h3;
    stored_b[26] = 2'h2;
    stored_c[26] = 2'h1;
    stored_a[27] = 2'h3;
    stored_b[27] = 2'h2;
    stored_c[27] = 2'h1;
    stored_a[28] = 2'h3;
    stored_b[28] = 2'h3;
    stored_c[28] = 2'h2;
    stored_a[29] = 2'h3;
    stored_b[29] = 2'h2;
    stored_c[29] = 2'h1;
    stored_a[30] = 2'h2;
    stored_b[30] = 2'h0;
    stored_c[30] = 2'h0;
    stored_a[31] = 2'h2;
    stored_b[31] = 2'h1;
    stored_c[31] = 2'h2;
    stored_a[32] = 2'h2;
    stored_b[32] = 2'h2;
    stored_c[32] = 2'h3;
    stored_a[33] = 2'h2;
    stored_b[33] = 2'h2;
    stored_c[33] = 2'h3;
    stored_a[34] = 2'h2;
    stored_b[34] = 2'h3;
    stored_c[34] = 2'h1;
    stored_a[35] = 2'h2;
    stored_b[35] = 2'h2;
    stored_c[35] = 2'h3;
    stored_a[36] = 2'h3;
    stored_b[36] = 2'h1;
    stored_c[36] = 2'h3;
    stored_a[37] = 2'h2;
    stored_b[37] = 2'h3;
    stored_c[37] = 2'h1;
    stored_a[38] = 2'h0;
    stored_b[38] = 2'h3;
    stored_c[38] = 2'h0;
    stored_a[39] = 2'h0;
    stored_b[39] = 2'h1;
    stored_c[39] = 2'h0;
    stored_a[40] = 2'h3;
    stored_b[40] = 2'h3;
    stored_c[40] = 2'h2;
    stored_a[41] = 2'h0;
    stored_b[41] = 2'h0;
    stored_c[41] = 2'h0;
    stored_a[42] = 2'h2;
    stored_b[42] = 2'h2;
    stored_c[42] = 2'h3;
    stored_a[43] = 2'h2;
    stored_b[43] = 2'h3;
    stored_c[43] = 2'h1;
    stored_a[44] = 2'h0;
    stored_b[44] = 2'h2;
    stored_c[44] = 2'h0;
    stored_a[45] = 2'h3;
    stored_b[45] = 2'h3;
    stored_c[45] = 2'h2;
    stored_a[46] = 2'h1;
    stored_b[46] = 2'h3;
    stored_c[46] = 2'h3;
    stored_a[47] = 2'h1;
    stored_b[47] = 2'h1;
    stored_c[47] = 2'h1;
    stored_a[48] = 2'h1;
    stored_b[48] = 2'h1;
    stored_c[48] = 2'h1;
    stored_a[49] = 2'h0;
    stored_b[49] = 2'h1;
    stored_c[49] = 2'h0;
    stored_a[50] = 2'h3;
    stored_b[50] = 2'h2;
    stored_c[50] = 2'h1;
    stored_a[51] = 2'h3;
    stored_b[51] = 2'h2;
    stored_c[51] = 2'h1;
    stored_a[52] = 2'h1;
    stored_b[52] = 2'h0;
    stored_c[52] = 2'h0;
    stored_a[53] = 2'h1;
    stored_b[53] = 2'h2;
    stored_c[53] = 2'h2;
    stored_a[54] = 2'h3;
    stored_b[54] = 2'h1;
    stored_c[54] = 2'h3;
    stored_a[55] = 2'h3;
    stored_b[55] = 2'h1;
    stored_c[55] = 2'h3;
    stored_a[56] = 2'h1;
    stored_b[56] = 2'h2;
    stored_c[56] = 2'h2;
    stored_a[57] = 2'h3;
    stored_b[57] = 2'h1;
    stored_c[57] = 2'h3;
    stored_a[58] = 2'h2;
    stored_b[58] = 2'h1;
    stored_c[58] = 2'h2;
    stored_a[59] = 2'h2;
    stored_b[59] = 2'h1;
    stored_c[59] = 2'h2;
    stored_a[60] = 2'h1;
    stored_b[60] = 2'h1;
    stored_c[60] = 2'h1;
    stored_a[61] = 2'h3;
    stored_b[61] = 2'h1;
    stored_c[61] = 2'h3;
    stored_a[62] = 2'h2;
    stored_b[62] = 2'h1;
    stored_c[62] = 2'h2;
    stored_a[63] = 2'h1;
    stored_b[63] = 2'h1;
    stored_c[63] = 2'h1;
    {done, failed, file, fetched, checked} = 0;
    if (!$value$plusargs("seed=%d", random)) random = 1;
    random = (random << 1) * 32'h9e3779b9 + 1;
    if ($value$plusargs("vectors=%s", path)) begin
      file = $fopen(path, "r");
      if (file == 0) begin
        $display("FAIL: cannot open the vectors");
        fail;
      end
    end
  end

  localparam SHARES = 2;
  localparam RANDOM_BITS = 2;
  localparam OTHERS = (SHARES - 1) * WIDTH;
  localparam WORDS = (2 * OTHERS + RANDOM_BITS + 31) / 32;

  reg [SHARES*WIDTH-1:0] a, b;
  reg [RANDOM_BITS-1:0] r;
  wire [SHARES*WIDTH-1:0] c;

  gf_mul dut (
      .clk(clk),
      .a(a),
      .b(b),
      .r(r),
      .c(c)
  );

  reg [32*WORDS-1:0] pool;
  reg [WIDTH-1:0] earlier_a, earlier_b, earlier_c;
  reg have_earlier = 1'b0;
  integer word;

  function [WIDTH-1:0] sum(input [OTHERS-1:0] others, input [WIDTH-1:0] last);
    integer share;
    begin
      sum = last;
      for (share = 0; share < SHARES - 1; share = share + 1) sum = sum ^ others[share*WIDTH+:WIDTH];
    end
  endfunction

  always @(posedge clk) begin
    if (have_earlier) begin
      check(earlier_a, earlier_b, earlier_c, sum(c[OTHERS-1:0], c[OTHERS+:WIDTH]));
      checked = checked + 1;
    end
    if (fetched > 0) begin
      {have_earlier, earlier_a, earlier_b, earlier_c} = {have_next, next_a, next_b, next_c};
      if (!have_earlier) conclude;
    end
    fetch;
    for (word = 0; word < WORDS; word = word + 1) begin
      roll;
      pool[32*word+:32] = random * 32'h9e3779b9;
    end
    a <= {sum(pool[0+:OTHERS], next_a), pool[0+:OTHERS]};
    b <= {sum(pool[OTHERS+:OTHERS], next_b), pool[OTHERS+:OTHERS]};
    r <= pool[2*OTHERS+:RANDOM_BITS];
  end
endmodule
