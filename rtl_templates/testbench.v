// A self-checking test bench for NAME. It prints PASS, or prints FAIL and stops with an error.
// The stored products come from FLINT. Options:
//   +vectors=FILE  check the lines "a b c" of FILE, in hexadecimal, in place of the stored ones
//   +seed=N        seed the stalls, the shares and the masks
//   +waves=FILE    write the multiplier's ports to a VCD file
module NAME_tb;
  reg clk = 1'b0;
  reg [8*256-1:0] waves;
  wire done, failed;

  NAME_tb_driver driver (
      .clk(clk),
      .done(done),
      .failed(failed)
  );

  initial begin
    if ($value$plusargs("waves=%s", waves)) begin
      $dumpfile(waves);
      $dumpvars(1, driver.dut);
    end
    while (done !== 1'b1) #5 clk = !clk;
    if (failed) $fatal(1, "NAME is wrong");
    $finish;
  end
endmodule
