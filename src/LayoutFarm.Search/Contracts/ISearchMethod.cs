namespace LayoutFarm.Search.Contracts;

/// <summary>
/// A way to find layouts. Every method runs as a ring of one or more islands, which is all that the solver, studies
/// and the farm know of it.
/// </summary>
internal interface ISearchMethod
{
    string Name { get; }

    /// <summary>One line for <c>layoutfarm methods</c>.</summary>
    string Summary { get; }

    /// <summary>The highest of the <see cref="Revisions"/> of all that it may use. New runs are stored under this.</summary>
    int Revision { get; }

    IReadOnlyList<Setting> Settings { get; }

    /// <summary>Whether its layouts ignore the rectangles' shape limits, which flatters their cost in a comparison.</summary>
    bool IgnoresShapeLimits => false;

    /// <summary>Why the method cannot take this problem with these settings, as a clause; null when it can.</summary>
    string? Objection(Problem problem, MethodSettings settings);

    /// <summary>
    /// The highest revision of what one task uses. Its runs and checkpoints of that or any later revision are as good as new.
    /// Those of an earlier one are kept, but never mixed with them.
    /// </summary>
    int RevisionOf(SearchTask task) => Revision;

    /// <summary>Which of its searches it takes for a task; null if it has but one.</summary>
    string? RouteOf(SearchTask task) => null;

    /// <summary>The evaluation budget when the user gives none.</summary>
    Budget DefaultBudget(Problem problem, MethodSettings settings);

    /// <summary>The size of the ring. It never depends on the number of threads.</summary>
    int IslandCount(Problem problem, MethodSettings settings);

    /// <summary>Does the work that a thread's islands share, and returns their maker.</summary>
    IslandFactory Prepare(SearchTask task);
}

/// <summary>Makes the island at one position of the ring. It spends nothing before its first epoch.</summary>
internal delegate IIsland IslandFactory(int index, BudgetMeter meter);
