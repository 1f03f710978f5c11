#!/usr/bin/env bash
# Measures gfgen and rewrites docs/results.md. Name sections to redo only those:
#   scripts/bench.sh [products] [gates] [luts] [route] [masking] [speed]
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

install_basics
install_packages time
install_python
build_in build -DBUILD_TESTING=OFF
python scripts/bench/main.py "$@"
