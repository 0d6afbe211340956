namespace LayoutFarm.Search.Contracts;

/// <summary>Everything that decides the result of one search.</summary>
internal sealed record SearchTask(Problem Problem, ISearchMethod Method, MethodSettings Settings, Budget Budget, long Seed)
{
    public const int UsualTracePoints = 50;

    /// <summary>The most points in each island's trace; 0 for no trace. It changes no result.</summary>
    public int TracePoints { get; init; } = UsualTracePoints;

    /// <summary>The size of the ring. Every island gets at least one evaluation.</summary>
    public int Islands => (int)Math.Min(Method.IslandCount(Problem, Settings), Budget.EvaluationLimit ?? long.MaxValue);

    /// <summary>One island's reaching a target stops the others. Only on one thread is that sure to happen alike.</summary>
    public int MostThreads => Budget.Target is null ? Islands : 1;
}
