using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Studies.Runs;

/// <summary>The figures of a run. They hold no times and no node names, so they are the same wherever it ran.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Evaluations">What the search spent.</param>
/// <param name="Responses"><c>cost</c> first, then the method's and the simulation's; none unless feasible.</param>
/// <param name="Traces">Each island's progress, in the replicates of the <see cref="TraceSpec"/>.</param>
/// <param name="Cause">Why it failed, or a constraint that its closest layout broke.</param>
internal sealed record RunResult(
    RunStatus Status, long Evaluations, IReadOnlyList<Response> Responses,
    IReadOnlyList<IReadOnlyList<TracePoint>> Traces, string? Cause)
{
    /// <summary>For a recipe with objectives, the values of each member of its front.</summary>
    public IReadOnlyList<double[]> Front { get; init; } = [];

    public static RunResult Failed(string cause) => new(RunStatus.Failed, 0, [], [], cause);

    public double? this[string response]
    {
        get
        {
            foreach ((string name, double value) in Responses)
            {
                if (name == response)
                {
                    return value;
                }
            }

            return null;
        }
    }
}

internal enum RunStatus
{
    Feasible = 0,
    Infeasible = 1,
    Failed = 2,
}
