#!/usr/bin/env bash
# Shows that workers behind NAT change no result. Needs Linux, root, iproute2, nftables, curl and PostgreSQL, and takes two minutes.
#
# Two coordinators, their database and an ordinary worker share one network. Four workers dial out, each through a router of its
# own that translates its address and lets nothing in. In mid-study one of them is frozen, one changes its address, and the active
# coordinator is killed. Every machine is a network namespace. The runs and layouts must equal those of a local run.
set -euo pipefail
source "$(dirname "$0")/find-layoutfarm.sh"
[ "$(id -u)" = 0 ] || { echo "Network namespaces need root." >&2; exit 2; }
find_layoutfarm

examples=$(cd "$(dirname "$0")/../examples/pump-factory" && pwd)
postgres=$(dirname "$(command -v initdb || find /usr/lib/postgresql -name initdb | tail -n 1)")
replicates=${REPLICATES:-300}
work=$(mktemp -d)
net=layoutfarm-$$
machines=()
declare -A pids

clean_up() {
  { kill -9 "${pids[@]}"; wait "${pids[@]}"; } 2>/dev/null || true
  database pg_ctl stop -D database/data -m immediate &>/dev/null || true
  for name in "${machines[@]}"; do ip netns delete "$net-$name"; done
  rm -rf "$work"
}
trap clean_up EXIT
cd "$work"
chmod 755 .
export XDG_CONFIG_HOME=$work

fail() { echo "FAILED: $*" >&2; tail -n 20 ./*.log >&2; exit 1; }
inside() { ip netns exec "$net-$1" "${@:2}"; }
database() { inside office runuser -u nobody -- "$postgres/$1" "${@:2}"; }
machine() { machines+=("$1"); ip netns add "$net-$1"; ip -n "$net-$1" link set lo up; }
start() {
  ip netns exec "$net-$1" "$LAYOUTFARM" node --name "$1" --join 10.74.20.1,10.74.20.2 "${@:2}" 2>"$1.log" &
  pids[$1]=$!
}

# plug MACHINE NUMBER
plug() {
  machine "$1"
  ip -n "$net-office" link add "$1" up master switch type veth peer name eth0 netns "$net-$1"
  ip -n "$net-$1" address add "10.74.20.$2/24" dev eth0
  ip -n "$net-$1" link set eth0 up
}

# All four homes use the same private addresses. A router passes on only what its laptop sends to a coordinator, and the answers.
home() {
  plug "router-$1" "1$1"
  machine "laptop-$1"
  ip -n "$net-router-$1" link add home up type veth peer name eth0 netns "$net-laptop-$1"
  ip -n "$net-router-$1" address add 192.168.1.1/24 dev home
  inside "router-$1" sh -c 'echo 1 >/proc/sys/net/ipv4/ip_forward'
  inside "router-$1" nft -f - <<<'table ip home {
    chain outgoing { type nat hook postrouting priority srcnat; oifname eth0 masquerade; }
    chain passing {
      type filter hook forward priority filter; policy drop;
      ct state established accept
      iifname home ip daddr { 10.74.20.1, 10.74.20.2 } tcp dport 4053 accept
    }
  }'
  address "laptop-$1" 192.168.1.2
  ip -n "$net-laptop-$1" link set eth0 up
  ip -n "$net-laptop-$1" route add default via 192.168.1.1
}

address() { ip -n "$net-$1" address flush dev eth0; ip -n "$net-$1" address add "$2/24" dev eth0; }

metric() {
  inside "$active" curl --silent --noproxy '*' --header @- http://127.0.0.1:7410/metrics \
    <<<"Authorization: Bearer $(cat layoutfarm/secrets/token 2>/dev/null)" | awk -v name="layoutfarm_$1" '$1 == name { print $2 }'
}

# await METRIC TEST VALUE
await() {
  local value
  until value=$(metric "$1" || true) && [ -n "$value" ] && test "$value" "$2" "$3"; do
    ((SECONDS < 180)) || fail "waited in vain for $*"
    sleep 0.2
  done
}

runs_of() { echo "worker_runs_total{worker=\"$1\"}"; }
submit() { inside "$active" "$LAYOUTFARM" submit "$1.yaml" --instances "$examples" --id "$1" "${@:2}" &>/dev/null; }

machine office
ip -n "$net-office" link add switch up type bridge
ip -n "$net-office" address add 10.74.20.9/24 dev switch
plug first 1
plug second 2
plug desk 3
for n in 1 2 3 4; do home "$n"; done

cat >many.yaml <<<"{problem: plant.json, method: island-ga, replicates: $replicates, budget: {evaluations: 200000}}"
cat >ring.yaml <<<"{problem: plant.json, method: island-ga, replicates: 3, budget: {evaluations: 3000000}}"
for study in many ring; do "$LAYOUTFARM" run "$study.yaml" --instances "$examples" --out "local/$study" &>/dev/null; done
"$LAYOUTFARM" cluster certificates 10.74.20.1 10.74.20.2 workers &>/dev/null

install --directory --owner nobody database
database initdb --no-sync --auth=trust --username=layoutfarm database/data >/dev/null
echo "host all all 10.74.20.0/24 trust" >>database/data/pg_hba.conf
database pg_ctl start -D database/data -l database/log -o "-h 10.74.20.9 -c unix_socket_directories= -F" >/dev/null

SECONDS=0
active=first
store=(--role coordinator --store postgresql://layoutfarm@10.74.20.9/postgres --checkpoint 2s)
start first "${store[@]}" --host 10.74.20.1 --certificate certificates/10.74.20.1.pem
await active -eq 1
start second "${store[@]}" --host 10.74.20.2 --certificate certificates/10.74.20.2.pem
start desk --role worker --threads 1 --certificate certificates/workers.pem
for n in 1 2 3 4; do start "laptop-$n" --role worker --threads 2 --dial-out --certificate certificates/workers.pem; done
await workers -eq 5
await nodes -eq 3
[ -z "$(inside laptop-1 ss --listening --tcp --udp --no-header)" ] || fail "a worker that dials out listens on a port"
submit ring
submit many
for name in desk laptop-{1..4}; do await "worker_threads_busy{worker=\"$name\"}" -gt 0; done
await runs_stored_total -ge 10

SECONDS=0
kill -STOP "${pids[laptop-1]}"
address laptop-2 192.168.1.77
ip -n "$net-laptop-2" route add default via 192.168.1.1
address router-2 10.74.20.42
await workers_lost_total -ge 1
until grep -q "starts afresh" laptop-2.log; do ((SECONDS < 180)) || fail "laptop-2 never dialled again"; sleep 0.2; done
await workers -eq 4
await "$(runs_of laptop-2)" -gt "$(metric "$(runs_of laptop-2)")"
echo "Froze laptop-1, and gave laptop-2 and its router new addresses: laptop-2 stored a run again after $SECONDS s."
[ "$(metric evictions_total)" = 0 ] || fail "a node was evicted"
! grep -q "starts afresh" desk.log laptop-[34].log || fail "another worker was disturbed"

SECONDS=0
stored=$(metric runs_stored_total)
{ kill -9 "${pids[first]}"; wait "${pids[first]}"; } 2>/dev/null || true
active=second
await workers -eq 4
await runs_stored_total -ge 1
echo "Killed the active coordinator, with $stored runs stored: four workers were back at work after $SECONDS s."

SECONDS=0
kill -CONT "${pids[laptop-1]}"
await workers -eq 5
echo "Woke laptop-1: it found the new coordinator after $SECONDS s."

for study in many ring; do
  submit "$study" --wait --out "cluster/$study"
  cmp {local,cluster}/"$study"/runs.csv
  diff --recursive {local,cluster}/"$study"/layouts
done
echo "PASSED: runs.csv and the layouts are byte-identical to the local run."
