#!/usr/bin/env bash
# Shows that a full or read-only disk is named as the cause and loses nothing. Needs Linux, root, iproute2 and curl.
#
# It runs in a mount namespace and a network namespace of its own, with the journal and the logs on a small tmpfs.
set -euo pipefail
source "$(dirname "$0")/find-layoutfarm.sh"
[ "$(id -u)" = 0 ] || { echo "Namespaces need root." >&2; exit 2; }
find_layoutfarm
[ "${1:-}" = inside ] || LAYOUTFARM=$LAYOUTFARM exec unshare --mount --net "$0" inside

examples=$(cd "$(dirname "$0")/../examples/pump-factory" && pwd)
work=$(mktemp -d)
pids=()

clean_up() {
  { kill -9 "${pids[@]}"; wait "${pids[@]}"; } 2>/dev/null || true
  umount --lazy "$work/disk" || true
  rm -rf "$work"
}
trap clean_up EXIT
cd "$work"
export XDG_CONFIG_HOME=$work

fail() { echo "FAILED: $1" >&2; exit 1; }
get() { curl --silent --noproxy '*' --header @- <<<"Authorization: Bearer $(cat layoutfarm/secrets/token 2>/dev/null)" \
  "http://127.0.0.1:7410/$1" || true; }

# await ROUTE PATTERN
await() {
  SECONDS=0
  until get "$1" | grep -q "$2"; do
    ((SECONDS < 60)) || fail "waited in vain for $2 on /$1, which says: $(get "$1")"
    sleep 0.2
  done
}

ip link set lo up
mkdir disk
mount -t tmpfs -o size=16m none disk
cat >study.yaml <<STUDY
problem: plant.json
method: anneal
replicates: 3000
budget: {evaluations: 5000}
simulate: {samples: 0}
STUDY
"$LAYOUTFARM" run study.yaml --instances "$examples" --out disk/local >/dev/null 2>&1

mount -o remount,ro disk
said=$("$LAYOUTFARM" run study.yaml --instances "$examples" --out disk/local 2>&1) && fail "a read-only folder took a run."
[[ $said == *"Read-only file system"* ]] || fail "a read-only folder is not named as the cause: $said"
echo "Read-only: $said"
mount -o remount,rw disk

"$LAYOUTFARM" node --role coordinator --store disk/farm.db 2>disk/coordinator.log & pids+=($!)
"$LAYOUTFARM" node --role worker --threads 1 2>disk/worker.log & pids+=($!)
await metrics '^layoutfarm_workers 1'
"$LAYOUTFARM" submit study.yaml --instances "$examples" --id full >/dev/null
await metrics '^layoutfarm_runs_stored_total [1-9]'

cat /dev/zero >disk/filler 2>/dev/null || true
await health 'disk is full'
for _ in $(seq 100); do
  get health | grep -q 'disk is full' || fail "/health says $(get health) on a full disk."
  sleep 0.1
done
said=$("$LAYOUTFARM" status 2>&1) || true
[[ $said == *"disk is full"* ]] || fail "status does not name the full disk: $said"
echo "Full: $said"

rm disk/filler
await health active
"$LAYOUTFARM" submit study.yaml --instances "$examples" --id full --out cluster >/dev/null 2>&1
cmp disk/local/runs.csv cluster/runs.csv
echo "PASSED: runs.csv is byte-identical to the local run."
