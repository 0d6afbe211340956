namespace LayoutFarm.Farm.Messages;

/// <summary>The coordinator tells a study's actor which state the study is in.</summary>
internal sealed record EnterState(StudyState State);

/// <summary>A submission is in the study's journal.</summary>
internal sealed record StudySubmitted(SubmitStudy Request, IActorRef Client);

/// <summary>A study's latest numbers, and why its current round is being run.</summary>
internal sealed record StudyProgressed(string Id, RunCounts Counts, string? Round);

/// <summary>A study needs no more runs, or cannot go on for the given cause.</summary>
internal sealed record StudyEnded(string Id, string? Cause);

