#!/usr/bin/env bash
# Runs every fuzz target in turn:
#
#   .ci/fuzz.sh [TIME [PACKAGE...]]
#
# TIME is for each target, 1m by default. An input that fails is saved under the
# package's testdata/fuzz, where it is a test from then on.
set -euo pipefail
cd "$(dirname "$0")/.."
time=${1:-1m}
packages=("${@:2}")

failed=()
folders=$(go list -f '{{.Dir}}' "${packages[@]:-./...}")
while read -r folder; do
  while read -r target; do
    echo "== ${folder#"$PWD"/} $target"
    go test -run '^$' -fuzz "^$target\$" -fuzztime "$time" -fuzzminimizetime 5s "$folder" </dev/null |
      awk '/^fuzz: elapsed/ { last = $0; next } { print } END { print last }' ||
      failed+=("${folder#"$PWD"/} $target")
  done < <(grep -sho '^func Fuzz[[:alnum:]_]*' "$folder"/*_test.go | cut -d ' ' -f 2)
done <<<"$folders"

if ((${#failed[@]} > 0)); then
  printf 'FAILED: %s\n' "${failed[@]}"
  exit 1
fi
