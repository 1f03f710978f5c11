#!/usr/bin/env bash
# Draws the manual's figures again, and puts today's output under each command that it shows.
# Name some pages, such as README.md, to redo only their commands.
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

install_basics
install_packages nextpnr-ice40
install_python
build_in build -DBUILD_TESTING=OFF
(($#)) || python scripts/manual/figures.py
python scripts/manual/transcripts.py "$@"
