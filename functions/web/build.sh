#!/bin/sh
# Installs the locked packages if they are missing or stale, then bundles.
set -eu

if ! command -v npm >/dev/null 2>&1 ||
  ! node -e 'const [a, b] = process.versions.node.split("."); process.exit(a * 100 + +b < 2019 ? 1 : 0)' 2>/dev/null; then
  echo "Building the verifier's page needs Node.js 20.19 or later, with npm." >&2
  exit 1
fi
node install.js
node bundle.js
