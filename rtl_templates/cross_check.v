// Drives a module under a claim's conditions, and prints its result for each case.
// Every input changes after time zero, and each step outlasts the delays in the module.
module gfgen_bench;
  localparam COUNT = 1;
  localparam WIDTH = 1;
  localparam RESULT_WIDTH = 1;
  localparam LATENCY = 0;
  localparam HAS_RESET = 0;
  localparam HOLD = 0;
  localparam B_CYCLE = 0;
  localparam STEP = 100000;

  reg [WIDTH-1:0] cases[0:COUNT-1];
  reg [WIDTH-1:0] operands, late, others;
  reg clock, resetting, starting, tied, spare;
  wire [RESULT_WIDTH-1:0] result;
  integer i, cycle;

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
      // What the claim leaves open changes from case to case, in no short pattern.
      others = HOLD != 0 || ^i ? cases[i] : ~cases[i];
      spare  = i % 3 == 0 ? 1'bx : ^(i >> 1);
      if (HAS_RESET != 0) begin
        {resetting, starting, operands} = {2'b10, ^i ? cases[i] : ~cases[i]};
        tick;
      end
      {resetting, starting, operands} = {2'b01, cases[i]};
      for (cycle = 0; cycle < LATENCY; cycle = cycle + 1) begin
        late = cycle == B_CYCLE ? cases[i] : others;
        tick;
        {starting, operands} = {1'b0, others};
      end
      #STEP $display("\ngfgen_result %b", result);
      $fflush;
    end
    $finish;
  end
endmodule
