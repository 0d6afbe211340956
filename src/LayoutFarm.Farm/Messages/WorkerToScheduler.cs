using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>Asks where the scheduler is, which answers with a <see cref="HeartbeatReply"/>.</summary>
[MessagePackObject]
internal sealed record FindScheduler : IFarmData;

/// <summary>Offers a worker's threads and lists all that it holds, so that lost messages come to light.</summary>
/// <param name="Node">The worker's name.</param>
/// <param name="Threads">How many search threads it has.</param>
/// <param name="LastJob">From the latest <see cref="HeartbeatReply"/>: no job up to this one can still be on its way.</param>
/// <param name="Parts">What it has been assigned and has not yet handed in.</param>
/// <param name="Leaving">Whether it is about to stop, and only waits for its jobs to be saved and released.</param>
/// <param name="AllowsPrograms">Whether it runs outside programs.</param>
[MessagePackObject]
internal sealed record Heartbeat(
    [property: Key(0)] string Node,
    [property: Key(1)] int Threads,
    [property: Key(2)] long LastJob,
    [property: Key(3)] PartProgress[] Parts,
    [property: Key(4)] bool Leaving = false,
    [property: Key(5)] bool AllowsPrograms = false) : IFarmData;

/// <summary>How far one thread has come with its part of a job, and its islands' best objectives and diversities.</summary>
[MessagePackObject]
internal sealed record PartProgress(
    [property: Key(0)] long Job,
    [property: Key(1)] int Part,
    [property: Key(2)] int Epoch,
    [property: Key(3)] double Fraction,
    [property: Key(4)] double[] Best,
    [property: Key(5)] double?[]? Diversity = null);

[MessagePackObject]
internal sealed record WorkerLeaving : IFarmData;

/// <summary>Hands in a job. A run that threw is among its runs, as failed.</summary>
[MessagePackObject]
internal sealed record JobDone([property: Key(0)] long Job, [property: Key(1)] RunRecord[] Runs) : IFarmData;

/// <summary>One part's islands after an epoch. A final piece also stands for every later epoch.</summary>
[MessagePackObject]
internal sealed record CheckpointPiece(
    [property: Key(0)] long Job,
    [property: Key(1)] int Part,
    [property: Key(2)] bool Final,
    [property: Key(3)] Checkpoint Saved) : IFarmData;

/// <summary>Asks for one chunk at a time, so that a large problem never queues ahead of the cluster's heartbeats.</summary>
[MessagePackObject]
internal sealed record FetchProblem([property: Key(0)] string Digest, [property: Key(1)] int Offset) : IFarmData;
