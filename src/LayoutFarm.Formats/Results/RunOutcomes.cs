using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>Reads how runs ended: from their responses, and from any columns feasible and status.</summary>
internal sealed class RunOutcomes(NumberReader numbers, ReadingNotes notes)
{
    private const int MostStatusesNoted = 10;

    private static readonly HashSet<string> Missing = ["na", "n/a", "#n/a", "nan", "null", "none"];
    private static readonly HashSet<string> Unsolved = ["inf", "+inf", "-inf", "infinity", "-infinity", "∞", "infeasible"];
    private static readonly HashSet<string> Yes = ["true", "t", "yes", "y", "wahr", "vrai", "verdadero", "feasible"];
    private static readonly HashSet<string> No = ["false", "f", "no", "n", "falsch", "faux", "falso", "infeasible"];

    // What solvers write as a status, without punctuation.
    private static readonly HashSet<string> Solved =
        ["ok", "optimal", "solved", "success", "done", "finished", "valid", "cutoff"];
    private static readonly HashSet<string> NotSolved = ["notfeasible", "unfeasible", "nosolution", "unsolved", "invalid"];
    private static readonly HashSet<string> Broken = ["failed", "fail", "failure", "error", "crash", "crashed"];

    private readonly Dictionary<string, RunStatus> _statuses = [];

    public SheetCell? FeasibleColumn { get; init; }

    public SheetCell? StatusColumn { get; init; }

    /// <summary>Whether a cell holds what a response may: a number, or a word for the lack of one.</summary>
    public static bool IsResponse(SheetCell cell) =>
        cell.IsNumber || cell.IsBlank || Missing.Concat(Unsolved).Contains(cell.Text.ToLowerInvariant());

    public (RunStatus Status, double? Value) Read(SheetCell response)
    {
        string word = response.Text.ToLowerInvariant();
        RunStatus stated = StatusColumn is { } column ? StatusOf(column.InRow(response.Row)) : RunStatus.Feasible;
        return stated != RunStatus.Feasible ? (stated, null)
            : Unsolved.Contains(word) || !IsFeasible(FeasibleColumn?.InRow(response.Row)) ? (RunStatus.Infeasible, null)
            : (RunStatus.Feasible, Missing.Contains(word) ? null : Number(response));
    }

    private static bool IsFeasible(SheetCell? flag) => flag is not { IsEmpty: false } cell || cell.Text.ToLowerInvariant() switch
    {
        var word when word == "1" || Yes.Contains(word) || Missing.Contains(word) => true,
        var word when word == "0" || No.Contains(word) => false,
        _ => throw cell.Error($"{cell.Quoted} is neither true nor false."),
    };

    private RunStatus StatusOf(SheetCell cell)
    {
        if (_statuses.TryGetValue(cell.Text, out RunStatus known))
        {
            return known;
        }

        // A status of 0 or 1 may be an exit code or a truth value, so it decides nothing.
        string word = Label.Word(cell.Text);
        RunStatus? status = Broken.Contains(word) ? RunStatus.Failed
            : No.Contains(word) || NotSolved.Contains(word) || word.Contains("infeasible") ? RunStatus.Infeasible
            : cell.IsBlank || Yes.Contains(word) || Solved.Contains(word) || Missing.Contains(word) ? RunStatus.Feasible
            : null;
        if (status is null && _statuses.Count < MostStatusesNoted)
        {
            notes.Assume(cell.Place, $"runs with the status {cell.Quoted} are feasible. If not, write infeasible or failed.");
        }

        return _statuses[cell.Text] = status ?? RunStatus.Feasible;
    }

    // Squares of squares must stay finite and above zero.
    private double? Number(SheetCell cell) => numbers.Optional(cell) switch
    {
        { } value when Math.Abs(value) is > 1e60 or (< 1e-60 and > 0) => throw cell.Error(
            $"{Figure.Exact(value)} is outside the sizes 1e-60 to 1e60. "
            + "If it marks a run without a solution, write \"infeasible\"."),
        var value => value,
    };
}
