using LayoutFarm.Fleets;
using LayoutFarm.Problems;
using LayoutFarm.Search;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Layouts;

/// <summary>What a layout costs, saves and needs, in the same figures for the report, the drawing and the workbook.</summary>
internal sealed class Headline(Appraisal appraisal)
{
    // A lone vehicle that is busier than this keeps loads waiting for several trips' time.
    private const double Stretched = 0.9;

    public Statement Statement { get; } = new(appraisal);

    public UnitWords Units { get; } = new(appraisal.Problem);

    public Appraisal Appraisal => appraisal;

    /// <summary>Whether a search gave the layout, so that having no moves says something.</summary>
    public bool IsSearched { get; init; }

    public bool HasVehicles => appraisal.Problem.Vehicles.Count > 0;

    /// <summary>What the layout is set against, as the heading of a column.</summary>
    public string StayingTitle => appraisal.IsPlan ? "Never moving" : "Today";

    public string ProposalTitle =>
        appraisal.IsPlan ? "Plan" : Statement.Moves.Count > 0 || appraisal.IsCompared ? "Proposal" : "Layout";

    /// <summary>The conclusion, in whole sentences.</summary>
    public string Verdict => !appraisal.Evaluation.Feasible
        ? $"This layout breaks {Figure.Count(appraisal.Evaluation.Violations.Count, "rule")}, so it cannot be built as it is."
        : string.Join(' ', new[] { OfMoney(), OfVehicles(), OfOverload(), OfToday() }.OfType<string>());

    /// <summary>Null if it would only repeat the layout's cost.</summary>
    public static Headline? Of(Problem problem, Layout layout, Evaluation evaluation) =>
        problem.Vehicles.Count > 0 || problem.Uses(Features.Current | Features.Periods)
            ? new(NeverMoving.Appraise(problem, layout, evaluation))
            : null;

    /// <summary>For example: <c>1,200 EUR</c>.</summary>
    public string Money(double amount) => $"{Figure.Fixed(amount, Statement.MoneyDecimals)} {Units.Currency}".TrimEnd();

    /// <summary>For example: <c>1,200 EUR a year</c>.</summary>
    public string Running(double amount) => $"{Money(amount)} {Units.Span}";

    /// <summary>The figures for a line of a drawing.</summary>
    public IEnumerable<string> Phrases()
    {
        if (HasVehicles)
        {
            yield return $"handling {Running(Statement.Cost)}";
        }

        if (Statement.Saving is { } saving)
        {
            string staying = appraisal.IsPlan ? "never moving" : "today";
            yield return $"{(saving < 0 ? "adds" : "saves")} {Running(Math.Abs(saving))} against {staying}";
        }

        if (HasVehicles && Statement.Moves.Count > 0)
        {
            yield return $"{Figure.Count(Statement.Moves.Count, "move")} for {Money(Statement.MoveCost)}";
        }

        if (Statement.Payback is > 0 and var payback)
        {
            yield return $"payback {Units.Periods(payback)}";
        }

        if (Statement.Needed(Statement.Proposal) is { } needed)
        {
            yield return $"vehicles needed: {Figure.Of(needed)}"
                + (Statement.Needed(Statement.Staying) is { } before ? $", against {Figure.Of(before)}" : "");
        }
    }

    /// <summary>The figures for a workbook, each with its unit in its label.</summary>
    public IEnumerable<(string Label, double Value)> Rows()
    {
        string running = $"{Units.Currency} {Units.Span}".Trim(), staying = StayingTitle.ToLowerInvariant();
        string money = Units.Currency is "" ? "" : $" [{Units.Currency}]";
        (string Label, double? Value)[] rows =
        [
            ($"Handling cost, {staying} [{running}]", Statement.StayingCost),
            ($"Handling cost [{running}]", HasVehicles ? Statement.Cost : null),
            ($"Saving [{running}]", Statement.Saving),
            ($"Move cost{money}", HasVehicles && Statement.Moves.Count > 0 ? Statement.MoveCost : null),
            ($"Budget for moves{money}", appraisal.Problem.MoveBudget),
            ($"Payback [{Units.Plural}]", Statement.Payback),
            ($"Net saving over the horizon{money}", Statement.NetSaving),
            ($"Vehicle hours, {staying} [h {Units.Span}]", Hours(Statement.Staying)),
            ($"Vehicle hours [h {Units.Span}]", Hours(Statement.Proposal)),
            ($"Vehicles needed, {staying}", Statement.Needed(Statement.Staying)),
            ("Vehicles needed", Statement.Needed(Statement.Proposal)),
        ];
        return rows.Where(row => row.Value is not null).Select(row => (row.Label, row.Value!.Value));

        double? Hours(IEnumerable<StatementLine[]>? periods) => periods is null || !HasVehicles ? null
            : Math.Round(Statement.Total(periods, line => line.Hours), Statement.HourDecimals);
    }

    private string OfMoney()
    {
        int count = Statement.Moves.Count;
        if (Statement is not { Saving: { } saving, NetSaving: { } net } || (count == 0 && saving == 0))
        {
            string within = appraisal.IsPlan ? "" : $" within {Units.Periods(Statement.Periods)}";
            string stays = count > 0 || !appraisal.Problem.Uses(Features.Current | Features.Periods) ? ""
                : IsSearched ? $"The search found no moves that pay for themselves{within}, so nothing is moved. "
                : "Nothing is moved. ";
            return $"{stays}{(Units.CostIsDistance ? "Loads travel" : "Material handling costs")} {Running(Statement.Cost)}.";
        }

        string price = Statement.MoveCost > 0 ? $" for {Money(Statement.MoveCost)}" : "";
        string effect = $"{(saving < 0 ? "adds" : "saves")} {Running(Math.Abs(saving))}";
        if (appraisal.IsPlan)
        {
            return $"The plan has {Figure.Count(count, "move")}{price}. Against never moving, it {effect}. "
                + (net >= 0 ? $"That leaves {Money(net)} after the moves." : $"It does not pay: {Money(-net)} is lost in all.");
        }

        string horizon = Units.Periods(Statement.Periods);
        string moving = count == 0 ? "This layout" : $"Moving {Figure.Count(count, "department")}{price}";
        return $"{moving} {effect} in material handling. " + Statement.Payback switch
        {
            _ when Statement.MoveCost == 0 && saving > 0 => $"That is {Money(net)} over {horizon}.",
            { } payback when net > 0 =>
                $"That pays for the moves in {Units.Periods(payback)}, and leaves {Money(net)} after {horizon}.",
            { } payback => $"That does not pay within {horizon}: it would take {Units.Periods(payback)}.",
            _ => "That never pays.",
        };
    }

    private string? OfVehicles() => (Statement.Needed(Statement.Proposal), Statement.Needed(Statement.Staying)) switch
    {
        (null, _) => null,
        ({ } needed, var before) => $"The work needs {Figure.Of(needed)} vehicle{(needed == 1 ? "" : "s")}" + (
            before is null || Statement.Moves.Count == 0 ? "."
            : before == needed ? appraisal.IsPlan ? " either way." : ", as it does today."
            : $", against {Figure.Of(before.Value)} {(appraisal.IsPlan ? "without the moves" : "today")}."),
    };

    private string? OfOverload() => appraisal.Proposal.SelectMany(period => period.Mean.Fleet)
        .Where(load => load.IsOverloaded).Select(load => load.Vehicle.Id).Distinct().ToArray() is [_, ..] kinds
        ? $"There are too few of {Figure.List([.. kinds.Select(id => $"\"{id}\"")], "and")} to keep up."
        : appraisal.Waits.MaxBy(waits => waits.OverloadedReplicates) is { IsOverloaded: true } worst
            ? $"\"{worst.Vehicle.Id}\" cannot keep up in {worst.OverloadedReplicates} of {worst.Replicates} draws of the demand."
        : appraisal.Proposal.SelectMany(period => period.Mean.Fleet).MaxBy(load => load.Utilisation)
            is { Utilisation: >= Stretched and var share } busiest
            ? $"\"{busiest.Vehicle.Id}\" is busy {Figure.Percent(share)} of the time, which leaves little in reserve."
        : null;

    private string? OfToday() => appraisal switch
    {
        { Staying: null, Problem.Current.Count: > 0 } =>
            "No room was found for the new departments beside today's, so there is no saving to report.",
        { StayingBreaksRules: true } =>
            "Today's layout is counted as it stands, although it breaks a rule or has a department that is no rectangle.",
        _ => null,
    };
}
