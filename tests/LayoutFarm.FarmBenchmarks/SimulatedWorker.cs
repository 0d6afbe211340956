using Akka.Actor;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Transport;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>Speaks a worker's protocol, but hands every job in at once, with copies of one real run.</summary>
internal sealed class SimulatedWorker : ChunkingActor
{
    private IActorRef _scheduler = ActorRefs.Nobody;
    private long _lastJob;

    public SimulatedWorker(IActorRef supervisor, string build, int threads, RunRecord model)
    {
        Receive<Beat>(_ => _scheduler.IsNobody(), _ => supervisor.Tell(new FindScheduler(build)));
        Receive<Beat>(_ => Post(_scheduler, new Heartbeat(Self.Path.Name, threads, _lastJob, []) { Process = Self.Path.Name }));
        Receive<HeartbeatReply>(reply =>
        {
            _scheduler = Sender;
            _lastJob = reply.LastJob;
        });
        Receive<JobAssignment>(job => job.Part == job.Parts - 1, job =>
            Post(_scheduler, new JobDone(job.Job, [.. job.Runs.Select(run => model with { Key = run.Key })])));
    }

    protected override void PreStart() => Timers.StartPeriodicTimer(nameof(Beat), new Beat(), TimeSpan.FromSeconds(1));

    private sealed record Beat;
}
