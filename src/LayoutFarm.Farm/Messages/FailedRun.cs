using LayoutFarm.Studies.Runs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>A run that failed, as <c>status</c> lists it.</summary>
[MessagePackObject]
internal sealed record FailedRun(
    [property: Key(0)] string Method,
    [property: Key(1)] int Replicate,
    [property: Key(2)] string Worker,
    [property: Key(3)] string Cause)
{
    /// <summary>About a screen of them. The results have all.</summary>
    public const int MostListed = 20;

    /// <summary>Whether it has attempts left.</summary>
    [IgnoreMember]
    public bool Retrying { get; init; }

    public static FailedRun Of(RunSpec run, RunResult result, RunTiming timing) =>
        new(run.Recipe.Method.Name, run.Replicate, timing.Node, result.Cause ?? "");

    /// <summary>The list with this run, if it failed and there is room.</summary>
    public static FailedRun[] Add(FailedRun[] list, RunSpec run, RunResult result, RunTiming timing) =>
        result.Status == RunStatus.Failed && list.Length < MostListed ? [.. list, Of(run, result, timing)] : list;
}
