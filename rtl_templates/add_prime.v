// c = a + b modulo the prime P, on K bits.
module NAME_add #(
    parameter K = 3
) (
    input  wire [K-1:0] a,
    input  wire [K-1:0] b,
    output wire [K-1:0] c
);
  localparam [K:0] P = 4'd5;

  wire [K:0] excess = {1'b0, a} + {1'b0, b} - P;
  assign c = excess[K] ? a + b : excess[K-1:0];
endmodule
