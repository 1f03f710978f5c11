#!/usr/bin/env bash
# Runs the threaded parts under ThreadSanitizer. It takes Clang's OpenMP, since GCC's hides its
# locks from the sanitizer.
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

install_basics
install_packages libcmocka-dev clang libclang-rt-dev libomp-dev

cmake -S . -B build/races -DBUILD_TESTING=ON -DCMAKE_C_COMPILER=clang -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_C_FLAGS=-O1 -DGFGEN_WERROR=ON -DGFGEN_SANITIZE=thread >/dev/null
cmake --build build/races --target gfgen test_parallel racy --parallel "$(nproc)" >/dev/null

export TSAN_OPTIONS="halt_on_error=1 exitcode=66 ignore_noninstrumented_modules=1"
export OMP_WAIT_POLICY=passive
# The sanitizer needs its own place in the address space.
checked() {
    setarch --addr-no-randomize "$@"
}

status=0
checked build/races/tests/racy 2>build/races/racy.log || status=$?
if ((status != 66)); then
    echo "races: the sanitizer missed the race in tests/races/racy.c" >&2
    exit 1
fi
checked build/races/tests/test_parallel
# With that test, these start every kind of task, and use the cache from several at once.
for design in "2^150 --algorithm elliptic" "2^101" "3^30 --target lut4" "2^16 --optimize area --target lut4" \
    "2^6 --optimize area" "2^19 --operation invert" "4^16" "2^48 --terms 4 --lanes 4" \
    "2^4 --operation invert" "16^4 --algorithm fft --basis native" \
    "goldilocks2 --target xilinx --dsp 9" "2^48 --formula t=a*b;x=t*c+a*d" \
    "2^6 --formula y=a/b+c/d --optimize area" "3329^2 --formula y=a^3+b*c --target ecp5"; do
    read -r -a words <<<"$design"
    checked build/races/gfgen generate --threads 2 --field "${words[@]}" -o build/races/out >/dev/null
done
checked build/races/gfgen verify tests/races/shortcut.v --top m --field 2^11 --threads 2 >/dev/null
checked build/races/gfgen verify tests/data/format1_masked --probing --threads 2 >/dev/null
echo "races: none"
