using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Results;

namespace LayoutFarm.Studies.Sections;

/// <summary>The runs that no other beats in one objective without losing in another. Of equal runs, the first counts.</summary>
internal sealed class ParetoFront
{
    private static readonly Comparer<double[]> Lexical = Comparer<double[]>.Create((a, b) => a.SequenceCompareTo(b));

    public ParetoFront(string[] objectives, RunRow[] runs)
    {
        Objectives = objectives;
        double[][] columns = [.. objectives
            .Select(name => RoundingNoise.Remove([.. runs.Select(run => run.Result[name]!.Value)]))];
        IEnumerable<(RunRow Run, double[] Values)> found =
            runs.Select((run, i) => (run, columns.Select(column => column[i]).ToArray()));

        // In lexical order only an earlier run can dominate a later one.
        double[] last = [];
        foreach ((RunRow run, double[] values) in found.OrderBy(one => one.Values, Lexical))
        {
            if (!Members.Exists(member => member.Values.Zip(values).All(pair => pair.First <= pair.Second)))
            {
                Members.Add((run, values));
            }
            else if (!last.SequenceEqual(values))
            {
                Dominated.Add(values);
            }

            last = values;
        }
    }

    /// <summary>The names of the responses, all to be minimised.</summary>
    public string[] Objectives { get; }

    /// <summary>In rising order of the first objective.</summary>
    public List<(RunRow Run, double[] Values)> Members { get; } = [];

    /// <summary>The distinct values of the other runs.</summary>
    public List<double[]> Dominated { get; } = [];
}
