namespace LayoutFarm.Farm.Messages;

/// <summary>The coordinator tells a study's actor which state the study is in, and whose it is.</summary>
internal sealed record EnterState(StudyState State, string Owner, int Priority);

/// <summary>Has a study's actor stop once its writes are done.</summary>
internal sealed record CloseStudy;

/// <summary>Nothing has been asked of a study for a while. Its actor answers when it has done all that came before.</summary>
internal sealed record UnloadStudy(string Id);

internal sealed record StudyIdle(string Id);

/// <summary>Has the coordinator answer with a study's status, now that its journal has been read.</summary>
internal sealed record DescribeStudy(string Id);

/// <summary>What a study's journal says, now that it has been read.</summary>
internal sealed record StudyOpened(string Id, MethodRevision[] Revisions, int Earlier, string Edition, string? Outdated);

/// <summary>A study's journal cannot be read at all, and its actor has stopped.</summary>
internal sealed record StudyUnreadable(string Id, string Cause);

/// <summary>A submission is in the study's journal.</summary>
internal sealed record StudySubmitted(SubmitStudy Request, StudyEntry Entry, string? Outdated, IActorRef Client);

/// <summary>A study's latest numbers, and why its current round is being run.</summary>
internal sealed record StudyProgressed(string Id, RunCounts Counts, FailedRun[] Failures, string? Round);

/// <summary>A study needs no more runs, or cannot go on for the given cause.</summary>
internal sealed record StudyEnded(string Id, string? Cause);
