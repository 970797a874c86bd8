#!/usr/bin/env bash
# fuzz.sh [SECONDS] [TARGET...]: runs each target of tests/fuzz, or those named, under libFuzzer on one core.
# With a file in place of SECONDS, it runs the one target named on that input alone.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/toolchain.sh
source scripts/toolchain.sh

WORK=target/fuzz
# An input that takes longer is a hang. The slowest sound ones take some seconds with coverage on.
TIMEOUT_SECONDS=25
# What a WebAssembly module has.
STACK_KB=1024
# What cargo-fuzz would pass, less the sanitizers, which need a nightly Rust and find nothing in safe code.
COVERAGE=(-Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-{level=3,inline-8bit-counters,pc-table})

# libFuzzer is written in C++.
need_cxx() {
  local compiler
  compiler=$CACHE/conda/bin/$(uname -m)-conda-linux-gnu-c++
  has "${CXX:-c++}" && return
  if [[ -x $compiler ]] || from_conda cxx-compiler; then
    export CXX=$compiler
  else
    from_apt g++ || fail "libFuzzer needs a C++ compiler. Install g++ or clang, and try again."
  fi
}

# Naming the host as the target keeps the coverage out of build scripts.
build() {
  RUSTFLAGS=${COVERAGE[*]} cargo build --locked --profile fuzz --target "$host" --target-dir "$WORK" \
    --package garbell-fuzz --features fuzzer,libfuzzer-sys/link_libfuzzer --bin fuzzer
  cargo run --quiet --locked --package garbell-fuzz --features fuzzer --bin sow -- "$WORK/corpus"
}

fuzzer() (
  ulimit -s "$STACK_KB"
  GARBELL_FUZZ_TARGET=$1 "$WORK/$host/fuzz/fuzzer" -timeout="$TIMEOUT_SECONDS" "${@:2}"
)

fuzz() {
  local target=$1 log=$WORK/$1.log
  if fuzzer "$target" -max_total_time="$seconds" -entropic_scale_per_exec_time=1 \
    -artifact_prefix="$WORK/findings/$target-" "$WORK/corpus/$target" 2>"$log"; then
    echo "$target: $(grep '^Done' "$log")"
  else
    echo "$target: FAILED. See $log"
    grep -A 2 -E 'panicked at|ERROR: libFuzzer|overflowed its stack|Test unit written' "$log" | cut -c 1-300
    return 1
  fi
}

seconds=60 input=
if [[ ${1:-} =~ ^[1-9][0-9]*$ ]]; then
  seconds=$1 && shift
elif [[ -f ${1:-} ]]; then
  input=$1 && shift
  (($# == 1)) || fail "name the one target to run on $input."
fi
for target in "$@"; do
  [[ $target != mod && -f tests/fuzz/targets/$target.rs ]] || fail "$target is not among tests/fuzz/targets."
done

need_rust
need_cxx
host=$(rustc -vV | sed -n 's/^host: //p')
mkdir -p "$WORK/findings"
build

if [[ -n $input ]]; then
  fuzzer "$1" "$input"
  exit
fi
(($#)) || set -- "$WORK"/corpus/*
status=0
for target in "$@"; do
  fuzz "${target##*/}" || status=1
done
exit "$status"
