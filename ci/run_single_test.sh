#!/usr/bin/env bash
# Runs the named regression cases: ci/run_single_test.sh CASE...
set -euo pipefail
cd "$(dirname "$0")"
make --silent --no-print-directory -C .. build
rm -f failed_tests
exec node ../dist/testing/regression-case.js "${@:?name a folder of ci/}"
