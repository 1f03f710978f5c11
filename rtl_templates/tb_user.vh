  // Each pair has a tag that follows from its number.
  localparam USER = 8;
  reg  [USER-1:0] in_user;
  wire [USER-1:0] out_user;

  function [USER-1:0] tag(input integer pair);
    reg [31:0] mixed;
    integer i;
    begin
      mixed = pair;
      for (i = 0; i < USER; i = i + 1) begin
        mixed  = (mixed ^ mixed >> 15) * 32'h9e3779b9 + 1;
        tag[i] = mixed[31];
      end
    end
  endfunction
