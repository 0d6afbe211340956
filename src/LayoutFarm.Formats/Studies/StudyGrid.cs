using LayoutFarm.Formats.Documents;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Statistics.Models;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>A study's factors with their levels, and the values that hold in every cell unless a factor replaces them.</summary>
internal sealed class StudyGrid
{
    private readonly DocumentNode _root;
    private readonly string[] _names;
    private readonly FactorRange[] _ranges;
    private readonly long _seed;
    private readonly bool _budgetIsSetting;

    // What is crossed. A step along an axis is one level of a factor, or one sample of all the ranges.
    private readonly FactorLevel[][][] _axes;

    public StudyGrid(DocumentNode root, IReadOnlyList<ISearchMethod> methods, long seed)
    {
        _root = root;
        _seed = seed;
        Setting[] known = [.. methods.SelectMany(method => method.Settings)];
        string[] settings = [.. known.Select(setting => setting.Name).Distinct()];
        string[] factors =
            [Factor.Problem, Factor.Method, .. ProblemEdits.Names, .. settings.Union([Factor.Budget, Factor.Layout])];
        (string Name, DocumentNode Value)[] given = [.. Entries(root.Optional("factors"), "a factor", factors)];
        _budgetIsSetting = settings.Contains(Factor.Budget);
        Named = NamedMethod.Read(root, methods);
        if (root.Optional(TuneReader.Key) is not null)
        {
            Tuned = [.. given.Where(factor => factor.Name is not (Factor.Problem or Factor.Method))];
            given = [.. given.Where(factor => factor.Name == Factor.Method), (Factor.Problem, TuneReader.Problems(root))];
        }

        _names = [.. given.Select(factor => factor.Name)];
        ILookup<bool, (string Name, DocumentNode Value)> isRange =
            given.ToLookup(factor => factor is { Value.IsMap: true, Name: not (Factor.Problem or Factor.Method or Factor.Site) }
                && (factor.Name != Factor.Budget || _budgetIsSetting));

        // A study's own programs come last among the methods, and their settings are the ones that it means.
        _ranges = [.. isRange[true].Select(factor =>
            new FactorRange(factor.Name, factor.Value, known.LastOrDefault(setting => setting.Name == factor.Name)))];
        _axes =
        [
            .. isRange[false].Select(factor => Levels(factor.Name, factor.Value).Select(level => new[] { level }).ToArray()),
            .. _ranges is [] ? [] : new[] { FactorRange.Draw(_ranges, seed, isValid: _ => true) },
        ];
        Fixed =
        [
            .. new[] { Factor.Problem, Factor.Method }.Where(key => root.Optional(key) is not null).Select(key =>
                root.Required(key) is { IsList: false } one ? Level(key, one) : throw root.Required(key).Error(
                    $"this takes one value. To compare several, write factors: {{{key}: [...]}}.")),
            .. Entries(root.Optional("settings"), "a setting", settings)
                .Select(setting => new FactorLevel(setting.Name, setting.Value)),
        ];
        Fixed = [.. Fixed.Where(level => !_names.Contains(level.Name))];

        double cells = _axes.Aggregate(1.0, (product, axis) => product * axis.Length);
        if (cells > Limits.Cells || _names.Length > Anova.MostFactors)
        {
            throw root.Required("factors").Error($"{Figure.Count(_names.Length, "factor")} make {Figure.Of(cells)} cells, "
                + $"and the limits are {Anova.MostFactors} factors and {Figure.Whole(Limits.Cells)} cells. Split the study.");
        }
    }

    public IReadOnlyList<FactorLevel> Fixed { get; }

    public IReadOnlyDictionary<string, NamedMethod> Named { get; }

    /// <summary>The factors that a tuning searches. They are not crossed, and so are none of the <see cref="Factors"/>.</summary>
    public IReadOnlyList<(string Name, DocumentNode Value)> Tuned { get; } = [];

    public IReadOnlyList<Factor> Factors => [.. InOrder(Varied).GroupBy(level => level.Name, (name, levels) =>
        new Factor(name, [.. levels.Select(level => level.Text).Distinct()])
        {
            Sampled = levels.First().Drawn is not null,
            IsBudget = IsBudget(levels.First()),
        })];

    /// <summary>Every value that any cell takes.</summary>
    public IEnumerable<FactorLevel> All => Fixed.Concat(Varied);

    public IReadOnlyList<FactorLevel> Problems =>
        All.Where(level => level.Name == Factor.Problem).ToArray() is { Length: > 0 } problems
            ? problems
            : throw _root.Error("\"problem\" is missing. Name a problem file there, or several under factors.");

    private IEnumerable<FactorLevel> Varied => _axes.SelectMany(axis => axis).SelectMany(step => step);

    public bool IsBudget(FactorLevel level) => level.Name == Factor.Budget && !_budgetIsSetting;

    /// <summary>The full factorial, with the last axis varying fastest.</summary>
    public IEnumerable<FactorLevel[]> Combinations() => Cross(_axes);

    /// <summary>Draws each sample of the ranges again until it makes a cell with all levels of the other factors.</summary>
    public void Redraw(Func<FactorLevel[], bool> makesCell)
    {
        if (_ranges is not [])
        {
            _axes[^1] = FactorRange.Draw(_ranges, _seed, sample => Cross([.. _axes[..^1], [sample]]).All(makesCell));
        }
    }

    private IEnumerable<FactorLevel[]> Cross(FactorLevel[][][] axes) => axes
        .Aggregate<FactorLevel[][], IEnumerable<FactorLevel[]>>(
            [[]], (earlier, axis) => earlier.SelectMany(_ => axis, (start, step) => (FactorLevel[])[.. start, .. step]))
        .Select(InOrder);

    private FactorLevel[] InOrder(IEnumerable<FactorLevel> levels) =>
        [.. levels.OrderBy(level => Array.IndexOf(_names, level.Name))];

    private static IEnumerable<(string Name, DocumentNode Value)> Entries(DocumentNode? map, string what, string[] known)
    {
        var seen = new HashSet<string>();
        foreach ((DocumentNode key, DocumentNode value) in map?.Entries() ?? [])
        {
            string name = OfOneDepartment(key.Text(), known) ?? key.Choice(what, known);
            yield return seen.Add(name) ? (name, value) : throw key.Error($"\"{name}\" is given twice.");
        }
    }

    private static string? OfOneDepartment(string text, string[] known) => text.Split('.', 2) is [var key, var id]
        ? known.Append(ProblemEdits.Count).Where(name => name.Equals(key, StringComparison.OrdinalIgnoreCase))
            .Select(name => $"{name}.{id}")
            .FirstOrDefault(ProblemEdits.Has)
        : null;

    // A named method keeps the capitals of its name.
    private FactorLevel Level(string factor, DocumentNode node) =>
        factor == Factor.Method && Named.GetValueOrDefault(node.Text()) is { } named
            ? new(factor, node) { Text = named.Name }
            : new(factor, node);

    public FactorLevel[] Levels(string factor, DocumentNode list)
    {
        FactorLevel[] levels = list.IsList
            ? [.. list.Children.Select(item => Level(factor, item))]
            : throw list.Expected("a list of levels, such as [a, b]");
        var seen = new HashSet<string>();
        return levels is [] ? throw list.Error("a factor needs at least one level.")
            : levels.FirstOrDefault(level => !seen.Add(level.Text)) is { } again
                ? throw again.Node.Error($"\"{again.Text}\" is listed twice.")
            : levels;
    }
}
