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
    // Verilog-2005 has no task that sets the exit status, and Icarus takes $stop for a breakpoint.
`ifdef __ICARUS__
    if (failed) $finish_and_return(1);
`else
    if (failed) $stop;
`endif
    $finish;
  end
endmodule

