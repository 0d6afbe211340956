using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Hypotheses;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>The pairs that are tested among so many samples: all of them, or among many only those of one sample.</summary>
internal readonly record struct PairFamily
{
    public const int MostForAllPairs = 30;

    private readonly int? _focus;

    public PairFamily(int samples, int focus)
    {
        Samples = samples;
        _focus = samples > MostForAllPairs ? focus : null;
    }

    public int Samples { get; }

    /// <summary>Corrections count every pair, tested or not, since the data may have picked those that are.</summary>
    public long Size => (long)Samples * (Samples - 1) / 2;

    public IEnumerable<(int A, int B)> Pairs()
    {
        IEnumerable<int> all = Enumerable.Range(0, Samples);
        return _focus is { } focus
            ? all.Where(other => other != focus).Select(other => (focus, other))
            : all.SelectMany(a => all.Skip(a + 1).Select(b => (a, b)));
    }

    /// <summary>A test of a pair that is yet to be placed and corrected by <see cref="Test"/>.</summary>
    public static PairTest Uncorrected(TestResult test, int count) => new(0, 0, test, test.P) { Count = count };

    /// <summary>Tests the pairs, with Holm's correction. A pair that the test cannot take is left out.</summary>
    public PairTest[] Test(IReadOnlyList<Sample> samples, Func<Sample, Sample, PairTest?> test)
    {
        PairTest[] made = [.. Pairs()
            .Select(pair => test(samples[pair.A], samples[pair.B]) is { } result ? result with { A = pair.A, B = pair.B } : null)
            .OfType<PairTest>()];
        double[] p = Holm.Adjust([.. made.Select(pair => pair.Test.P)], Size);
        double[] least = Holm.Adjust([.. made.Select(pair => pair.Test.LeastP)], Size);
        return [.. made.Select((pair, i) => pair with { P = p[i], LeastP = least[i] })];
    }
}
