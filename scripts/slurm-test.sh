#!/usr/bin/env bash
# Tries slurm-study.sh on a private Slurm cluster of four machines. Needs Linux, root, iproute2, curl and Debian's slurmctld,
# slurmd, slurm-client and munge, none of which need be running. It takes about ten minutes.
#
#   scripts/slurm-test.sh [preemption] [grace] [time-limit] [failures] [programs] [crash]     all of them by default
#
# Each machine is a network namespace with its own name. All of it lives in one process namespace, and so ends with this script.
# JOB_USER (root) submits the jobs, and must be able to run LAYOUTFARM.
set -euo pipefail
source "$(dirname "$0")/find-layoutfarm.sh"
[ "$(id -u)" = 0 ] || { echo "Namespaces need root." >&2; exit 2; }
(($#)) || set -- preemption grace time-limit failures programs crash
for trial in "$@"; do
  [[ $trial =~ ^(preemption|grace|time-limit|failures|programs|crash)$ ]] || { sed -n '2,8s/^# \{0,1\}//p' "$0" >&2; exit 2; }
done

if [ $$ != 1 ]; then
  for tool in ip curl mungekey munged slurmctld slurmd sbatch; do
    command -v $tool >/dev/null || { echo "$tool is not installed." >&2; exit 2; }
  done
  find_layoutfarm
  LAYOUTFARM=$(realpath --no-symlinks "$(type -P "$LAYOUTFARM")")
  WORK=$(mktemp -d)
  trap 'rm -rf "$WORK"' EXIT
  export LAYOUTFARM WORK
  unshare --pid --kill-child --mount-proc --net --uts "$0" "$@"
  exit
fi

trap 'exit 130' INT TERM
scripts=$(cd "$(dirname "$0")" && pwd)
user=${JOB_USER:-root}
machines=(n1 n2 n3 n4)
replicates=${REPLICATES:-60}
unset "${!SLURM_@}" "${!SBATCH_@}" LAYOUTFARM_API LAYOUTFARM_TOKEN
export SLURM_CONF=$WORK/slurm.conf

fail() { echo "FAILED: $1" >&2; tail -n 20 "$WORK/slurmctld.log" ./*.out ./*/*.log >&2 || true; exit 1; }

# await COMMAND...
await() {
  local deadline=$((SECONDS + 180))
  until "$@" >/dev/null 2>&1; do
    ((SECONDS < deadline)) || fail "waited in vain for $*"
    sleep 0.3
  done
}

as_user() { HOME=$PWD setpriv --reuid "$user" --regid "$(id -g "$user")" --clear-groups "$@"; }
submit() { as_user sbatch --parsable "$@"; }
field() { scontrol --oneliner show job "$1" | grep -oP " $2=\K\S+"; }
is() { [[ $(field "$1" "$2") =~ ^($3)$ ]]; }

# ends JOB STATE EXIT_CODE [TEXT_OF_ITS_OUTPUT]
ends() {
  await is "$1" JobState 'COMPLETED|FAILED|CANCELLED|TIMEOUT'
  is "$1" JobState "$2" || fail "job $1 is $(field "$1" JobState), not $2."
  is "$1" ExitCode "$3:0" || fail "job $1 has exit code $(field "$1" ExitCode), not $3."
  [ $# = 3 ] || grep -q -- "$4" "slurm-$1.out" || fail "job $1 did not say \"$4\"."
}

# client RESULTS COMMAND...: as on a login node.
# shellcheck source=/dev/null
client() { (source "$1/job/env" && "${@:2}"); }

metrics() {
  curl --silent --fail --cacert "$LAYOUTFARM_CA" --noproxy '*' --header @- "$LAYOUTFARM_API/metrics" \
    <<<"Authorization: Bearer $LAYOUTFARM_TOKEN"
}
metric() { client "$1" metrics | sed -n "s/^layoutfarm_$2 //p"; }
reaches() { [ "$(metric "$1" "$2")" -ge "$3" ]; }

# started JOB N: its workers have joined for the Nth time.
started() { [ "$(grep -c 'workers have joined' "slurm-$1.out")" = "$2" ]; }

# node_pid NAME: this namespace shows no process but the test's own.
node_pid() { pgrep --full -- "node --role [a-z]+ --name $1 "; }

# write_study NAME REPLICATES EVALUATIONS
write_study() {
  cat >"$1.yaml" <<STUDY
name: $1
problem: plant.json
method: island-ga
settings: {generations: 1000000000, stallGenerations: 1000000000}
replicates: $2
budget: {evaluations: $3}
STUDY
}

boot() {
  ip netns exec "$1" unshare --uts sh -c "hostname $1 && exec slurmd -D -N $1" >>"$WORK/slurmd-$1.log" 2>&1 &
  disown
}

# The study whose results are compared, and a local run of it.
run_halls() {
  write_study halls "$replicates" 400000
  "$LAYOUTFARM" run halls.yaml --instances plants --out local >/dev/null 2>&1
}

start_slurm() {
  local n name
  chmod 755 "$WORK"
  cd "$WORK"
  mkdir state "${machines[@]/#/spool-}"
  cat >slurm.conf <<CONF
ClusterName=test
SlurmctldHost=head(10.74.11.100)
AuthInfo=socket=$WORK/munge.socket,cred_expire=10
StateSaveLocation=$WORK/state
SlurmdSpoolDir=$WORK/spool-%n
SlurmctldPidFile=$WORK/slurmctld.pid
SlurmdPidFile=$WORK/slurmd-%n.pid
SlurmdParameters=config_overrides
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
PreemptType=preempt/partition_prio
PreemptMode=REQUEUE
KillOnBadExit=1
WaitTime=1
NodeName=n[1-4] NodeAddr=net-n[1-4] CPUs=2
PartitionName=low Nodes=ALL PriorityTier=1 Default=YES
PartitionName=grace Nodes=ALL PriorityTier=1 GraceTime=20
PartitionName=high Nodes=ALL PriorityTier=2
CONF

  # No control group is used, or even mounted in these machines. Naming a version keeps slurmd from looking for one.
  echo CgroupPlugin=cgroup/v1 >cgroup.conf

  {
    echo "127.0.0.1 localhost"
    echo "10.74.11.100 head"
    for n in "${!machines[@]}"; do echo "10.74.11.$((n + 1)) net-${machines[n]}"; done
  } >hosts
  echo "hosts: files" >nsswitch.conf
  mount --bind hosts /etc/hosts
  mount --bind nsswitch.conf /etc/nsswitch.conf
  mount -t tmpfs tmpfs /run
  hostname head
  ip link set lo up
  ip link add switch up type bridge
  ip address add 10.74.11.100/24 dev switch

  mungekey --create --keyfile munge.key
  munged --foreground --socket "$WORK/munge.socket" --key-file "$WORK/munge.key" --pid-file "$WORK/munged.pid" \
    --seed-file "$WORK/munged.seed" 2>munged.log &
  await test -S munge.socket
  slurmctld -D >slurmctld.log 2>&1 &
  for n in "${!machines[@]}"; do
    name=${machines[n]}
    ip netns add "$name"
    ip link add "$name" up master switch type veth peer name eth0 netns "$name"
    ip -n "$name" address add "10.74.11.$((n + 1))/24" dev eth0
    ip -n "$name" link set eth0 up
    ip -n "$name" link set lo up
    boot "$name"
  done
  await all_idle
  echo "Started $(sinfo --version) with ${#machines[@]} machines."
}

all_idle() { [ "$(sinfo --noheader --partition low --format '%D %t')" = "${#machines[@]} idle" ]; }

check_secrets() {
  local file
  for file in "$1"/job/{token,env,*.pem}; do
    [ "$(stat -c %a "$file")" = 600 ] || fail "others can read $file."
  done
  ps -eww -o args >processes
  grep -q -- '--role worker' processes || fail "the list of processes has no worker."
  if grep -Ff "$1/job/token" processes ./*.out "$1"/*.log; then fail "the token is on a command line or in a log."; fi
  if tr '\0' '\n' <"/proc/$(node_pid n1-0)/environ" | grep -qFf "$1/job/token"; then fail "a worker has the token."; fi
  client "$1" env -u LAYOUTFARM_TOKEN "$LAYOUTFARM" status 2>refusal && fail "the API needs no token."
  grep -q token refusal || fail "status failed for another reason than the token: $(cat refusal)"
}

# With --checkpoint 1h, a run can only resume from a checkpoint that the stop itself has saved.
try_preemption() {
  local job second urgent stored
  run_halls
  job=$(submit --ntasks 2 --nodes 2 slurm-study.sh halls.yaml "the results" --instances plants --checkpoint 1h)
  await started "$job" 1
  is "$job" NodeList 'n\[1-2\]' || fail "the job did not start on n1 and n2."
  check_secrets "the results"
  second=$(submit slurm-study.sh halls.yaml "the results" --instances plants)
  ends "$second" FAILED 2 "job $job is running a study in this folder"

  await reaches "the results" runs_stored_total 3
  stored=$(metric "the results" runs_stored_total)
  urgent=$(submit --partition high --nodelist n1,n2 --exclusive --wrap 'sleep 600')
  await is "$job" JobState PENDING
  ((stored < replicates - 6)) || fail "the study was nearly over when it was pre-empted. Raise REPLICATES."
  await started "$job" 2
  is "$job" NodeList 'n\[3-4\]' || fail "the job did not move to n3 and n4."
  await reaches "the results" threads_busy 2
  reaches "the results" runs_resumed_total 1 || fail "no run went on from a checkpoint."
  echo "Pre-empted with $stored runs stored: it moved to n3 and n4, and went on from its checkpoints."

  client "the results" "$LAYOUTFARM" results study --out partial >/dev/null 2>&1
  grep -q '"complete": false' partial/analysis.json || fail "the results in mid-study are not marked as partial."
  as_user srun --jobid "$job" --overlap --nodes 1 --ntasks 1 \
    bash -c "source 'the results/job/env'; '$LAYOUTFARM' results study --out inside" >/dev/null 2>&1 ||
    fail "the results cannot be fetched from inside the job."
  ends "$job" COMPLETED 0
  scancel "$urgent"
  cmp local/runs.csv "the results/runs.csv" || fail "runs.csv differs from the local run's."
  (($(grep -cE 'n[12]-[01]' "the results/timings.csv") >= stored)) || fail "stored runs were repeated."
  grep -qE 'n[34]-[01]' "the results/timings.csv" || fail "n3 and n4 ran nothing."
  [ ! -e "the results/job" ] || fail "the job has left its secrets behind."
  as_user "$LAYOUTFARM" run halls.yaml --instances plants --out "the results" 2>&1 | cat >again
  grep -q "$replicates already stored" again || fail "layoutfarm run did not take up the job's journal: $(cat again)"
  echo "It ended with code 0, repeated no stored run, and its runs.csv is byte-identical to the local run's."
}

# One run, whose ring spans two machines.
try_grace() {
  local job urgent
  write_study endless 1 100000000000
  job=$(submit --partition grace --nodelist n1,n2 --ntasks 2 slurm-study.sh endless.yaml grace --instances plants --checkpoint 1h)
  await reaches grace threads_busy 2
  urgent=$(submit --partition high --nodelist n1,n2 --exclusive --wrap true)
  await started "$job" 2
  ends "$urgent" COMPLETED 0
  await reaches grace threads_busy 2
  reaches grace runs_resumed_total 1 || fail "the ring did not go on from a checkpoint."
  scancel "$job"
  ends "$job" CANCELLED 130 "being pre-empted"
  echo "Pre-empted with a grace time: it was requeued, and its ring across two machines went on from a checkpoint."
}

# Two jobs share n1. The one that asks for a harmless signal in place of the warning meets the limit unprepared.
try_time_limit() {
  local warned unwarned
  write_study endless 1 100000000000
  local arguments=(--instances plants --checkpoint 1h --max-restarts 1)
  warned=$(submit --nodelist n1 --time 10 slurm-study.sh endless.yaml warned "${arguments[@]}")
  unwarned=$(submit --nodelist n1 --time 10 --signal B:CONT@1 slurm-study.sh endless.yaml unwarned "${arguments[@]}")
  await reaches warned threads_busy 1
  await reaches unwarned threads_busy 1
  scontrol update JobId="$warned" TimeLimit=1
  scontrol update JobId="$unwarned" EndTime=now+1

  await is "$warned" JobState PENDING
  scontrol update JobId="$warned" TimeLimit=10
  grep -q '"complete": false' warned/analysis.json || fail "the job left no partial results at its time limit."
  await is "$unwarned" JobState TIMEOUT
  unwarned=$(submit slurm-study.sh endless.yaml unwarned "${arguments[@]}")
  await reaches unwarned threads_busy 1
  reaches unwarned runs_resumed_total 1 || fail "the time limit saved no checkpoint."
  scancel "$unwarned"
  ends "$unwarned" CANCELLED 130 Stopped
  echo "Timed out with no warning: submitted again, it went on from the checkpoint saved at the limit."

  await started "$warned" 2
  await reaches warned runs_resumed_total 1
  scontrol update JobId="$warned" TimeLimit=1
  ends "$warned" FAILED 130 "used up --max-restarts 1"
  echo "Warned of its time limit: it wrote partial results, requeued itself, went on, and stopped after --max-restarts."
}

try_failures() {
  local job
  echo 'replicats: 3' >bad.yaml
  ends "$(submit slurm-study.sh bad.yaml bad)" FAILED 2 replicats
  cat >tight.json <<PROBLEM
{"site": {"width": 10, "height": 10},
 "departments": [{"id": "a", "area": 49, "maxAspectRatio": 1}, {"id": "b", "area": 49, "maxAspectRatio": 1}],
 "flows": [{"from": "a", "to": "b", "amount": 1}]}
PROBLEM
  write_study tight 2 1000
  sed -i s/plant.json/tight.json/ tight.yaml
  ends "$(submit slurm-study.sh tight.yaml)" FAILED 3 "No run found a feasible layout"
  [ -f results/runs.csv ] || fail "the results are not beside the study."
  echo "A bad study ended its job with code 2, and one with no feasible layout with code 3."

  write_study many 100000 100000
  job=$(submit --nodelist n1,n2 --ntasks 2 slurm-study.sh many.yaml many --instances plants)
  await reaches many runs_stored_total 1
  kill -KILL "$(node_pid n2-1)"
  await reaches many workers_lost_total 1
  await reaches many runs_stored_total $(($(metric many runs_stored_total) + 3))
  kill -KILL "$(node_pid coordinator)"
  ends "$job" FAILED 1 "The coordinator has ended"
  echo "The study went on when a worker was killed, and the job ended with code 1 when the coordinator was."

  job=$(submit --cpus-per-task 2 slurm-study.sh many.yaml many --instances plants --exit-when-idle 10s)
  await started "$job" 1
  await grep -q 'already stored' "slurm-$job.out"
  [ "$(metric many threads)" = 2 ] || fail "the worker does not have a thread for each of its processors."
  client many "$LAYOUTFARM" pause study >/dev/null
  ends "$job" FAILED 1 "Every worker has ended"
  echo "Submitted again and then paused, it ended once its worker had been idle for 10 s."
}

try_programs() {
  local job
  "$LAYOUTFARM" solve plants/plant.json --evaluations 20000 --out solved >/dev/null 2>&1
  tr -d '\n' <solved/layout.json >answer.json
  echo 'cat >/dev/null; sleep 2; cat answer.json; echo' >answer.sh
  cp plants/plant.json .
  cat >program.yaml <<STUDY
name: program
problem: plant.json
programs:
  answer: {command: [sh, answer.sh], files: [answer.sh, answer.json]}
method: answer
replicates: 12
budget: {evaluations: 20000}
STUDY
  "$LAYOUTFARM" run program.yaml --allow-programs --threads 6 --out program-local >/dev/null 2>&1
  ends "$(submit slurm-study.sh program.yaml program)" FAILED 1 --allow-programs
  job=$(submit --nodes 2 --ntasks 2 slurm-study.sh program.yaml program --allow-programs)
  await reaches program runs_stored_total 2
  scontrol requeue "$job"
  ends "$job" COMPLETED 0 "start 2"
  cmp program-local/runs.csv program/runs.csv || fail "runs.csv differs from the local run's."
  echo "An outside program was refused without --allow-programs. With it, a requeued job gave the local run's runs.csv."
}

# Every process of the coordinator's machine dies at once, and leaves the secrets, the link and the write-ahead log behind.
try_crash() {
  local job stored
  run_halls
  job=$(submit --ntasks 2 --nodes 2 slurm-study.sh halls.yaml crash --instances plants)
  await reaches crash runs_stored_total 3
  is "$job" BatchHost n1 || fail "the coordinator is not on n1."
  stored=$(metric crash runs_stored_total)
  ip link set n1 down
  ip netns pids n1 | xargs kill -KILL 2>/dev/null || true
  scontrol update NodeName=n1 State=DOWN Reason=crashed
  ends "$job" COMPLETED 0 "start 2"
  cmp local/runs.csv crash/runs.csv || fail "runs.csv differs from the local run's."
  (($(grep -cE 'n1-0|n2-1' crash/timings.csv) >= stored)) || fail "stored runs were repeated."
  echo "The coordinator's machine crashed with $stored runs stored: it ended on $(field "$job" NodeList) with the same runs.csv."
  ip link set n1 up
  boot n1
  scontrol update NodeName=n1 State=RESUME
}

start_slurm
mkdir -p home/plants
cp "$scripts/slurm-study.sh" home
cp "$scripts/../examples/pump-factory/plant.json" home/plants
chown -R "$user" home
cd home
for trial in "$@"; do
  "try_${trial//-/_}"
  await all_idle
  if pgrep --full -- 'node --role' >/dev/null; then fail "a node has outlived its job."; fi
done
echo "PASSED in $SECONDS s."
