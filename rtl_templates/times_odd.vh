  `include "plus_odd.vh"

  localparam [E*K-1:0] TOP = 3'h0;  // The generator to the power E.

  // sum + x y, on digits, by doubling and adding.
  function [K-1:0] plus_product(input [K-1:0] sum, input [K-1:0] x, input [K-1:0] y);
    integer i;
    reg [K-1:0] multiple;
    begin
      plus_product = sum;
      multiple = x;
      for (i = 0; i < K; i = i + 1) begin
        plus_product = plus(plus_product, multiple & {K{y[i]}});
        multiple = plus(multiple, multiple);
      end
    end
  endfunction

  function [E*K-1:0] times(input [E*K-1:0] x, input [E*K-1:0] y);
    integer i, j;
    reg [K-1:0] overflow;
    begin
      times = {(E * K) {1'b0}};
      for (i = E - 1; i >= 0; i = i - 1) begin
        overflow = times[E*K-1-:K];
        times = times << K;
        for (j = 0; j < E; j = j + 1) begin
          if (i < E - 1) times[j*K+:K] = plus_product(times[j*K+:K], overflow, TOP[j*K+:K]);
          times[j*K+:K] = plus_product(times[j*K+:K], x[j*K+:K], y[i*K+:K]);
        end
      end
    end
  endfunction
