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
/// <param name="Id">What users call it by.</param>
/// <param name="Name">From its file.</param>
/// <param name="Submitted">When it last was.</param>
/// <param name="State">What it does.</param>
/// <param name="Counts">Its runs.</param>
/// <param name="Cause">Why it failed.</param>
/// <param name="Revisions">Of its methods, as it ran with them. A journal of version 1 has none until the study is read.</param>
/// <param name="Earlier">How many earlier editions it keeps.</param>
/// <param name="Changed">When its state last did.</param>
[MessagePackObject]
internal sealed record StudyEntry(
    [property: Key(0)] string Id,
    [property: Key(1)] string Name,
    [property: Key(2)] DateTime Submitted,
    [property: Key(3)] StudyState State,
    [property: Key(4)] RunCounts Counts,
    [property: Key(5)] string? Cause,
    [property: Key(6)] MethodRevision[]? Revisions = null,
    [property: Key(7)] int Earlier = 0,
    [property: Key(8)] DateTime? Changed = null) : IFarmData
{
    /// <inheritdoc cref="StudyRevised.Edition"/>
    [Key(9)]
    public string? Edition { get; init; }

    /// <summary>Null in journals from before there were owners. Such a study is the administrator's.</summary>
    [Key(10)]
    public string? Owner { get; init; }

    /// <summary>Among its owner's studies, the highest is served first.</summary>
    [Key(11)]
    public int Priority { get; init; }

    /// <summary>The first of its failed runs.</summary>
    [Key(12)]
    public FailedRun[]? Failures { get; init; }

    [IgnoreMember]
    public string OwnerName => Owner ?? Person.Administrator.Name;

    /// <summary>The study after a user's action; null if its state rules that out. Repeating an action is harmless.</summary>
    public StudyEntry? After(StudyAction action) => (action, State) switch
    {
        (StudyAction.Pause, StudyState.Running or StudyState.Paused) => this with { State = StudyState.Paused },
        (StudyAction.Resume, not StudyState.Finished) => this with { State = StudyState.Running, Cause = null },
        (StudyAction.Cancel, not StudyState.Finished) => this with { State = StudyState.Cancelled },
        _ => null,
    };
}

/// <summary>Journalled twice: when a study leaves the list, and when its records have been erased.</summary>
[MessagePackObject]
internal sealed record StudyDeleted([property: Key(0)] string Id, [property: Key(1)] bool Erased) : IFarmData;
