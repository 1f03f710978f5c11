// Drives a module under a claim's conditions, and prints its result for each case.
// Every input changes after time zero, and each step outlasts the delays in the module.
module gfgen_bench;
  localparam COUNT = 1;
  localparam WIDTH = 1;
  localparam RESULT_WIDTH = 1;
  localparam LATENCY = 0;
  localparam HAS_RESET = 0;
  localparam HOLD = 0;
  localparam STEP = 100000;

  reg [WIDTH-1:0] cases[0:COUNT-1];
  reg [WIDTH-1:0] operands;
  reg clock, resetting, starting, tied;
  wire [RESULT_WIDTH-1:0] result;
  integer i;

  // insert: instance

  task tick;
    begin
      #STEP clock = 1'b1;
      #STEP clock = 1'b0;
      #STEP;
    end
  endtask

  initial begin
    $readmemb("gfgen_cases.txt", cases);
    #STEP {clock, tied} = 2'b01;
    for (i = 0; i < COUNT; i = i + 1) begin
      if (HAS_RESET != 0) begin
        {resetting, starting, operands} = {2'b10, ~cases[i]};
        tick;
      end
      {resetting, starting, operands} = {2'b01, cases[i]};
      repeat (LATENCY) begin
        tick;
        {starting, operands} = {1'b0, HOLD != 0 ? cases[i] : ~cases[i]};
      end
      #STEP $display("\ngfgen_result %b", result);
      $fflush;
    end
    $finish;
  end
endmodule
