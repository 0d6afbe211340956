using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Extension;

/// <summary>A user's <see cref="SearchMethod"/> as the farm knows methods, with the settings of migration added.</summary>
internal sealed class HostedMethod : ISearchMethod
{
    public const long DefaultEvaluations = 100_000;

    public static readonly Setting<int> MigrationInterval = Setting.Whole(
        "migrationInterval", 10, 1, 1_000_000, "Generations from one migration to the next.");

    private static readonly Setting<int> Islands = Setting.Islands(4, "Populations.");

    private readonly SearchMethod _method;

    /// <exception cref="InputException">Its name or one of its settings is unusable.</exception>
    public HostedMethod(SearchMethod method)
    {
        _method = method;
        Name = method.Name;
        Revision = method.Revision;
        Setting[] common = [Islands, MigrationInterval, .. MigrationPolicy.Settings];
        string place = method.GetType().Name;
        if (!DeclaredSetting.IsName(Name) || Name.Any(char.IsUpper))
        {
            throw new InputException(place, $"\"{Name}\" is no name for a method. Use lower-case letters, digits and hyphens.");
        }

        foreach ((string name, object value) in method.Settings)
        {
            string? fault = DeclaredSetting.NameFault(name)
                ?? (common.Any(setting => setting.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                    ? "every method with islands has it already"
                : DeclaredSetting.Takes(value) ? null
                : "its default must be an int, a long, a double, a bool, a string, an enum or a double[]");
            if (fault is not null)
            {
                throw new InputException(place, $"the setting \"{name}\" cannot be declared: {fault}.");
            }
        }

        Settings = [.. method.Settings.Select(setting => new DeclaredSetting(setting.Key, setting.Value)), .. common];
    }

    public string Name { get; }

    public string Summary => $"A method of this program's own ({_method.GetType().Name}).";

    public int Revision { get; }

    public IReadOnlyList<Setting> Settings { get; }

    public string? Objection(Problem problem, MethodSettings settings) =>
        problem.Unsupported(~(Features.Snap | Features.Start)) ?? _method.Objection(problem);

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => Budget.Evaluations(DefaultEvaluations);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        var kernel = new Lazy<CentreCost>(() => PairCost.For(task.Problem, PairWeight.OfFlows(task.Problem)));
        return (index, meter) =>
        {
            var context = new IslandContext(task, index, meter, kernel);
            return _method.CreateIsland(context).Host(context);
        };
    }
}
