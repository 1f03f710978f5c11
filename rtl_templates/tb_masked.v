// Splits each pair into random shares, draws fresh masks, and checks the sum of the result's shares.
module NAME_tb_driver (
    input  wire clk,
    output reg  done,
    output reg  failed
);
  `include "tb_common.vh"

  localparam SHARES = 2;
  localparam RANDOM_BITS = 8;
  localparam OTHERS = (SHARES - 1) * WIDTH;
  localparam WORDS = (2 * OTHERS + RANDOM_BITS + 31) / 32;

  reg [SHARES*WIDTH-1:0] a, b;
  reg [RANDOM_BITS-1:0] r;
  wire [SHARES*WIDTH-1:0] c;

  NAME dut (
      .clk(clk),
      .a(a),
      .b(b),
      .r(r),
      .c(c)
  );

  /* verilator lint_off UNUSED */
  reg [32*WORDS-1:0] pool;  // Rounded up to whole words.
  /* verilator lint_on UNUSED */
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
