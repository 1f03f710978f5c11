// This file sets no timescale, so that it suits projects with and without one.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
`default_nettype none
