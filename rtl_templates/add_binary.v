// c = a + b in GF(2^E).
module NAME_add #(
    parameter E = 2
) (
    input  wire [E-1:0] a,
    input  wire [E-1:0] b,
    output wire [E-1:0] c
);
  assign c = a ^ b;
endmodule
