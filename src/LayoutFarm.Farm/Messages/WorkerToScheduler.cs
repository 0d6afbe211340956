using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>Asks for the scheduler, which answers with a <see cref="HeartbeatReply"/> or a <see cref="Dismissal"/>.</summary>
[MessagePackObject]
internal sealed record FindScheduler([property: Key(0)] string Build) : IFarmData;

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
    [property: Key(5)] bool AllowsPrograms = false) : IFarmData
{
    /// <summary>Tells the worker's process from every other. Its name may be used again, and its address may change.</summary>
    [Key(6)]
    public required string Process { get; init; }

    /// <summary>Whether no other worker can reach it.</summary>
    [Key(7)]
    public bool DialsOut { get; init; }

    /// <summary>The bytes that its process holds.</summary>
    [Key(8)]
    public long Memory { get; init; }

    /// <summary>The most that it may.</summary>
    [Key(9)]
    public long MemoryLimit { get; init; }
}

/// <summary>How far one thread has come with its part of a job, and its islands' best objectives and diversities.</summary>
[MessagePackObject]
internal sealed record PartProgress(
    [property: Key(0)] long Job,
    [property: Key(1)] int Part,
    [property: Key(2)] int Epoch,
    [property: Key(3)] double Fraction,
    [property: Key(4)] double[] Best,
    [property: Key(5)] double?[]? Diversity = null) : IFarmData;

[MessagePackObject]
internal sealed record WorkerLeaving : IFarmData;

/// <summary>Hands in a job. A run that threw is among its runs, as failed.</summary>
[MessagePackObject]
internal sealed record JobDone([property: Key(0)] long Job, [property: Key(1)] RunRecord[] Runs) : IFarmData
{
    /// <summary>Whether it ran out of memory, or ended the process that it had to itself.</summary>
    [Key(2)]
    public bool Crashed { get; init; }
}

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
