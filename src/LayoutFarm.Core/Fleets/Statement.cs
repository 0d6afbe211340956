using LayoutFarm.LifeCycle;

namespace LayoutFarm.Fleets;

/// <summary>
/// An <see cref="Appraisal"/> as it is printed. Each figure is rounded before the next is worked out from it, so that every sum
/// and product on a page can be checked by hand.
/// </summary>
internal sealed class Statement
{
    // From these sizes on, decimals only clutter. A saving keeps them longer, since the horizon multiplies its rounding.
    private const double WholeMoney = 1e4;
    private const double WholeSaving = 500;
    private const double WholeCount = 1000;

    // Below so many hours, a third decimal keeps the money near the exact figure.
    private const double ManyHours = 100;

    public Statement(Appraisal appraisal)
    {
        Appraisal = appraisal;
        Handling[] periods = [.. appraisal.Proposal.Select(period => period.Mean)];
        double hours = periods.Average(period => period.Fleet.Sum(load => load.Hours));
        bool savesLittle = Math.Abs(appraisal.Saving ?? 0) is > 0 and < WholeSaving;
        MoneyDecimals = Math.Max(savesLittle ? 2 : 0, Decimals(periods.Average(period => period.Cost), WholeMoney));
        HourDecimals = Math.Max(hours < ManyHours ? 3 : 2, Decimals(hours, WholeCount));
        TripDecimals = periods.All(period => period.Fleet.Select(load => load.Trips).Append(period.OtherTrips).All(IsWhole)) ? 0
            : Decimals(periods.Average(period => period.OtherTrips + period.Fleet.Sum(load => load.Trips)), WholeCount);
        LengthDecimals = Decimals(
            periods.Average(period => period.OtherDistance + period.Fleet.Sum(load => load.LoadedDistance)), WholeCount);
        Proposal = [.. periods.Select(Stated)];
        Staying = appraisal.IsCompared ? [.. appraisal.Staying!.Select(period => Stated(period.Mean))] : null;
        Moves = [.. appraisal.Evaluation.LifeCycle.Moves
            .Select(move => (move, Money(appraisal.Problem.Departments[move.Department].MoveCost.Mean)))];

        static bool IsWhole(double trips) => Math.Abs(trips - Math.Round(trips)) <= Appraisal.LeastSaving * trips;
    }

    public Appraisal Appraisal { get; }

    public int MoneyDecimals { get; }

    public int HourDecimals { get; }

    public int TripDecimals { get; }

    public int LengthDecimals { get; }

    /// <summary>For each period: a line for each kind of vehicle, and one for any flows that take none.</summary>
    public IReadOnlyList<StatementLine[]> Proposal { get; }

    /// <summary>The same if nothing is moved; null if that is the proposal, or there is no such layout.</summary>
    public IReadOnlyList<StatementLine[]>? Staying { get; }

    public IReadOnlyList<(Move Move, double Price)> Moves { get; }

    public double MoveCost => Money(Moves.Sum(move => move.Price));

    public double Cost => Money(Total(Proposal, line => line.Cost));

    public double? StayingCost => Staying is null ? null : Money(Total(Staying, line => line.Cost));

    /// <summary>Of one period, or of all those of a plan.</summary>
    public double? Saving => StayingCost is { } staying ? Money(staying - Cost) : null;

    /// <summary>The periods in which that is saved.</summary>
    public double Periods => Math.Round(LifeCycleCost.Periods(Appraisal.Problem), 3);

    /// <summary>Over those, before paying for the moves.</summary>
    public double? GrossSaving => Saving is { } saving ? Money(saving * Periods) : null;

    public double? NetSaving => GrossSaving is { } gross ? Money(gross - MoveCost) : null;

    public double? Payback => !Appraisal.IsPlan && Saving is > 0 and var saving ? RoundPeriods(MoveCost / saving) : null;

    /// <summary>Shifted by the rounding of the saving, so that a narrow range still holds the figure beside it.</summary>
    public SavingRange? Range => Appraisal.Range is not { } range ? null : range with
    {
        Saving = Shifted(range.Saving, Saving - Appraisal.Saving),
        NetSaving = Shifted(range.NetSaving, NetSaving - Appraisal.NetSaving),
    };

    public static double Total(IEnumerable<StatementLine[]> periods, Func<StatementLine, double> figure) =>
        periods.SelectMany(lines => lines).Sum(figure);

    /// <summary>The vehicles of all kinds, each for its busiest period; null if the problem does not give their hours.</summary>
    public static double? Needed(IEnumerable<StatementLine[]>? periods) =>
        periods?.SelectMany(lines => lines).Where(line => line.Load?.Needed is not null).ToArray() is [_, ..] fleet
            ? fleet.GroupBy(line => line.Load!.Vehicle.Id).Sum(kind => kind.Max(line => line.Load!.Needed))
            : null;

    public static double RoundPeriods(double periods) => Round(periods, periods < 1 ? 2 : 1);

    public double Money(double amount) => Round(amount, MoneyDecimals);

    private static (double, double) Shifted((double Low, double High) ends, double? by) =>
        (ends.Low + (by ?? 0), ends.High + (by ?? 0));

    // Adding zero takes the sign from a negative one.
    private static double Round(double value, int decimals) => Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0;

    private static int Decimals(double size, double wholeFrom) =>
        size >= wholeFrom ? 0 : size is 0 or >= 1 ? 2 : (int)Math.Min(15, 3 - Math.Floor(Math.Log10(size)));

    private StatementLine[] Stated(Handling period) =>
    [
        .. period.Fleet.Select(Stated),
        .. period.OtherTrips == 0 && period.Fleet.Count > 0 ? Array.Empty<StatementLine>() : [Other(period)],
    ];

    private StatementLine Other(Handling period) =>
        new(null, Round(period.OtherTrips, TripDecimals), Round(period.OtherDistance, LengthDecimals), Money(period.OtherCost));

    private StatementLine Stated(FleetLoad exact)
    {
        FleetLoad load = exact with
        {
            Trips = Round(exact.Trips, TripDecimals),
            LoadedDistance = Round(exact.LoadedDistance, LengthDecimals),
            EmptyDistance = Round(exact.EmptyDistance, LengthDecimals),
        };
        var line = new StatementLine(exact, load.Trips, load.LoadedDistance, Cost: 0)
        {
            EmptyDistance = load.EmptyDistance,
            LoadedHours = Round(load.LoadedHours, HourDecimals),
            EmptyHours = Round(load.EmptyHours, HourDecimals),
            HandlingHours = Round(load.HandlingHours, HourDecimals),
        };
        return line with { Cost = Money(line.Hours * load.Vehicle.CostPerHour) };
    }
}

/// <summary>The rounded figures of one kind of vehicle in one period, or with no load, of the flows that take none.</summary>
internal sealed record StatementLine(FleetLoad? Load, double Trips, double LoadedDistance, double Cost)
{
    public double EmptyDistance { get; init; }

    public double LoadedHours { get; init; }

    public double EmptyHours { get; init; }

    public double HandlingHours { get; init; }

    public double Hours => LoadedHours + EmptyHours + HandlingHours;
}
