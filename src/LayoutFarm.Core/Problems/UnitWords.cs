using LayoutFarm.Text;

namespace LayoutFarm.Problems;

/// <summary>The units of a problem's figures, as they are written after a number.</summary>
internal sealed class UnitWords(Problem problem)
{
    /// <summary>The periods whose English plural is known. Any other name is the user's, and is left as it is.</summary>
    public static IReadOnlyList<string> UsualPeriods { get; } =
        ["hour", "shift", "day", "week", "month", "quarter", "season", "year", "period"];

    /// <summary>Whether nothing has a price, so that a cost is the distance that loads travel.</summary>
    public bool CostIsDistance { get; } = problem is { Currency: null, Vehicles: [] }
        && problem.Departments.All(department => department.MoveCost.Mean == 0)
        && problem.Products.All(product => product.UnitCost == 1)
        && problem.Periods.SelectMany(period => period.Flows).Concat(problem.Flows).All(flow => flow.UnitCost == 1);

    /// <summary>For example: <c>year</c>.</summary>
    public string Period => problem.Period?.Name ?? "period";

    /// <summary>For example: <c>a year</c>.</summary>
    public string PerPeriod => !IsUsual ? $"per {Period}" : Noun == "hour" ? "an hour" : $"a {Noun}";

    /// <summary>What a layout's cost is counted over: one period, or all those of a plan.</summary>
    public string Span => problem.Periods.Count > 0 ? $"in {Periods(problem.Periods.Count)}" : PerPeriod;

    public string Length => problem.Units ?? "units of length";

    /// <summary>The unit of costs; empty if the problem names none.</summary>
    public string Currency => (CostIsDistance ? problem.Units : problem.Currency) ?? "";

    /// <summary>For example: <c>years</c>.</summary>
    public string Plural => $"{Noun}s";

    private bool IsUsual => UsualPeriods.Contains(Period.ToLowerInvariant());

    private string Noun => IsUsual ? Period.ToLowerInvariant() : "period";

    /// <summary>For example: <c>2.5 years</c>.</summary>
    public string Periods(double count) => $"{Figure.Of(count)} {(count == 1 ? Noun : Plural)}";

    /// <summary>For example: <c>1,200 EUR</c>.</summary>
    public string Money(double amount) => $"{Figure.Of(amount)} {Currency}".TrimEnd();

    /// <summary>A handling cost, such as <c>1,200 EUR a year</c>. That of a problem with no units is a bare number.</summary>
    public string Cost(double amount) =>
        problem is { Currency: null, Units: null, Period: null, Vehicles: [] } ? Money(amount) : $"{Money(amount)} {Span}";
}
