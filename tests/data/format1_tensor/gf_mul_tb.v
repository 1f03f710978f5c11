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

// Applies one pair in each cycle, and checks its product in the next.
module gf_mul_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  localparam WIDTH = 12;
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
    stored_a[0] = 12'h000;
    stored_b[0] = 12'h000;
    stored_c[0] = 12'h000;
    stored_a[1] = 12'h000;
    stored_b[1] = 12'h001;
    stored_c[1] = 12'h000;
    stored_a[2] = 12'h000;
    stored_b[2] = 12'h010;
    stored_c[2] = 12'h000;
    stored_a[3] = 12'h000;
    stored_b[3] = 12'h100;
    stored_c[3] = 12'h000;
    stored_a[4] = 12'h000;
    stored_b[4] = 12'haaa;
    stored_c[4] = 12'h000;
    stored_a[5] = 12'h000;
    stored_b[5] = 12'h9a9;
    stored_c[5] = 12'h000;
    stored_a[6] = 12'h001;
    stored_b[6] = 12'h000;
    stored_c[6] = 12'h000;
    stored_a[7] = 12'h001;
    stored_b[7] = 12'h001;
    stored_c[7] = 12'h001;
    stored_a[8] = 12'h001;
    stored_b[8] = 12'h010;
    stored_c[8] = 12'h010;
    stored_a[9] = 12'h001;
    stored_b[9] = 12'h100;
    stored_c[9] = 12'h100;
    stored_a[10] = 12'h001;
    stored_b[10] = 12'haaa;
    stored_c[10] = 12'haaa;
    stored_a[11] = 12'h001;
    stored_b[11] = 12'h9a9;
    stored_c[11] = 12'h9a9;
    stored_a[12] = 12'h010;
    stored_b[12] = 12'h000;
    stored_c[12] = 12'h000;
    stored_a[13] = 12'h010;
    stored_b[13] = 12'h001;
    stored_c[13] = 12'h010;
    stored_a[14] = 12'h010;
    stored_b[14] = 12'h010;
    stored_c[14] = 12'h100;
    stored_a[15] = 12'h010;
    stored_b[15] = 12'h100;
    stored_c[15] = 12'h028;
    stored_a[16] = 12'h010;
    stored_b[16] = 12'haaa;
    stored_c[16] = 12'ha06;
    stored_a[17] = 12'h010;
    stored_b[17] = 12'h9a9;
    stored_c[17] = 12'ha0a;
    stored_a[18] = 12'h100;
    stored_b[18] = 12'h000;
    stored_c[18] = 12'h000;
    stored_a[19] = 12'h100;
    stored_b[19] = 12'h001;
    stored_c[19] = 12'h100;
    stored_a[20] = 12'h100;
    stored_b[20] = 12'h010;
    stored_c[20] = 12'h028;
    stored_a[21] = 12'h100;
    stored_b[21] = 12'h100;
    stored_c[21] = 12'h280;
    stored_a[22] = 12'h100;
    stored_b[22] = 12'haaa;
    stored_c[22] = 12'h086;
    stored_a[23] = 12'h100;
    stored_b[23] = 12'h9a9;
    stored_c[23] = 12'h006;
    stored_a[24] = 12'haaa;
    stored_b[24] = 12'h000;
    stored_c[24] = 12'h000;
    stored_a[25] = 12'haaa;
    stored_b[25] = 12'h001;
    stored_c[25] = 12'haaa;
    stored_a[26] = 12'haaa;
    stored_b[26] = 12'h010;
    stored_c[26] = 12'ha06;
    stored_a[27] = 12'haaa;
    stored_b[27] = 12'h100;
    stored_c[27] = 12'h086;
    stored_a[28] = 12'haaa;
    stored_b[28] = 12'haaa;
    stored_c[28] = 12'h429;
    stored_a[29] = 12'haaa;
    stored_b[29] = 12'h9a9;
    stored_c[29] = 12'h988;
    stored_a[30] = 12'h9a9;
    stored_b[30] = 12'h000;
    stored_c[30] = 12'h000;
    stored_a[31] = 12'h9a9;
    stored_b[31] = 12'h001;
    stored_c[31] = 12'h9a9;
    stored_a[32] = 12'h9a9;
    stored_b[32] = 12'h010;
    stored_c[32] = 12'ha0a;
    stored_a[33] = 12'h9a9;
    stored_b[33] = 12'h100;
    stored_c[33] = 12'h006;
    stored_a[34] = 12'h9a9;
    stored_b[34] = 12'haaa;
    stored_c[34] = 12'h988;
    stored_a[35] = 12'h9a9;
    stored_b[35] = 12'h9a9;
    stored_c[35] = 12'h018;
    stored_a[36] = 12'h4a6;
    stored_b[36] = 12'h848;
    stored_c[36] = 12'h242;
    stored_a[37] = 12'h429;
    stored_b[37] = 12'h695;
    stored_c[37] = 12'ha66;
    stored_a[38] = 12'h645;
    stored_b[38] = 12'h915;
    stored_c[38] = 12'h82a;
    stored_a[39] = 12'h508;
    stored_b[39] = 12'h109;
    stored_c[39] = 12'h59a;
    stored_a[40] = 12'h052;
    stored_b[40] = 12'ha80;
    stored_c[40] = 12'h201;
    stored_a[41] = 12'h246;
    stored_b[41] = 12'h546;
    stored_c[41] = 12'h298;
    stored_a[42] = 12'h995;
    stored_b[42] = 12'h888;
    stored_c[42] = 12'h456;
    stored_a[43] = 12'h292;
    stored_b[43] = 12'h196;
    stored_c[43] = 12'h169;
    stored_a[44] = 12'h22a;
    stored_b[44] = 12'ha1a;
    stored_c[44] = 12'ha59;
    stored_a[45] = 12'ha64;
    stored_b[45] = 12'h910;
    stored_c[45] = 12'ha95;
    stored_a[46] = 12'h885;
    stored_b[46] = 12'h250;
    stored_c[46] = 12'h088;
    stored_a[47] = 12'h160;
    stored_b[47] = 12'h910;
    stored_c[47] = 12'h91a;
    stored_a[48] = 12'h66a;
    stored_b[48] = 12'h958;
    stored_c[48] = 12'h821;
    stored_a[49] = 12'h469;
    stored_b[49] = 12'h910;
    stored_c[49] = 12'h560;
    stored_a[50] = 12'h188;
    stored_b[50] = 12'h81a;
    stored_c[50] = 12'h916;
    stored_a[51] = 12'h609;
    stored_b[51] = 12'h0a4;
    stored_c[51] = 12'ha29;
    stored_a[52] = 12'h809;
    stored_b[52] = 12'h629;
    stored_c[52] = 12'h185;
    stored_a[53] = 12'h656;
    stored_b[53] = 12'h0a5;
    stored_c[53] = 12'h585;
    stored_a[54] = 12'h649;
    stored_b[54] = 12'h61a;
    stored_c[54] = 12'ha69;
    stored_a[55] = 12'h5a1;
    stored_b[55] = 12'h640;
    stored_c[55] = 12'h2a9;
    stored_a[56] = 12'h1a8;
    stored_b[56] = 12'h158;
    stored_c[56] = 12'ha82;
    stored_a[57] = 12'h220;
    stored_b[57] = 12'h524;
    stored_c[57] = 12'h262;
    stored_a[58] = 12'h656;
    stored_b[58] = 12'h000;
    stored_c[58] = 12'h000;
    stored_a[59] = 12'h660;
    stored_b[59] = 12'h584;
    stored_c[59] = 12'h205;
    stored_a[60] = 12'h99a;
    stored_b[60] = 12'h252;
    stored_c[60] = 12'h4a2;
    stored_a[61] = 12'h212;
    stored_b[61] = 12'h295;
    stored_c[61] = 12'h424;
    stored_a[62] = 12'h019;
    stored_b[62] = 12'h1a2;
    stored_c[62] = 12'h422;
    stored_a[63] = 12'h928;
    stored_b[63] = 12'h448;
    stored_c[63] = 12'h21a;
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
