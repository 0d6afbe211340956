using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Plans;

/// <summary>Works through its steps, one epoch of a step's search at a time, and pools the layouts that they end with.</summary>
internal sealed class PlanIsland(Problem problem, PlanStep[] steps, Meter meter) : IIsland
{
    private readonly LayoutPool _pool = new(problem);
    private int _step;
    private RingSegment? _search;

    // Migrants may improve the plan during a step, so the one that its search was made from is kept for checkpoints.
    private PlanLayout? _basis;
    private RectangleLayout? _closest;

    public bool Finished => _step == steps.Length;

    public double BestObjective => _pool.BestCost;

    public byte[] RunEpoch(byte[] migrants)
    {
        List<RectangleLayout> found = migrants.Length > 0 ? [.. Decode(migrants).Periods] : [];
        if (_search is null)
        {
            _basis = _pool.Best;
            _search = new RingSegment(steps[_step](_basis), Range.All);
        }

        long before = _search.Seats.Sum(seat => seat.Evaluations);
        _search.Advance();
        meter.Spend((int)(_search.Seats.Sum(seat => seat.Evaluations) - before));
        if (_search.Finished || meter.Exhausted)
        {
            found.AddRange(Harvest(_search));
            (_search, _basis, _step) = (null, null, _step + 1);
        }

        return _pool.Add(found) is [_, ..] taken ? LayoutCodec.Encode(new PlanLayout(taken)) : [];
    }

    public Layout BestLayout()
    {
        // The clock can run out between an epoch's last look at it and the ring's.
        if (_search is not null)
        {
            _pool.Add(Harvest(_search));
        }

        return _pool.Best ?? new PlanLayout(Enumerable.Repeat(_closest!, problem.Periods.Count));
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_step);
        Write(_pool.Layouts);
        Write(_basis?.Periods ?? []);
        Write(_closest is null ? [] : [_closest]);
        byte[][] states = _search?.Save() ?? [];
        writer.Write(_search?.Epoch ?? 0);
        writer.Write(states.Length);
        Array.ForEach(states, state => writer.WriteArray<byte>(state));

        void Write(IEnumerable<RectangleLayout> layouts) => writer.WriteArray<byte>(LayoutCodec.Encode(new PlanLayout(layouts)));
    }

    public void Restore(BinaryReader reader)
    {
        _step = reader.ReadInt32();
        _pool.Add(Read().Periods);
        _basis = Read() is { Periods.Count: > 0 } basis ? basis : null;
        _closest = Read().Periods is [var closest] ? closest : null;
        int epoch = reader.ReadInt32();
        byte[][] states = [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadArray<byte>())];
        _search = states.Length > 0 ? RingSegment.Restore(steps[_step](_basis), Range.All, epoch, states) : null;

        PlanLayout Read() => Decode(reader.ReadArray<byte>());
    }

    private static PlanLayout Decode(byte[] bytes) => (PlanLayout)LayoutCodec.Decode(bytes);

    private RectangleLayout[] Harvest(RingSegment search)
    {
        RectangleLayout[] layouts = [.. search.Outcomes()
            .OrderBy(outcome => outcome.Objective)
            .SelectMany(outcome => outcome.Layout is PlanLayout plan ? plan.Periods : [(RectangleLayout)outcome.Layout])];
        _closest ??= layouts[0];
        return layouts;
    }
}
