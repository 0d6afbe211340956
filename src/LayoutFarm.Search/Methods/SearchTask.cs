using System.Globalization;

namespace LayoutFarm.Search;

/// <summary>Everything that decides the result of one search.</summary>
internal sealed record SearchTask(Problem Problem, ISearchMethod Method, MethodSettings Settings, Budget Budget, long Seed)
{
    /// <summary>The size of the ring. Every island gets at least one evaluation.</summary>
    public int Islands => (int)Math.Min(Method.IslandCount(Problem, Settings), Budget.EvaluationLimit ?? long.MaxValue);

    /// <summary>
    /// Gives <c>auto</c> an island for each thread under a time budget, where no result repeats anyway, unless the settings that
    /// the user <paramref name="named"/> choose the ring's size.
    /// </summary>
    public SearchTask Filling(int threads, IEnumerable<string> named)
    {
        const string Setting = "islands";
        const int MostIslands = 64;
        string islands = Math.Min(threads, MostIslands).ToString(CultureInfo.InvariantCulture);
        bool free = Budget.TimeLimit is not null && Method.Name == MethodCatalog.Default && !named.Contains(Setting);
        return free && threads > Islands ? this with { Settings = Settings.With(Method, Setting, islands, Setting) } : this;
    }
}
