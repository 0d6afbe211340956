using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>Reads how each run of a table ended: from its response, and from any columns feasible and status.</summary>
internal sealed class RunOutcomes(SheetTable table, SheetCell response, DecimalMark? mark, ReadingNotes notes)
{
    private static readonly HashSet<string> Missing = ["na", "n/a", "#n/a", "nan", "null", "none"];
    private static readonly HashSet<string> Unsolved = ["inf", "+inf", "-inf", "infinity", "-infinity", "∞", "infeasible"];
    private static readonly HashSet<string> Yes = ["true", "t", "yes", "y", "1", "wahr", "vrai", "verdadero"];
    private static readonly HashSet<string> No = ["false", "f", "no", "n", "0", "falsch", "faux", "falso"];

    private readonly NumberReader _numbers = new(table.Below(response), mark, notes);
    private readonly SheetCell? _feasible = Column(table, response, RunFiles.Feasible);
    private readonly SheetCell? _status = Column(table, response, RunFiles.Status);

    public IEnumerable<(RunStatus Status, double? Value)> Read() => table.Below(response).Select(cell =>
    {
        string word = cell.Text.ToLowerInvariant();
        return _status?.InRow(cell.Row).Text.ToLowerInvariant() == "failed" ? (RunStatus.Failed, null)
            : Unsolved.Contains(word) || !IsFeasible(_feasible?.InRow(cell.Row)) ? (RunStatus.Infeasible, null)
            : (RunStatus.Feasible, Missing.Contains(word) ? null : Number(cell));
    });

    private static SheetCell? Column(SheetTable table, SheetCell response, string name) => table.Headings.Cast<SheetCell?>()
        .FirstOrDefault(heading => heading != response && Label.Key(heading!.Value.Text) == name);

    private static bool IsFeasible(SheetCell? flag) => flag is not { IsEmpty: false } cell || cell.Text.ToLowerInvariant() switch
    {
        var word when Yes.Contains(word) || Missing.Contains(word) => true,
        var word when No.Contains(word) => false,
        _ => throw cell.Error($"{cell.Quoted} is neither true nor false."),
    };

    // Squares of squares must stay finite and above zero.
    private double? Number(SheetCell cell) => _numbers.Optional(cell) switch
    {
        { } value when Math.Abs(value) is > 1e60 or (< 1e-60 and > 0) => throw cell.Error(
            $"{Figure.Exact(value)} is outside the sizes 1e-60 to 1e60. "
            + "If it marks a run without a solution, write \"infeasible\"."),
        var value => value,
    };
}
