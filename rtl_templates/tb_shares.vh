  // In each cycle, the operands get new random shares and the core fresh masks.
  localparam SHARES = 2;
  localparam RANDOM_BITS = 8;
  localparam B_WIDTH = 8;  // Of one share. That of a is the widest.
  localparam C_WIDTH = 8;
  localparam OTHERS = (SHARES - 1) * WIDTH;
  localparam WORDS = (2 * OTHERS + RANDOM_BITS + 31) / 32;

  // The lowest `width` bits are the sum of `last` and of the other shares, which have that width.
  function [WIDTH-1:0] sum(input [OTHERS-1:0] others, input [WIDTH-1:0] last, input integer width);
    integer share;
    begin
      sum = last;
      for (share = 0; share < SHARES - 1; share = share + 1) sum = sum ^ others[share*width+:WIDTH];
    end
  endfunction

  wire [SHARES*C_WIDTH-1:0] shared_c;
  wire [SHARES*WIDTH-1:0] zeros = 0;
  /* verilator lint_off UNUSED */
  reg [32*WORDS-1:0] pool;  // Rounded up to whole words.
  wire [WIDTH-1:0] last_b = sum(pool[OTHERS+:OTHERS], b, B_WIDTH);
  wire [SHARES*(WIDTH+C_WIDTH)-1:0] padded_c = {zeros, shared_c};
  wire [WIDTH-1:0] whole_c = sum(padded_c[C_WIDTH+:OTHERS], padded_c[0+:WIDTH], C_WIDTH);
  /* verilator lint_on UNUSED */
  wire [SHARES*WIDTH-1:0] shared_a = {sum(pool[0+:OTHERS], a, WIDTH), pool[0+:OTHERS]};
  wire [SHARES*B_WIDTH-1:0] shared_b = {last_b[B_WIDTH-1:0], pool[OTHERS+:(SHARES-1)*B_WIDTH]};
  wire [RANDOM_BITS-1:0] shared_r = pool[2*OTHERS+:RANDOM_BITS];
  assign c[C_WIDTH-1:0] = whole_c[C_WIDTH-1:0];

  task draw_shares;
    reg [32*WORDS-1:0] drawn;
    integer word;
    begin
      for (word = 0; word < WORDS; word = word + 1) begin
        roll;
        drawn[32*word+:32] = random * 32'h9e3779b9;
      end
      pool <= drawn;
    end
  endtask

