// c = BY a in GF(P^E), on E digits of K bits. Synthesis folds the constant.
module NAME_fq_scale #(
    parameter E = 1,
    parameter K = 3,
    parameter [E*K-1:0] BY = 1
) (
    input  wire [E*K-1:0] a,
    output wire [E*K-1:0] c
);
  `include "times_odd.vh"

  assign c = times(a, BY);
endmodule
