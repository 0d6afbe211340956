#!/usr/bin/env bash
# Shows that a network partition changes no result. Needs Linux, root, iproute2 and curl, and takes about three minutes.
#
# A coordinator and two workers each get a network namespace, joined by a bridge in a fourth, and talk mutual TLS. In
# mid-study one worker is cut off, then the coordinator. Then one link breaks at a time: between the workers, and between a worker
# and the coordinator. After all has healed, runs.csv must equal that of a local run.
set -euo pipefail
source "$(dirname "$0")/find-layoutfarm.sh"
[ "$(id -u)" = 0 ] || { echo "Network namespaces need root." >&2; exit 2; }
find_layoutfarm

examples=$(cd "$(dirname "$0")/../examples/pump-factory" && pwd)
work=$(mktemp -d)
net=layoutfarm-$$
nodes=(coordinator worker-1 worker-2)
pids=()

clean_up() {
  { kill -9 "${pids[@]}"; wait "${pids[@]}"; } 2>/dev/null || true
  for name in "${nodes[@]}" switch; do ip netns delete "$net-$name" 2>/dev/null || true; done
  rm -rf "$work"
}
trap clean_up EXIT
cd "$work"
export XDG_CONFIG_HOME=$work

inside() { ip netns exec "$net-$1" "${@:2}"; }
start() { ip netns exec "$net-$1" "$LAYOUTFARM" node --name "$1" "${@:2}" 2>"$1.log" & pids+=($!); }
cable() { ip -n "$net-switch" link set "$1" "$2"; SECONDS=0; }
link() { ip -n "$net-$2" route "$1" blackhole "10.74.10.$3"; SECONDS=0; }
metric() {
  inside coordinator curl --silent --noproxy '*' --header @- http://127.0.0.1:7410/metrics \
    <<<"Authorization: Bearer $(cat layoutfarm/secrets/token 2>/dev/null)" | sed -n "s/^layoutfarm_$1 //p"
}

# await METRIC TEST VALUE
await() {
  local value
  until value=$(metric "$1" || true) && [ -n "$value" ] && test "$value" "$2" "$3"; do
    ((SECONDS < 180)) || { echo "FAILED: waited in vain for $*" >&2; tail -n 20 ./*.log >&2; exit 1; }
    sleep 0.2
  done
}

ip netns add "$net-switch"
ip -n "$net-switch" link add switch up type bridge
for n in "${!nodes[@]}"; do
  name=${nodes[n]}
  ip netns add "$net-$name"
  ip -n "$net-switch" link add "$name" up master switch type veth peer name eth0 netns "$net-$name"
  ip -n "$net-$name" address add "10.74.10.$((n + 1))/24" dev eth0
  ip -n "$net-$name" link set eth0 up
  ip -n "$net-$name" link set lo up
done

cat >study.yaml <<STUDY
name: partition
problem: plant.json
method: island-ga
replicates: ${REPLICATES:-200}
budget: {evaluations: 100000}
STUDY
"$LAYOUTFARM" run study.yaml --instances "$examples" --out local >/dev/null 2>&1
"$LAYOUTFARM" cluster certificates 10.74.10.1 workers >/dev/null 2>&1

SECONDS=0
start coordinator --role coordinator --host 10.74.10.1 --certificate certificates/10.74.10.1.pem
start worker-1 --role worker --join 10.74.10.1 --threads 1 --certificate certificates/workers.pem
start worker-2 --role worker --join 10.74.10.1 --threads 1 --certificate certificates/workers.pem
await workers -eq 2
inside coordinator "$LAYOUTFARM" submit study.yaml --instances "$examples" --id partition >/dev/null
await runs_stored_total -ge 5

cable worker-2 down
await runs_requeued_total -ge 1
echo "Cut off worker-2: its runs went to worker-1 after $SECONDS s."
await nodes -eq 2

cable coordinator down
await nodes -eq 1
stored=$(metric runs_stored_total)
((stored < ${REPLICATES:-200})) || { echo "FAILED: the study ended before the second cut. Raise REPLICATES." >&2; exit 1; }
echo "Cut off the coordinator: it stands alone after $SECONDS s, with $stored runs stored."

cable coordinator up
cable worker-2 up
await workers -eq 2
await runs_stored_total -gt "$stored"
echo "Healed both cuts: both workers are back at work after $SECONDS s."

evictions=$(metric evictions_total)
link add worker-1 3
await evictions_total -gt "${evictions:-0}"
inside coordinator "$LAYOUTFARM" status | grep 'evicted .* cannot reach worker-. at 10.74.10..:' ||
  { echo "FAILED: status does not name the link between the workers." >&2; exit 1; }
link delete worker-1 3
sleep 5
await workers -eq 2

evictions=$(metric evictions_total)
link add worker-2 1
await evictions_total -gt "$evictions"
await workers -eq 1
echo "Broke the link between worker-2 and the coordinator: worker-2 was evicted after $SECONDS s."
link delete worker-2 1
await workers -eq 2

inside coordinator "$LAYOUTFARM" submit study.yaml --instances "$examples" --id partition --wait --out cluster >/dev/null 2>&1
cmp local/runs.csv cluster/runs.csv
[ "$(grep -c Founding coordinator.log)" = 1 ] || { echo "FAILED: the coordinator lost its place." >&2; exit 1; }
echo "PASSED: runs.csv is byte-identical to the local run."
