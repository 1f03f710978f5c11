// c = a + b in GF(3). A trit is 00, 01 or 10, and swapping its two wires negates it.
module NAME_add (
    input  wire [1:0] a,
    input  wire [1:0] b,
    output wire [1:0] c
);
  wire same_low = a[0] ~^ b[0], same_high = a[1] ~^ b[1];
  assign c = {same_low & (same_high ~^ a[0]), same_high & (same_low ~^ a[1])};
endmodule
