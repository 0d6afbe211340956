using LayoutFarm.Checks;
using LayoutFarm.Fleets;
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
    private readonly DocumentNode? _hours;
    private readonly IReadOnlyDictionary<string, byte[]> _sent;
    private readonly TraceSpec _traces;

    public CellBuilder(
        DocumentNode root, StudyGrid grid, IReadOnlyDictionary<string, byte[]> files, IReadOnlyList<ISearchMethod> catalog)
    {
        _root = root;
        _grid = grid;
        _catalog = catalog;
        _budget = BudgetReader.Limit(root, isFactor: grid.All.Any(grid.IsBudget));
        DocumentNode? simulate = root.Optional("simulate")?.Only("simulate", "samples", "hours");
        _hours = simulate?.Optional("hours");
        _samples =
            (int?)(_hours is null ? simulate?.Required("samples") : simulate!.Optional("samples"))?.Whole(0, Limits.Samples);
        _sent = files;
        _traces = root.Optional("traces") is { } traces ? ReadTraces(traces) : TraceSpec.Usual;
        _files = grid.Problems.ToDictionary(problem => problem.Text, problem => ProblemFile.Parse(
            problem.Text,
            files.GetValueOrDefault(problem.Text) ?? throw problem.Node.Error($"{problem.Text} did not come with the study.")));

        ISearchMethod[] methods = [.. grid.All.Where(level => level.Name == Factor.Method).DefaultIfEmpty().Select(MethodOf)];
        string[] settings = [.. methods.SelectMany(method => method.Settings).Select(setting => setting.Name).Distinct()];
        if (grid.All.FirstOrDefault(level => IsSetting(level) && !settings.Contains(level.Name)) is { } unused)
        {
            throw unused.Node.Error(unused.Name == Factor.Layout
                ? "layouts are either given or searched for. Remove the method."
                : Suggestion.Unknown(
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
        ISearchMethod method =
            given.FirstOrDefault(IsLayout) is { } layout
                ? GivenLayouts.Read(_root, layout.Node, problem, _sent)
                : MethodOf(named);
        if (_hours is not null && FleetSimulation.Objection(problem, _hours.Number()) is { } objection)
        {
            throw _hours.Error($"in {file.Text}, {objection}");
        }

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
            Hours = _hours?.Number() ?? 0,
            Traces = objectives is [] && method is not GivenLayout ? _traces : _traces with { Replicates = 0 },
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

    private bool IsLayout(FactorLevel level) => level.Name == Factor.Layout && GivenLayouts.Levels(_root) is not [];

    private bool IsSetting(FactorLevel level) => !IsLayout(level)
        && level.Name is not (Factor.Problem or Factor.Method) && !ProblemEdits.Has(level.Name) && !_grid.IsBudget(level);

    private ISearchMethod MethodOf(FactorLevel? level) => _grid.Named.GetValueOrDefault(level?.Text ?? "")?.Method
        ?? MethodCatalog.Find(level?.Text ?? MethodCatalog.Default, level?.Place ?? "method", _catalog);

    private static TraceSpec ReadTraces(DocumentNode traces) => new(
        (int?)traces.Only("the traces", "replicates", "points").Optional("replicates")?.Whole(0, Limits.Runs)
            ?? TraceSpec.Usual.Replicates,
        (int?)traces.Optional("points")?.Whole(3, Limits.PointsInTrace) ?? TraceSpec.Usual.Points);

    private static Problem Edited(Problem problem, FactorLevel edit)
    {
        IEnumerable<string> ids =
            ProblemEdits.IsCount(edit.Name) ? problem.Vehicles.Select(one => one.Id) : problem.Departments.Select(one => one.Id);
        string factor = edit.Name.Split('.', 2) is [var key, var id] ? $"{key}.{new NameIndex(ids).Resolve(id)}" : edit.Name;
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
