using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>The results of one of the things compared.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Values">An infinite value is a run without a solution: rank tests place it last, and means leave it out.</param>
/// <param name="Blocks">In a paired design, each value's block, none of them twice; otherwise null.</param>
internal sealed record Sample(string Name, double[] Values, int[]? Blocks = null)
{
    /// <summary>Of the finite values, of which there must be one.</summary>
    public Summary Summary => field ??= new(Values.Where(double.IsFinite));

    public bool IsFinite => Values.All(double.IsFinite);

    public Sample Finite() => IsFinite ? this : Where(i => double.IsFinite(Values[i]));

    public Sample Where(Func<int, bool> keep) =>
        new(Name, [.. Values.Where((_, i) => keep(i))], Blocks?.Where((_, i) => keep(i)).ToArray());

    /// <summary>The values to compare: block by block where both have one, or all of them in an unpaired design.</summary>
    public (double[] Own, double[] Other) Against(Sample other)
    {
        if (Blocks is null || other.Blocks is null || Blocks.AsSpan().SequenceEqual(other.Blocks))
        {
            return (Values, other.Values);
        }

        (double Own, double Other)[] pairs = [.. Blocks.Index().Join(
            other.Blocks.Index(), own => own.Item, its => its.Item, (own, its) => (Values[own.Index], other.Values[its.Index]))];
        return ([.. pairs.Select(pair => pair.Own)], [.. pairs.Select(pair => pair.Other)]);
    }
}
