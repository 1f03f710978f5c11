#!/usr/bin/env bash
# Measures gfgen and rewrites docs/results.md. Name some of these sections to redo only them:
#   products gates fewest luts hierarchy depths pairs sharing operations small digits primes
#   wide formulas linear stages route clock masking speed
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

install_basics
install_packages time nextpnr-ice40
install_python
build_in build -DBUILD_TESTING=OFF
python scripts/bench/main.py "$@"
