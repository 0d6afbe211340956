using LayoutFarm.Studies.Runs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>Answers a heartbeat. It follows every assignment up to <paramref name="LastJob"/>.</summary>
[MessagePackObject]
internal sealed record HeartbeatReply([property: Key(0)] long LastJob) : IFarmData;

/// <summary>Has a worker that dials out leave: in good order, or with the reason why it is refused.</summary>
[MessagePackObject]
internal sealed record Dismissal([property: Key(0)] string? Refusal = null) : IFarmData
{
    public static string OtherBuild(string own, string coordinator, string coordinators) =>
        $"Refused: this node's build, {own}, would compute other results than that of the coordinator {coordinator}, "
        + $"{coordinators}. Install the same LayoutFarm on every node, with the same methods of your own if you have added any.";
}

/// <summary>Work for one thread: whole runs, or one segment of the ring of a single run.</summary>
/// <param name="Job">Shared by all the segments of a ring.</param>
/// <param name="Nodes">The names of the job's workers, for <c>timings.csv</c>.</param>
/// <param name="Recipes">Each recipe of the runs, once.</param>
/// <param name="Runs">Several when they are brief.</param>
/// <param name="Part">Which segment this is.</param>
/// <param name="Workers">For each segment of the ring, the path of the worker that holds it.</param>
/// <param name="Resume">This segment's islands as they were last saved.</param>
/// <param name="CheckpointEvery">About how much work a crash may cost.</param>
[MessagePackObject]
internal sealed record JobAssignment(
    [property: Key(0)] long Job,
    [property: Key(1)] string Nodes,
    [property: Key(2)] RecipeRecord[] Recipes,
    [property: Key(3)] RunOrder[] Runs,
    [property: Key(4)] int Part,
    [property: Key(5)] string[] Workers,
    [property: Key(6)] Checkpoint? Resume,
    [property: Key(7)] TimeSpan CheckpointEvery) : IFarmData
{
    /// <summary>Which of the worker's threads it is for. The jobs of one thread take turns.</summary>
    [Key(8)]
    public int Thread { get; init; }

    /// <summary>Whether it might take its worker down, and so gets a process of its own.</summary>
    [Key(9)]
    public bool OwnProcess { get; init; }

    [IgnoreMember]
    public int Parts => Workers.Length;
}

[MessagePackObject]
internal sealed record RunOrder([property: Key(0)] RunKey Key, [property: Key(1)] int Replicate);

/// <summary>Tells a worker to drop whatever it holds of a job.</summary>
[MessagePackObject]
internal sealed record ReleaseJob([property: Key(0)] long Job) : IFarmData;

/// <summary>Asks for a checkpoint of a job as soon as there can be one. It is repeated until there is.</summary>
[MessagePackObject]
internal sealed record SaveJob([property: Key(0)] long Job) : IFarmData;

/// <summary>A piece of a problem, or of an outside program.</summary>
[MessagePackObject]
internal sealed record ProblemChunk(
    [property: Key(0)] string Digest,
    [property: Key(1)] int Offset,
    [property: Key(2)] int Total,
    [property: Key(3)] byte[] Bytes) : IFarmData;
