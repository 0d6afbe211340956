using LayoutFarm.Studies.Runs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>A study's runs in numbers.</summary>
/// <param name="Total">The most it may need; an adaptive study can stop short of that.</param>
/// <param name="Done">Those that are stored, however they ended.</param>
/// <param name="Infeasible">Those of them that found no feasible layout.</param>
/// <param name="Failed">Those of them that threw on every attempt.</param>
/// <param name="Reused">Those of them that were already stored when the study last started.</param>
[MessagePackObject]
internal sealed record RunCounts(
    [property: Key(0)] long Total,
    [property: Key(1)] long Done = 0,
    [property: Key(2)] long Infeasible = 0,
    [property: Key(3)] long Failed = 0,
    [property: Key(4)] long Reused = 0)
{
    public RunCounts Add(RunResult run, bool reused = false) => new(
        Total,
        Done + 1,
        Infeasible + (run.Status == RunStatus.Infeasible ? 1 : 0),
        Failed + (run.Status == RunStatus.Failed ? 1 : 0),
        Reused + (reused ? 1 : 0));
}
