using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>Reads how runs ended: from their responses, and from any statuses. A run without a value is unsolved.</summary>
internal sealed class RunOutcomes(RunTable named, SheetTable table, ColumnRoles roles, ReadingNotes notes)
{
    private readonly NumberReader _numbers = new(roles.Responses.SelectMany(table.Below), named.Decimal, notes);
    private readonly HashSet<string> _solved = [.. named.Solved.Select(Label.Key)];
    private readonly HashSet<string> _unsolved = [.. named.Unsolved.Select(Label.Key)];
    private readonly Dictionary<string, RunEnding?> _endings = [];

    // The status 1 that a flag names is not the cost 1.
    private HashSet<string> Statuses =>
        field ??= [.. roles.Statuses.SelectMany(table.Below).Select(cell => Label.Key(cell.Text))];

    /// <summary>Whether a cell holds what a response may: a number, or a word for the lack of one.</summary>
    public static bool IsResponse(SheetCell cell) => cell.IsNumber || StatusWords.InPlaceOfValue(cell) is not null;

    /// <summary>For each column of responses, the outcome in each row.</summary>
    public RunOutcome[][] Read()
    {
        if (named.Solved.FirstOrDefault(word => _unsolved.Contains(Label.Key(word))) is { } both)
        {
            throw new InputException("--solved", $"\"{both}\" is named by --unsolved too. Keep one.");
        }

        RunOutcome[][] outcomes = [.. roles.Responses.Select(response => table.Below(response).Select(Read).ToArray())];
        RunOutcome[] valued = [.. outcomes.SelectMany(column => column).Where(outcome => outcome.Value is not null)];
        if (named.Decimal is null)
        {
            DoubtfulNumbers.RequireMark(valued);
        }

        if (!roles.IsOwn && !named.Maximises && DoubtfulNumbers.Placeholder(valued) is { } mark
            && !_solved.Contains(Label.Key(mark.Text)))
        {
            throw mark.Error($"{mark.Quoted} is far below every other value, and may mark a run without a result. "
                + (NamesStatus(mark) ? $"If so, empty those cells. If not, add {Flags.Naming("--solved", mark)}." : Ways(mark)));
        }

        return outcomes;
    }

    private static string Ways(SheetCell cell) => $"Add {Flags.Naming("--solved", cell)} if the values of such runs count, or "
        + $"{Flags.Naming("--unsolved", cell)} if they rank below every result.";

    private RunOutcome Read(SheetCell response)
    {
        RunEnding? lack = StatusWords.InPlaceOfValue(response) ?? (IsNamedUnsolved(response) ? RunEnding.Crashed : null);
        RunEnding stated = RunEnding.Solved;
        SheetCell? doubtful = null;
        foreach (SheetCell column in roles.Statuses)
        {
            SheetCell status = column.InRow(response.Row);
            RunEnding? ending = EndingOf(status);
            doubtful ??= ending is null or RunEnding.Killed ? status : null;
            stated = ending > stated ? ending.Value : stated;
        }

        bool infeasible = stated == RunEnding.Infeasible || lack == RunEnding.Infeasible
            || !IsFeasible(roles.Feasible?.InRow(response.Row));
        if (stated == RunEnding.Crashed || infeasible || lack is not null)
        {
            return new(response, infeasible && stated != RunEnding.Crashed ? RunStatus.Infeasible : RunStatus.Failed, null);
        }

        return doubtful is { } unclear
            ? throw unclear.Error($"the status {unclear.Quoted} does not say whether the value is a result. {Ways(unclear)}")
            : new(response, RunStatus.Feasible, Number(response)) { TimedOut = stated == RunEnding.TimedOut };
    }

    private bool NamesStatus(SheetCell response) => response.IsNumber && Statuses.Contains(Label.Key(response.Text));

    private bool IsNamedUnsolved(SheetCell response) =>
        _unsolved.Count > 0 && _unsolved.Contains(Label.Key(response.Text)) && !NamesStatus(response);

    private static bool IsFeasible(SheetCell? flag) => flag is not { } cell || cell.Text switch
    {
        "1" => true,
        "0" => false,
        _ when cell.IsEmpty || (!cell.IsBlank && StatusWords.IsNothing(cell)) => true,
        _ => StatusWords.Truth(cell) ?? StatusWords.EndingOf(cell) switch
        {
            RunEnding.Solved => true,
            RunEnding.Infeasible => false,
            _ => throw cell.Error($"{cell.Quoted} is neither true nor false."),
        },
    };

    private RunEnding? EndingOf(SheetCell status)
    {
        if (_endings.TryGetValue(status.Text, out RunEnding? known))
        {
            return known;
        }

        string key = Label.Key(status.Text);
        return _endings[status.Text] = StatusWords.Truth(status) switch
        {
            _ when _unsolved.Contains(key) => RunEnding.Crashed,
            _ when _solved.Contains(key) || StatusWords.IsNothing(status) => RunEnding.Solved,
            true => RunEnding.Solved,
            false => RunEnding.Infeasible,
            null => IsOnlyCode(status) ? RunEnding.Solved : StatusWords.EndingOf(status),
        };
    }

    // A code that every run with a value has sets none of them apart.
    private bool IsOnlyCode(SheetCell status) => status.IsNumber
        && table.Below(roles.Responses[0]).All(cell => !cell.IsNumber || status.InRow(cell.Row).Text == status.Text);

    // Squares of squares must stay finite and above zero.
    private double Number(SheetCell cell) => cell is { Value: string, IsNumber: false }
        ? throw cell.Error(
            $"{cell.Quoted} is not a number. Retype it, or if it marks a run without a result, "
            + $"add {Flags.Naming("--unsolved", cell)}.")
        : _numbers.Read(cell) switch
        {
            var value when Math.Abs(value) is > 1e60 or (< 1e-60 and > 0) => throw cell.Error(
                $"{Figure.Exact(value)} is outside the sizes 1e-60 to 1e60. "
                + $"If it marks a run without a solution, add {Flags.Naming("--unsolved", cell)}."),
            var value => value,
        };
}

/// <summary>How one run of a table ended.</summary>
/// <param name="Cell">Its response.</param>
/// <param name="Status">Feasible if and only if it has a value.</param>
/// <param name="Value">Its result.</param>
internal readonly record struct RunOutcome(SheetCell Cell, RunStatus Status, double? Value)
{
    public bool TimedOut { get; init; }
}
