#!/usr/bin/env bash
# Starts or stops a coordinator and its workers on this machine.
#
#   scripts/local-cluster.sh start [WORKERS]     2 workers by default, with the cores shared out among them
#   scripts/local-cluster.sh stop
#
# CLUSTER_DIR (./local-cluster) holds the journal and the logs, and stays after a stop. PORT (4053) and API_PORT (7410)
# move the coordinator. LAYOUTFARM names the executable; without it, the installed tool or else this checkout's build.
set -euo pipefail
source "$(dirname "$0")/find-layoutfarm.sh"

dir=${CLUSTER_DIR:-local-cluster}
port=${PORT:-4053}
export LAYOUTFARM_API=http://127.0.0.1:${API_PORT:-7410}

# The start time tells a node from another process that has since been given its id.
started() { ps -o lstart= -p "$1" 2>/dev/null; }
alive() {
  local pid since
  read -r pid since <"$1" && [ "$(started "$pid" | xargs)" = "$since" ] && ! ps -o stat= -p "$pid" | grep -q Z
}

launch() {
  local name=$1; shift
  nohup "$LAYOUTFARM" node --name "$name" "$@" >>"$dir/$name.log" 2>&1 </dev/null &
  echo "$! $(started $! | xargs)" >"$dir/$name.pid"
}

halt() {
  local file
  for file in "$@"; do
    if [ -f "$file" ] && alive "$file"; then kill "$(cut -d' ' -f1 "$file")"; fi
  done
  for file in "$@"; do
    while [ -f "$file" ] && alive "$file"; do sleep 0.2; done
    rm -f "$file"
  done
}

stop() { halt "$dir"/worker-*.pid; halt "$dir/coordinator.pid"; }

fail() { echo "$1" >&2; stop; exit 1; }

start() {
  local workers=$1 threads file n
  [[ $workers =~ ^[1-9][0-9]*$ ]] || { echo "WORKERS must be a whole number from 1, not \"$workers\"." >&2; exit 2; }
  for file in "$dir"/*.pid; do
    if [ -f "$file" ] && alive "$file"; then echo "A cluster is running in $dir. Stop it first." >&2; exit 2; fi
  done

  find_layoutfarm
  mkdir -p "$dir"
  rm -f "$dir"/*.pid
  threads=$(($(getconf _NPROCESSORS_ONLN) / workers))
  launch coordinator --role coordinator --port "$port" --api "$LAYOUTFARM_API" --store "$dir/journal.db"
  for n in $(seq "$workers"); do
    launch "worker-$n" --role worker --join "127.0.0.1:$port" --threads $((threads > 0 ? threads : 1))
  done

  until [ "$("$LAYOUTFARM" top 2>/dev/null | grep -cE '^worker-[0-9]+ +[0-9]')" -ge "$workers" ]; do
    for file in "$dir"/*.pid; do alive "$file" || fail "$(tail -n 3 "${file%.pid}.log")"; done
    ((SECONDS < 180)) || fail "The cluster did not form. See the logs in $dir."
    sleep 1
  done
  "$LAYOUTFARM" cluster show
  echo "The API is at $LAYOUTFARM_API, and the logs are in $dir." >&2
}

case ${1:-} in
  start) start "${2:-2}" ;;
  stop) stop ;;
  *) sed -n '2,8s/^# \{0,1\}//p' "$0" >&2; exit 2 ;;
esac
