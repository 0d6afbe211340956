using LayoutFarm.Search.Pareto;

namespace LayoutFarm.Search.Published.Nsga;

/// <summary>A chromosome with its objectives, and with the number of rules that it breaks.</summary>
internal sealed record Candidate(int[] Genes, double[] Values, int Violations);

/// <summary>Orders a population as NSGA-II does (Deb and others, 2002, sections III and VI).</summary>
internal static class NonDominatedSort
{
    private static readonly Comparer<Candidate> Lexical = Comparer<Candidate>.Create((a, b) =>
        a.Violations != b.Violations ? a.Violations - b.Violations : a.Values.SequenceCompareTo(b.Values));

    /// <summary>
    /// The best first: by violations, then by front, and within one the least crowded. Repeats of a point come last, since they
    /// would soon fill a population of layouts.
    /// </summary>
    public static IEnumerable<Candidate> Of(IEnumerable<Candidate> population)
    {
        // In lexical order only an earlier point can dominate a later one (Zhang and others, 2015).
        List<List<Candidate>> fronts = [];
        List<Candidate> repeats = [];
        Candidate? last = null;
        int first = 0;
        foreach (Candidate next in population.Order(Lexical))
        {
            first = next.Violations == last?.Violations ? first : fronts.Count;
            int rank = first;
            while (rank < fronts.Count && Dominates(fronts[rank], next))
            {
                rank++;
            }

            if (rank == fronts.Count)
            {
                fronts.Add([]);
            }

            (last is not null && Lexical.Compare(last, next) == 0 ? repeats : fronts[rank]).Add(next);
            last = next;
        }

        return fronts.SelectMany(front => front.Zip(Front.Crowding([.. front.Select(member => member.Values)]))
            .OrderByDescending(member => member.Second).Select(member => member.First)).Concat(repeats);
    }

    private static bool Dominates(List<Candidate> front, Candidate later)
    {
        // With two objectives, the last member is the best in the second.
        for (int member = front.Count - 1; member >= (later.Values.Length == 2 ? Math.Max(0, front.Count - 1) : 0); member--)
        {
            double[] values = front[member].Values;
            if (values[1] <= later.Values[1] && values[^1] <= later.Values[^1])
            {
                return true;
            }
        }

        return false;
    }
}
