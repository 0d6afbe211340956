using LayoutFarm.Numerics;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Objectives;

namespace LayoutFarm.Search.Annealing;

/// <summary>One chain that cools from a random layout, again and again, and keeps the best that it meets.</summary>
internal sealed class AnnealIsland : IIsland
{
    private readonly (Heat Hot, Heat Cold, long Length) _cooling;
    private readonly WeightedObjective _objective;
    private readonly Rng _rng;
    private readonly Meter _meter;
    private readonly BestTree _best;
    private readonly Chain _chain;
    private readonly Pace _pace;
    private long _cooled;
    private double _startedAt;

    public AnnealIsland(Landscape landscape, WeightedObjective objective, (Heat, Heat, long) cooling, Rng rng, Meter meter)
    {
        (_objective, _cooling, _rng, _meter) = (objective, cooling, rng, meter);
        _best = new BestTree(landscape);
        _chain = new Chain(landscape, rng, _best);
        _pace = new Pace(landscape.Model);
    }

    public bool Finished => _chain.Current.Leaves == 1;

    public double BestObjective => _best.Objective;

    public byte[] RunEpoch(byte[] migrants)
    {
        for (long end = _meter.Evaluations + _pace.Epoch; _meter.Evaluations < end && !_meter.Exhausted;)
        {
            if (_meter.Evaluations == 0 || _cooled >= _cooling.Length)
            {
                (_cooled, _startedAt) = (0, _meter.Progress);
                _chain.Scatter();
            }

            // The last cooling is hurried so that it ends with the budget.
            double fraction = Math.Max((double)_cooled / _cooling.Length, _meter.ProgressSince(_startedAt));
            int steps = _meter.Spend(_pace.Stage);
            _chain.Walk(steps, _cooling.Hot.Towards(_cooling.Cold, fraction));
            _cooled += steps;
        }

        return [];
    }

    public Layout BestLayout() => _best.LayoutOr(_chain.Current);

    public IReadOnlyList<Response> Responses() => _objective.Responses(BestLayout());

    public void Save(BinaryWriter writer)
    {
        writer.Write(_rng.State);
        writer.Write(_cooled);
        writer.Write(_startedAt);
        _chain.Save(writer);
        _best.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        (_rng.State, _cooled, _startedAt) = (reader.ReadUInt64(), reader.ReadInt64(), reader.ReadDouble());
        _chain.Restore(reader);
        _best.Restore(reader);
    }
}
