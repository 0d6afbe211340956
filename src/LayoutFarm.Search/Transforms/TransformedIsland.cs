using LayoutFarm.Binary;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Transforms;

/// <summary>
/// The search of a transformed problem. Each layout that it finds is turned back, and then judged on the problem as it was given.
/// </summary>
/// <param name="search">On the transformed problem, with the same prices.</param>
/// <param name="back">Turns its layouts back.</param>
/// <param name="plant">As it was given.</param>
/// <param name="known">A layout to do no worse than, if there is one.</param>
internal sealed class TransformedIsland(IIsland search, Func<Layout, Layout> back, Plant plant, Layout? known) : IIsland
{
    private readonly Incumbent _best = Incumbent.From(plant, known);

    public bool Finished => search.Finished;

    public double BestObjective => _best.Objective;

    public byte[] RunEpoch(byte[] migrants)
    {
        double before = search.BestObjective;
        byte[] sent = search.RunEpoch(migrants);
        if (search.BestObjective < before)
        {
            _best.Consider(back(search.BestLayout()));
        }

        return sent;
    }

    public Layout BestLayout()
    {
        Incumbent best = _best.Copy();
        Layout latest = back(search.BestLayout());
        best.Consider(latest);
        return best.Layout ?? latest;
    }

    public IReadOnlyList<Response> Responses() => plant.Weighting?.Responses(BestLayout()) ?? [];

    public void KeepIn(Archive archive)
    {
        _best.KeepIn(archive);
        search.KeepIn(archive);
    }
}
