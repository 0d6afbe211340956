#!/usr/bin/env bash
# Runs a study as one Slurm job: a coordinator beside this script, and a worker in each task. See docs/slurm.md.
#
#   sbatch --ntasks N --cpus-per-task C slurm-study.sh STUDY [RESULTS] [--instances DIR] [--allow-programs]
#                                                      [--checkpoint 60s] [--exit-when-idle 10m] [--max-restarts 10]
#
# RESULTS (results, beside the study) holds the journal, so the same command goes on where a job stopped. LAYOUTFARM names the
# executable; without it, the installed tool. Every machine of the job must see both under the same paths.
#
#SBATCH --job-name=layoutfarm
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --signal=B:USR1@60

# sbatch runs a copy of this file, away from its folder, so it sources nothing.
set -euo pipefail

readonly failed=1 bad_input=2 stopped=130

# The id that "layoutfarm run" gives its study, so that either can go on from the other's journal.
readonly id=study

# In seconds. Longer waits suit larger journals and slower file systems, and hold the machines longer when something is wrong.
readonly coordinator_patience=300 worker_patience=60

# In seconds. Both must fit into the warning that --signal asks for.
readonly results_patience=25 leave_patience=30

say() { echo "$(date -u +%FT%TZ) $*" >&2; }
fail() { say "$2"; exit "$1"; }
alive() { [ -n "$1" ] && kill -0 "$1" 2>/dev/null; }

usage() {
  echo "$1" >&2
  sed -n '3,8s/^# \{0,1\}//p' "$0" >&2
  exit $bad_input
}

read_arguments() {
  local paths=()
  instances=() programs=() checkpoint=60s idle=10m max_restarts=10
  while (($#)); do
    case $1 in
      --instances | --checkpoint | --exit-when-idle | --max-restarts) (($# > 1)) || usage "$1 needs a value." ;;&
      --instances) instances=(--instances "$2"); shift ;;
      --checkpoint) checkpoint=$2; shift ;;
      --exit-when-idle) idle=$2; shift ;;
      --max-restarts) max_restarts=$2; shift ;;
      --allow-programs) programs=(--allow-programs) ;;
      -*) usage "$1 is not an option of this script. Those of sbatch go before the script's name." ;;
      *) paths+=("$1") ;;
    esac
    shift
  done

  ((${#paths[@]} == 1 || ${#paths[@]} == 2)) || usage "Name a study, and at most one folder for its results."
  [[ $max_restarts =~ ^(0|[1-9][0-9]*)$ ]] || usage "--max-restarts must be a whole number, not \"$max_restarts\"."
  [ -n "${SLURM_JOB_ID:-}" ] || usage "This is a batch script: give it to sbatch."
  study=${paths[0]}
  [ -f "$study" ] || fail $bad_input "$study: there is no such file."
  LAYOUTFARM=$(type -P "${LAYOUTFARM:-layoutfarm}") ||
    fail $bad_input "There is no executable. Install layoutfarm, or set LAYOUTFARM to the path of one."
  LAYOUTFARM=$(realpath --no-symlinks "$LAYOUTFARM")
  results=$(realpath --canonicalize-missing "${paths[1]:-$(dirname "$study")/results}")
  mkdir -p "$results" || exit $bad_input
  private=$results/job
}

# The journal has its own lock, but some network file systems keep a lock to one machine. Making a link is atomic on all of them.
claim_folder() {
  local owner running
  if ln -s "$SLURM_JOB_ID" "$results/job.lock" 2>/dev/null; then return; fi
  owner=$(readlink "$results/job.lock") || fail $bad_input "$results: cannot make the link job.lock here."
  running=$(squeue --all --noheader --states RUNNING,SUSPENDED,STOPPED,COMPLETING --format %A)
  if [ "$owner" != "$SLURM_JOB_ID" ] && grep -qxF "$owner" <<<"$running"; then
    fail $bad_input "$results: job $owner is running a study in this folder. Wait for it, or name another folder."
  fi
  ln -sfn "$SLURM_JOB_ID" "$results/job.lock"
}

# The address by which Slurm reaches this machine. Its own name may belong to another network, or resolve to loopback.
own_address() {
  awk -v node="$SLURMD_NODENAME" '$1 == node { found = $2 } END { print found ? found : node }' "$1/addresses"
}

# Each start has its own authority, which also shuts out any worker that is left from an earlier one.
make_secrets() {
  rm -rf "$private"
  mkdir -m 700 "$private"
  sinfo --all --noheader --Node --nodes "$SLURM_JOB_NODELIST" --format '%N %o' >"$private/addresses" || true
  host=$(own_address "$private")
  "$LAYOUTFARM" cluster certificates "$host" workers --out "$private" >"$private/certificates.log" 2>&1 ||
    fail $failed "$(cat "$private/certificates.log")"
  rm "$private/ca.key"
}

# Slurm may send SIGTERM to every process twice, and a second signal ends a node before it has saved its runs. So a node gets one
# SIGINT from its shell, and SIGTERM is blocked: .NET would undo ignoring it. Before coreutils 8.31, env cannot block a signal.
exec_node() {
  trap - INT
  if env --block-signal=TERM true 2>/dev/null; then exec env --block-signal=TERM "$LAYOUTFARM" node "$@"; fi
  exec perl -MPOSIX -e 'sigprocmask(SIG_BLOCK, POSIX::SigSet->new(SIGTERM)); exec @ARGV or die "$!\n"' "$LAYOUTFARM" node "$@"
}

# A task of srun. Its arguments are the private folder and the worker's flags.
run_worker() {
  local worker
  exec_node --role worker --name "$SLURMD_NODENAME-$SLURM_PROCID" --host "$(own_address "$1")" \
    --certificate "$1/workers.pem" "${@:2}" &
  worker=$!
  trap 'trap "" TERM; kill -INT "$worker" 2>/dev/null' TERM
  while kill -0 "$worker" 2>/dev/null; do wait "$worker"; done
  wait "$worker"
}

# Only a client gets the token, and in its environment, which other users cannot read.
exec_client() {
  # shellcheck source=/dev/null
  source "$private/env"
  exec "$@"
}

ask() { (exec_client "$LAYOUTFARM" "$@"); }

# await_coordinator COMMAND...
await_coordinator() {
  until "$@" >/dev/null 2>&1; do
    alive "$coordinator" || lost_coordinator
    ((SECONDS < coordinator_patience)) || fail $failed "The coordinator has not started: $(tail -n 1 "$log")"
    sleep 0.5
  done
}

lost_coordinator() {
  local code=0
  wait "$coordinator" || code=$?
  fail $((code == bad_input ? bad_input : failed)) "The coordinator has ended with code $code: $(tail -n 1 "$log")"
}

api_port() { tail -n "+$first_line" "$log" | grep -oP -m 1 'api: Listening on https://.*:\K[0-9]+'; }

# Port 0 is any free one, so that jobs can share a machine.
start_coordinator() {
  log=$results/coordinator.log
  touch "$log"
  first_line=$(($(wc -l <"$log") + 1))
  exec_node --role coordinator --name coordinator --host "$host" --port 0 --api "https://$host:0" --store "$results/journal.db" \
    --checkpoint "$checkpoint" --certificate "$private/$host.pem" --token-file "$private/token" "${programs[@]}" 2>>"$log" &
  coordinator=$!
  await_coordinator api_port

  install -m 600 /dev/stdin "$private/env" <<ENV
export LAYOUTFARM_API=https://$host:$(api_port)
export LAYOUTFARM_CA=$(printf %q "$private/ca.crt")
export LAYOUTFARM_TOKEN=\$(cat $(printf %q "$private/token"))
export no_proxy=$host,\${no_proxy:-\${NO_PROXY:-}}
ENV
  await_coordinator ask status
  join=$(ask cluster show --json | grep -oP '"address": "\K[^"]+')

  # A study from an earlier start would crowd onto the first worker to join. One that is new or has ended refuses the pause.
  ask pause $id >/dev/null 2>&1 || true
}

# A worker that ends, idle or killed, must not take the others with it, whatever the site's WaitTime and KillOnBadExit.
start_workers() {
  local threads=${SLURM_CPUS_PER_TASK:-1} tasks=${SLURM_NTASKS:-$SLURM_JOB_NUM_NODES} deadline=$((SECONDS + worker_patience))
  local task joined=0
  task="$(declare -f own_address exec_node run_worker); run_worker \"\$@\""
  LAYOUTFARM=$LAYOUTFARM srun --job-name workers --ntasks "$tasks" --cpus-per-task "$threads" --export ALL --mpi none \
    --wait 0 --kill-on-bad-exit=0 --label bash -c "$task" worker "$private" \
    --join "$join" --threads "$threads" --exit-when-idle "$idle" "${programs[@]}" >>"$results/workers.log" 2>&1 &
  workers=$!

  # Under a time budget, a study's first run settles how many threads all its runs get. So the study waits for its workers.
  while ((joined < tasks && SECONDS < deadline)); do
    sleep 1
    alive "$coordinator" || lost_coordinator
    alive "$workers" || lost_workers
    joined=$(ask top | grep -oP '^[0-9]+(?= workers?,)') || joined=0
  done
  say "$joined of $tasks workers have joined. To follow the study: source $(printf %q "$private/env"); layoutfarm top"
}

# A grace time begins with SIGTERM to the tasks alone. A job that ended then would count as failed, and not be requeued.
lost_workers() {
  if [[ $(scontrol show job "$SLURM_JOB_ID") =~ PreemptTime=[0-9] ]]; then
    say "The job is being pre-empted. Its workers have left, and it waits for Slurm to end it."
    while true; do sleep 1; done
  fi
  fail $failed "Every worker has ended before the study did: $(tail -n 5 "$results/workers.log")"
}

# Ends the script with the study's exit code.
follow_study() {
  exec_client "$LAYOUTFARM" submit "$study" --id $id --replace --wait --out "$results" "${instances[@]}" &
  client=$!
  while alive "$client"; do
    alive "$coordinator" || lost_coordinator

    # Writing the results of a large study can outlast the workers' idle time.
    if [ -n "$workers" ] && ! alive "$workers"; then
      ask status $id --json | grep -q '"state": "finished"' || lost_workers
      workers=
    fi
    sleep 1
  done
  wait "$client"
}

near_time_limit() {
  trap '' USR1
  say "The time limit is near."
  if [ -n "$client" ]; then
    (exec_client timeout $results_patience "$LAYOUTFARM" results $id --out "$results") >/dev/null || true
  fi
  requeue=$((${SLURM_RESTART_COUNT:-0} < max_restarts))
  ((requeue)) || say "The job has used up --max-restarts $max_restarts."
  exit $stopped
}

finish() {
  local code=$? signaller='' deadline=$((SECONDS + leave_patience))
  trap '' TERM INT USR1
  set +e
  if alive "$client"; then kill "$client"; fi
  if alive "$coordinator"; then kill -INT "$coordinator"; fi

  # SIGTERM to srun would kill its tasks outright. scancel reaches the tasks alone, but hangs if Slurm is ending the job already.
  if alive "$workers"; then
    scancel --quiet --signal TERM "$SLURM_JOB_ID" 2>/dev/null &
    signaller=$!
    disown
  fi
  while { alive "$coordinator" || alive "$workers"; } && ((SECONDS < deadline)); do sleep 0.2; done
  kill -KILL "$coordinator" "$workers" "$signaller" 2>/dev/null
  rm -rf "$private" "$results/job.lock"

  if ((code == stopped)); then
    say "Stopped. The study goes on from $results/journal.db when the job is requeued or submitted again."
  fi
  if ((requeue)); then scontrol requeue "$SLURM_JOB_ID"; fi
  exit "$code"
}

coordinator='' workers='' client='' requeue=0
read_arguments "$@"
claim_folder
trap finish EXIT
trap 'exit $stopped' TERM INT
trap near_time_limit USR1
say "Job $SLURM_JOB_ID, start $((${SLURM_RESTART_COUNT:-0} + 1)), on $SLURM_JOB_NODELIST. Results go to $results."
make_secrets
start_coordinator
start_workers
follow_study
