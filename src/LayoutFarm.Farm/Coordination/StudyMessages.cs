namespace LayoutFarm.Farm;

/// <summary>The coordinator tells a study's actor which state the study is in.</summary>
internal sealed record Enter(StudyState State);

/// <summary>A submission is in the study's journal.</summary>
internal sealed record Submitted(Submit Request, IActorRef Client);

/// <summary>A study's latest numbers, and why its current round is being run.</summary>
internal sealed record Progressed(string Id, Tally Tally, string? Round);

/// <summary>A study needs no more runs, or cannot go on for the given cause.</summary>
internal sealed record Ended(string Id, string? Cause);

/// <summary>All that the aggregator needs to write a study's results. Both parts are immutable.</summary>
internal sealed record Aggregate(Func<StudyCourse> Course, StoredRuns Stored);
