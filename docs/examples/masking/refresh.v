// Gives a value of N bits a new sharing, one cycle later. Each pair of shares adds the same fresh
// mask to both, so r has N bits for each of the S (S - 1) / 2 pairs. The register is needed: without
// it, a glitch in the multiplier shows the old share.
(* keep_hierarchy = "yes" *)
module refresh #(
    parameter N = 8,
    parameter S = 2
) (
    input  wire                   clk,
    input  wire [        S*N-1:0] shares,
    input  wire [S*(S-1)/2*N-1:0] r,
    output wire [        S*N-1:0] fresh
);
  genvar i, j;
  generate
    for (i = 0; i < S; i = i + 1) begin : share
      for (j = 0; j < S; j = j + 1) begin : other
        localparam PAIR = i > j ? i * (i - 1) / 2 + j : j * (j - 1) / 2 + i;
        wire [N-1:0] earlier, sum;

        if (j == 0) assign earlier = shares[i*N+:N];
        else assign earlier = other[j-1].sum;

        if (j == i) assign sum = earlier;
        else assign sum = earlier ^ r[PAIR*N+:N];
      end

      (* keep = "true" *) reg [N-1:0] held;
      always @(posedge clk) held <= other[S-1].sum;
      assign fresh[i*N+:N] = held;
    end
  endgenerate
endmodule
