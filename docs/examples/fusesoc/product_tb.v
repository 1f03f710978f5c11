// Multiplies the two bytes of the example in FIPS 197, section 4.2.
module product_tb;
  reg clk = 1'b0;
  wire [7:0] c;

  aes_mul u_mul (.clk(clk), .ce(1'b1), .a(8'h57), .b(8'h83), .c(c));

  initial begin
    repeat (4) #1 clk = !clk;
    $display("57 * 83 = %h", c);
  end
endmodule
