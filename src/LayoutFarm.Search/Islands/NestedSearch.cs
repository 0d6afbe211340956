using LayoutFarm.Binary;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>Whole searches that an island makes one after another, an epoch at a time and on its own meter.</summary>
/// <param name="next">The task of the search that is under way or due. A restored island must give the same one.</param>
/// <param name="meter">The island's budget.</param>
internal sealed class NestedSearch(Func<SearchTask> next, BudgetMeter meter)
{
    /// <summary>The share of a time budget for the searches. The rest is left for the work between them.</summary>
    public const double TimeShare = 0.95;

    private RingSegment? _ring;

    public bool IsUnderWay => _ring is not null;

    /// <summary>The layouts of the search that is under way, best first; none between searches.</summary>
    public Layout[] Layouts() =>
        [.. (_ring?.Outcomes() ?? []).OrderBy(outcome => outcome.Objective).Select(outcome => outcome.Layout)];

    /// <summary>Runs one epoch. If that ends a search it returns the layouts, and otherwise none.</summary>
    public Layout[] Advance()
    {
        _ring ??= new RingSegment(next());
        long before = _ring.Islands.Sum(island => island.Evaluations);
        _ring.Advance();
        meter.Spend((int)(_ring.Islands.Sum(island => island.Evaluations) - before));
        if (!_ring.Finished && !meter.Exhausted)
        {
            return [];
        }

        Layout[] layouts = Layouts();
        _ring = null;
        return layouts;
    }

    public void Save(BinaryWriter writer)
    {
        byte[][] states = _ring?.Save() ?? [];
        writer.Write(_ring?.Epoch ?? 0);
        writer.Write(states.Length);
        foreach (byte[] state in states)
        {
            writer.WriteArray<byte>(state);
        }
    }

    public void Restore(BinaryReader reader)
    {
        int epoch = reader.ReadInt32();
        byte[][] states = [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadArray<byte>())];
        _ring = states.Length > 0 ? RingSegment.Restore(next(), epoch, states) : null;
    }
}
