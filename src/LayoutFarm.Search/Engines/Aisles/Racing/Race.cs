using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Racing;

/// <summary>
/// The arrangements that are still in the running. One cooling says little of what a pattern is worth, so those that do well in a
/// lap qualify for a longer one: successive halving, with newcomers at any time (Li and others, 2020).
/// </summary>
internal sealed class Race
{
    // The laps after the first. Hardly any runner gains in a further one.
    private const int MostLaps = 4;

    // A runner qualifies if it is among this share of the best, of the last so many that have finished its lap.
    private const double Qualifying = 0.28;
    private const int MostMarks = 60;

    private const int MostRunners = 60;

    // Of two runners whose trips differ by no more than this share, at the start and at the end, only the better stays.
    private const double FirstLikeness = 0.22;
    private const double LastLikeness = 0.06;

    // At the start, a runner is ranked lower by this share for each better one of its family. One would soon fill the race.
    private const double Crowding = 0.01;

    // Only so many leaders are worth sending round the ring, and only after so many laps.
    private const int Leaders = 10;
    private const int LapsToTravel = 2;

    // The ranks at which runners finished each lap. Children have their own, or no new pattern could qualify.
    private readonly double[][] _marks = [.. Enumerable.Repeat<double[]>([], 2 * MostLaps)];
    private List<Runner> _runners = [];

    /// <summary>Those that have gained since they were last sent round the ring.</summary>
    public List<Runner> News { get; } = [];

    public bool IsEmpty => _runners.Count == 0;

    /// <summary>The least fault that any has.</summary>
    public double LeastFault => _runners.Select(runner => runner.Best.Fault).Append(double.PositiveInfinity).Min();

    /// <summary>One that is in the middle of a lap, or else has qualified for the latest; null if there is none.</summary>
    public Runner? Due(AisleModel model) => _runners.Find(runner => runner.Laps < MostLaps && !runner.IsBetweenLaps)
        ?? _runners.Where(runner => Qualifies(runner, model)).MaxBy(runner => runner.Laps);

    /// <summary>One of so many leaders, and the earlier ones more often.</summary>
    public Runner Pick(double leaders, Rng rng) =>
        _runners[(int)(Math.Min(leaders, _runners.Count) * rng.Unit() * Math.Sqrt(rng.Unit()))];

    /// <summary>Takes a runner out while it is being cooled.</summary>
    public void Withdraw(Runner runner) => _runners.Remove(runner);

    /// <summary>Takes a runner after a cooling, unless it is like a better one, and says whether it has.</summary>
    /// <param name="runner">It replaces all that it is like.</param>
    /// <param name="model">The plant.</param>
    /// <param name="progress">Through the budget.</param>
    public bool Offer(Runner runner, AisleModel model, double progress)
    {
        double likeness = double.Lerp(FirstLikeness, LastLikeness, progress);
        Runner[] alike = [.. _runners.Where(other => other.IsLike(runner, likeness))];
        if (alike.Any(other => !runner.Best.Beats(other.Best, model)))
        {
            return false;
        }

        _runners = Ranked(_runners.Except(alike).Append(runner), model, Crowding * (1 - progress));
        if (runner.IsBetweenLaps && runner.Laps < MostLaps)
        {
            ref double[] marks = ref MarksOf(runner);
            marks = [.. marks.TakeLast(MostMarks - 1), runner.Best.Rank(model)];
        }

        if (_runners.IndexOf(runner) is var place && (place == 0 || (place < Leaders && runner.Laps >= LapsToTravel)))
        {
            News.RemoveAll(alike.Contains);
            News.Add(runner);
        }

        if (_runners.Count > MostRunners)
        {
            int idle = _runners.FindLastIndex(other => other.IsBetweenLaps && !Qualifies(other, model));
            _runners.RemoveAt(idle > Leaders ? idle : MostRunners);
        }

        return true;
    }

    /// <summary>Takes a runner from another island, which sees to its laps.</summary>
    public void Receive(Runner runner, AisleModel model, double progress) =>
        Offer(runner with { Coolings = 1 << MostLaps }, model, progress);

    public void KeepIn(Archive archive)
    {
        _runners = [.. Runner.KeptIn(archive, _runners)];
        foreach (ref double[] marks in _marks.AsSpan())
        {
            marks = archive.Kept(marks);
        }
    }

    private static List<Runner> Ranked(IEnumerable<Runner> runners, AisleModel model, double crowding) =>
    [
        .. runners.Select(runner => (Runner: runner, Rank: runner.Best.Rank(model))).OrderBy(one => one.Rank)
            .GroupBy(one => one.Runner.Family(model))
            .SelectMany(family => family.Select((one, better) =>
                one with { Rank = one.Rank + crowding * better * Math.Abs(one.Rank) }))
            .OrderBy(one => one.Rank).Select(one => one.Runner),
    ];

    private ref double[] MarksOf(Runner runner) => ref _marks[2 * runner.Laps + (runner.IsChild ? 1 : 0)];

    // The leader always does, or a short race would polish nothing.
    private bool Qualifies(Runner runner, AisleModel model)
    {
        if (runner.Laps >= MostLaps)
        {
            return false;
        }

        double[] marks = MarksOf(runner);
        double rank = runner.Best.Rank(model);
        return runner == _runners[0] || marks.Count(mark => mark <= rank) <= Qualifying * marks.Length;
    }
}
