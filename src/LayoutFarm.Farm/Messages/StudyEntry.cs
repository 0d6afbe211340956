using MessagePack;

namespace LayoutFarm.Farm.Messages;

internal enum StudyState
{
    Running = 0,
    Paused = 1,
    Cancelled = 2,
    Finished = 3,

    /// <summary>The study could not be read or planned. Runs that fail do not fail their study.</summary>
    Failed = 4,
}

internal enum StudyAction
{
    Pause,
    Resume,
    Cancel,
}

/// <summary>A study in the coordinator's list. The coordinator journals it whenever its state changes.</summary>
[MessagePackObject]
internal sealed record StudyEntry(
    [property: Key(0)] string Id,
    [property: Key(1)] string Name,
    [property: Key(2)] DateTime Submitted,
    [property: Key(3)] StudyState State,
    [property: Key(4)] RunCounts Counts,
    [property: Key(5)] string? Cause) : IFarmData
{
    /// <summary>The study after a user's action; null if its state rules that out. Repeating an action is harmless.</summary>
    public StudyEntry? After(StudyAction action) => (action, State) switch
    {
        (StudyAction.Pause, StudyState.Running or StudyState.Paused) => this with { State = StudyState.Paused },
        (StudyAction.Resume, not StudyState.Finished) => this with { State = StudyState.Running, Cause = null },
        (StudyAction.Cancel, not StudyState.Finished) => this with { State = StudyState.Cancelled },
        _ => null,
    };
}
