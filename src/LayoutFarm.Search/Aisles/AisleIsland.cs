using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Aisles.Planning;
using LayoutFarm.Search.Aisles.Seating;
using LayoutFarm.Search.Aisles.Skeletons;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;

namespace LayoutFarm.Search.Aisles;

/// <summary>Races patterns of aisles against each other, and routes the best of them exactly.</summary>
internal sealed class AisleIsland : IIsland
{
    /// <summary>Work is counted, not timed. This much is about one step of a department.</summary>
    public const int WorkInEvaluation = 400;

    private const double SecondsInEvaluation = 1e-6;
    private const int EpochEvaluations = 50_000;

    // An arrangement is routed exactly if its estimate is within this share of the lowest.
    private const double Promising = 0.02;

    // In mean sides: the highest temperature while most departments are at home. More would scatter them.
    private const double TodayHeat = 1;

    // Where there is a layout to start from, one in so many founders is made of it, the first among them. More would polish it
    // further, and try fewer other patterns.
    private const int FromStartEvery = 4;

    // Such a founder's temperature in mean sides, and the doublings of its price of faults. A hotter or laxer one drifts away.
    private const double StartHeat = 0.25;
    private const int StartDoublings = 2;

    // A small fault can be worth its usual price, and a cooling then gives up the aisles that would avoid it. So until a layout
    // is feasible, and in one of so many founders after that, the price is doubled up to so many times.
    private const int StrictEvery = 4;
    private const int MostDoublings = 8;

    private readonly AisleModel _model;
    private readonly Lazy<RectangleLayout?> _known;
    private readonly WeightedObjective? _objective;
    private readonly Rng _rng;
    private readonly BudgetMeter _meter;
    private readonly RaceSchedule _schedule;
    private readonly Founder _founder;
    private readonly AisleAnnealer _annealer;
    private readonly ExactJudge _judge;
    private readonly Arrangement _scratch;
    private readonly Race _race;
    private int _founded;
    private bool _cooling;
    private double _from;
    private double _end;
    private double _lowest = double.PositiveInfinity;
    private long _charged;

    /// <param name="model">The plant.</param>
    /// <param name="known">A layout to do no worse than, if there is one.</param>
    /// <param name="objective">What reports the responses, if any are wanted.</param>
    /// <param name="rng">Its one stream.</param>
    /// <param name="meter">Its budget.</param>
    public AisleIsland(AisleModel model, Lazy<RectangleLayout?> known, WeightedObjective? objective, Rng rng, BudgetMeter meter)
    {
        _model = model;
        _known = known;
        _objective = objective;
        _rng = rng;
        _meter = meter;
        _schedule = new RaceSchedule(model.Count, meter.ShareIn(SecondsInEvaluation));
        _founder = new Founder(model, rng);
        _annealer = new AisleAnnealer(model, rng);
        _judge = new ExactJudge(model);
        _scratch = new Arrangement(model);
        _race = new Race(model);
    }

    public bool Finished =>
        _judge.Layout is not null && (_meter.Progress == 1 || _model.Problem.Departments.All(one => one.Fixed is not null));

    public double BestObjective => _judge.Objective;

    private long Work => _founder.Work + _annealer.Work + _judge.Work + _scratch.Work;

    public byte[] RunEpoch(byte[] migrants)
    {
        long end = _meter.Evaluations + EpochEvaluations;
        if (_judge.Layout is null)
        {
            Prime();
        }

        do
        {
            Advance();
            _meter.Spend((int)Math.Min(int.MaxValue, 1 + (Work - _charged) / WorkInEvaluation));
            _charged = Work;
        }
        while (_meter.Evaluations < end && !_meter.Exhausted && !Finished);

        if (_meter.Progress == 1 && _cooling)
        {
            EndCooling();
        }

        _annealer.Pause();
        return [];
    }

    /// <summary>The clock or the user can end a search in the middle of a cooling, so where that stands is judged too.</summary>
    public Layout BestLayout()
    {
        if (!_cooling)
        {
            return _judge.Layout!;
        }

        var judge = new ExactJudge(_model);
        var plan = new Arrangement(_model);
        _annealer.Result.LoadInto(plan);
        judge.Offer(plan);
        return judge.IsBetterThan(_judge) ? judge.Layout! : _judge.Layout!;
    }

    public IReadOnlyList<Response> Responses() => _objective?.Responses(BestLayout()) ?? [];

    public void Save(BinaryWriter writer)
    {
        writer.Write(_rng.State);
        writer.Write(_cooling);
        writer.Write(_founded);
        writer.WriteValues([_from, _end, _lowest]);
        _race.Save(writer);
        _annealer.Save(writer);
        _judge.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        _rng.State = reader.ReadUInt64();
        _cooling = reader.ReadBoolean();
        _founded = reader.ReadInt32();
        _from = reader.ReadDouble();
        _end = reader.ReadDouble();
        _lowest = reader.ReadDouble();
        _race.Restore(reader);
        _annealer.Restore(reader);
        _judge.Restore(reader);
    }

    private void Prime()
    {
        if (_known.Value is { } known)
        {
            _judge.Offer(known);
        }
        else
        {
            _judge.OfferHomes();
        }
    }

    private void Advance()
    {
        double progress = _meter.Progress;
        if (!_cooling)
        {
            BeginCooling(_schedule.At(progress));
        }
        else if (progress < _end)
        {
            _annealer.Sweep((progress - _from) / (_end - _from));
        }
        else
        {
            EndCooling();
        }
    }

    private void BeginCooling(Heat heat)
    {
        Draft? entrant = _race.Entrant(heat);
        bool fromStart = entrant is null && _model.Problem.Start is not null && _founded % FromStartEvery == 0;
        Draft? start = entrant ?? Found(fromStart);
        _cooling = start is not null;
        if (start is not null)
        {
            bool mostlyHome = 2 * _model.Returning.Count(i => start.Ground.Stays[i]) > _model.Count;
            _annealer.Begin(start, fromStart ? StartHeat : mostlyHome ? Math.Min(TodayHeat, heat.Hot) : heat.Hot);
            _from = _meter.Progress;
            _end = heat.End;
        }
    }

    // Where departments have homes, founders take turns: the aisles between those, new aisles, and new aisles round some homes.
    private Draft? Found(bool fromStart)
    {
        int[] returning = _model.Returning;
        int kind = returning.Length > 0 ? _founded % 3 : 1;
        _founded++;
        IEnumerable<int> dearest = returning.OrderByDescending(i => _model.Charges[i])
            .Take(kind == 2 ? 1 + _rng.Below(returning.Length) : 0);
        bool made = fromStart ? _founder.FromStart(_scratch, _model.Problem.Start!)
            : kind == 0 ? _founder.FromToday(_scratch, _model.TodaysAisles)
            : _founder.Afresh(_scratch, Ground.With(_model, dearest));
        bool strict = _founded > 1 && (double.IsInfinity(_lowest) || _rng.Below(StrictEvery) == 0);
        int doublings = strict ? _rng.Below(MostDoublings) : fromStart ? StartDoublings : 0;
        return made ? Draft.Of(_scratch) with { Strictness = 1 << doublings } : null;
    }

    private void EndCooling()
    {
        _cooling = false;
        Draft result = _annealer.Result;
        if (IsPromising(result))
        {
            result.LoadInto(_scratch);
            _lowest = _judge.Offer(_scratch) ? Math.Min(_lowest, result.Cost) : _lowest;
        }

        _race.Finish(result);
    }

    // Until a layout is feasible, the closest attempts are worth a look too.
    private bool IsPromising(Draft result) => _model.IsSound(result.Fault)
        ? result.Cost <= _lowest + Promising * Math.Abs(_lowest)
        : double.IsInfinity(_judge.Objective) && result.Fault < _race.LeastFault;
}
