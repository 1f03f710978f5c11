// c = a + b in GF(P^E), on E digits of K bits.
module NAME_fq_add #(
    parameter E = 1,
    parameter K = 3
) (
    input  wire [E*K-1:0] a,
    input  wire [E*K-1:0] b,
    output wire [E*K-1:0] c
);
  `include "plus_odd.vh"

  genvar i;
  generate
    for (i = 0; i < E; i = i + 1) begin : digit
      assign c[i*K+:K] = plus(a[i*K+:K], b[i*K+:K]);
    end
  endgenerate
endmodule
