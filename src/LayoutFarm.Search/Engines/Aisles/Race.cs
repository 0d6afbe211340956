using LayoutFarm.Binary;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;

namespace LayoutFarm.Search.Engines.Aisles;

/// <summary>The arrangements that are still in the running, as they pass from one lap of a race to the next.</summary>
internal sealed class Race
{
    // What a unit of fault counts for in the ranking. Higher would drop patterns that a longer cooling could still mend.
    private const double RankingPrice = 8;

    // What the coolings of this lap have yet to start from, best first, and what they have ended with.
    private List<SavedArrangement> _entrants = [];
    private List<SavedArrangement> _finishers = [];
    private int _lap = -1;

    /// <summary>The least fault that a cooling of this lap has ended with.</summary>
    public double LeastFault => _finishers.Select(saved => saved.Fault).Append(double.PositiveInfinity).Min();

    /// <summary>What a cooling starts from; null if its place goes to a new pattern.</summary>
    public SavedArrangement? Entrant(RaceEntry entry, AisleModel model)
    {
        if (entry.Lap != _lap)
        {
            _lap = entry.Lap;
            _entrants = Qualified([.. _finishers.Concat(_entrants).OrderBy(Rank)], entry.Count, model);
            _finishers = [];
        }

        SavedArrangement? entrant = _entrants.FirstOrDefault();
        _entrants = [.. _entrants.Skip(1)];
        return entrant;

        double Rank(SavedArrangement saved) => saved.Cost + RankingPrice * saved.Fault * model.CostUnit;
    }

    public void Finish(SavedArrangement result) => _finishers.Add(result);

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _lap);
        _entrants = [.. archive.Kept(_entrants, SavedArrangement.Blank, saved => saved.KeptIn(archive))];
        _finishers = [.. archive.Kept(_finishers, SavedArrangement.Blank, saved => saved.KeptIn(archive))];
    }

    // The best that breaks no rule always goes on. While there is none, half of the places go to new patterns.
    private static List<SavedArrangement> Qualified(List<SavedArrangement> ranked, int places, AisleModel model) =>
        ranked.FindIndex(saved => model.IsSound(saved.Fault)) is >= 0 and var sound
            ? [.. ranked.Where((_, k) => k != sound).Prepend(ranked[sound]).Take(places)]
            : [.. ranked.OrderBy(saved => saved.Fault).Take((places + 1) / 2)];
}
