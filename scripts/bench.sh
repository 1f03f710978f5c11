#!/usr/bin/env bash
# Measures gfgen and rewrites docs/results.md. Name some of these sections to redo only them:
#   products gates fewest luts depths pairs sharing operations small digits primes route clock
#   masking speed
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

install_basics
install_packages git time
install_python
build_in build -DBUILD_TESTING=OFF
if [[ $# == 0 || " $* " == *" speed "* ]]; then
    build_revision 291e1e4
    export GFGEN_RELEASE=$revision_program
fi
python scripts/bench/main.py "$@"
