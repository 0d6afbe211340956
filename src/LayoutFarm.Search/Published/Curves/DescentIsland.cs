using LayoutFarm.Binary;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.SpaceFilling;

namespace LayoutFarm.Search.Published.Curves;

/// <summary>Tries every exchange of two departments, makes the best, and repeats until none lowers the cost.</summary>
internal sealed class DescentIsland(SearchTask task, Curve curve, WeightedObjective objective, BudgetMeter meter) : IIsland
{
    private const int WorkPerEpoch = 4_000_000;

    private readonly CentreCost _cost = PairCost.For(task.Problem, objective.Pairs);
    private readonly float[] _x = new float[CentreCost.Padded(task.Problem.Departments.Count)];
    private readonly float[] _y = new float[CentreCost.Padded(task.Problem.Departments.Count)];
    private readonly int _restarts = task.Settings.Get(CurveDescentMethod.Restarts);
    private int[] _sequence = [];
    private int[] _best = [];
    private float _lowest;
    private float _bestCost = float.PositiveInfinity;
    private int _descents;

    // The exchange to try next and the best of this pass. Two equal positions stand for none.
    private (int I, int J) _next, _steepest;

    public bool Finished => _descents == _restarts;

    public double BestObjective => _bestCost * _cost.Unit;

    public byte[] RunEpoch(byte[] migrants)
    {
        int steps = 1 + WorkPerEpoch / (_x.Length + objective.Pairs.Length);
        for (int left = steps; left > 0 && !Finished && meter.Spend(1) > 0; left--)
        {
            Step();
        }

        return [];
    }

    public Layout BestLayout() => curve.Layout(_best);

    public IReadOnlyList<Response> Responses() => objective.Responses(BestLayout());

    public void KeepIn(Archive archive)
    {
        (_sequence, _best) = (archive.Kept(_sequence), archive.Kept(_best));
        archive.Keep(ref _lowest, ref _bestCost, ref _descents);
        archive.Keep(ref _next.I, ref _next.J);
        archive.Keep(ref _steepest.I, ref _steepest.J);
    }

    private void Step()
    {
        if (_next == default)
        {
            _sequence = StartSequence.For(task, objective.Pairs, _descents);
            _lowest = float.PositiveInfinity;
        }

        Try(_next);
        int n = _sequence.Length;
        _next = _next.J + 1 < n ? (_next.I, _next.J + 1) : (_next.I + 1, _next.I + 2);
        if (_next.J >= n)
        {
            Exchange(_steepest);
            _descents += _steepest == default ? 1 : 0;
            _next = _steepest == default ? default : (0, 1);
            _steepest = default;
        }
    }

    private void Try((int, int) positions)
    {
        Exchange(positions);
        curve.Place(_sequence, _x, _y);
        float cost = _cost.Of(_x, _y);
        if (cost < _lowest)
        {
            _lowest = cost;
            _steepest = positions;
        }

        if (cost < _bestCost)
        {
            Array.Resize(ref _best, _sequence.Length);
            _sequence.CopyTo(_best, 0);
            _bestCost = cost;
        }

        Exchange(positions);
    }

    private void Exchange((int I, int J) at) => (_sequence[at.I], _sequence[at.J]) = (_sequence[at.J], _sequence[at.I]);
}
