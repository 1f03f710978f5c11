// A multiplier for GF(2^11) that only trying every input can prove, which takes two tasks.
module m (input [10:0] a, b, output reg [10:0] c);
  integer k;
  always @* begin
    c = 0;
    if (a != 0)
      for (k = 10; k >= 0; k = k - 1) c = (c << 1) ^ (c[10] ? 5 : 0) ^ (b[k] ? a : 0);
  end
endmodule
