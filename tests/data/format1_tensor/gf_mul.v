// c = a b in GF(9^3), modulo x^3 + x + 3
// Bits [4*i +: 4] of a, b and c are the coefficient of x^i, as 2 digits of 2 bits, lowest first,
// |  on the powers of a root of a^2 + 1.
// Construction crt: 5 products in GF(9), 18 additions, depth 9, latency 0.
// Made and proved by: gfgen generate --field 9^3 --modulus "x^3 + x + 3" --name gf_mul

`default_nettype none

module gf_mul (
    input  wire [11:0] a,
    input  wire [11:0] b,
    output wire [11:0] c
);
  wire [19:0] a_forms;
  wire [19:0] b_forms;
  wire [19:0] products;

  gf_mul_evaluate u_evaluate_a (.x(a), .forms(a_forms));
  gf_mul_evaluate u_evaluate_b (.x(b), .forms(b_forms));
  gf_mul_products u_products (.a(a_forms), .b(b_forms), .p(products));
  gf_mul_reconstruct u_reconstruct (.p(products), .c(c));
endmodule

// The linear forms of one operand.
module gf_mul_evaluate (
    input  wire [11:0] x,
    output reg  [19:0] forms
);
  wire [3:0] x0 = x[3:0];
  wire [3:0] x1 = x[7:4];
  wire [3:0] x2 = x[11:8];

  wire [3:0] s0;  gf_mul_fq_add u_s0 (.a(x0), .b(x2), .c(s0));
  wire [3:0] s1;  gf_mul_fq_scale #(.BY(4'h2)) u_s1 (.a(s0), .c(s1));
  wire [3:0] s2;  gf_mul_fq_add u_s2 (.a(x1), .b(s1), .c(s2));
  wire [3:0] s3;  gf_mul_fq_add u_s3 (.a(x1), .b(s0), .c(s3));
  wire [3:0] s4;  gf_mul_fq_scale #(.BY(4'h4)) u_s4 (.a(x1), .c(s4));
  wire [3:0] s5;  gf_mul_fq_add u_s5 (.a(x0), .b(s4), .c(s5));
  wire [3:0] s6;  gf_mul_fq_add u_s6 (.a(s0), .b(s5), .c(s6));

  always @* forms = {
    s6, s3, s2, x2, x0
  };
endmodule

// Forms of a times forms of b.
module gf_mul_products (
    input  wire [19:0] a,
    input  wire [19:0] b,
    output reg  [19:0] p
);
  wire [3:0] a0 = a[3:0];
  wire [3:0] a1 = a[7:4];
  wire [3:0] a2 = a[11:8];
  wire [3:0] a3 = a[15:12];
  wire [3:0] a4 = a[19:16];
  wire [3:0] b0 = b[3:0];
  wire [3:0] b1 = b[7:4];
  wire [3:0] b2 = b[11:8];
  wire [3:0] b3 = b[15:12];
  wire [3:0] b4 = b[19:16];

  wire [3:0] m0;  gf_mul_fq_mul u_m0 (.a(a1), .b(b1), .c(m0));
  wire [3:0] m1;  gf_mul_fq_mul u_m1 (.a(a0), .b(b0), .c(m1));
  wire [3:0] m2;  gf_mul_fq_mul u_m2 (.a(a2), .b(b2), .c(m2));
  wire [3:0] m3;  gf_mul_fq_mul u_m3 (.a(a3), .b(b3), .c(m3));
  wire [3:0] m4;  gf_mul_fq_mul u_m4 (.a(a4), .b(b4), .c(m4));

  always @* p = {
    m4, m3, m2, m1, m0
  };
endmodule

// The result, as sums of the products.
module gf_mul_reconstruct (
    input  wire [19:0] p,
    output reg  [11:0] c
);
  wire [3:0] p0 = p[3:0];
  wire [3:0] p1 = p[7:4];
  wire [3:0] p2 = p[11:8];
  wire [3:0] p3 = p[15:12];
  wire [3:0] p4 = p[19:16];

  wire [3:0] s0;  gf_mul_fq_scale #(.BY(4'h2)) u_s0 (.a(p1), .c(s0));
  wire [3:0] s1;  gf_mul_fq_add u_s1 (.a(p0), .b(s0), .c(s1));
  wire [3:0] s2;  gf_mul_fq_scale #(.BY(4'h5)) u_s2 (.a(s1), .c(s2));
  wire [3:0] s3;  gf_mul_fq_add u_s3 (.a(p2), .b(s2), .c(s3));
  wire [3:0] s4;  gf_mul_fq_scale #(.BY(4'h9)) u_s4 (.a(p4), .c(s4));
  wire [3:0] s5;  gf_mul_fq_add u_s5 (.a(p3), .b(s4), .c(s5));
  wire [3:0] s6;  gf_mul_fq_scale #(.BY(4'h4)) u_s6 (.a(s5), .c(s6));
  wire [3:0] s7;  gf_mul_fq_add u_s7 (.a(s3), .b(s6), .c(s7));
  wire [3:0] s8;  gf_mul_fq_add u_s8 (.a(p2), .b(p3), .c(s8));
  wire [3:0] s9;  gf_mul_fq_add u_s9 (.a(p1), .b(p4), .c(s9));
  wire [3:0] s10;  gf_mul_fq_scale #(.BY(4'h2)) u_s10 (.a(s9), .c(s10));
  wire [3:0] s11;  gf_mul_fq_add u_s11 (.a(s8), .b(s10), .c(s11));
  wire [3:0] s12;  gf_mul_fq_scale #(.BY(4'h2)) u_s12 (.a(s8), .c(s12));
  wire [3:0] s13;  gf_mul_fq_add u_s13 (.a(s1), .b(s12), .c(s13));
  wire [3:0] s14;  gf_mul_fq_scale #(.BY(4'h6)) u_s14 (.a(s7), .c(s14));
  wire [3:0] s15;  gf_mul_fq_scale #(.BY(4'h8)) u_s15 (.a(s11), .c(s15));

  always @* c = {
    s13, s15, s14
  };
endmodule

// c = a b in GF(P^E), on E digits of K bits.
module gf_mul_fq_mul #(
    parameter E = 2,
    parameter K = 2
) (
    input  wire [E*K-1:0] a,
    input  wire [E*K-1:0] b,
    output wire [E*K-1:0] c
);
  localparam [K:0] P = 3'd3;

  function [K-1:0] plus(input [K-1:0] x, input [K-1:0] y);
    reg [K:0] excess;
    begin
      excess = {1'b0, x} + {1'b0, y} - P;
      plus = excess[K] ? x + y : excess[K-1:0];
    end
  endfunction

  localparam [E*K-1:0] TOP = 4'h2;  // The generator to the power E.

  // sum + x y, on digits, by doubling and adding.
  function [K-1:0] plus_product(input [K-1:0] sum, input [K-1:0] x, input [K-1:0] y);
    integer i;
    reg [K-1:0] multiple;
    begin
      plus_product = sum;
      multiple = x;
      for (i = 0; i < K; i = i + 1) begin
        plus_product = plus(plus_product, multiple & {K{y[i]}});
        multiple = plus(multiple, multiple);
      end
    end
  endfunction

  function [E*K-1:0] times(input [E*K-1:0] x, input [E*K-1:0] y);
    integer i, j;
    reg [K-1:0] overflow;
    begin
      times = {(E * K) {1'b0}};
      for (i = E - 1; i >= 0; i = i - 1) begin
        overflow = times[E*K-1-:K];
        times = times << K;
        for (j = 0; j < E; j = j + 1) begin
          if (i < E - 1) times[j*K+:K] = plus_product(times[j*K+:K], overflow, TOP[j*K+:K]);
          times[j*K+:K] = plus_product(times[j*K+:K], x[j*K+:K], y[i*K+:K]);
        end
      end
    end
  endfunction

  assign c = times(a, b);
endmodule

// c = a + b in GF(P^E), on E digits of K bits.
module gf_mul_fq_add #(
    parameter E = 2,
    parameter K = 2
) (
    input  wire [E*K-1:0] a,
    input  wire [E*K-1:0] b,
    output wire [E*K-1:0] c
);
  localparam [K:0] P = 3'd3;

  function [K-1:0] plus(input [K-1:0] x, input [K-1:0] y);
    reg [K:0] excess;
    begin
      excess = {1'b0, x} + {1'b0, y} - P;
      plus = excess[K] ? x + y : excess[K-1:0];
    end
  endfunction

  genvar i;
  generate
    for (i = 0; i < E; i = i + 1) begin : digit
      assign c[i*K+:K] = plus(a[i*K+:K], b[i*K+:K]);
    end
  endgenerate
endmodule

// c = BY a in GF(P^E), on E digits of K bits. Synthesis folds the constant.
module gf_mul_fq_scale #(
    parameter E = 2,
    parameter K = 2,
    parameter [E*K-1:0] BY = 1
) (
    input  wire [E*K-1:0] a,
    output wire [E*K-1:0] c
);
  localparam [K:0] P = 3'd3;

  function [K-1:0] plus(input [K-1:0] x, input [K-1:0] y);
    reg [K:0] excess;
    begin
      excess = {1'b0, x} + {1'b0, y} - P;
      plus = excess[K] ? x + y : excess[K-1:0];
    end
  endfunction

  localparam [E*K-1:0] TOP = 4'h2;  // The generator to the power E.

  // sum + x y, on digits, by doubling and adding.
  function [K-1:0] plus_product(input [K-1:0] sum, input [K-1:0] x, input [K-1:0] y);
    integer i;
    reg [K-1:0] multiple;
    begin
      plus_product = sum;
      multiple = x;
      for (i = 0; i < K; i = i + 1) begin
        plus_product = plus(plus_product, multiple & {K{y[i]}});
        multiple = plus(multiple, multiple);
      end
    end
  endfunction

  function [E*K-1:0] times(input [E*K-1:0] x, input [E*K-1:0] y);
    integer i, j;
    reg [K-1:0] overflow;
    begin
      times = {(E * K) {1'b0}};
      for (i = E - 1; i >= 0; i = i - 1) begin
        overflow = times[E*K-1-:K];
        times = times << K;
        for (j = 0; j < E; j = j + 1) begin
          if (i < E - 1) times[j*K+:K] = plus_product(times[j*K+:K], overflow, TOP[j*K+:K]);
          times[j*K+:K] = plus_product(times[j*K+:K], x[j*K+:K], y[i*K+:K]);
        end
      end
    end
  endfunction

  assign c = times(a, BY);
endmodule

`default_nettype wire
