using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Messages;

/// <summary>The runs that a study wants now, in place of any that it wanted before.</summary>
/// <param name="Study">Its id.</param>
/// <param name="Runs">In the order in which to start them.</param>
/// <param name="Total">The most runs that the whole study may need.</param>
internal sealed record QueueRuns(string Study, IReadOnlyList<RunSpec> Runs, long Total)
{
    public string Owner { get; init; } = Person.Administrator.Name;

    public int Priority { get; init; }

    public IReadOnlyDictionary<RunKey, Checkpoint> Checkpoints { get; init; } = new Dictionary<RunKey, Checkpoint>();

    /// <summary>Under a time budget, the threads that each of its stored runs had; 0 if that is still open.</summary>
    public int ThreadsPerRun { get; init; }

    /// <summary>Under a time budget, the most threads that the runs of every cell can use.</summary>
    public int FewestIslands { get; init; } = int.MaxValue;
}

internal sealed record SetPriority(string Study, int Priority);

/// <summary>Stops a study's runs, after a moment in which they may save themselves.</summary>
internal sealed record WithdrawRuns(string Study);

/// <summary>Has a study's runs saved now. The answer, <see cref="SavedRuns"/>, waits a few seconds at most.</summary>
internal sealed record SaveRuns(string Study)
{
    /// <summary>The answer also waits for the journal.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(5);
}

/// <summary>Has every run saved and stopped, before the process ends. The answer comes once they are in the journal.</summary>
internal sealed record StopRuns : IRequest;

/// <summary>Follows the checkpoints that were asked for into the journal, and is answered from there.</summary>
internal sealed record ReadCheckpoints(string? Study);

internal sealed record SavedRuns(IReadOnlyDictionary<RunKey, Checkpoint> Checkpoints);

/// <summary>How many runs' worth of work a study's checkpoints hold.</summary>
internal sealed record WorkSaved(string Study, double Runs);

/// <summary>Takes a study's checkpoints out of the database. It is sent back when they are gone.</summary>
internal sealed record EraseCheckpoints(string Study);

/// <summary>Asks a study to journal a job's runs.</summary>
internal sealed record StoreRuns(string Study, long Job, IReadOnlyList<RunRecord> Runs);

/// <summary>These jobs are in the journal, so their threads may have more work.</summary>
internal sealed record JobsAcknowledged(IReadOnlyList<long> Jobs);

internal sealed record GetBoard;

/// <summary>Removes the workers of this name that dial out. They join again unless they are told to leave.</summary>
internal sealed record RemoveWorker(string Node, bool Leave) : IRequest;

/// <summary>Published for the log.</summary>
/// <param name="Level">How much it matters.</param>
/// <param name="Node">The worker that it is about.</param>
/// <param name="Text">Whole sentences.</param>
internal sealed record WorkerNote(Akka.Event.LogLevel Level, string Node, string Text);
