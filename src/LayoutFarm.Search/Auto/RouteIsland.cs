using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Boxes;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Auto;

/// <summary>Takes one island through the stages of a route. Its best layout travels round the ring.</summary>
/// <param name="route">What to do.</param>
/// <param name="plant">What to lay out.</param>
/// <param name="known">A layout to do no worse than, if there is one.</param>
/// <param name="rng">Its one stream.</param>
/// <param name="meter">Its budget.</param>
internal sealed class RouteIsland(Route route, Plant plant, Layout? known, Rng rng, BudgetMeter meter) : IIsland
{
    private readonly RiskPricing _pricing = new(plant);
    private readonly Incumbent _best = Incumbent.From(plant, known);
    private int _attempt;
    private int _position = -1;
    private double _from;
    private (IStage Stage, WorkMeter Work)? _turn;

    /// <summary>Its position, and the size of its ring.</summary>
    public (int Index, int Size) Ring { get; init; } = (0, 1);

    /// <summary>How often it may spend its budget while nothing is feasible.</summary>
    public int Attempts { get; init; } = 1;

    public bool Finished => _position == route.Stages.Length;

    public double BestObjective => _best.Objective;

    public double LiveObjective => _turn?.Stage.Unreported ?? double.PositiveInfinity;

    public byte[] RunEpoch(byte[] migrants)
    {
        if (_position < 0)
        {
            Begin();
        }

        byte[] sent = _turn is var (stage, work) ? Run(stage, work, migrants) : [];
        meter.Spend(meter.Evaluations == 0 ? 1 : 0);
        return sent;
    }

    public Layout BestLayout()
    {
        Incumbent best = _best.Copy();
        _turn?.Stage.Conclude(best);
        return best.Layout ?? plant.Heap();
    }

    public IReadOnlyList<Response> Responses() => plant.Weighting?.Responses(BestLayout()) ?? [];

    public void KeepIn(Archive archive)
    {
        _best.KeepIn(archive);
        archive.Keep(ref _attempt, ref _position, ref _from);
        rng.KeepIn(archive);
        _pricing.KeepIn(archive);
        if (archive.IsReading && _attempt > 0)
        {
            meter.Renew(_attempt);
        }

        _turn ??= _position < 0 || Finished ? null : Turn();
        _turn?.Stage.KeepIn(archive);
    }

    private void Begin()
    {
        if (plant.Problem.Periods.Count > 0 || plant.Problem.Departments.Any(department => department.Fixed is null))
        {
            TakeNextStage();
            return;
        }

        _best.Consider(plant.Heap().WithDoors(plant.Problem));
        _position = route.Stages.Length;
    }

    private byte[] Run(IStage stage, WorkMeter work, byte[] migrants)
    {
        double before = _best.Objective;
        Receive(migrants, stage);
        work.BeginEpoch(stage.Epoch);
        bool over;
        do
        {
            stage.Advance();
            over = stage.Finished || work.Progress == 1;
        }
        while (!over && work.EpochRemains);

        // Neighbours change stages in different epochs, so migrants say which they are meant for.
        (int position, byte[] own) = (_position, stage.Emigrate());
        if (over || meter.Exhausted)
        {
            stage.Conclude(_best);
            EndStage();
        }

        return _best.Objective == before && own.Length == 0 ? [] : Archive.Write(archive =>
        {
            (_best.Objective < before ? _best : new Incumbent(plant)).KeepIn(archive);
            archive.Keep(ref position);
            archive.Kept(own);
        });
    }

    private void Receive(byte[] migrants, IStage stage)
    {
        if (migrants.Length > 0)
        {
            var archive = Archive.Reading(migrants);
            _best.KeepIn(archive);
            if (archive.Kept(0) == _position && archive.Kept<byte>([]) is { Length: > 0 } own)
            {
                stage.Immigrate(own);
            }
        }
    }

    private void EndStage()
    {
        _position = meter.Progress < 1 ? _position : route.Stages.Length - 1;
        TakeNextStage();
        if (!Finished || _best.IsFeasible)
        {
            return;
        }

        if (meter.Exhausted && _attempt + 1 < Attempts)
        {
            meter.Renew(++_attempt);
            _position = -1;
            TakeNextStage();
        }
        else if (RouteTable.Boxes.Takes(plant.Problem))
        {
            _best.Consider(Packer.Pack(plant, (RectangleLayout)BestLayout()));
        }
    }

    private void TakeNextStage()
    {
        do
        {
            _position++;
        }
        while (!Finished && !route.Stages[_position].IsNeeded(plant, _best));

        _from = meter.Progress;
        _turn = Finished ? null : Turn();
    }

    private (IStage, WorkMeter) Turn()
    {
        Stage stage = route.Stages[_position];
        var work = new WorkMeter(plant.Problem, meter, _from, stage.Share == 1 ? 1 : _from + stage.Share * (1 - _from));
        return (stage.Begin(new(_pricing, _best, work, rng) { Ring = Ring }), work);
    }
}
