  localparam [K:0] P = 4'd5;

  function [K-1:0] plus(input [K-1:0] x, input [K-1:0] y);
    reg [K:0] excess;
    begin
      excess = {1'b0, x} + {1'b0, y} - P;
      plus = excess[K] ? x + y : excess[K-1:0];
    end
  endfunction
