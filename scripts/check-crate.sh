#!/usr/bin/env bash
# Builds the engine's examples as another project would: outside the checkout, from the last commit, by git URL.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT

mkdir -p "$project/src/bin"
git -C "$checkout" archive HEAD:src/engine/examples | tar -x -C "$project/src/bin"
cat >"$project/Cargo.toml" <<TOML
[package]
name = "outsider"
edition = "2024"

[dependencies]
garbell-engine = { git = "file://${checkout// /%20}", rev = "$(git -C "$checkout" rev-parse HEAD)" }
TOML

# Unlike cargo's own client, git can fetch from a shallow clone.
export CARGO_NET_GIT_FETCH_WITH_CLI=true
cd "$project"

prints() {
  local expected=$1 output
  output=$(cargo run --quiet --bin "${@:2}")
  [[ $output == *"$expected"* ]] || {
    echo "The example $2 should print '$expected', and printed: $output" >&2
    exit 1
  }
}

# Cole's factors of 2^67 - 1, and the course's example of rho.
prints $'193707721^1: Prime(' factor '2^67 - 1'
prints $'761838257287^1: Prime(' factor '2^67 - 1'
prints 'step 5: tortoise 2092, hare 3171' rho
echo "The engine's examples run from outside the checkout."
