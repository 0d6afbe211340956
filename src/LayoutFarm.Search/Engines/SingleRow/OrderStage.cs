using LayoutFarm.Binary;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Boxes.Spreading;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.SingleRow;

/// <summary>
/// An iterated local search over the order of a _row. It shakes the order in hand, moves each item to its best place until none
/// gains, and keeps the result if it is no worse. When that has long stopped helping, it starts again.
/// </summary>
internal sealed class OrderStage(StageContext context) : IStage
{
    // Shakes without a gain before a fresh start. More go deeper in one valley, and see fewer valleys.
    private const int Patience = 300;

    // The most swaps in one shake. A harder shake leaves its valley more often, and takes longer to settle.
    private const int MostSwaps = 10;

    // A longer row starts from the smoothest wave of its flows. Random starts differ more, and leave it folded.
    private const int MostUnsorted = 150;

    // The estimated work, for each department and link, of laying an order out and of offering it.
    private const int WorkToJudge = 4;
    private const int WorkToOffer = 20;

    private readonly Rng _rng = context.Rng;
    private FloorModel _floor = FloorModel.Of(context.Plant);
    private RowModel _row = RowModel.Of(context.Plant)!;
    private RowOrder _trial = new(RowModel.Of(context.Plant)!);
    private int[] _kept = [];
    private (double Shortfall, double Cost) _keptScore;
    private int _fruitless = Patience;

    public void Advance()
    {
        if (_fruitless >= Patience)
        {
            Restart();
        }
        else
        {
            Shake();
        }

        Descend();
        Judge();
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _fruitless, ref _keptScore.Shortfall, ref _keptScore.Cost);
        _kept = archive.Kept(_kept);
    }

    private void Restart()
    {
        if (_kept.Length > 0)
        {
            context.Pricing.Follow(() => _floor.Measure(_row.Arrange(_kept, out _).Boxes));
            (_floor, _row) = (FloorModel.Of(context.Plant), RowModel.Of(context.Plant)!);
            _trial = new(_row);
        }

        _kept = _floor.Count > MostUnsorted ? SpectralOrder() : _rng.Permutation(_row.Lengths.Length);
        _keptScore = (double.PositiveInfinity, 0);
        _trial.Load(_kept);
    }

    private void Shake()
    {
        int[] items = [.. _kept];
        if (_rng.Coin())
        {
            int first = _rng.Below(items.Length);
            int second = _rng.Below(items.Length);
            Array.Reverse(items, Math.Min(first, second), 1 + Math.Abs(first - second));
        }
        else
        {
            for (int swaps = 1 + _rng.Below(MostSwaps); swaps > 0; swaps--)
            {
                _rng.SwapTwo(items);
            }
        }

        _trial.Load(items);
    }

    private int[] SpectralOrder()
    {
        var embedding = new SpectralEmbedding(_floor);
        Point[] points = embedding.Find(_rng);
        context.Work.Charge(embedding.Work);
        return [.. Enumerable.Range(0, _floor.Count).OrderBy(item => points[item].X), _floor.Count];
    }

    private void Descend()
    {
        int count = _row.Lengths.Length;
        long charged = _trial.Steps;
        for (int place = _rng.Below(count), settled = 0; settled < count && !context.Work.Part.Exhausted;)
        {
            for (int k = 0; k < count && settled < count; k++, place = (place + 1) % count)
            {
                settled = _trial.Improve(place) < 0 ? 0 : settled + 1;
            }

            context.Work.Charge(_trial.Steps - charged);
            charged = _trial.Steps;
        }
    }

    private void Judge()
    {
        Sketch sketch = _row.Arrange(_trial.Items, out double shortfall);
        (double Shortfall, double Cost) score = (shortfall, _floor.Distances(sketch) + _floor.Remainder(sketch.Boxes));
        int order = score.CompareTo(_keptScore);
        _fruitless = order < 0 ? 0 : _fruitless + 1;
        if (order <= 0)
        {
            _kept = [.. _trial.Items];
            _keptScore = score;
        }

        if (order < 0)
        {
            // A row that does not fit says less about what is in the way than any attempt with boxes.
            context.Best.Offer(_floor.LayoutOf(sketch), shortfall > 0 ? _floor.Count + shortfall : 0);
        }

        int each = WorkToJudge + (order < 0 ? WorkToOffer : 0);
        context.Work.Charge(each * (long)(_floor.Count + _floor.Links.Length) + (_floor.Plant.Risk?.Work ?? 0));
    }
}
