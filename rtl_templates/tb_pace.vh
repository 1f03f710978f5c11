  // The core has no in_ready, so the sender keeps to its interval.
  integer paced = 0;  // The cycles since the core began on a pair, or 0.
  wire begins = in_valid && paced == 0;
  assign in_ready = !rst && paced == WAIT;
  always @(posedge clk) paced <= !rst && (begins || paced != 0) ? (paced + 1) % INTERVAL : 0;
