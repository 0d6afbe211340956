using System.CommandLine;
using System.Text;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Import;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;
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
        _area = Text("--area", "A", "The area of each department that no table gives a size.", brief);
    private readonly Option<string?>
        _clearance =
            Text("--clearance", "C", "The floor to keep clear around each department that has no figure of its own.", brief);
    private readonly Option<string?>
        _horizon = Text("--horizon", "N", "The periods of the flows that a move has to pay for itself in. [default: 1]", brief);
    private readonly Option<string?>
        _moveBudget = Text("--move-budget", "B", "The most that all moves may cost.", brief);

    private readonly Option<string?>
        _currency = Text("--currency", "NAME", "The unit of money, such as EUR. [default: the headings']", brief);

    private readonly Option<string?>
        _period = Text("--period", "NAME", "What the amounts are counted over, such as year. [default: the headings']", brief);

    private readonly Option<string?>
        _periodHours = Text("--period-hours", "H", "The hours that are worked in that period.", brief);

    private readonly Option<string?>
        _unitCost = Text("--unit-cost", "C", "The price of a trip over one unit of length, for flows that have none.", brief);

    private readonly Option<string?>
        _vehicle = Text("--vehicle", "NAME", "The vehicle of the flows that have no vehicle and no price.", brief);

    private readonly Option<string?>
        _map = Text("--map", "MAP.yaml", "A mapping that says where the tables are, and what they hold. Flags edit it.", brief);
    private readonly Option<long?>
        _maxDoors = SharedOptions.Whole("--max-doors", 1, Limits.Doors, "The most doors of a department. [default: 2]", brief);
    private readonly Option<string?>
        _chartRows =
            Text("--chart-rows", "from|to", "What a chart has down its side. [default: as its corner says, or from]", brief);
    private readonly Option<string?>
        _planUnits =
            Text("--plan-units", "UNIT", "The unit that a CAD plan is drawn in. [default: the one that it states]", brief);
    private readonly Option<string?>
        _floorAt = Text("--floor-at", "X,Y", "A point on the building's floor, where a CAD plan shows more than that.", brief);

    private readonly Option<bool>
        _flexible = new("--flexible") { Hidden = brief, Description = "Take a width and length as an area, not a rigid shape." };
    private readonly Option<bool>
        _pairsOnce = new("--pairs-once") { Hidden = brief, Description = "Count each pair of a symmetric chart once." };

    private readonly Option<string[]>
        _tables = Pairs<TableKind>("--table", "NAME=KIND", "What a sheet, file or titled table is", brief);
    private readonly Option<string[]>
        _columns = Pairs<ColumnRole>("--column", "HEADING=ROLE", "What a column holds", brief);
    private readonly Option<string[]>
        _rows = Pairs<RowUse>("--row", "LABEL=USE", "Whether a row counts, such as one that looks like a total", brief);
    private readonly Option<string[]>
        _layers = Pairs<LayerKind>("--layer", "NAME=KIND", "What a layer of a CAD plan shows", brief);

    private readonly Option<string[]> _only = new("--only")
    {
        HelpName = "HEADING=VALUE",
        Hidden = brief,
        Description = "Read only the rows with this value, such as those of one storey. May be repeated.",
    };

    public Option[] All => [.. OfSheets, EncodingOption.Flag];

    private Option[] OfSheets =>
    [
        _site, _ratio, _aisleWidth, _clearance, _maxDoors, _area, _flexible, _pairsOnce, _chartRows, _units, _distance,
        _horizon, _moveBudget, _currency, _period, _periodHours, _unitCost, _vehicle, _map,
        .. OfReading, _layers, _planUnits, _floorAt,
    ];

    // These explain a table of positions as well.
    private Option[] OfReading => [_decimal, _tables, _columns, _rows, _only];

    /// <summary>
    /// Reads a command's problem, from a problem file or from a spreadsheet with its notes on standard error, and layouts of it:
    /// each a layout file, a table of positions, or an exported workbook or drawing.
    /// </summary>
    public (Problem Problem, Layout[] Layouts) Read(ParseResult parsed, string path, IReadOnlyList<string> layoutPaths)
    {
        IEnumerable<Option> needless = PlannerFiles.Claims(path) ? []
            : layoutPaths.Any(PlannerFiles.Claims) ? OfSheets.Except(OfReading) : OfSheets;
        if (needless.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle)
        {
            throw new InputException(idle.Name, $"this flag is for spreadsheets. Make the change in {path} itself.");
        }

        // A flag that names a heading may be meant for any one of the files.
        ImportOptions options = Options(parsed) with { IsShared = layoutPaths.Append(path).Count(PlannerFiles.Claims) > 1 };
        Recoding recoding = EncodingOption.Recoding(parsed);
        Problem problem =
            PlannerFiles.Claims(path) ? Import(parsed, [path], options, Terminal.Note, keepMap: null)
            : ProblemFile.Read(path, recoding);
        return (problem, [.. layoutPaths.Select(ReadLayout)]);

        Layout ReadLayout(string layout) => PlannerFiles.Claims(layout)
            ? Noting(notes => LayoutImport.Read(Files(parsed, [layout], notes), problem, options, notes), Terminal.Note)
            : LayoutFile.Parse(layout, recoding.Read(layout), problem);
    }

    /// <summary>The mapping file that is read, if any.</summary>
    public string? MapPath(ParseResult parsed) => parsed.GetValue(_map);

    /// <param name="parsed">The command line.</param>
    /// <param name="paths">The tables and plans.</param>
    /// <param name="print">Takes each line of the notes.</param>
    /// <param name="keepMap">Takes the text of the mapping, even if the import is then refused.</param>
    public Problem Import(ParseResult parsed, string[] paths, Action<string> print, Action<string>? keepMap) =>
        Import(parsed, paths, Options(parsed), print, keepMap);

    // The notes are printed even if the reading fails, since what was skipped is often the reason.
    private static T Noting<T>(Func<ReadingNotes, T> read, Action<string> print)
    {
        var notes = new ReadingNotes();
        try
        {
            return read(notes);
        }
        finally
        {
            foreach (string line in notes.Lines())
            {
                print(line);
            }
        }
    }

    private Problem Import(
        ParseResult parsed, string[] paths, ImportOptions flags, Action<string> print, Action<string>? keepMap) => Noting(notes =>
    {
        ImportMapping? saved =
            MapPath(parsed) is { } path ? MappingFile.Parse(path, new Recoding(EncodingOption.Named(parsed)).Read(path)) : null;
        Encoding? codePage = EncodingOption.Named(parsed) ?? saved?.CodePage;
        var files = PlannerFiles.Read(paths, codePage, notes);
        ImportMapping mapping = ProblemImport.Map(files, saved, flags, notes) with { CodePage = codePage };
        Problem problem;
        try
        {
            problem = ProblemImport.Follow(files, mapping, notes);
        }
        catch (InputException refusal) when (keepMap is not null)
        {
            keepMap(MappingWriter.Write(mapping, refusal.Message));
            throw;
        }

        keepMap?.Invoke(MappingWriter.Write(mapping));
        return problem;
    }, print);

    private static PlannerFiles Files(ParseResult parsed, string[] paths, ReadingNotes notes) =>
        PlannerFiles.Read(paths, EncodingOption.Named(parsed), notes);

    private ImportOptions Options(ParseResult parsed) => new()
    {
        Site = Given(parsed, _site, FlagText.Site),
        MaxAspectRatio = Given<double?>(parsed, _ratio, (text, flag) => FlagText.AspectRatio(text, flag)),
        AisleWidth = Given<double?>(parsed, _aisleWidth, (text, flag) => FlagText.Length(text, flag)),
        Area = Given<double?>(parsed, _area, (text, flag) => FlagText.Area(text, flag)),
        Clearance = Given<double?>(parsed, _clearance, (text, flag) => FlagText.Length(text, flag)),
        Horizon = Given<double?>(parsed, _horizon, (text, flag) => FlagText.Periods(text, flag)),
        MoveBudget = Given<double?>(parsed, _moveBudget, (text, flag) => FlagText.Money(text, flag)),
        Currency = Given(parsed, _currency, FlagText.Name),
        Period = Given(parsed, _period, FlagText.Name),
        PeriodHours = Given<double?>(parsed, _periodHours, (text, flag) => FlagText.Hours(text, flag)),
        UnitCost = Given<double?>(parsed, _unitCost, (text, flag) => FlagText.Money(text, flag)),
        Vehicle = parsed.GetValue(_vehicle),
        Only = [.. (parsed.GetValue(_only) ?? []).Select(text => FlagText.Filter(text, _only.Name))],
        MaxDoors = (int?)parsed.GetValue(_maxDoors),
        ChartRows = Given<FlowEnd?>(parsed, _chartRows, (text, flag) => Keyword.Parse<FlowEnd>(text, "an end of a flow", flag)),
        CadUnits = Given(parsed, _planUnits, FlagText.Unit),
        FloorAt = Given<Geometry.Point?>(parsed, _floorAt, (text, flag) => FlagText.Point(text, flag)),
        Flexible = parsed.GetValue(_flexible),
        PairsOnce = parsed.GetValue(_pairsOnce),
        Units = Given(parsed, _units, FlagText.Unit),
        Distance = Given<Distance?>(parsed, _distance, (text, flag) => Keyword.Parse<Distance>(text, "a distance", flag)),
        Decimal = Given<DecimalMark?>(parsed, _decimal, (text, flag) => Keyword.Parse<DecimalMark>(text, "a decimal mark", flag)),
        Tables = FlagText.Pairs<TableKind>(parsed.GetValue(_tables) ?? [], "a kind of table", _tables.Name),
        Columns = FlagText.Pairs<ColumnRole>(parsed.GetValue(_columns) ?? [], "a role", _columns.Name),
        Rows = FlagText.Pairs<RowUse>(parsed.GetValue(_rows) ?? [], "a use of a row", _rows.Name),
        Layers = FlagText.Pairs<LayerKind>(parsed.GetValue(_layers) ?? [], "a kind of layer", _layers.Name),
    };

    private static T? Given<T>(ParseResult parsed, Option<string?> option, Func<string, string, T> parse) =>
        parsed.GetValue(option) is { } text ? parse(text, option.Name) : default;

    private static Option<string?> Text(string name, string helpName, string description, bool hidden = false) =>
        new(name) { HelpName = helpName, Description = description, Hidden = hidden };

    private static Option<string[]> Pairs<T>(string name, string helpName, string description, bool hidden)
        where T : struct, Enum =>
        new(name) { HelpName = helpName, Hidden = hidden, Description = $"{description}: {Keyword.All<T>()}. May be repeated." };
}
