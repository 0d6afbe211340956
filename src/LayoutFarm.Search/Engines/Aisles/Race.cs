using LayoutFarm.Binary;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;

namespace LayoutFarm.Search.Engines.Aisles;

/// <summary>The best arrangement so far of those that descend from one new pattern.</summary>
/// <param name="Lineage">Names that pattern, on every island.</param>
/// <param name="Best">The arrangement.</param>
internal sealed record Runner(int Lineage, SavedArrangement Best)
{
    public static Runner[] KeptIn(Archive archive, IReadOnlyList<Runner> runners) => archive.Kept(
        runners, new(0, SavedArrangement.Blank), runner => new(archive.Kept(runner.Lineage), runner.Best.KeptIn(archive)));
}

/// <summary>
/// The lineages that are still in the running, as they pass from one lap of a race to the next. A child competes only with its
/// own lineage, so that one early leader cannot crowd out the other patterns.
/// </summary>
internal sealed class Race
{
    // What a unit of fault counts for in the ranking. Higher would drop patterns that a longer cooling could still mend.
    private const double RankingPrice = 3;

    // Only the gains of so many leaders are worth sending round the ring.
    private const int Leaders = 12;

    // The first so many take turns in this lap. The rest are new, or have come from other islands, and may qualify for the next.
    private List<Runner> _runners = [];
    private int _qualified;
    private int _lap;
    private int _turn;

    /// <summary>Those that have gained since they were last sent round the ring.</summary>
    public List<Runner> News { get; } = [];

    public IReadOnlyList<Runner> Runners => _runners;

    /// <summary>The least fault that any has.</summary>
    public double LeastFault => _runners.Select(runner => runner.Best.Fault).Append(double.PositiveInfinity).Min();

    /// <summary>Whose turn it is; null if its place goes to a new pattern.</summary>
    /// <param name="entry">The cooling that is about to begin.</param>
    /// <param name="model">The plant.</param>
    /// <param name="stagger">The share of the field that it skips at first, so that islands work on different ones.</param>
    public Runner? Next(RaceEntry entry, AisleModel model, double stagger)
    {
        if (entry.Lap != _lap)
        {
            _runners = Qualified([.. _runners.OrderBy(runner => Rank(runner.Best, model))], entry.Places, model);
            (_lap, _qualified, _turn) = (entry.Lap, _runners.Count, (int)(stagger * entry.Places));
        }

        int place = _turn++ % entry.Places;
        return place < _qualified ? _runners[place] : null;
    }

    /// <summary>Takes the result of a cooling, here or on another island, if it is the best of its lineage.</summary>
    public void Offer(Runner result, AisleModel model)
    {
        int place = _runners.FindIndex(runner => runner.Lineage == result.Lineage);
        if (place < 0)
        {
            _runners.Add(result);
        }
        else if (Beats(result.Best, _runners[place].Best, model))
        {
            _runners[place] = result;
        }
        else
        {
            return;
        }

        if (_runners.Count(runner => Beats(runner.Best, result.Best, model)) < Leaders)
        {
            News.Add(result);
        }
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _qualified, ref _lap, ref _turn);
        _runners = [.. Runner.KeptIn(archive, _runners)];
    }

    private static double Rank(SavedArrangement saved, AisleModel model) =>
        saved.Cost + RankingPrice * saved.Fault * model.CostUnit;

    private static bool Beats(SavedArrangement one, SavedArrangement other, AisleModel model) =>
        Rank(one, model) < Rank(other, model) && (model.IsSound(one.Fault) || !model.IsSound(other.Fault));

    // The best that breaks no rule always goes on. While there is none, half of the places go to new patterns.
    private static List<Runner> Qualified(List<Runner> ranked, int places, AisleModel model) =>
        ranked.FindIndex(runner => model.IsSound(runner.Best.Fault)) is >= 0 and var sound
            ? [.. ranked.Where((_, k) => k != sound).Prepend(ranked[sound]).Take(places)]
            : [.. ranked.OrderBy(runner => runner.Best.Fault).Take((places + 1) / 2)];
}
