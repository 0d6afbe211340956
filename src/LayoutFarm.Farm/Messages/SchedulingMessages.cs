using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Messages;

/// <summary>The runs that a study wants now, in place of any that it wanted before.</summary>
/// <param name="Study">Its id.</param>
/// <param name="Runs">In the order in which to start them.</param>
/// <param name="Total">The most runs that the whole study may need.</param>
internal sealed record QueueRuns(string Study, IReadOnlyList<RunSpec> Runs, long Total)
{
    public IReadOnlyDictionary<RunKey, Checkpoint> Checkpoints { get; init; } = new Dictionary<RunKey, Checkpoint>();
}

/// <summary>Stops a study's runs.</summary>
internal sealed record WithdrawRuns(string Study);

/// <summary>Asks a study to journal a job's runs.</summary>
internal sealed record StoreRuns(string Study, long Job, IReadOnlyList<RunRecord> Runs);

/// <summary>These jobs are in the journal, so their threads may have more work.</summary>
internal sealed record JobsAcknowledged(IReadOnlyList<long> Jobs);

internal sealed record GetBoard;
