using System.Globalization;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Formats.Studies;

/// <summary>A factor whose levels are drawn from a range, as in <c>{min: 20, max: 200, samples: 16, scale: log}</c>.</summary>
internal sealed class FactorRange
{
    // More would find a rarer valid sample, and be slower to refuse ranges that hold none.
    private const int MostDraws = 1000;

    private readonly string _name;
    private readonly DocumentNode _node;
    private readonly NumberRange _range;

    /// <param name="name">The factor.</param>
    /// <param name="node">Its range.</param>
    /// <param name="setting">The setting that it is, if any, which may take only whole numbers.</param>
    public FactorRange(string name, DocumentNode node, Setting? setting)
    {
        _name = name;
        _node = node.Only("a range", "min", "max", "samples", "scale");
        _range = Read(name, node, setting);
        Samples = (int?)node.Optional("samples")?.Whole(1, Limits.Cells);
    }

    public int? Samples { get; }

    /// <summary>
    /// A level for each range in each sample, without repeats. A sample depends only on the seed and its number, so more samples
    /// keep the earlier ones and their runs. One that is not valid is drawn again, and one that never is ends the list.
    /// </summary>
    public static FactorLevel[][] Draw(IReadOnlyList<FactorRange> ranges, long seed, Func<FactorLevel[], bool> isValid)
    {
        int count = ranges.Select(range => range.Samples).FirstOrDefault(given => given is not null)
            ?? throw ranges[0]._node.Error("say how many levels to draw, as in {min: 20, max: 200, samples: 16}.");
        if (ranges.FirstOrDefault(range => (range.Samples ?? count) != count) is { } other)
        {
            throw other._node.Error("ranges are sampled together, so they need the same number of samples. Give it once.");
        }

        List<FactorLevel[]> samples = [];
        for (bool valid = true; valid && samples.Count < count;)
        {
            int sample = samples.Count;
            IEnumerable<FactorLevel[]> draws = Enumerable.Range(0, MostDraws)
                .Select(draw => ranges.Select(range => range.Level(seed, sample, draw)).ToArray());
            FactorLevel[]? found = draws.FirstOrDefault(isValid);
            valid = found is not null;
            samples.Add(found ?? draws.First());
        }

        return [.. samples.DistinctBy(levels => string.Join(' ', levels.Select(level => level.Text)))];
    }

    /// <inheritdoc cref="FactorRange(string, DocumentNode, Setting?)"/>
    public static NumberRange Read(string name, DocumentNode node, Setting? setting)
    {
        (double min, double max) = (node.Required("min").Number(), node.Required("max").Number());
        bool logarithmic = node.Optional("scale")?.Choice("a scale", "linear", "log") == "log";
        return min >= max ? throw node.Error("min must be below max.")
            : logarithmic && min <= 0 ? throw node.Error("on a log scale, min must be above 0.")
            : setting is not null && (setting.Normalise(Text(min)) is null || setting.Normalise(Text(max)) is null)
                ? throw node.Error($"{name} must be {setting.Allowed}, so it cannot run from {Text(min)} to {Text(max)}.")
            : new(min, max, logarithmic, Whole: double.IsInteger(min) && setting?.Normalise(Text(min)) is not null
                && setting.Normalise(Text(min + 0.5)) is null);
    }

    private static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);

    private FactorLevel Level(long seed, int sample, int draw)
    {
        double share = Rng.For(seed, draw == 0 ? $"range of {_name}" : $"range of {_name}, draw {draw}", sample).Unit();
        return new FactorLevel(_name, _node, _range.At(share));
    }
}
