using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Pareto;

namespace LayoutFarm.Search.Fronts.Assignments;

/// <summary>
/// Searches a front of assignments in rounds. Each anneals a weighted sum from the island's own part of the front, and then
/// explores round the new members. Those travel round the ring, so every island has the whole front.
/// </summary>
internal sealed class FrontIsland : IIsland
{
    // The range of first temperatures, and the last, as multiples of the usual rise. A hot round may find another order of the
    // departments, and a cool one passes more members near the one that it starts from.
    private const double Hottest = 2.5, Coolest = 0.4, Cold = 0.2;

    // The range of a round's sweeps for each location, unless that is more work than the most.
    private const double FewestSweeps = 0.5, MostSweeps = 16, MostWork = 4e7;

    // The estimated work of choosing a round's weights and its start.
    private const long WorkPerRound = 2000, WorkPerMember = 80;

    private readonly LocationSet _locations;
    private readonly CostTerms<double>[] _costs;
    private readonly (int Index, int Size) _ring;
    private readonly Rng _rng;
    private readonly WorkMeter _meter;
    private readonly Front<Member> _front;
    private readonly FrontWalk _walk;
    private long _charged;

    /// <param name="locations">The problem's.</param>
    /// <param name="costs">One for each objective.</param>
    /// <param name="ring">The island's position, and the size of its ring.</param>
    /// <param name="rng">Its one stream.</param>
    /// <param name="meter">Its budget.</param>
    public FrontIsland(LocationSet locations, CostTerms<double>[] costs, (int Index, int Size) ring, Rng rng, WorkMeter meter)
    {
        (_locations, _costs, _ring, _rng, _meter) = (locations, costs, ring, rng, meter);
        _front = new(costs.Length);
        _walk = new(costs, _front);
    }

    public bool Finished => false;

    /// <summary>The least value of the first objective.</summary>
    public double BestObjective => _front.Members is [] ? double.PositiveInfinity : _front.ValuesOf(0)[0] * _costs[0].Exact.Unit;

    public byte[] RunEpoch(byte[] migrants)
    {
        _meter.BeginEpoch(WorkMeter.UsualEpoch);
        if (migrants.Length > 0)
        {
            Keep(Archive.Reading(migrants), []);
        }

        _charged = _walk.Work;
        if (_front.Members is [])
        {
            _walk.Reset(_rng.Permutation(_locations.Count));
            _walk.Offer();
            _meter.Part.Spend(1);
        }

        while (Charge() && _meter.EpochRemains)
        {
            Explore(Anneal());
        }

        _front.Trim();
        int[] news = [.. Enumerable.Range(0, _front.Members.Count).Where(member => _front.Members[member].IsNews)];
        Array.ForEach(news, member => _front.Members[member].IsNews = false);
        return _ring.Size > 1 ? Archive.Write(archive => Keep(archive, news, arriving: true)) : [];
    }

    public Layout BestLayout() => _locations.Layout(_front.Members[0].Places);

    public IReadOnlyList<Layout> Finds() => [.. _front.Members.Select(member => _locations.Layout(member.Places))];

    public void KeepIn(Archive archive)
    {
        _rng.KeepIn(archive);
        Keep(archive, [.. Enumerable.Range(0, _front.Members.Count).Reverse()]);
        int[] places = archive.Kept(_walk.Places);
        if (archive.IsReading && _front.Members is not [])
        {
            _walk.Reset(places);
        }
    }

    /// <summary>Writes some members, or offers those that it reads. Written from the last, they keep their order.</summary>
    private void Keep(Archive archive, int[] members, bool arriving = false) => archive.Kept(members, blank: -1, index =>
    {
        Member own = index < 0 ? new([]) : _front.Members[index];
        double[] values = archive.Kept(index < 0 ? [] : _front.ValuesOf(index).ToArray());
        var member = new Member(archive.Kept(own.Places))
        {
            Explored = archive.Kept(own.Explored),
            IsNews = archive.Kept(own.IsNews || arriving),
        };
        return archive.IsReading && _front.Add(values, member) ? 0 : index;
    });

    /// <summary>Returns the work that it took.</summary>
    private long Anneal()
    {
        long before = _walk.Work;
        double[] weights = Directions.Draw(_front, _ring, _rng);
        _meter.Charge(WorkPerRound + WorkPerMember * _front.Members.Count);
        _walk.MoveTo(_front.Members[_front.BestFor(weights)].Places);
        double scale = _walk.UsualRise(weights);
        double hot = new Cooling(_rng.Unit()).Between(Coolest, Hottest);
        double sweeps = Math.Min(
            _locations.Count * new Cooling(_rng.Unit()).Between(FewestSweeps, MostSweeps), MostWork / _walk.WorkOfSweep);
        for (int sweep = 0; sweep < sweeps && Charge(); sweep++)
        {
            _walk.Sweep(weights, scale * new Cooling(sweep / sweeps).Between(hot, Cold), _rng);
        }

        // Where it has ended may lie just behind the front, and next to a hollow that no member is next to.
        _walk.Sweep(weights, temperature: 0, _rng);
        _walk.OfferNeighbours();
        return _walk.Work - before;
    }

    /// <summary>Explores members in their order, from one at random, for about as much work as the annealing took.</summary>
    private void Explore(long allowance)
    {
        long end = _walk.Work + allowance;
        for (int at = _rng.Below(_front.Members.Count), passed = 0; passed < _front.Members.Count; passed++)
        {
            at = (at + 1) % _front.Members.Count;
            if (_front.Members[at] is { Explored: false } member)
            {
                if (_walk.Work >= end || !Charge())
                {
                    break;
                }

                member.Explored = true;
                _walk.MoveTo(member.Places);
                _walk.OfferNeighbours();
                passed = 0;
            }
        }

        _front.Trim();
    }

    /// <summary>Pays for the work so far, and says whether any budget is left.</summary>
    private bool Charge()
    {
        _meter.Charge(_walk.Work - _charged);
        _charged = _walk.Work;
        return !_meter.Part.Exhausted;
    }
}
