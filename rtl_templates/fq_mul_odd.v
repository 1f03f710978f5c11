// c = a b in GF(P^E), on E digits of K bits.
module NAME_fq_mul #(
    parameter E = 1,
    parameter K = 3
) (
    input  wire [E*K-1:0] a,
    input  wire [E*K-1:0] b,
    output wire [E*K-1:0] c
);
  `include "times_odd.vh"

  assign c = times(a, b);
endmodule
