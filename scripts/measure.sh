# shellcheck shell=bash
# Times commands and prints the rows of a Markdown table, for scripts/bench.

declare -A wall cpu peak
misses=0

# calculate FORMAT EXPRESSION
calculate() { awk "BEGIN { printf \"$1\", ($2) }"; }

# measure NAME COMMAND... keeps the least wall and CPU seconds so far, and the most megabytes.
measure() {
  local name=$1 TIMEFORMAT='%3R %3U %3S' real user system kilobytes
  shift
  { time command time -f %M -o resident "$@" </dev/null >/dev/null 2>errors; } 2>seconds ||
    die "failed: $*"$'\n'"$(<errors)"
  read -r real user system <seconds
  read -r kilobytes <resident
  wall[$name]=$(extreme '<' "$real" "${wall[$name]:-}")
  cpu[$name]=$(extreme '<' "($user + $system)" "${cpu[$name]:-}")
  peak[$name]=$(extreme '>' "$kilobytes * 1024 / 1e6" "${peak[$name]:-}")
}

# extreme OPERATOR NEW [OLD] prints the lesser number for <, and the greater for >.
extreme() { calculate %f "$2 $1 ${3:-$2} ? $2 : ${3:-$2}"; }

# race RUNS measures the commands in the arrays `ours` and `base` by turns, so that a busy spell
# slows both. Each command writes to an empty folder `out`, which is then renamed `ours` or `base`.
race() {
  local run side command
  wall=() cpu=() peak=()
  for ((run = 0; run < $1; run++)); do
    for side in ours base; do
      rm -rf "$side"
      mkdir out
      command="${side}[@]"
      measure "$side" "${!command}"
      mv out "$side"
    done
  done
}

heading() {
  echo '| job | ours | baseline | ratio | target | |'
  echo '| --- | --- | --- | --- | --- | --- |'
}

# row JOB OURS BASELINE RATIO TARGET [CONDITION]. A row with no condition cannot fail.
row() {
  local verdict=
  if [[ ${6:-} ]]; then
    verdict=pass
    (($(calculate %d "$6"))) || verdict='**miss**' misses=$((misses + 1))
  fi
  echo "| $1 | $2 | $3 | $4 | $5 | $verdict |"
}

seconds_of() { printf '%.3f s (CPU %.2f)' "${wall[$1]}" "${cpu[$1]}"; }
megabytes() { calculate '%.2f MB' "$1 / 1e6"; }
bytes_in() { cat "$1"/* | wc -c; }

# speed_row JOB [LEAST]: how many times faster we were in the last race.
speed_row() {
  local ratio="${wall[base]} / ${wall[ours]}"
  row "$1" "$(seconds_of ours)" "$(seconds_of base)" "$(calculate '%.1fx faster' "$ratio")" \
    "${2:+at least $2x}" "${2:+$ratio >= $2}"
}

# cost_row JOB [MOST]: how many times as long we took in the last race.
cost_row() {
  local ratio="${wall[ours]} / ${wall[base]}"
  row "$1" "$(seconds_of ours)" "$(seconds_of base)" "$(calculate %.2fx "$ratio")" \
    "${2:+at most $2x}" "${2:+$ratio <= $2}"
}

peak_of() { calculate '%.0f MB' "${peak[$1]}"; }

# peak_row JOB NAME MOST_MEGABYTES [NAME_OF_BASELINE]
peak_row() {
  row "$1" "$(peak_of "$2")" "${4:+$(peak_of "$4")}" '' "under $3 MB" "${peak[$2]} < $3"
}

# peak_ratio_row JOB MOST: how many times as much memory we took in the last race.
peak_ratio_row() {
  local ratio="${peak[ours]} / ${peak[base]}"
  row "$1" "$(peak_of ours)" "$(peak_of base)" "$(calculate %.2fx "$ratio")" "at most $2x" \
    "$ratio <= $2"
}

# size_row JOB [MOST]: how many times as large our output was in the last race.
size_row() {
  local mine theirs
  mine=$(bytes_in ours) theirs=$(bytes_in base)
  row "$1" "$(megabytes "$mine")" "$(megabytes "$theirs")" "$(calculate %.2fx "$mine / $theirs")" \
    "${2:+at most $2x}" "${2:+$mine <= $2 * $theirs}"
}
