using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Alternatives;

/// <summary>
/// Tells how layouts differ by the distances between their departments, which no mirror image, turn or shift changes. Twins count
/// as one kind, so that it does not matter which is which. Departments without flows or ratings do not count.
/// </summary>
internal sealed class Likeness
{
    // More pairs would slow every comparison, and tell no more.
    private const int MostKinds = 120;

    private readonly Plant _plant;
    private readonly Pair[][] _pairsOfKinds;

    public Likeness(Plant plant)
    {
        _plant = plant;
        Dictionary<(int, int), double> weights = PairWeight.Merge(plant.Mean.Legs.SelectMany(legs => legs))
            .ToDictionary(pair => (pair.A, pair.B), pair => pair.Weight);
        int[] active = [.. weights.SelectMany(pair => new[] { pair.Key.Item1, pair.Key.Item2 }, (pair, end) => (end, pair.Value))
            .GroupBy(one => one.end).OrderByDescending(own => own.Sum(one => Math.Abs(one.Value))).Select(own => own.Key)];
        List<List<int>> kinds = [];
        foreach (int department in active.TakeWhile(_ => kinds.Count < MostKinds))
        {
            if (kinds.Find(kind => AreTwins(kind[0], department)) is not { } twins)
            {
                kinds.Add(twins = []);
            }

            twins.Add(department);
        }

        _pairsOfKinds = [.. kinds.SelectMany((kind, i) => kinds.Take(i + 1), (kind, other) => (Pair[])
            [.. kind.SelectMany(a => other.Where(b => kind != other || b < a), (a, b) => new Pair(a, b, Weight(a, b)))])];
        Size = _pairsOfKinds.Sum(pairs => pairs.Length) * plant.Mean.Legs.Length;

        double Weight(int a, int b) => weights.GetValueOrDefault((Math.Min(a, b), Math.Max(a, b)));

        bool AreTwins(int a, int b) => Needs(plant.Problem.Departments[a]) == Needs(plant.Problem.Departments[b])
            && active.All(other => other == a || other == b || Weight(a, other) == Weight(b, other));
    }

    /// <summary>The length of a <see cref="Profile(Measures)"/>.</summary>
    public int Size { get; }

    /// <summary>The mean difference of two profiles' distances, as a share of their mean.</summary>
    public static double Difference(double[] first, double[] second)
    {
        double apart = 0, sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            apart += Math.Abs(first[i] - second[i]);
            sum += first[i] + second[i];
        }

        return sum > 0 ? 2 * apart / sum : 0;
    }

    /// <summary>The distances of every period, in rising order for each two kinds.</summary>
    public double[] Profile(Measures layout)
    {
        double[] profile = new double[Size];
        int filled = 0;
        foreach (Func<int, int, double> distance in layout.Distances)
        {
            foreach (Pair[] pairs in _pairsOfKinds)
            {
                foreach ((int a, int b, _) in pairs)
                {
                    profile[filled++] = (distance(a, b) + distance(b, a)) / 2;
                }

                profile.AsSpan(filled - pairs.Length, pairs.Length).Sort();
            }
        }

        return profile;
    }

    public double[] Profile(Layout layout) => Profile(Measures.Of(_plant.Problem, layout));

    /// <summary>
    /// The pairs whose distance changes from one profile to another, with the greatest effect on the cost first.
    /// </summary>
    public IEnumerable<Shift> Shifts(double[] from, double[] to)
    {
        Pair[] pairs = [.. _pairsOfKinds.SelectMany(own => own)];
        return Enumerable.Range(0, Size).Select(i => (Pair: pairs[i % pairs.Length], From: from[i], To: to[i]))
            .OrderByDescending(one => Math.Abs(one.Pair.Weight * (one.To - one.From)))
            .ThenByDescending(one => Math.Abs(one.To - one.From))
            .DistinctBy(one => one.Pair)
            .Select(one => new Shift(one.Pair.A, one.Pair.B, one.From, one.To));
    }

    private static (double, Shape?, double?, double?, Rectangle?) Needs(Department one) =>
        (one.Area, one.Shape, one.MaxAspectRatio, one.MinSide, one.Fixed);

    private sealed record Pair(int A, int B, double Weight);
}

/// <summary>Two departments, by their positions in the problem, and their distances in two layouts.</summary>
internal sealed record Shift(int A, int B, double From, double To);
