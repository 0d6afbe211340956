using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Search;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Transforms.Pins;

namespace LayoutFarm.Editor.Working;

/// <summary>What a search is to do for one variant, and what its layouts make of that variant.</summary>
internal sealed class SearchJob
{
    private readonly Problem _problem;
    private readonly Improvement? _improvement;
    private readonly Variant _before;
    private Layout? _shown;

    private SearchJob(Problem problem, Variant before, SearchTask task, Improvement? improvement)
    {
        _problem = problem;
        _before = before;
        _improvement = improvement;
        _shown = before.Draft?.Layout;
        Task = task;
    }

    public SearchTask Task { get; }

    /// <summary>The search that <c>solve</c> would make, for a variant that has no layout yet.</summary>
    public static SearchJob Afresh(Variant variant, SearchTask task) => new(task.Problem, variant, task, improvement: null);

    /// <summary>A search by <c>auto</c> from the variant's draft, with the first search's settings if it has them.</summary>
    /// <exception cref="InputException">The draft can only be shown, or its pins leave no feasible layout.</exception>
    public static SearchJob Improving(Variant variant, SearchTask first, TimeSpan time, long seed, int threads)
    {
        Draft draft = variant.Draft!;
        Problem problem = draft.Problem;
        if (Draft.Objection(problem, draft.Layout) is { } objection)
        {
            throw new InputException($"This layout cannot be improved here: {objection}.");
        }

        IEnumerable<Pin> pins = draft.Spots.Where((spot, i) => Stays(problem, spot, i))
            .Select(spot => new Pin(spot.Id, spot.DoorsByHand));
        Problem pinned = PinnedProblem.Of(problem, draft.Layout, pins);
        ISearchMethod auto = MethodCatalog.Find(MethodCatalog.Default, "method");
        MethodSettings settings = first.Method == auto ? first.Settings : ObjectiveOf(first, auto);
        MethodCatalog.RequireSupport(auto, pinned, settings, "Improve");
        var task = new SearchTask(pinned, auto, settings, Budget.Time(time), seed);
        task = AutoMethod.FillThreads(task, threads);
        return new(problem, variant, task, new Improvement(problem, draft.Layout, task));
    }

    /// <summary>The variant with a layout that the search has found; null if that is no gain. All are one step to undo.</summary>
    public Variant? With(Layout layout)
    {
        if (_improvement is null)
        {
            return _before.BeginningWith(Draft.Of(_problem, layout));
        }

        // The best may be the draft itself, rounded.
        _improvement.Offer(layout);
        if (_improvement.Best is not { } best || best == _shown)
        {
            return null;
        }

        _shown = best;
        IEnumerable<Spot> spots = Draft.Of(_problem, best).Spots.Zip(_before.Draft!.Spots).Select((pair, i) => pair.First with
        {
            Pinned = pair.Second.Pinned,
            DoorsByHand = pair.Second.DoorsByHand && Stays(_problem, pair.Second, i),
        });
        return _before.After(new Step("improve", [.. spots]));
    }

    /// <summary>What came of the search, as a sentence.</summary>
    public string Verdict(SearchResult result) => _improvement?.Verdict ?? (result.Evaluation.Feasible
        ? "This is the best layout that the search found."
        : "The search found no layout that keeps every rule. This one came closest.");

    // Another method's settings mean nothing to auto, except what the user said that ratings are worth.
    private static MethodSettings ObjectiveOf(SearchTask first, ISearchMethod auto) => MethodSettings.Parse(
        auto,
        from setting in WeightedObjective.Settings.Intersect(first.Method.Settings)
        where first.Settings.IsGiven(setting.Name)
        select KeyValuePair.Create(setting.Name, first.Settings.Changed.GetValueOrDefault(setting.Name, setting.Default)),
        "Improve");

    private static bool Stays(Problem problem, Spot spot, int index) =>
        spot.Pinned || (spot.DoorsByHand && problem.Departments[index].Fixed is not null);
}
