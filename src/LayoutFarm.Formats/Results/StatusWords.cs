using System.Text.RegularExpressions;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Results;

/// <summary>What solvers and people write about the end of a run, as a status or in place of its value.</summary>
internal static class StatusWords
{
    private static readonly HashSet<string> Missing = ["na", "nan", "null", "none", "nil", "missing"];
    private static readonly HashSet<string> Infinite = ["inf", "+inf", "-inf", "infinity", "+infinity", "-infinity", "∞", "-∞"];
    private static readonly HashSet<string> Yes =
        ["true", "t", "yes", "y", "wahr", "ja", "vrai", "oui", "verdadero", "sí", "si", "sim", "是"];
    private static readonly HashSet<string> No =
        ["false", "f", "no", "n", "falsch", "nein", "faux", "non", "falso", "não", "否"];

    // Each matches a status without its spaces and punctuation. The first that does decides.
    private static readonly (RunEnding Ending, Regex Words)[] Endings =
    [
        (RunEnding.Infeasible, Whole(
            ".*(infeasible|notfeasible|unfeasible|nofeasible|nosolution).*|infeas|unsolved|notsolved|invalid"
            + "|unzulässig|infactible|inviável|不可行|无解")),
        (RunEnding.Crashed, Whole(
            "fail(ed|ure)?|(runtime)?error|err|crash(ed)?|exception|segfault|fehler|fehlgeschlagen|erreur|échec|fallo|erro|失败")),
        (RunEnding.Killed, Whole(
            "oom(kill(ed)?)?|mle|mo|memout|outofmemory|mem(ory)?(limit.*)?|killed|abort(ed)?|cancell?ed|interrupted|dnf"
            + "|abgebrochen")),
        (RunEnding.TimedOut, Whole(
            ".*(timed?out|timelimit).*|tle?|to|oot|outoftime|cutoff|(iteration|node|evaluation)limit(reached)?"
            + "|max(time|iter(ation)?s?|eval(uation)?s?)(reached)?|zeitlimit|zeitüberschreitung|超时")),
        (RunEnding.Solved, Whole(
            "ok|feasible|(sub)?optimal|optimum|solved|success(ful)?|succeeded|done|finished|completed?|converged|valid"
            + "|zulässig|gelöst|fertig|factible|óptimo|成功")),
    ];

    /// <summary>Whether it only says that something is not there, as a dash or NA does.</summary>
    public static bool IsNothing(SheetCell cell) => cell.IsBlank || Missing.Contains(Label.Word(cell.Text));

    /// <summary>Null if the cell says neither yes nor no.</summary>
    public static bool? Truth(SheetCell cell) => Label.Word(cell.Text) is var word && Yes.Contains(word) ? true
        : No.Contains(word) ? false
        : null;

    /// <summary>Null for an unknown text, and for 0 and 1, which may be exit codes or truth values.</summary>
    public static RunEnding? EndingOf(SheetCell cell)
    {
        string word = Label.Word(cell.Text);
        return Endings.Where(entry => entry.Words.IsMatch(word)).Select(entry => (RunEnding?)entry.Ending).FirstOrDefault();
    }

    /// <summary>Why a cell has no number, if it says so.</summary>
    public static RunEnding? InPlaceOfValue(SheetCell cell) => cell switch
    {
        { IsNumber: true } => null,
        _ when Infinite.Contains(cell.Text.ToLowerInvariant()) => RunEnding.Infeasible,
        _ when IsNothing(cell) => RunEnding.Crashed,
        { Text: ['>', ..] } => RunEnding.TimedOut,
        _ => EndingOf(cell) is { } ending and not RunEnding.Solved ? ending : null,
    };

    private static Regex Whole(string pattern) => new($"^({pattern})$", RegexOptions.ExplicitCapture);
}

/// <summary>How a run ended. Where columns disagree, the later one here counts.</summary>
internal enum RunEnding
{
    Solved,

    /// <summary>Stopped at a limit that every run has, so its value is its result.</summary>
    TimedOut,

    /// <summary>Stopped at any moment, so its value may be its result, or only how far it got.</summary>
    Killed,
    Infeasible,
    Crashed,
}
