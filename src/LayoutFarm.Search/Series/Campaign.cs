using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Series;

/// <summary>What a <see cref="SeriesIsland"/> is after: which layouts are kept, and what to search for next.</summary>
/// <param name="given">The problem as it is given.</param>
/// <param name="staying">The layout that moves nothing, if there is one.</param>
internal abstract class Campaign(Plant given, Layout? staying) : IWitness
{
    // The estimated work of judging a layout, for each department: without aisles, and with.
    private const long WorkPerDepartment = 400, WorkPerRoutedDepartment = 30_000;

    public Plant Given => given;

    public Layout? Staying => staying;

    /// <summary>In rising order of their first value.</summary>
    public abstract IReadOnlyList<Find> Finds { get; }

    /// <summary>The work so far. Only its differences mean anything.</summary>
    public long Work { get; protected set; }

    /// <summary>It is not while a search is restored or asked for its result, since that must change nothing.</summary>
    public bool IsListening { get; set; }

    protected Problem Problem => given.Problem;

    /// <summary>The next search. It may first do some work of its own.</summary>
    /// <param name="number">How many have gone before.</param>
    /// <param name="budget">The island's.</param>
    /// <param name="rng">The island's.</param>
    public abstract Errand Next(int number, WorkMeter budget, Rng rng);

    /// <summary>What a search is given. Its problem lacks the errand's start.</summary>
    public abstract Plant PlantOf(Errand errand);

    /// <summary>Keeps a find, unless it has better.</summary>
    public abstract void Add(Find find);

    public virtual void KeepIn(Archive archive)
    {
        // Written from the last, those of equal first value keep their order.
        foreach (Find find in Find.KeptIn(archive, [.. Finds.Reverse()]).Where(_ => archive.IsReading))
        {
            Add(find);
        }
    }

    public bool Wants(Func<int, int, double> distance, Func<int, Rectangle> place) =>
        given.Measure(distance, place) is var rough && HasRoom(ValuesOf(rough), rough, exact: false);

    public void See(Layout layout)
    {
        if (!IsListening)
        {
            return;
        }

        Work += Problem.Departments.Count * Math.Max(1, Problem.Periods.Count)
            * (Problem.Travel is null ? WorkPerDepartment : WorkPerRoutedDepartment);
        var measures = Measures.Of(Problem, layout);
        double[] values = ValuesOf(measures);
        if (HasRoom(values, measures, exact: true) && given.Allows(layout))
        {
            Add(new(layout.WithDoors(Problem), values));
        }
    }

    /// <summary>Counts its own work.</summary>
    protected abstract double[] ValuesOf(Measures layout);

    /// <summary>Whether a layout would be kept. One that is not exact must be clearly worth the trouble.</summary>
    protected abstract bool HasRoom(double[] values, Measures layout, bool exact);
}
