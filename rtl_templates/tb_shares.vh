  // In each cycle, the operands get new random shares and the core fresh masks.
  localparam SHARES = 2;
  localparam RANDOM_BITS = 8;
  localparam OTHERS = (SHARES - 1) * WIDTH;
  localparam WORDS = (2 * OTHERS + RANDOM_BITS + 31) / 32;

  /* verilator lint_off UNUSED */
  reg [32*WORDS-1:0] pool;  // Rounded up to whole words.
  /* verilator lint_on UNUSED */
  wire [SHARES*WIDTH-1:0] shared_a = {sum(pool[0+:OTHERS], a), pool[0+:OTHERS]};
  wire [SHARES*WIDTH-1:0] shared_b = {sum(pool[OTHERS+:OTHERS], b), pool[OTHERS+:OTHERS]};
  wire [RANDOM_BITS-1:0] shared_r = pool[2*OTHERS+:RANDOM_BITS];
  wire [SHARES*WIDTH-1:0] shared_c;
  assign c = sum(shared_c[OTHERS-1:0], shared_c[OTHERS+:WIDTH]);

  function [WIDTH-1:0] sum(input [OTHERS-1:0] others, input [WIDTH-1:0] last);
    integer share;
    begin
      sum = last;
      for (share = 0; share < SHARES - 1; share = share + 1) sum = sum ^ others[share*WIDTH+:WIDTH];
    end
  endfunction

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

