`default_nettype wire
/* verilator lint_restore */
