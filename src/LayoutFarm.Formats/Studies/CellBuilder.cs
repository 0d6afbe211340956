using LayoutFarm.Checks;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Problems;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>Makes and checks the cell of each combination of levels. Cells with one problem share it.</summary>
internal sealed class CellBuilder
{
    private readonly DocumentNode _root;
    private readonly StudyGrid _grid;
    private readonly IReadOnlyList<ISearchMethod> _catalog;
    private readonly Dictionary<string, Problem> _files;
    private readonly Dictionary<string, (Problem Problem, PackedProblem Packed)> _problems = [];
    private readonly Budget? _budget;
    private readonly int? _samples;
    private readonly TraceSpec _traces;

    public CellBuilder(
        DocumentNode root, StudyGrid grid, IReadOnlyDictionary<string, byte[]> files, IReadOnlyList<ISearchMethod> catalog)
    {
        _root = root;
        _grid = grid;
        _catalog = catalog;
        _budget = BudgetReader.Limit(root, isFactor: grid.All.Any(grid.IsBudget));
        _samples = (int?)root.Optional("simulate")?.Only("simulate", "samples").Required("samples").Whole(0, Limits.Samples);
        _traces = root.Optional("traces") is { } traces ? ReadTraces(traces) : TraceSpec.Usual;
        _files = grid.Problems.ToDictionary(problem => problem.Text, problem => ProblemFile.Parse(
            problem.Text,
            files.GetValueOrDefault(problem.Text) ?? throw problem.Node.Error($"{problem.Text} did not come with the study.")));

        ISearchMethod[] methods = [.. grid.All.Where(level => level.Name == Factor.Method).DefaultIfEmpty().Select(MethodOf)];
        string[] settings = [.. methods.SelectMany(method => method.Settings).Select(setting => setting.Name).Distinct()];
        if (grid.All.FirstOrDefault(level => IsSetting(level) && !settings.Contains(level.Name)) is { } unused)
        {
            throw unused.Node.Error(Suggestion.Unknown(
                unused.Name, $"a setting of {Figure.List([.. methods.Select(method => method.Name)], "or")}", settings));
        }
    }

    public Cell Make(FactorLevel[] levels, int index)
    {
        FactorLevel[] given = [.. _grid.Fixed, .. levels];
        FactorLevel file = given.First(level => level.Name == Factor.Problem);
        (Problem problem, PackedProblem packed) = ProblemOf(file, [.. levels.Where(level => ProblemEdits.Has(level.Name))]);
        FactorLevel? named = given.FirstOrDefault(level => level.Name == Factor.Method);
        string[] objectives = ObjectivesReader.Read(_root, problem, file.Text);
        ISearchMethod method = MethodOf(named);
        method = objectives is [] || method is OutsideProgram
            ? method
            : MethodCatalog.OfFronts(objectives).Single(aimed => aimed.Name == method.Name);
        MethodSettings settings = given
            .Where(level => IsSetting(level) && method.Settings.Any(setting => setting.Name == level.Name))
            .Concat(_grid.Named.GetValueOrDefault(named?.Text ?? "")?.Settings ?? [])
            .Aggregate(MethodSettings.Defaults, (earlier, level) => earlier.With(method, level.Name, level.Text, level.Place));

        string cell = string.Join(", ", levels.Select(level => $"{level.Name} {level.Text}"));
        string place = (named ?? file).Place + (levels is [] ? "" : $", in the cell with {cell}");
        MethodCatalog.RequireSupport(method, problem, settings, place);
        Budget? stated = given.FirstOrDefault(_grid.IsBudget) is { } own ? BudgetReader.OfLevel(own) : _budget;
        settings = stated is null ? settings : settings.SpendingBudget(method);
        Budget budget = stated ?? method.DefaultBudget(problem, settings);
        int samples = objectives is [] ? FlowSimulation.SamplesFor(problem, _samples) : 0;
        var recipe = new Recipe(packed, method, settings, budget, samples)
        {
            Traces = objectives is [] ? _traces : _traces with { Replicates = 0 },
            Objectives = objectives,
        };
        return new Cell(index, [.. levels.Select(level => level.Text)], problem, recipe);
    }

    public bool CanMake(FactorLevel[] levels)
    {
        try
        {
            Make(levels, index: 0);
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private bool IsSetting(FactorLevel level) =>
        level.Name is not (Factor.Problem or Factor.Method) && !ProblemEdits.Has(level.Name) && !_grid.IsBudget(level);

    private ISearchMethod MethodOf(FactorLevel? level) => _grid.Named.GetValueOrDefault(level?.Text ?? "")?.Method
        ?? MethodCatalog.Find(level?.Text ?? MethodCatalog.Default, level?.Place ?? "method", _catalog);

    private static TraceSpec ReadTraces(DocumentNode traces) => new(
        (int?)traces.Only("the traces", "replicates", "points").Optional("replicates")?.Whole(0, Limits.Runs)
            ?? TraceSpec.Usual.Replicates,
        (int?)traces.Optional("points")?.Whole(3, Limits.PointsInTrace) ?? TraceSpec.Usual.Points);

    private static Problem Edited(Problem problem, FactorLevel edit)
    {
        string factor = edit.Name.Split('.', 2) is [var key, var id]
            ? $"{key}.{new NameIndex(problem.Departments.Select(department => department.Id)).Resolve(id)}"
            : edit.Name;
        return ProblemEdits.Apply(problem, factor, edit.Text, edit.Place);
    }

    private (Problem, PackedProblem) ProblemOf(FactorLevel file, FactorLevel[] edits)
    {
        string key = string.Join('\0', edits.Prepend(file).Select(level => level.Text));
        if (!_problems.TryGetValue(key, out (Problem, PackedProblem) made))
        {
            Problem problem = edits.Aggregate(_files[file.Text], Edited);
            if (edits is [.., var last] && ProblemCheck.FirstFault(problem) is { } fault)
            {
                string asked = Figure.List([.. edits.Select(edit => $"{edit.Name} {edit.Text}")], "and");
                throw last.Node.Error($"{file.Text} cannot take {asked}. {fault.ToException().Message}");
            }

            _problems[key] = made = (problem, ProblemFile.Pack(problem));
        }

        return made;
    }
}
