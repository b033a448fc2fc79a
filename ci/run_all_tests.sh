#!/usr/bin/env bash
# Runs every regression case. The names of failed ones go to ci/failed_tests.
set -euo pipefail
cd "$(dirname "$0")"
cases=()
for parameters in */parameters.csv; do
  [ "$parameters" = template/parameters.csv ] || cases+=("${parameters%/*}")
done
exec ./run_single_test.sh "${cases[@]}"
