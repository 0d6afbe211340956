namespace LayoutFarm.Farm;

/// <summary>The farm at one moment, as <c>top</c> shows it and the API sends it.</summary>
internal sealed record FarmStatus(IReadOnlyList<StudyStatus> Studies, IReadOnlyList<WorkerStatus> Workers, FarmCounters Counters)
{
    public static FarmStatus Of(IEnumerable<(StudyEntry Entry, string? Round)> studies, BoardView board) => new(
        [.. studies.OrderBy(study => study.Entry.Submitted).Select(study => StudyStatus.Of(study.Entry, study.Round, board))],
        board.Workers,
        board.Counters);
}

internal sealed record WorkerStatus(string Node, int Threads, int Busy, long Runs);

/// <summary>Totals since the coordinator last started.</summary>
internal sealed record FarmCounters
{
    public long RunsStored { get; set; }

    /// <summary>Runs given out again because their worker or a message was lost.</summary>
    public long RunsRequeued { get; set; }

    /// <summary>Runs given out again because they threw.</summary>
    public long RunsRetried { get; set; }

    /// <summary>Runs that went on from a checkpoint.</summary>
    public long RunsResumed { get; set; }

    public long Checkpoints { get; set; }

    public long WorkersLost { get; set; }

    public long ProblemsSent { get; set; }
}
