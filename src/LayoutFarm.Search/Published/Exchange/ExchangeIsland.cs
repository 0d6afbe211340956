using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Published.Exchange;

/// <summary>Steps 2 to 14 of Chen and Sha's section 4: passes that make every improving exchange, from random starts.</summary>
internal sealed class ExchangeIsland(
    LocationSet locations, WeightedObjective objective, CostTerms<double> cost, MethodSettings settings, Rng rng,
    BudgetMeter meter)
    : IIsland
{
    private const int WorkPerEpoch = 40_000;

    private readonly IncrementalAssignment<double> _assignment = new(cost);
    private readonly Dominance _dominance = new(objective, settings.Get(ExchangeMethod.Confidence));
    private readonly ScoredAssignment _best = new(cost.Size);
    private readonly int _fixedRestarts = settings.Get(ExchangeMethod.Restarts, 0);
    private int _descents;
    private bool _descending;

    public bool Finished => _fixedRestarts > 0
        ? _descents == _fixedRestarts
        : _descents == settings.Get(ExchangeMethod.MaxRestarts) || (_descents > 0 && !_descending && Score < _dominance.Index);

    public double BestObjective => _best.Cost * cost.Exact.Unit;

    private double Score => objective.Score((i, j) => locations.Distances[_best.Places[i], _best.Places[j]]);

    public byte[] RunEpoch(byte[] migrants)
    {
        for (int left = 1 + WorkPerEpoch / (cost.Size * cost.Size); left > 0 && !meter.Exhausted && !Finished; left--)
        {
            if (!_descending)
            {
                meter.Spend(1);
                _assignment.Reset(rng.Permutation(cost.Size));
            }

            _descending = Pass();
            _descents += _descending ? 0 : 1;
            _best.Offer(_assignment.Places, _assignment.Cost);
        }

        return [];
    }

    public Layout BestLayout() => locations.Layout(_best.Places);

    public IReadOnlyList<Response> Responses() =>
    [
        new(WeightedObjective.Fls, Score),
        .. objective.Responses(BestLayout()).Where(response => response.Name != WeightedObjective.Fls),
        new("di", _dominance.Index),
        new("dominantProbability", _dominance.Probability(Score)),
        new("descents", _descents),
        .. objective.Criteria.Zip(objective.Moments).SelectMany(entry =>
            new Response[]
            {
                new($"{entry.First.Name}Mean", entry.Second.Mean),
                new($"{entry.First.Name}Variance", entry.Second.Variance),
            }),
    ];

    public void KeepIn(Archive archive)
    {
        rng.KeepIn(archive);
        archive.Keep(ref _descents, ref _descending);
        archive.Keep(writer => writer.WriteArray<int>(_assignment.Places), reader => _assignment.Reset(reader.ReadArray<int>()));
        _best.KeepIn(archive);
    }

    // Whether the descent has further to go.
    private bool Pass()
    {
        bool reduced = false;
        for (int i = 0; i < cost.Size; i++)
        {
            for (int j = i + 1; j < cost.Size; j++)
            {
                if (meter.Spend(1) == 0)
                {
                    return true;
                }

                if (_assignment.Delta(i, j) < 0)
                {
                    _assignment.Exchange(i, j);
                    reduced = true;
                }
            }
        }

        return reduced;
    }
}
