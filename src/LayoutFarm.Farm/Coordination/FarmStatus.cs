using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;

namespace LayoutFarm.Farm.Coordination;

/// <summary>The farm at one moment, as <c>top</c> shows it and the API sends it.</summary>
internal sealed record FarmStatus(IReadOnlyList<StudyStatus> Studies, IReadOnlyList<WorkerStatus> Workers, FarmCounters Counters)
{
    /// <summary>The nodes that were last put out of the cluster, the latest first.</summary>
    public IReadOnlyList<Eviction> Evictions { get; init; } = [];

    /// <summary>What holds the whole farm up.</summary>
    public string? Trouble { get; init; }

    public static FarmStatus Of(IEnumerable<KnownStudy> studies, BoardView board) => new(
        [.. studies
            .OrderBy(study => study.Entry.Submitted)
            .Select(study => StudyStatus.Of(study, board))],
        board.Workers,
        board.Counters);
}

/// <summary>A study's entry, why its round is run, which of its methods have changed, and the work in its checkpoints.</summary>
internal sealed record KnownStudy(StudyEntry Entry, string? Round, string? Outdated, double RunsSaved);
