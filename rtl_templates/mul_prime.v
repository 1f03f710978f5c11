// c = a b modulo the prime P, on K bits, by doubling and adding.
module NAME_mul #(
    parameter K = 3
) (
    input  wire [K-1:0] a,
    input  wire [K-1:0] b,
    output wire [K-1:0] c
);
  localparam [K:0] P = 4'd5;

  genvar i;
  generate
    for (i = 0; i < K; i = i + 1) begin : step
      wire [K-1:0] multiple;  // a 2^i
      wire [K-1:0] sum;  // a b[i:0]
      wire [K-1:0] term = multiple & {K{b[i]}};
      if (i == 0) begin : first
        assign multiple = a;
        assign sum = term;
      end else begin : next
        wire [K:0] double_excess = {step[i-1].multiple, 1'b0} - P;
        wire [K:0] sum_excess = {1'b0, step[i-1].sum} + {1'b0, term} - P;
        assign multiple = double_excess[K] ? step[i-1].multiple << 1 : double_excess[K-1:0];
        assign sum = sum_excess[K] ? step[i-1].sum + term : sum_excess[K-1:0];
      end
    end
  endgenerate

  assign c = step[K-1].sum;
endmodule
