// The DSP block of an UltraScale+ as Yosys uses it: a multiplier with no registers. With any other
// setting it gives x, and the netlist needs the vendor's model.
module DSP48E2 #(
    parameter ACASCREG = 1, ADREG = 1, ALUMODEREG = 1, AREG = 1, BCASCREG = 1, BREG = 1,
    parameter CARRYINREG = 1, CARRYINSELREG = 1, CREG = 1, DREG = 1, INMODEREG = 1, MREG = 1,
    parameter OPMODEREG = 1, PREG = 1,
    parameter AMULTSEL = "A", BMULTSEL = "B", A_INPUT = "DIRECT", B_INPUT = "DIRECT",
    parameter USE_MULT = "MULTIPLY", USE_SIMD = "ONE48"
) (
    input  wire [29:0] A, ACIN,
    input  wire [17:0] B, BCIN,
    input  wire [47:0] C, PCIN,
    input  wire [26:0] D,
    input  wire [ 3:0] ALUMODE,
    input  wire [ 4:0] INMODE,
    input  wire [ 8:0] OPMODE,
    input  wire [ 2:0] CARRYINSEL,
    input  wire        CARRYIN,
    output wire [47:0] P
);
  localparam IS_PLAIN = (AREG | BREG | MREG | PREG) == 0 && AMULTSEL == "A" && BMULTSEL == "B" &&
      A_INPUT == "DIRECT" && B_INPUT == "DIRECT" && USE_MULT == "MULTIPLY" && USE_SIMD == "ONE48";
  wire signed [47:0] product = $signed(A[26:0]) * $signed(B);
  assign P = IS_PLAIN && OPMODE == 9'd5 && {ALUMODE, INMODE, CARRYINSEL, CARRYIN} == 0 ? product
      : 48'bx;
endmodule
