# shellcheck shell=bash
# Finds each tool that ./dev needs, or installs it. What is already on PATH is used if it will do;
# the rest goes into a cache folder, from conda-forge if there is a client for it.

RUST_VERSION=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
BINDGEN_VERSION=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
TRUNK_VERSION=0.21.14
# The first that reads everything that this Rust emits.
BINARYEN_VERSION=117
NODE_VERSION=20
# What is downloaded when no package manager can supply it.
NODE_RELEASE=v22.11.0
SHELLCHECK_RELEASE=v0.10.0
WASM=wasm32-unknown-unknown

CACHE=${GARBELL_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/garbell}
BINDGEN_ROOT=$CACHE/wasm-bindgen-$BINDGEN_VERSION
export PATH=$BINDGEN_ROOT/bin:$CACHE/bin:$CACHE/npm/node_modules/.bin:$CACHE/conda/bin:$PATH
export PATH=$CACHE/node/bin:$CACHE/shellcheck:$PATH

say() { echo "dev: $*" >&2; }

fail() {
  say "$@"
  exit 1
}

has() { command -v "$1" >/dev/null; }

# The first number, dotted or not, that a tool prints as its version.
version_of() { "$1" --version 2>/dev/null | grep -Eo '[0-9]+(\.[0-9]+)*' | head -n 1; }

has_version() {
  has "$1" && [[ $(printf '%s\n' "$2" "$(version_of "$1")" | sort -V | head -n 1) == "$2" ]]
}

from_conda() {
  local client action=create
  client=$(type -P micromamba mamba conda "${MAMBA_EXE:-}" "${CONDA_EXE:-}" | head -n 1) || true
  [[ -n $client ]] || return 1
  [[ -d $CACHE/conda/conda-meta ]] && action=install
  say "installing $* from conda-forge into $CACHE"
  "$client" "$action" --yes --quiet --prefix "$CACHE/conda" --override-channels --channel conda-forge "$@" >&2 && hash -r
}

from_cargo() {
  say "building $1 into $CACHE, which takes a few minutes"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet "$@" && hash -r
}

# Unpacks a release from the tool's own makers into the cache folder of that name.
from_archive() {
  local name=$1 url=$2 unpacked=$CACHE/$1.partial
  say "downloading $url into $CACHE"
  rm -rf "$unpacked" && mkdir -p "$unpacked" &&
    curl --fail --silent --show-error --location --output "$unpacked/archive" "$url" &&
    tar -xf "$unpacked/archive" --strip-components=1 -C "$unpacked" && rm "$unpacked/archive" &&
    rm -rf "${CACHE:?}/$name" && mv "$unpacked" "$CACHE/$name" && hash -r
}

system() { uname -s | tr '[:upper:]' '[:lower:]'; }

# Only for what has no build that runs from a cache folder, and only for root.
from_apt() {
  has apt-get && [[ $EUID == 0 ]] || return 1
  say "installing $* with apt-get"
  apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

has_rust() {
  has cargo && has_version rustc "$RUST_VERSION" && [[ -d $(rustc --print sysroot)/lib/rustlib/$WASM ]]
}

# A toolchain of our own, which leaves the user's rustup as it was.
use_cached_rustup() { export RUSTUP_HOME=$CACHE/rustup RUSTUP_TOOLCHAIN=$RUST_VERSION; }

from_rustup() {
  has rustup || return 1
  say "installing Rust $RUST_VERSION with rustup into $CACHE"
  use_cached_rustup
  rustup toolchain install "$RUST_VERSION" --no-self-update --profile minimal --target "$WASM" \
    --component clippy --component rustfmt
}

find_rust() {
  has_rust && return
  has rustup && has_version rustc "$RUST_VERSION" && rustup target add "$WASM" && has_rust && return
  if [[ -d $CACHE/rustup/toolchains ]] && (use_cached_rustup && has_rust); then
    use_cached_rustup
    return
  fi
  from_conda "rust=$RUST_VERSION" "rust-std-$WASM=$RUST_VERSION" || from_rustup || true
  has_rust || fail "Rust $RUST_VERSION or later with the $WASM target is needed, and could not be installed." \
    "Install rustup (https://rustup.rs) or micromamba, check the network, and try again."
}

# conda-forge's Rust brings a C compiler, under a name that cargo does not look for.
find_linker() {
  [[ $(system) != darwin ]] || xcode-select -p >/dev/null 2>&1 ||
    fail "Apple's command line tools are needed. Run 'xcode-select --install' and try again."
  has cc && return
  local tools host
  tools=$CACHE/conda/bin/$(uname -m)-conda-linux-gnu
  host=$(rustc -vV | sed -n 's/^host: //p' | tr 'a-z-' 'A-Z_')
  if [[ -x $tools-cc ]] || from_conda c-compiler; then
    export CC=$tools-cc AR=$tools-ar "CARGO_TARGET_${host}_LINKER=$tools-cc"
  else
    from_apt gcc libc6-dev || fail "Rust needs a C compiler to link. Install gcc or clang, and try again."
  fi
}

need_rust() {
  find_rust
  find_linker
}

need_node() {
  local release
  release=$NODE_RELEASE/node-$NODE_RELEASE-$(system)-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
  has_version node "$NODE_VERSION" || from_conda "nodejs>=$NODE_VERSION" ||
    from_archive node "${NODEJS_ORG_MIRROR:-https://nodejs.org/dist}/$release.tar.gz" || true
  has_version node "$NODE_VERSION" ||
    fail "Node.js $NODE_VERSION or later is needed, and could not be installed. Install it or micromamba, and try again."
}

need_wasm_opt() {
  has_version wasm-opt "$BINARYEN_VERSION" && return
  from_conda "binaryen>=$BINARYEN_VERSION" && return
  need_node
  say "installing binaryen from npm into $CACHE"
  npm install --silent --prefix "$CACHE/npm" binaryen@123 ||
    fail "wasm-opt $BINARYEN_VERSION or later is needed, and npm could not install it. Install binaryen and try again."
}

need_bundler() {
  need_rust
  has_version trunk 0.21 || from_conda "trunk=$TRUNK_VERSION" ||
    from_cargo trunk --version "$TRUNK_VERSION" --locked --debug --root "$CACHE" ||
    fail "Trunk is needed, and cargo could not build it. The lines above say why."
  need_wasm_opt
}

need_bindgen() {
  # It must match the library exactly. Unoptimised, it builds in half the time and runs well enough.
  [[ $(version_of wasm-bindgen) == "$BINDGEN_VERSION" ]] ||
    from_cargo wasm-bindgen-cli --version "$BINDGEN_VERSION" --bin wasm-bindgen --debug --root "$BINDGEN_ROOT" ||
    fail "wasm-bindgen $BINDGEN_VERSION is needed, and cargo could not build it. The lines above say why."
}

need_site_tools() {
  need_bundler
  need_bindgen
}

need_node_packages() {
  need_node
  [[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --silent ||
    fail "npm could not install the test tools. Check the network, or run 'npm ci' to see why."
}

# Ubuntu's browser packages, for one, are only pointers to snaps.
first_that_runs() {
  local name
  for name in "$@"; do
    "$name" --version >/dev/null 2>&1 && type -P "$name" && return
  done
  true
}

# The headless shell comes first because it runs the tests in half the time.
find_chromium() {
  first_that_runs chromium-headless-shell chromium chromium-browser google-chrome google-chrome-stable \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

# Sets CHROMIUM, or leaves it empty for Playwright's own download.
need_browser_tools() {
  need_node_packages
  export CHROMIUM=${CHROMIUM:-$(find_chromium)}
  if [[ -z $CHROMIUM ]] && { from_apt chromium-headless-shell || from_apt chromium; }; then
    CHROMIUM=$(find_chromium)
  fi
  [[ -n $CHROMIUM ]] && return
  export PLAYWRIGHT_BROWSERS_PATH=$CACHE/browsers
  npx playwright install chromium ||
    fail "Chromium is needed, and could not be downloaded. Install it, or set CHROMIUM to its path."
}

find_firefox() { first_that_runs firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox; }

# Sets FIREFOX.
need_firefox() {
  export FIREFOX=${FIREFOX:-$(find_firefox)}
  [[ -n $FIREFOX ]] || ! from_apt firefox-esr || FIREFOX=$(find_firefox)
  [[ -n $FIREFOX ]] || fail "Firefox is needed. Install it, or set FIREFOX to its path."
  has geckodriver || from_conda geckodriver || from_cargo geckodriver --locked --debug --root "$CACHE" ||
    fail "geckodriver is needed, and could not be installed. Install it or micromamba, and try again."
}

need_webkit() {
  { has WebKitWebDriver && has xvfb-run; } || from_apt webkit2gtk-driver xvfb xauth ||
    fail "WebKitGTK's driver and Xvfb are needed, and run only on Linux." \
      "Install webkit2gtk-driver and xvfb, or run './dev browsers firefox'."
}

need_linters() {
  { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1 || rustup component add rustfmt clippy ||
    fail "rustfmt and clippy are needed, and this Rust has neither them nor rustup to add them."
  local release
  release=$SHELLCHECK_RELEASE/shellcheck-$SHELLCHECK_RELEASE.$(system).$(uname -m | sed 's/arm64/aarch64/')
  has shellcheck || from_conda shellcheck || from_apt shellcheck ||
    from_archive shellcheck "https://github.com/koalaman/shellcheck/releases/download/$release.tar.xz" ||
    fail "ShellCheck is needed. Install it (https://www.shellcheck.net) or micromamba, and try again."
}

# PARI/GP is the tests' oracle, and exchanges certificates with them.
need_gp() {
  has gp || from_apt pari-gp || from_conda pari ||
    fail "PARI/GP is needed. Install it (https://pari.math.u-bordeaux.fr) or micromamba, and try again."
}

# pdflatex compiles the exported traces. Without it, that one test is skipped.
need_latex() {
  has pdflatex || from_apt --no-install-recommends texlive-latex-base ||
    say "pdflatex could not be installed, so the test that compiles exported LaTeX will be skipped."
}

# The native programs that the benchmark races.
need_bench_peers() {
  need_gp
  has ecm || from_apt gmp-ecm || from_conda ecm ||
    fail "GMP-ECM is needed. Install it (https://gitlab.inria.fr/zimmerma/ecm) or micromamba, and try again."
  has primesieve || from_apt primesieve-bin || from_conda primesieve ||
    fail "primesieve is needed. Install it (https://github.com/kimwalisch/primesieve) or micromamba, and try again."
}
