using LayoutFarm.Formats.Tables;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>Settles which way the values of a table are better, and whether they are gaps already. In doubt, it asks.</summary>
internal sealed class ResponseMeaning
{
    private const double Whole = 100;

    // Percentages that are maximised mostly lie above this, and gaps below it.
    private const double Half = 50;

    // Gaps differ by such a factor on one problem. A cost seldom does by the first, and hardly ever by the second.
    private const double WideSpread = 1.25, VastSpread = 5;

    private readonly RunTable _named;
    private readonly SheetTable _table;
    private readonly ColumnRoles _roles;
    private readonly NumberColumn[] _columns;
    private readonly Summary? _values;
    private readonly string _name, _place, _subject;

    public ResponseMeaning(RunTable named, SheetTable table, ColumnRoles roles, RunOutcome[][] outcomes)
    {
        _named = named;
        _table = table;
        _roles = roles;
        _columns = [.. roles.Responses
            .Zip(outcomes, (heading, runs) => new NumberColumn(heading, [.. runs.Select(run => run.Value)]))];
        _values = _columns.SelectMany(column => column.Values).OfType<double>().ToArray() is [_, ..] all ? new(all) : null;
        _name = named.Wide is null ? roles.Responses[0].Text : WideName(named.Spec.Response, roles.Responses);
        _place = named.Wide is null ? roles.Responses[0].Place : table.Sheet.Place;
        _subject = ResultWords.IsNameless(_name) ? "the values" : $"the values of \"{_name}\"";
    }

    // What stands above a table, or names its file, may speak of its numbers or of anything else.
    private IEnumerable<string> Captions => !ResultWords.IsNameless(_name) ? [] :
    [
        Path.GetFileNameWithoutExtension(_table.Sheet.File),
        _table.Sheet.Name ?? "",
        .. Sheet.Rows(0, _table.Headings[0].Row).SelectMany(_table.Sheet.Filled).Select(cell => cell.Text),
    ];

    /// <summary>What was stated, or else what the name of the values says.</summary>
    /// <param name="bestKnown">For each row, if any were given.</param>
    /// <param name="notes">Where to say that higher is better.</param>
    public Goal GoalOf(double?[]? bestKnown, ReadingNotes notes)
    {
        if (_named.Better is { } stated)
        {
            return stated;
        }

        Goal? said = (_roles.IsOwn ? OwnRuns.GoalOf(_name) : null) ?? ResultWords.GoalOf(_name);
        if (said is null && DoubtAboutGoal(bestKnown) is { } doubt)
        {
            throw new InputException(_place, $"{doubt}. Add --goal min if lower is better, or --goal max if higher is.");
        }

        if (said == Goal.Max)
        {
            notes.Understand(_place, $"higher {_name} is better.");
        }

        return said ?? Goal.Min;
    }

    /// <summary>Whether the values are on one scale across the problems already, so that no gaps may be taken of them.</summary>
    /// <param name="problems">For each row.</param>
    /// <param name="notes">Where to say so.</param>
    public bool AreGaps(string[] problems, ReadingNotes notes)
    {
        if (_named.Values is not null || _values is null || (_roles.IsOwn && OwnRuns.GoalOf(_name) is not null))
        {
            return _named.Values == ValueKind.Gaps;
        }

        bool said = ResultWords.SaysRelative(_name);
        if (said && _named.BestKnown is null && (ResultWords.SaysPercent(_name) || Math.Abs(_values.Median) <= Whole))
        {
            notes.Understand(_place, $"{_subject} are gaps or percentages already, and are compared as they are.");
            return true;
        }

        string? doubt = said ? "their name says so"
            : Captions.FirstOrDefault(ResultWords.SaysRelative) is { } caption ? $"\"{caption}\" suggests it"
            : Math.Abs(_values.Median) > Half || ResultWords.SaysTime(_name) ? null
            : SpreadLikeGaps(problems);
        if (doubt is null)
        {
            return false;
        }

        throw new InputException(_place, $"{_subject} may be gaps or percentages already: {doubt}. "
            + $"Add --values gaps {(_named.BestKnown is null ? "" : "in place of --best-known ")}to compare them as they are, "
            + "or --values raw to take their gaps to the best on each problem.");
    }

    // The methods may all say it, as "GA accuracy" and "SA accuracy" do. "Method A" and "Method B" say nothing.
    private static string WideName(string response, SheetCell[] methods)
    {
        string shared = string.Join(' ', methods.Select(method => ResultWords.Of(method.Text).AsEnumerable())
            .Aggregate((common, words) => [.. common.Intersect(words)]));
        bool tells =
            ResultWords.GoalOf(shared) is not null || ResultWords.HintsAtHigher(shared) || ResultWords.SaysRelative(shared);
        return ResultWords.IsNameless(response) && tells ? shared : response;
    }

    // Numbers without a name are costs, unless something speaks against it.
    private string? DoubtAboutGoal(double?[]? bestKnown) => _values switch
    {
        _ when !ResultWords.IsNameless(_name) => $"\"{_name}\" does not say which way is better",
        _ when Captions.FirstOrDefault(ResultWords.HintsAtHigher) is { } caption => $"\"{caption}\" does not suggest costs",
        { Min: < 0 } => "some values are negative, as costs seldom are",
        { Max: <= 1 } or { Max: <= Whole, Median: >= Half } =>
            $"the values lie between {Figure.Of(_values.Min)} and {Figure.Of(_values.Max)}, as shares or scores do",
        _ when References(bestKnown).Any(MostlyBelow) => "most values lie below their best-known value or bound",
        _ => null,
    };

    private IEnumerable<double?[]> References(double?[]? bestKnown) => _roles.Spare
        .Where(heading => ResultWords.SideFigureIn(heading.Text) is SideFigure.Reference or SideFigure.Extreme)
        .Where(heading => !ResultWords.Of(heading.Text).Contains("worst"))
        .Select(heading => NumberColumn.Of(_table, heading, _named.Decimal).Values)
        .Append(bestKnown ?? []);

    private bool MostlyBelow(double?[] reference) =>
        _columns.SelectMany(column => column.Beside(reference)).Sum(row => Math.Sign(row.Own - row.Other)) < 0;

    private string? SpreadLikeGaps(string[] problems)
    {
        double spread = ResultWords.SaysAmount(_name) ? VastSpread : WideSpread;
        return _columns.SelectMany(column => column.Values.Zip(problems)).Where(run => run.First is not null)
            .GroupBy(run => run.Second, run => run.First!.Value)
            .Select(values => (Problem: values.Key, Least: values.Min(), Most: values.Max()))
            .Where(one => one.Most > one.Least && one.Most >= 0 && one.Most >= spread * one.Least)
            .Select(one => $"they are small, and on {one.Problem} they run from {Figure.Of(one.Least)} to {Figure.Of(one.Most)}")
            .FirstOrDefault();
    }
}

/// <summary>What the values of a table are, across its problems.</summary>
internal enum ValueKind
{
    /// <summary>Each problem has a scale of its own.</summary>
    Raw,

    /// <summary>Gaps or percentages.</summary>
    Gaps,
}
