// The usual masked multiplier: domain-oriented masking around S^2 whole field multipliers.
module field_level_dom #(
    parameter N = 8,
    parameter S = 2
) (
    input  wire                   clk,
    input  wire [        S*N-1:0] a,
    input  wire [        S*N-1:0] b,
    input  wire [S*(S-1)/2*N-1:0] r,
    output wire [        S*N-1:0] c
);
  genvar i, j;
  generate
    for (i = 0; i < S; i = i + 1) begin : domain
      for (j = 0; j < S; j = j + 1) begin : term
        localparam PAIR = i > j ? i * (i - 1) / 2 + j : j * (j - 1) / 2 + i;
        wire [N-1:0] product, sum;
        reg [N-1:0] held;

        gf_mul multiplier (
            .a(a[i*N+:N]),
            .b(b[j*N+:N]),
            .c(product)
        );

        if (i == j) always @(posedge clk) held <= product;
        else always @(posedge clk) held <= product ^ r[PAIR*N+:N];

        if (j == 0) assign sum = held;
        else assign sum = term[j-1].sum ^ held;
      end
      assign c[i*N+:N] = term[S-1].sum;
    end
  endgenerate
endmodule
