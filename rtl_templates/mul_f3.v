// c = a b in GF(3). The result is never 11.
module NAME_mul (
    input  wire [1:0] a,
    input  wire [1:0] b,
    output wire [1:0] c
);
  wire nonzero = (a[0] ^ a[1]) & (b[0] ^ b[1]);
  wire negative = nonzero & (a[1] ^ b[1]);
  assign c = {negative, nonzero ^ negative};
endmodule
