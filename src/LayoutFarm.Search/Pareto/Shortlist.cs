namespace LayoutFarm.Search.Pareto;

/// <summary>The members of a front that someone who must choose should see first.</summary>
/// <param name="values">Each member's objectives.</param>
internal sealed class Shortlist(IReadOnlyList<double[]> values)
{
    private readonly double[][] _scaled = Scaled(values);

    /// <summary>For each objective, the member that is best in it.</summary>
    public int[] Ends => field ??=
        [.. values[0].Select((_, objective) => Members.MinBy(member => values[member][objective]))];

    /// <summary>Of the other members, that which bulges furthest towards the best; null if none does more than an end.</summary>
    public int? Knee => Bulge is [var knee] ? knee : null;

    private int[] Bulge => field ??= [.. Members.Except(Ends).Where(member => Sum(member) < Ends.Max(Sum)).OrderBy(Sum).Take(1)];

    private IEnumerable<int> Members => Enumerable.Range(0, values.Count);

    /// <summary>The ends and the knee, and then whichever adds most hypervolume to those so far. They are in order.</summary>
    public int[] Take(int count)
    {
        HashSet<int> taken = [.. Ends, .. Bulge];
        while (taken.Count < Math.Min(count, values.Count))
        {
            taken.Add(Members.Except(taken).MaxBy(member => Hypervolume.Of(taken.Append(member).Select(one => _scaled[one]))));
        }

        return [.. taken.Order()];
    }

    private double Sum(int member) => _scaled[member].Sum();

    private static double[][] Scaled(IReadOnlyList<double[]> values)
    {
        (double Min, double Max)[] spans =
            [.. values[0].Select((_, i) => (values.Min(one => one[i]), values.Max(one => one[i])))];
        return [.. values.Select(own =>
            own.Zip(spans, (value, span) => span.Max > span.Min ? (value - span.Min) / (span.Max - span.Min) : 0).ToArray())];
    }
}
