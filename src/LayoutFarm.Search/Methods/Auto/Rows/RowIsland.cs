using LayoutFarm.Binary;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Methods.Auto.RealFloor.Refining;
using LayoutFarm.Search.Sizing.Boxes;
using LayoutFarm.Search.Spreading;

namespace LayoutFarm.Search.Methods.Auto.Rows;

/// <summary>
/// An iterated local search over the order of a row. It shakes the order in hand, moves each item to its best place until none
/// gains, and keeps the result if it is no worse. When that has long stopped helping, it starts again.
/// </summary>
/// <param name="floor">What to lay out.</param>
/// <param name="row">The floor as a row.</param>
/// <param name="objective">What reports the responses.</param>
/// <param name="end">The progress at which it stops.</param>
/// <param name="rng">The island's stream.</param>
/// <param name="meter">The island's budget.</param>
internal sealed class RowIsland(
    FloorModel floor, RowModel row, WeightedObjective objective, double end, Rng rng, BudgetMeter meter) : IIsland
{
    // Shakes without a gain before a fresh start. More go deeper in one valley, and see fewer valleys.
    private const int Patience = 300;

    // The most swaps in one shake. A harder shake leaves its valley more often, and takes longer to settle.
    private const int MostSwaps = 10;

    // A longer row starts from the smoothest wave of its flows. Random starts differ more, and leave it folded.
    private const int MostUnsorted = 150;

    private readonly RowOrder _trial = new(row);
    private readonly WorkMeter _work = new(meter, floor);
    private readonly Incumbent _best = new(floor);
    private readonly Sketch _sketch = floor.SketchOf(new Box[floor.Count]);
    private int[] _kept = [];
    private (double Overrun, double Cost) _keptScore;
    private (double Overrun, double Cost) _bestScore = (double.PositiveInfinity, 0);
    private int _fruitless = Patience;

    public bool Finished => _best.Layout is not null && meter.Progress >= end;

    public double BestObjective => _best.Objective;

    public double LiveObjective => _best.Objective;

    public byte[] RunEpoch(byte[] migrants)
    {
        _work.BeginEpoch();
        do
        {
            Shake();
            Descend();
            Judge();
        }
        while (_work.EpochRemains && !Finished);

        return [];
    }

    public Layout BestLayout() => _best.Layout!;

    public IReadOnlyList<Response> Responses() => objective.Responses(BestLayout());

    public void Save(BinaryWriter writer)
    {
        writer.Write(rng.State);
        writer.Write(_fruitless);
        writer.WriteValues<double>([_keptScore.Overrun, _keptScore.Cost, _bestScore.Overrun, _bestScore.Cost]);
        writer.WriteArray<int>(_kept);
        _best.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        rng.State = reader.ReadUInt64();
        _fruitless = reader.ReadInt32();
        _keptScore = (reader.ReadDouble(), reader.ReadDouble());
        _bestScore = (reader.ReadDouble(), reader.ReadDouble());
        _kept = reader.ReadArray<int>();
        _best.Restore(reader);
    }

    private void Shake()
    {
        if (_fruitless >= Patience)
        {
            _kept = floor.Count > MostUnsorted ? SpectralOrder() : rng.Permutation(row.Lengths.Length);
            _keptScore = (double.PositiveInfinity, 0);
            _trial.Load(_kept);
            return;
        }

        int[] items = [.. _kept];
        if (rng.Coin())
        {
            int first = rng.Below(items.Length);
            int second = rng.Below(items.Length);
            Array.Reverse(items, Math.Min(first, second), 1 + Math.Abs(first - second));
        }
        else
        {
            for (int swaps = 1 + rng.Below(MostSwaps); swaps > 0; swaps--)
            {
                rng.SwapTwo(items);
            }
        }

        _trial.Load(items);
    }

    private int[] SpectralOrder()
    {
        var embedding = new SpectralEmbedding(floor);
        Point[] points = embedding.Find(rng);
        _work.Charge(embedding.Work);
        return [.. Enumerable.Range(0, floor.Count).OrderBy(item => points[item].X), floor.Count];
    }

    private void Descend()
    {
        int count = row.Lengths.Length;
        long charged = _trial.Steps;
        for (int place = rng.Below(count), settled = 0; settled < count && !meter.Exhausted;)
        {
            for (int k = 0; k < count && settled < count; k++, place = (place + 1) % count)
            {
                settled = _trial.Improve(place) < 0 ? 0 : settled + 1;
            }

            _work.Charge(_trial.Steps - charged);
            charged = _trial.Steps;
        }
    }

    private void Judge()
    {
        (double Overrun, double Cost) score = (row.Arrange(_trial.Items, _sketch), floor.Distances(_sketch));
        _work.Charge(4L * (floor.Count + floor.Links.Length));
        int order = score.CompareTo(_keptScore);
        _fruitless = order < 0 ? 0 : _fruitless + 1;
        if (order <= 0)
        {
            _kept = [.. _trial.Items];
            _keptScore = score;
        }

        if (score.CompareTo(_bestScore) < 0)
        {
            _bestScore = score;
            _best.Offer(floor.LayoutOf(_sketch), score.Overrun);
        }
    }
}
