using LayoutFarm.Search.Anneal;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Extension;
using LayoutFarm.Search.Fronts;
using LayoutFarm.Search.Published.BandGa;
using LayoutFarm.Search.Published.Curves;
using LayoutFarm.Search.Published.Exchange;
using LayoutFarm.Search.Published.IslandGa;
using LayoutFarm.Search.Published.Nsga;
using LayoutFarm.Search.Published.Tabu;
using LayoutFarm.Search.Transforms.DesignFlows;
using LayoutFarm.Text;

namespace LayoutFarm.Search;

/// <summary>Every method. Listing one here gives it the commands, studies, the farm and the statistics.</summary>
internal static class MethodCatalog
{
    public const string Default = AutoMethod.CatalogName;

    public static IReadOnlyList<ISearchMethod> All { get; } =
    [
        new DesignFlowsMethod(new AutoMethod()),
        new DesignFlowsMethod(new AnnealMethod()),
        new DesignFlowsMethod(new IslandGaMethod()),
        new BandGaMethod(),
        new SpiralMethod(),
        new McraftMethod(),
        new MultipleMethod(),
        new ExchangeMethod(),
        new TabuMethod(),
    ];

    /// <summary>Those that find the front of some objectives.</summary>
    public static IReadOnlyList<ISearchMethod> OfFronts(IReadOnlyList<string> objectives) =>
        [new FrontMethod(objectives), new NsgaMethod(objectives), new SweepMethod(objectives)];

    /// <summary>Ours, and then a user's own.</summary>
    public static IReadOnlyList<ISearchMethod> With(IEnumerable<SearchMethod> own)
    {
        ISearchMethod[] methods = [.. All, .. own.Select(method => new HostedMethod(method))];
        return methods.CountBy(method => method.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
            ? throw new InputException($"Two methods are called {twice}. Give yours another name.")
            : methods;
    }

    public static ISearchMethod Find(string name, string place) => Find(name, place, All);

    public static ISearchMethod Find(string name, string place, IReadOnlyList<ISearchMethod> among) =>
        among.FirstOrDefault(method => method.Name == name)
        ?? throw new InputException(place,
            OfFronts([]).Any(method => method.Name == name) ? $"{name} finds a front. Give --front, or a study's objectives."
            : All.Any(method => method.Name == name)
                ? $"{name} finds one layout. These find a front: {string.Join(", ", among.Select(method => method.Name))}."
            : Suggestion.Unknown(name, "a method", among.Select(method => method.Name)));

    /// <summary>Refuses a problem that the method cannot take, and names the methods that can.</summary>
    public static void RequireSupport(ISearchMethod method, Problem problem, MethodSettings settings, string place)
    {
        if (method.Objection(problem, settings) is not { } objection)
        {
            return;
        }

        string[] able = [.. (method is FrontMethod or NsgaMethod or SweepMethod ? OfFronts([]) : All)
            .Where(other => other.Name != method.Name && other.Objection(problem, MethodSettings.Defaults) is null)
            .Select(other => other.Name)];
        string advice = able.Length > 0 ? $" These methods can take the problem: {string.Join(", ", able)}." : "";
        throw new InputException(place, $"{method.Name} cannot run: {objection}.{advice}");
    }
}
