#!/usr/bin/env bash
# Fuzzes the parsers under the sanitizers. Arguments go to libFuzzer; the default is a short seeded run.
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

install_basics
install_packages libcmocka-dev clang libclang-rt-dev

cmake -S . -B build/fuzz -DBUILD_TESTING=ON -DCMAKE_C_COMPILER=clang -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_C_FLAGS=-O1 -DGFGEN_WERROR=ON -DGFGEN_SANITIZE=address,undefined,fuzzer-no-link >/dev/null
cmake --build build/fuzz --target fuzz_parsers --parallel "$(nproc)" >/dev/null
mkdir -p build/fuzz/corpus
(($#)) || set -- -seed=1 -runs=50000
build/fuzz/tests/fuzz_parsers -max_len=2048 -verbosity=0 -print_final_stats=1 \
    -artifact_prefix=build/fuzz/ "$@" build/fuzz/corpus tests/fuzz/corpus
