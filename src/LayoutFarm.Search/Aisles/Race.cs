using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Aisles.Seating;

namespace LayoutFarm.Search.Aisles;

/// <summary>The arrangements that are still in the running, as they pass from one stage of a race to the next.</summary>
internal sealed class Race(AisleModel model)
{
    // What a unit of fault counts for in the ranking. Higher would drop patterns that a longer cooling could still mend.
    private const double RankingPrice = 8;

    // What the coolings of this stage have yet to start from, best first, and what they have ended with.
    private List<Draft> _entrants = [];
    private List<Draft> _finishers = [];
    private int _stage = -1;

    /// <summary>The least fault that a cooling of this stage has ended with.</summary>
    public double LeastFault => _finishers.Select(draft => draft.Fault).Append(double.PositiveInfinity).Min();

    /// <summary>What a cooling starts from; null if its place goes to a new founder.</summary>
    public Draft? Entrant(Heat heat)
    {
        if (heat.Stage != _stage)
        {
            _stage = heat.Stage;
            _entrants = Qualified([.. _finishers.Concat(_entrants).OrderBy(Rank)], heat.Count);
            _finishers = [];
        }

        Draft? entrant = _entrants.FirstOrDefault();
        _entrants = [.. _entrants.Skip(1)];
        return entrant;
    }

    public void Finish(Draft result) => _finishers.Add(result);

    public void Save(BinaryWriter writer)
    {
        writer.Write(_stage);
        foreach (List<Draft> drafts in (List<Draft>[])[_entrants, _finishers])
        {
            writer.Write(drafts.Count);
            foreach (Draft draft in drafts)
            {
                Draft.Write(writer, draft);
            }
        }
    }

    public void Restore(BinaryReader reader)
    {
        _stage = reader.ReadInt32();
        _entrants = Drafts();
        _finishers = Drafts();

        List<Draft> Drafts() => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => Draft.Read(reader, model)!)];
    }

    private static double Rank(Draft draft) => draft.Cost + RankingPrice * draft.Fault;

    // The best that breaks no rule always goes on. While there is none, half of the places go to new founders.
    private List<Draft> Qualified(List<Draft> ranked, int places) =>
        ranked.FindIndex(draft => model.IsSound(draft.Fault)) is >= 0 and var sound
            ? [.. ranked.Where((_, k) => k != sound).Prepend(ranked[sound]).Take(places)]
            : [.. ranked.OrderBy(draft => draft.Fault).Take((places + 1) / 2)];
}
