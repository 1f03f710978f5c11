  localparam [E-1:0] TOP = 2'h3;  // The generator to the power E.

  function [E-1:0] times(input [E-1:0] x, input [E-1:0] y);
    integer i;
    begin
      times = {E{1'b0}};
      for (i = E - 1; i >= 0; i = i - 1)
        times = (times << 1) ^ (TOP & {E{times[E-1]}}) ^ (x & {E{y[i]}});
    end
  endfunction
