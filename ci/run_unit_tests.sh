#!/usr/bin/env bash
# Runs the tests that lie beside the code. Arguments go to Jest, such as a part of a path.
set -euo pipefail
cd "$(dirname "$0")/.."
make --silent --no-print-directory build
exec npx --no-install jest "$@"
