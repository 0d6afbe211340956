using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>The unit that a plan is drawn in. Release 12 states none, and many drawings state their template's.</summary>
internal static class PlanUnits
{
    // The least share of the floor that departments plausibly fill. Units differ by a hundred times in area, so one fits at most.
    private const double LeastFill = 0.02;

    // Beyond these shares of the floor, a plant is not just too small or too large: the plan is in another unit than it states.
    private const double Emptiest = 2e-4;
    private const double Fullest = 10;

    private const string NameUnit = "Add --plan-units mm, or cm, m, in or ft.";

    /// <summary>The unit of tables that name none. Nobody lists areas in square millimetres.</summary>
    public static LengthUnit? OfBareTables(IReadOnlyList<CadDrawing> drawings, ImportOptions options) =>
        drawings.FirstOrDefault(drawing => drawing.Unit is not null || !DxfNames.IsExport(drawing)) is not { } plan ? null
        : (options.PlanUnits ?? plan.Unit) is { IsMetric: false } ? LengthUnit.Foot
        : LengthUnit.Metre;

    /// <summary>Null only where neither the tables nor an exported layout have a unit.</summary>
    /// <param name="drawing">The plan.</param>
    /// <param name="floor">About the area of its floor in its own unit, if it has walls.</param>
    /// <param name="draft">What the tables say.</param>
    public static LengthUnit? Of(CadDrawing drawing, double? floor, ProblemDraft draft)
    {
        if (draft.Options.PlanUnits is not null || draft.Units.Unit is not { } tables || DxfNames.IsExport(drawing))
        {
            return draft.Options.PlanUnits ?? drawing.Unit ?? draft.Units.Unit;
        }

        bool isSized = draft.Unsized.Count == 0 || draft.Options.Area is not null;
        double? needed = isSized ? draft.Departments.Values.Sum(department => department.Area) : null;
        LengthUnit? fitting = LengthUnit.All
            .FirstOrDefault(unit => unit.IsMetric == tables.IsMetric && unit.Symbol != "yd"
                && Fill(unit) is >= LeastFill and <= 1);
        if (drawing.Unit is { } stated)
        {
            if (fitting is null && Fill(stated) is < Emptiest or > Fullest)
            {
                throw new InputException(drawing.File, $"it says that it is drawn in {stated.Symbol}, but the departments would "
                    + $"then fill {Percent(stated)} of the floor. {NameUnit}");
            }

            return fitting is null || fitting == stated || Fill(stated) is >= LeastFill / 10 and <= 1 ? stated
                : throw new InputException(drawing.File,
                    $"it says that it is drawn in {stated.Symbol}, but the departments would then "
                    + $"fill {Percent(stated)} of the floor, against {Percent(fitting)} in {fitting.Symbol}. "
                    + $"Add --plan-units {fitting.Symbol}, or name its true unit there.");
        }

        draft.Notes.Assume(drawing.File, fitting is not null
            ? $"it is drawn in {fitting.Symbol}, as the departments then fill {Percent(fitting)} of the floor. "
                + "--plan-units says otherwise."
            : throw new InputException(drawing.File, $"it does not say which unit it is drawn in. {NameUnit}"));
        return fitting;

        double? Fill(LengthUnit unit) => needed / floor * Math.Pow(tables.Millimetres / unit.Millimetres, 2);

        string Percent(LengthUnit unit) => 100 * Fill(unit).GetValueOrDefault() is var percent && percent < 1
            ? "less than 1%"
            : $"{Figure.Of(Math.Round(percent))}%";
    }
}
