using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;

namespace LayoutFarm.Farm.Coordination;

/// <summary>The farm at one moment, as <c>top</c> shows it and the API sends it.</summary>
internal sealed record FarmStatus(IReadOnlyList<StudyStatus> Studies, IReadOnlyList<WorkerStatus> Workers, FarmCounters Counters)
{
    public static FarmStatus Of(IEnumerable<(StudyEntry Entry, string? Round)> studies, BoardView board) => new(
        [.. studies.OrderBy(study => study.Entry.Submitted).Select(study => StudyStatus.Of(study.Entry, study.Round, board))],
        board.Workers,
        board.Counters);
}
