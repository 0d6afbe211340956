using LayoutFarm.Formats.Documents;
using LayoutFarm.Problems;
using LayoutFarm.Search;
using LayoutFarm.Statistics.Models;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>A study's factors with their levels, and the values that hold in every cell unless a factor replaces them.</summary>
internal sealed class StudyGrid
{
    private readonly DocumentNode _root;
    private readonly FactorLevel[][] _factors;

    public StudyGrid(DocumentNode root)
    {
        _root = root;
        string[] settings =
            [.. MethodCatalog.All.SelectMany(method => method.Settings).Select(setting => setting.Name).Distinct()];
        string[] factors = [Factor.Problem, Factor.Method, .. ProblemEdits.Names, .. settings];
        _factors = [.. Named(root.Optional("factors"), "a factor", factors).Select(factor => Levels(factor.Name, factor.Value))];
        Fixed =
        [
            .. new[] { Factor.Problem, Factor.Method }.Where(key => root.Optional(key) is not null).Select(key =>
                root.Required(key) is { IsList: false } one ? new FactorLevel(key, one) : throw root.Required(key).Error(
                    $"this takes one value. To compare several, write factors: {{{key}: [...]}}.")),
            .. Named(root.Optional("settings"), "a setting", settings)
                .Select(setting => new FactorLevel(setting.Name, setting.Value)),
        ];
        Fixed = [.. Fixed.Where(level => !_factors.Any(factor => factor[0].Name == level.Name))];

        double cells = _factors.Aggregate(1.0, (product, levels) => product * levels.Length);
        if (cells > Limits.Cells || _factors.Length > Anova.MostFactors)
        {
            throw root.Required("factors").Error($"{Figure.Count(_factors.Length, "factor")} make {Figure.Of(cells)} cells, "
                + $"and the limits are {Anova.MostFactors} factors and {Figure.Whole(Limits.Cells)} cells. Split the study.");
        }
    }

    public IReadOnlyList<FactorLevel> Fixed { get; }

    public IReadOnlyList<Factor> Factors =>
        [.. _factors.Select(levels => new Factor(levels[0].Name, [.. levels.Select(level => level.Text)]))];

    /// <summary>Every value that any cell takes.</summary>
    public IEnumerable<FactorLevel> All => Fixed.Concat(_factors.SelectMany(levels => levels));

    public IReadOnlyList<FactorLevel> Problems =>
        All.Where(level => level.Name == Factor.Problem).ToArray() is { Length: > 0 } problems
            ? problems
            : throw _root.Error("\"problem\" is missing. Name a problem file there, or several under factors.");

    /// <summary>The full factorial, with the last factor varying fastest.</summary>
    public IEnumerable<FactorLevel[]> Combinations() => _factors.Aggregate<FactorLevel[], IEnumerable<FactorLevel[]>>(
        [[]], (earlier, levels) => earlier.SelectMany(_ => levels, (start, level) => (FactorLevel[])[.. start, level]));

    private static IEnumerable<(string Name, DocumentNode Value)> Named(DocumentNode? map, string what, string[] known)
    {
        var seen = new HashSet<string>();
        foreach ((DocumentNode key, DocumentNode value) in map?.Entries() ?? [])
        {
            string name = OfOneDepartment(key.Text(), known) ?? key.Choice(what, known);
            yield return seen.Add(name) ? (name, value) : throw key.Error($"\"{name}\" is given twice.");
        }
    }

    private static string? OfOneDepartment(string text, string[] known) => text.Split('.', 2) is [var key, var id]
        ? known.Where(name => name.Equals(key, StringComparison.OrdinalIgnoreCase))
            .Select(name => $"{name}.{id}")
            .FirstOrDefault(ProblemEdits.Has)
        : null;

    private static FactorLevel[] Levels(string factor, DocumentNode list)
    {
        FactorLevel[] levels = list.IsList
            ? [.. list.Children.Select(item => new FactorLevel(factor, item))]
            : throw list.Expected("a list of levels, such as [a, b]");
        var seen = new HashSet<string>();
        return levels is [] ? throw list.Error("a factor needs at least one level.")
            : levels.FirstOrDefault(level => !seen.Add(level.Text)) is { } again
                ? throw again.Node.Error($"\"{again.Text}\" is listed twice.")
            : levels;
    }
}
