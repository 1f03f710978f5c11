// Prepares one value for the port b of gf_mul. It is combinational, and suits only the core that
// |  it was generated with.
// Bit i of a value is the coefficient of x^i.
// This command makes and proves the same files again:
//   gfgen generate --field 2^4 --modulus "x^4 + x + 1" --terms 2 --lanes 2 --addend --prepared --stages 2 --name gf_mul -o gf_mul

// This file sets no timescale, so that it suits projects with and without one.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
`default_nettype none

module gf_mul_prepare (
    input  wire [3:0] b,
    output wire [8:0] prepared
);
  wire b0 = b[0];
  wire b1 = b[1];
  wire b2 = b[2];
  wire b3 = b[3];

  // Evaluate: sums of the operand's coefficients.
  wire s0 = b1 ^ b2;
  wire s1 = b2 ^ b3;
  wire s2 = b1 ^ b3;
  wire s3 = b0 ^ s2;

  // Local: sums that several small products read.
  wire s4 = b3 ^ s0;
  wire s5 = b0 ^ s1;
  wire s6 = b2 ^ s3;

  assign prepared = {
    s3, s6, b2, s5, b0, s1, s0, s4, b3
  };
endmodule

`default_nettype wire
/* verilator lint_restore */
