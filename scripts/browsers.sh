#!/usr/bin/env bash
# Walks the built site, or the one that $GARBELL_SITE names, in real Firefox and WebKit.
# Usage: scripts/browsers.sh [firefox|webkit]...
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/toolchain.sh
source scripts/toolchain.sh

(($# > 0)) || set -- firefox webkit
need_node_packages
status=0
for browser in "$@"; do
  walk=(node --test-reporter spec tests/other-browsers/walks.js "$browser")
  case $browser in
    firefox)
      need_firefox
      "${walk[@]}" || status=1
      ;;
    webkit)
      need_webkit
      # WebKitGTK has no headless mode.
      xvfb-run --auto-servernum --server-args '-screen 0 1400x1100x24' "${walk[@]}" || status=1
      ;;
    *) fail "there is no browser called '$browser'. Name firefox or webkit." ;;
  esac
done
((status == 0)) || fail "a walk failed. The lines above say which."
