using System.CommandLine;
using System.Text;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Import;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.App.Options;

/// <summary>The flags that complete or explain spreadsheets, for every command that takes them.</summary>
/// <param name="brief">Whether the help shows only the three that are asked for most.</param>
internal sealed class ImportFlags(bool brief)
{
    private readonly Option<string?>
        _site = Text("--site", "WxH", "For spreadsheets: the site's width and height, in their unit, such as 60x40.");
    private readonly Option<string?>
        _ratio = Text("--max-aspect-ratio", "R|none",
            "For spreadsheets: the most that a long side may be, as a multiple of the short one.");
    private readonly Option<string?>
        _aisleWidth = Text("--aisle-width", "W", "For spreadsheets: design aisles this wide, and route material along them.");
    private readonly Option<string?>
        _units = Text("--units", "UNIT", "The unit to convert to: mm, cm, m, in, ft or yd. [default: the headings' unit]", brief);
    private readonly Option<string?>
        _distance = Text("--distance", "rectilinear|euclidean", "How material travels. [default: rectilinear]", brief);
    private readonly Option<string?>
        _decimal = Text("--decimal", "point|comma", "The decimal mark, where a number such as 1.200 has two readings.", brief);
    private readonly Option<string?>
        _encoding = Text("--encoding", "NAME", "The code page of text that is not Unicode. [default: windows-1252]", brief);

    private readonly Option<bool>
        _flexible = new("--flexible") { Hidden = brief, Description = "Take a width and length as an area, not a rigid shape." };
    private readonly Option<bool>
        _pairsOnce = new("--pairs-once") { Hidden = brief, Description = "Count each pair of a symmetric chart once." };

    private readonly Option<string[]>
        _tables = Pairs<TableKind>("--table", "NAME=KIND", "What a sheet, file or titled table is", brief);
    private readonly Option<string[]>
        _columns = Pairs<ColumnRole>("--column", "HEADING=ROLE", "What a column holds", brief);

    public Option[] All =>
        [_site, _ratio, _aisleWidth, _flexible, _pairsOnce, _units, _distance, _decimal, _encoding, _tables, _columns];

    /// <summary>Reads a command's problem: a problem file, or a spreadsheet with its notes on standard error.</summary>
    public Problem Read(ParseResult parsed, string path)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xlsm" or ".xls" or ".csv" or ".tsv")
        {
            return Import(parsed, [path], Terminal.Note);
        }

        return All.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle
            ? throw new InputException(idle.Name, $"this flag is for spreadsheets. Make the change in {path} itself.")
            : ProblemFile.Read(path);
    }

    /// <summary>Prints the notes even if the import fails, since what was skipped is often the reason.</summary>
    public Problem Import(ParseResult parsed, string[] paths, Action<string> print)
    {
        ImportOptions options = Options(parsed);
        Encoding? codePage = Given(parsed, _encoding, FlagText.CodePage);
        var notes = new ReadingNotes();
        try
        {
            Sheet[] sheets = [.. paths.DistinctBy(FullPath).SelectMany(path => SheetFile.Read(path, codePage, notes))];
            return ProblemImport.Read(sheets, options, notes);
        }
        finally
        {
            foreach (string line in notes.Lines())
            {
                print(line);
            }
        }

        static string FullPath(string path) => path.Length > 0 ? Path.GetFullPath(path) : path;
    }

    private ImportOptions Options(ParseResult parsed) => new()
    {
        Site = Given(parsed, _site, FlagText.Site),
        MaxAspectRatio = Given<double?>(parsed, _ratio, (text, flag) => FlagText.AspectRatio(text, flag)),
        AisleWidth = Given<double?>(parsed, _aisleWidth, (text, flag) => FlagText.Length(text, flag)),
        Flexible = parsed.GetValue(_flexible),
        PairsOnce = parsed.GetValue(_pairsOnce),
        Units = Given(parsed, _units, FlagText.Unit),
        Distance = Given<Distance?>(parsed, _distance, (text, flag) => Keyword.Parse<Distance>(text, "a distance", flag)),
        Decimal = Given<DecimalMark?>(parsed, _decimal, (text, flag) => Keyword.Parse<DecimalMark>(text, "a decimal mark", flag)),
        Tables = FlagText.Pairs<TableKind>(parsed.GetValue(_tables) ?? [], "a kind of table", _tables.Name),
        Columns = FlagText.Pairs<ColumnRole>(parsed.GetValue(_columns) ?? [], "a role", _columns.Name),
    };

    private static T? Given<T>(ParseResult parsed, Option<string?> option, Func<string, string, T> parse) =>
        parsed.GetValue(option) is { } text ? parse(text, option.Name) : default;

    private static Option<string?> Text(string name, string helpName, string description, bool hidden = false) =>
        new(name) { HelpName = helpName, Description = description, Hidden = hidden };

    private static Option<string[]> Pairs<T>(string name, string helpName, string description, bool hidden)
        where T : struct, Enum =>
        new(name) { HelpName = helpName, Hidden = hidden, Description = $"{description}: {Keyword.All<T>()}. May be repeated." };
}
