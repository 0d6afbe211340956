namespace LayoutFarm.Farm.Scheduling;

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

    /// <summary>Nodes that were put out of the cluster as unreachable, each time counted.</summary>
    public long Evictions { get; init; }
}
