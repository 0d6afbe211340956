namespace LayoutFarm.Search.Pareto;

/// <summary>The members of a front that someone who must choose should see first.</summary>
/// <param name="values">Each member's objectives.</param>
internal sealed class Shortlist(IReadOnlyList<double[]> values)
{
    private readonly double[][] _scaled = Scaled(values);
    private int? _bulge;

    /// <summary>For each objective, the member that is best in it.</summary>
    public int[] Ends => field ??=
        [.. values[0].Select((_, objective) => Members.MinBy(member => values[member][objective]))];

    /// <summary>The member that bulges furthest towards the best of all objectives; null unless one beats the ends.</summary>
    public int? Knee => Ends.Contains(Bulge) ? null : Bulge;

    private int Bulge => _bulge ??= Members.MinBy(member => _scaled[member].Sum());

    private IEnumerable<int> Members => Enumerable.Range(0, values.Count);

    /// <summary>The ends and the knee, and then whichever adds most hypervolume to those so far. They are in order.</summary>
    public int[] Take(int count)
    {
        HashSet<int> taken = [.. Ends, .. Knee is { } knee ? [knee] : Array.Empty<int>()];
        while (taken.Count < Math.Min(count, values.Count))
        {
            taken.Add(Members.Except(taken).MaxBy(member => Hypervolume.Of(taken.Append(member).Select(one => _scaled[one]))));
        }

        return [.. taken.Order()];
    }

    private static double[][] Scaled(IReadOnlyList<double[]> values)
    {
        (double Min, double Max)[] spans =
            [.. values[0].Select((_, i) => (values.Min(one => one[i]), values.Max(one => one[i])))];
        return [.. values.Select(own =>
            own.Zip(spans, (value, span) => span.Max > span.Min ? (value - span.Min) / (span.Max - span.Min) : 0).ToArray())];
    }
}
