using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;

namespace LayoutFarm.Farm.Coordination;

/// <summary>A study at one moment, as <c>status</c> shows it and the API sends it.</summary>
internal sealed record StudyStatus(string Id, string Name, StudyState State, DateTime Submitted, RunCounts Runs)
{
    public string Owner { get; init; } = "";

    public int Priority { get; init; }

    /// <summary>Why a running study has no thread at work.</summary>
    public string? Waiting { get; init; }

    /// <summary>For how long it has had none.</summary>
    public int? WaitedSeconds { get; init; }

    /// <summary>When one should come free, if that can be told.</summary>
    public double? SecondsToWait { get; init; }

    /// <summary>Why the study failed.</summary>
    public string? Cause { get; init; }

    /// <summary>What holds a running study up, along with the whole farm. No time left is given meanwhile.</summary>
    public string? Trouble { get; init; }

    /// <summary>When its state last changed.</summary>
    public DateTime Changed { get; init; }

    /// <summary>The revision of each of its methods, as it ran with them. Null if its journal has not been read.</summary>
    public IReadOnlyDictionary<string, int>? Revisions { get; init; }

    /// <summary>Which of those methods have changed since.</summary>
    public string? Outdated { get; init; }

    /// <summary>How many earlier editions it keeps.</summary>
    public int Earlier { get; init; }

    /// <inheritdoc cref="StudyRevised.Edition"/>
    public string Edition { get; init; } = "";

    /// <summary>Why the current round is being run.</summary>
    public string? Round { get; init; }

    /// <summary>From 0 to 1. Unfinished runs count by how far they have come.</summary>
    public double Progress { get; init; }

    public int Threads { get; init; }

    public double RunsPerSecond { get; init; }

    public double? SecondsLeft { get; init; }

    /// <summary>The runs that have been under way for long enough to report on their islands.</summary>
    public IReadOnlyList<RunningRing> Rings { get; init; } = [];

    /// <summary>The first of its runs that have failed, and of those that are being tried again.</summary>
    public IReadOnlyList<FailedRun> Failures { get; init; } = [];

    /// <summary>The workers that run it, or that it shuns.</summary>
    public IReadOnlyList<WorkerStatus> Workers { get; init; } = [];

    public static StudyStatus Of(KnownStudy known, BoardView board)
    {
        StudyEntry study = known.Entry;
        bool running = study.State == StudyState.Running;
        StudyLoad load = (running ? board.Studies.GetValueOrDefault(study.Id) : null) ?? new(0, known.RunsSaved, 0);
        double done = Math.Min(study.Counts.Done + load.UnderWay, study.Counts.Total);
        return new(study.Id, study.Name, study.State, study.Submitted, study.Counts)
        {
            Owner = study.OwnerName,
            Priority = study.Priority,
            Waiting = running && load.Threads == 0 ? load.Wait?.Cause ?? WhyIdle(board) : null,
            WaitedSeconds = load.Wait?.Seconds,
            SecondsToWait = load.Wait?.SecondsLeft,
            Cause = study.Cause,
            Changed = study.Changed ?? study.Submitted,
            Revisions = study.Revisions?.ToDictionary(stored => stored.Method, stored => stored.Revision),
            Outdated = known.Outdated,
            Earlier = study.Earlier,
            Edition = study.Edition ?? "",
            Round = known.Round,
            Progress = study.Counts.Total > 0 ? done / study.Counts.Total : 1,
            Threads = load.Threads,
            RunsPerSecond = load.RunsPerSecond,
            SecondsLeft = load.RunsPerSecond > 0 ? (study.Counts.Total - done) / load.RunsPerSecond : null,
            Rings = load.Rings,
            Failures = [.. study.Failures ?? [], .. load.Retrying],
            Workers = [.. board.Workers.Where(worker =>
                running && (worker.Running.Any(run => run.Study == study.Id) || worker.ShunnedBy.Contains(study.Id)))],
        };
    }

    public StudyStatus Under(string? trouble) =>
        trouble is null || State != StudyState.Running ? this : this with { Trouble = trouble, SecondsLeft = null };

    private static string WhyIdle(BoardView board) =>
        board.Workers.Count == 0 ? "no worker has joined" : "the coordinator is working out which runs come next";
}
