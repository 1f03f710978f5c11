// c = a + b in GF(3). A trit is 00, 01 or 10, and swapping its two wires negates it.
module NAME_add (
    input  wire [1:0] a,
    input  wire [1:0] b,
    output wire [1:0] c
);
  wire differ = (a[0] | b[1]) ^ (a[1] | b[0]);
  assign c = {differ ^ (a[0] | b[0]), differ ^ (a[1] | b[1])};
endmodule
