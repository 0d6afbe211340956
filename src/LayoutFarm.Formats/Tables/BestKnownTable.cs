using System.Text.RegularExpressions;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Tables;

/// <summary>Best-known values by the name of their problem. A name matches with or without its folder and extension.</summary>
internal sealed partial class BestKnownTable
{
    public static readonly string[] ValueWords =
        ["bestknown", "bestknownvalue", "bestknownsolution", "bks", "bkv", "best", "optimum", "opt", "optimal"];

    private static readonly string[] NameWords = ["problem", "instance", "name", "file", "dataset"];

    private readonly string _place;
    private readonly ILookup<string, Entry> _byName, _byStem;

    /// <param name="place">Where the values were given.</param>
    /// <param name="entries">The values.</param>
    public BestKnownTable(string place, IReadOnlyList<Entry> entries)
    {
        _place = place;
        _byName = entries.ToLookup(entry => Label.Key(entry.Name));
        _byStem = entries.ToLookup(entry => Stem(entry.Name));
    }

    /// <param name="sheets">A table with a row for each problem.</param>
    /// <param name="response">What is compared, which may head the column of the values.</param>
    /// <param name="problemColumns">Those that name the problems among the runs, which may name them here too.</param>
    /// <param name="mark">The decimal mark, if it was stated.</param>
    /// <param name="notes">Where to say what was assumed.</param>
    public static BestKnownTable Read(
        IReadOnlyList<Sheet> sheets, string response, IReadOnlyList<string> problemColumns, DecimalMark? mark, ReadingNotes notes)
    {
        SheetTable table = SheetTable.With([], sheets, notes);
        SheetCell[] names = [.. problemColumns.Select(column => table.FindHeading(Label.Word(column))).OfType<SheetCell>()];
        bool sameColumns = names is not [] && names.Length == problemColumns.Count;
        names = sameColumns ? names : [table.FindHeading(NameWords) ?? table.Headings[0]];
        SheetCell[] numeric = [.. table.Headings.Except(names).Where(heading => table.Below(heading).Any(cell => cell.IsNumber))];
        SheetCell? named = ValueWords.Append(Label.Word(response))
            .Select(word => table.FindHeading(word))
            .FirstOrDefault(heading => heading is { } found && numeric.Contains(found));
        SheetCell values = named ?? (numeric is [var only] ? only : throw new InputException(
            table.Sheet.Place, "the table needs a row of headings, with problem above the names and best above the values."));
        var numbers = new NumberReader(table.Below(values), mark, notes);
        return new(table.Sheet.Place, [.. table.Below(values).Where(cell => !cell.IsBlank).Select(cell =>
            new Entry(string.Join(", ", names.Select(name => name.InRow(cell.Row).Text)), numbers.Read(cell), cell.Place))]);
    }

    /// <param name="factor">The position of the factor of the problems, if there is one.</param>
    /// <param name="problems">Their names. At least one must have a value.</param>
    public BestKnown For(int? factor, IReadOnlyList<string> problems)
    {
        Dictionary<string, double> values = [];
        foreach (string problem in problems.Distinct())
        {
            Entry[] alike = [.. _byName[Label.Key(problem)]];
            Entry[] exact = [.. alike.Where(entry => Label.Composed(entry.Name) == Label.Composed(problem))];
            Entry[] matches = exact is [] ? alike : exact;
            switch ((matches is [] ? _byStem[Stem(problem)] : matches).DistinctBy(entry => entry.Value).ToArray())
            {
                case [var extreme] when Math.Abs(extreme.Value) is > 1e60 or (< 1e-60 and > 0):
                    throw new InputException(extreme.Place, $"{Figure.Exact(extreme.Value)} is outside the sizes 1e-60 to 1e60.");
                case [var only]:
                    values[problem] = only.Value;
                    break;
                case [var first, var second, ..]:
                    throw new InputException(second.Place, $"{problem} has two values, {Figure.Exact(first.Value)} and "
                        + $"{Figure.Exact(second.Value)}. Keep one.");
            }
        }

        IEnumerable<string> listed = _byName.Select(same => same.First().Name);
        return values.Count > 0 ? new(factor, values) : throw new InputException(
            _place, $"no problem has a best-known value here. {Suggestion.Unknown(problems[0], "listed", listed)}");
    }

    private static string Stem(string name) => Label.Key(FolderOrExtension().Replace(name, ""));

    [GeneratedRegex(@"^.*[/\\]|\.(json|ya?ml|dat|xlsx?|csv|txt)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FolderOrExtension();

    internal sealed record Entry(string Name, double Value, string Place);
}
