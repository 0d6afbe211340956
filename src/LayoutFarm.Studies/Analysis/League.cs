namespace LayoutFarm.Studies.Analysis;

/// <summary>
/// Levels that competed fairly: on every problem they had the same terms, and used about as much of a stated budget. No test ever
/// sees levels of two leagues, so no flaw of a comparison can name a winner.
/// </summary>
internal sealed class League
{
    /// <summary>A search ends a batch that it has begun, so equal budgets are spent alike only to within this ratio.</summary>
    public const double EvenEffort = 1.05;

    private readonly Dictionary<string, Entry> _entries = [];
    private readonly List<Level> _levels = [];

    public IReadOnlyList<Level> Levels => _levels;

    /// <summary>Each level joins the first league that it fits, and those that spent most go first.</summary>
    /// <param name="levels">What is compared.</param>
    /// <param name="others">The factors that they are not levels of.</param>
    public static IReadOnlyList<League> Of(IEnumerable<Level> levels, IReadOnlyList<int> others)
    {
        List<League> leagues = [];
        foreach (Level level in levels.OrderByDescending(level => level.Runs.Average(run => run.Effort)))
        {
            var entries = level.Runs.Where(run => run.Terms is not null).GroupBy(run => run.Key(others))
                .ToDictionary(runs => runs.Key, Entry.Of);
            if (leagues.Find(league => league.Admits(entries)) is not { } fitting)
            {
                leagues.Add(fitting = new());
            }

            fitting.Add(level, entries);
        }

        return leagues;
    }

    private bool Admits(Dictionary<string, Entry> entries) =>
        entries.All(entry => _entries.GetValueOrDefault(entry.Key)?.Matches(entry.Value) ?? true);

    private void Add(Level level, Dictionary<string, Entry> entries)
    {
        _levels.Add(level);
        foreach ((string problem, Entry entry) in entries)
        {
            _entries[problem] = _entries.GetValueOrDefault(problem)?.With(entry) ?? entry;
        }
    }

    /// <summary>The terms of some levels on one problem, and the range of their mean efforts, which may be empty.</summary>
    private sealed record Entry(Terms Terms, double Least, double Most)
    {
        public static Entry Of(IEnumerable<Observation> runs) => runs.Average(run => run.Effort) is { } effort
            ? new(runs.First().Terms!, effort, effort)
            : new(runs.First().Terms!, double.PositiveInfinity, 0);

        public bool Matches(Entry other) => Terms.Matches(other.Terms) && With(other) is var both
            && both.Most <= EvenEffort * both.Least;

        public Entry With(Entry other) => new(Terms.Or(other.Terms), Math.Min(Least, other.Least), Math.Max(Most, other.Most));
    }
}
