#!/usr/bin/env bash
# Checks the format, the order of the folders, the C, the shell and the Python.
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

install_basics
install_packages git libcmocka-dev clang-format clang-tidy libomp-dev shellcheck
install_python

git ls-files -z '*.c' '*.h' '*.cpp' | xargs -0 clang-format --dry-run --Werror
scripts/check_folders.sh
shellcheck -x .ci/run scripts/*.sh docs/examples/*/*.sh
ruff check --quiet .
ruff format --check --quiet .
mypy --strict scripts/bench scripts/fusesoc scripts/manual docs/examples/tensor docs/examples/*/make_*.py
cmake -S . -B build/lint -DBUILD_TESTING=ON >/dev/null
# One file at a time: with several, the analyzer loses track of va_start.
git ls-files -z '*.c' |
    xargs -0 -n 1 -P "$(nproc)" clang-tidy --quiet -p build/lint 2> >(grep -v 'generated\.$' >&2)
echo "lint: clean"
