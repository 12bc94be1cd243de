# Shared by the benchmarks. Needs GNU time: Debian's time.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# measure NAME COMMAND...: records the seconds, processor seconds and peak memory of one run.
measure() {
  local name=$1
  shift
  env time -a -o "$scratch/$name.times" -f '%e %U %S %M' "$@" >"$scratch/log" 2>&1 || { cat "$scratch/log" >&2; exit 1; }
}

median() {
  sort -n "$scratch/$1.times" | awk '{ run[NR] = $0 } END { print run[int((NR + 1) / 2)] }'
}

# summarise NAME...: the run of median time for each, its ratio to the first's, and the range of the times.
summarise() {
  local first range
  first=$(median "$1" | cut -d' ' -f1)
  printf '%-14s %8s %10s %8s %8s  %s\n' run seconds processor MB ratio range
  for name in "$@"; do
    range=$(sort -n "$scratch/$name.times" | awk 'NR == 1 { least = $1 } END { printf "%.1f-%.1f", least, $1 }')
    median "$name" | awk -v name="$name" -v first="$first" -v range="$range" \
      '{ printf "%-14s %8.1f %10.1f %8d %8.2f  %s\n", name, $1, $2 + $3, $4 / 1024, $1 / first, range }'
  done
}
