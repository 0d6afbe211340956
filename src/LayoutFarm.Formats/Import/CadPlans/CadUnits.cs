using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Buildings;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Text;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>The unit that a plan is drawn in. Release 12 states none, and many drawings state their template's.</summary>
internal static class CadUnits
{
    // The least share of the floor that departments plausibly fill. Units differ by a hundred times in area, so one fits at most.
    private const double LeastFill = 0.02;

    // The least that they may fill in a unit that the plan states, or that a question offers.
    private const double LeastPossible = 0.002;

    // Beyond these shares of the floor, a plant is not just too small or too large: the plan is in another unit than it states.
    private const double Emptiest = 2e-4;
    private const double Fullest = 10;

    // In millimetres.
    private const double NarrowDoor = 700;
    private const double WideDoor = 1100;

    private const string NameUnit = "Add --plan-units mm, or cm, m, in or ft.";

    /// <summary>The unit of tables that name none. Nobody lists areas in square millimetres.</summary>
    public static LengthUnit? OfBareTables(IReadOnlyList<CadDrawing> drawings, ImportOptions options) =>
        drawings.FirstOrDefault(drawing => drawing.Unit is not null || !DxfNames.IsExport(drawing)) is not { } plan ? null
        : (options.CadUnits ?? plan.Unit) is { IsMetric: false } ? LengthUnit.Foot
        : LengthUnit.Metre;

    /// <summary>Null only where neither the tables nor an exported layout have a unit.</summary>
    /// <param name="drawing">The plan.</param>
    /// <param name="walls">The hull of its walls, in its own unit.</param>
    /// <param name="draft">What the tables say.</param>
    public static LengthUnit? Of(CadDrawing drawing, Region walls, ProblemDraft draft)
    {
        if (draft.Options.CadUnits is not null || draft.Units.Unit is not { } tables || DxfNames.IsExport(drawing))
        {
            return draft.Options.CadUnits ?? drawing.Unit ?? draft.Units.Unit;
        }

        bool isSized = walls.Area > 0 && (draft.Unsized.Count == 0 || draft.Options.Area is not null);
        double? needed = isSized ? draft.Departments.Values.Sum(department => department.Area) : null;
        LengthUnit[] possible = [.. LengthUnit.All.Where(unit => unit.Symbol != "yd" && Fill(unit) is >= LeastPossible and <= 1)];
        LengthUnit? fitting = possible.FirstOrDefault(unit => unit.IsMetric == tables.IsMetric && Fill(unit) >= LeastFill);
        if (drawing.Unit is { } stated)
        {
            bool isDoubtful = fitting is null ? Fill(stated) is < Emptiest or > Fullest : Fill(stated) is < LeastPossible or > 1;
            return !isDoubtful ? stated : throw new InputException(drawing.File,
                $"it says that it is drawn in {stated.Symbol}, but the departments would then fill {Percent(stated)} of the "
                + $"floor. {Advice()}");
        }

        // What fits in centimetres fits in inches too, and as many plans are drawn in those.
        if (fitting is null or { Symbol: "cm" })
        {
            throw new InputException(drawing.File, $"it does not say which unit it is drawn in. {Advice()}");
        }

        draft.Notes.Assume(drawing.File, $"it is drawn in {fitting.Symbol}, as the departments then fill {Percent(fitting)} of "
            + "the floor. --plan-units says otherwise.");
        return fitting;

        double? Fill(LengthUnit unit) => needed / walls.Area * Math.Pow(tables.Millimetres / unit.Millimetres, 2);

        string Percent(LengthUnit unit) => 100 * Fill(unit).GetValueOrDefault() is var percent && percent < 1
            ? "less than 1%"
            : $"{Figure.Of(Math.Round(percent))}%";

        // Users know the size of their building better than the unit of its plan.
        string Advice() => possible is [] ? NameUnit : $"Add {string.Join(", or ", possible
            .OrderByDescending(unit => UsualDoors(drawing, unit))
            .Select(unit => $"--plan-units {unit.Symbol} if its walls span {Span(unit)}"))}, or name its true unit there.";

        string Span(LengthUnit unit) =>
            $"{Side(walls.Box().Width, unit)} x {Side(walls.Box().Height, unit)} {tables.Symbol}";

        string Side(double length, LengthUnit unit) => Figure.Of(Math.Round(length * unit.Millimetres / tables.Millimetres, 1));
    }

    // How many arcs would have the size of a usual door.
    private static int UsualDoors(CadDrawing drawing, LengthUnit unit) => drawing.Leaves.OfType<CadPath>()
        .SelectMany(path => DrawnArc.In(path.Points))
        .Count(arc => arc.Radius * unit.Millimetres is >= NarrowDoor and <= WideDoor);
}
