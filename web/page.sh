#!/usr/bin/env bash
# Builds the page when its sources are newer than the last build (build), checks it (lint), or
# runs the browser suite (test). Without Node it does nothing but say so, and fails when CI is set.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

task=${1:?usage: page.sh build|lint|test}
shift
built=target/page.stamp

stale() {
  [ ! -f $built ] || [ ! -f target/classes/web/index.html ] ||
    [ -n "$(find src ../examples ../LICENSE index.html vite.config.ts package-lock.json -newer $built -print -quit)" ]
}

need_node() {
  command -v npm >/dev/null && node -e '
    const [major, minor] = process.versions.node.split(".").map(Number);
    process.exit(major > 22 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19) ? 0 : 1)
  ' 2>/dev/null && return
  echo "mapremix: cannot $task the web page: it needs npm and Node.js 20.19, or 22.13 or later." >&2
  if [ -n "${CI:-}" ]; then exit 1; else exit 0; fi
}

# The build alone needs neither the linters nor the test runner, but keeps them if they are there.
install() {
  local wanted=$1 stamp=node_modules/.installed state
  if [ -d node_modules/eslint ]; then wanted=--include=dev; fi
  state="$wanted $(cksum <package-lock.json)"
  if [ "$(cat $stamp 2>/dev/null)" = "$state" ]; then return; fi
  npm ci "$wanted" --ignore-scripts --no-audit --no-fund --loglevel=error >&2
  echo "$state" >$stamp
}

build() {
  stale || return 0
  need_node
  # Two servers started at once must not build over each other.
  if command -v flock >/dev/null; then flock 9; fi
  stale || return 0
  echo "mapremix: building the web page" >&2
  mkdir -p target
  touch $built.new
  install --omit=dev
  npm run --silent build -- --logLevel warn >&2
  mv $built.new $built
}

case $task in
  build) build 9<page.sh ;;
  lint) need_node; install --include=dev; npm run --silent lint ;;
  test) need_node; install --include=dev; build 9<page.sh; npm run --silent test -- "$@" ;;
  *) echo "usage: page.sh build|lint|test" >&2; exit 2 ;;
esac
