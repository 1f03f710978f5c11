// c = BY a in GF(2^E). Synthesis folds the constant, which leaves only XORs.
module NAME_fq_scale #(
    parameter E = 2,
    parameter [E-1:0] BY = 1
) (
    input  wire [E-1:0] a,
    output wire [E-1:0] c
);
  `include "times_binary.vh"

  assign c = times(a, BY);
endmodule
