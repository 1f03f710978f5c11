#!/usr/bin/env bash
# Checks that the checkout writes the same bytes as a commit, for each design of
# tests/data/designs.txt. For changes that should alter no circuit.
#   scripts/same_output.sh [COMMIT]    (default: HEAD)
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

install_basics
build_in build -DBUILD_TESTING=OFF
build_revision "${1:-HEAD}"
scripts/compare_programs.sh "$revision_program" build/gfgen <tests/data/designs.txt
