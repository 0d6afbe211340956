using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Methods.Auto.Plans;

/// <summary>Works through its steps, and pools the layouts that their searches end with.</summary>
internal sealed class PlanIsland(Problem problem, PlanStep[] steps, BudgetMeter meter) : IIsland
{
    private readonly LayoutPool _pool = new(problem);
    private int _step;

    // Migrants may improve the plan during a step, so the one that its search was made from is kept for checkpoints.
    private PlanLayout? _startingPlan;
    private RectangleLayout? _closest;

    public bool Finished => _step == steps.Length;

    public double BestObjective => _pool.BestCost;

    private NestedSearch Search => field ??= new(() => steps[_step](_startingPlan), meter);

    public byte[] RunEpoch(byte[] migrants)
    {
        List<RectangleLayout> found = migrants.Length > 0 ? [.. Decode(migrants).Periods] : [];
        _startingPlan = Search.IsUnderWay ? _startingPlan : _pool.Best;
        if (Search.Advance() is [_, ..] layouts)
        {
            found.AddRange(Harvest(layouts));
            _startingPlan = null;
            _step++;
        }

        return _pool.Add(found) is [_, ..] taken ? LayoutCodec.Encode(new PlanLayout(taken)) : [];
    }

    public Layout BestLayout()
    {
        // The clock can run out between an epoch's last look at it and the ring's.
        _pool.Add(Harvest(Search.Layouts()));
        return _pool.Best ?? new PlanLayout(Enumerable.Repeat(_closest!, problem.Periods.Count));
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_step);
        Write(_pool.Layouts);
        Write(_startingPlan?.Periods ?? []);
        Write(_closest is null ? [] : [_closest]);
        Search.Save(writer);

        void Write(IEnumerable<RectangleLayout> layouts) => writer.WriteArray<byte>(LayoutCodec.Encode(new PlanLayout(layouts)));
    }

    public void Restore(BinaryReader reader)
    {
        _step = reader.ReadInt32();
        _pool.Add(Read().Periods);
        _startingPlan = Read() is { Periods.Count: > 0 } startingPlan ? startingPlan : null;
        _closest = Read().Periods is [var closest] ? closest : null;
        Search.Restore(reader);

        PlanLayout Read() => Decode(reader.ReadArray<byte>());
    }

    private static PlanLayout Decode(byte[] bytes) => (PlanLayout)LayoutCodec.Decode(bytes);

    private RectangleLayout[] Harvest(Layout[] found)
    {
        RectangleLayout[] layouts =
            [.. found.SelectMany(layout => layout is PlanLayout plan ? plan.Periods : [(RectangleLayout)layout])];
        _closest ??= layouts.FirstOrDefault();
        return layouts;
    }
}
