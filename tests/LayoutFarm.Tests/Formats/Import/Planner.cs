using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using LayoutFarm.Formats.Import;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Problems;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Imports files that are held in memory. In their text, a slash with spaces around it ends a line.</summary>
internal sealed class Planner
{
    public const string Departments = "Department,Area [m2] / Säge,1200.5 / Weld shop,30 / Paint,45.25";
    public const string FromTo = ",Säge,Weld shop,Paint / Säge,0,2500,7.5 / Weld shop,4,0,10 / Paint,0,0,0";

    /// <summary>What <see cref="Departments"/> and <see cref="FromTo"/> say.</summary>
    public static readonly Problem Clean = new()
    {
        Units = "m",
        Site = new(60, 40),
        Departments =
        [
            new("Säge", 1200.5) { MaxAspectRatio = 3 },
            new("Weld shop", 30) { MaxAspectRatio = 3 },
            new("Paint", 45.25) { MaxAspectRatio = 3 },
        ],
        Flows =
        [
            new("Säge", "Weld shop", 2500), new("Säge", "Paint", 7.5),
            new("Weld shop", "Säge", 4), new("Weld shop", "Paint", 10),
        ],
    };

    private ImportMapping _mapping;

    public ImportOptions Options { get; set; } = new() { Site = Clean.Site, MaxAspectRatio = 3 };

    /// <summary>What <c>--encoding</c> names.</summary>
    public Encoding CodePage { get; set; }

    /// <summary>The text of the file that <c>--map</c> names.</summary>
    public string Map { get; set; }

    /// <summary>What <c>--write-map</c> would have written in the last import.</summary>
    public string Written => MappingWriter.Write(_mapping);

    public ReadingNotes Notes { get; private set; } = new();

    public string Told => string.Join('\n', Notes.Lines());

    /// <summary>Imports text files named a.csv, b.csv and so on, unless a text starts with its own name and a colon.</summary>
    public Problem Import(params string[] texts) =>
        Import([.. texts.Select((text, i) => text.Split(".csv: ") is [var name, var rest]
        ? ($"{name}.csv", Bytes(rest))
        : ($"{(char)('a' + i)}.csv", Bytes(text)))]);

    public Problem Import(params (string Name, byte[] Bytes)[] files)
    {
        Notes = new();
        var parsed = PlannerFiles.Parse(files, CodePage, Notes);
        ImportMapping saved = Map is null ? null : MappingFile.Parse("map.yaml", Encoding.UTF8.GetBytes(Map));
        _mapping = ProblemImport.Map(parsed, saved, Options, Notes);
        return ProblemImport.Follow(parsed, _mapping, Notes);
    }

    public string Refusal(params string[] texts) => Assert.Throws<InputException>(() => Import(texts)).Message;

    /// <summary>
    /// Adds the flags for tables, columns, rows and layers that a text has, as a user copies them from a message.
    /// </summary>
    public void Follow(string flags)
    {
        Options = Options with
        {
            Tables = Added("table", Options.Tables),
            Columns = Added("column", Options.Columns),
            Rows = Added("row", Options.Rows),
            Layers = Added("layer", Options.Layers),
            Only = [.. Options.Only, .. Values("only").Select(text => FlagText.Filter(text, "only"))],
        };

        Dictionary<string, T> Added<T>(string flag, IReadOnlyDictionary<string, T> earlier)
            where T : struct, Enum =>
            earlier.Concat(FlagText.Pairs<T>(Values(flag), "", flag))
                .GroupBy(pair => pair.Key).ToDictionary(same => same.Key, same => same.Last().Value);

        IEnumerable<string> Values(string flag) =>
            Regex.Matches(flags, $"--{flag} \"([^\"]+)\"").Select(found => found.Groups[1].Value);
    }

    public Layout ImportLayout(Problem problem, string name, byte[] bytes)
    {
        Notes = new();
        return LayoutImport.Read(PlannerFiles.Parse([(name, bytes)], CodePage, Notes), problem, Options, Notes);
    }

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(Lines(text));

    public static byte[] Saved(string name) =>
        File.ReadAllBytes(Repository.File($"tests/LayoutFarm.Tests/Formats/Import/Fixtures/{name}"));

    public static string Lines(string text) => text.Replace(" / ", "\n");

    /// <summary>A workbook with a sheet for each text. A value starting with = is a formula, saved without a result.</summary>
    public static (string, byte[]) Workbook(Action<XLWorkbook>? change, params (string Name, string Text)[] sheets)
    {
        using var workbook = new XLWorkbook();
        foreach ((string name, string text) in sheets)
        {
            IXLWorksheet sheet = workbook.AddWorksheet(name);
            foreach ((int row, string line) in text.Split(" / ").Index())
            {
                foreach ((int column, string value) in line.Split(',').Index().Where(cell => cell.Item != ""))
                {
                    IXLCell cell = sheet.Cell(row + 1, column + 1);
                    _ = value[0] == '=' ? cell.SetFormulaA1(value)
                        : cell.SetValue(double.TryParse(value, CultureInfo.InvariantCulture, out double number) ? number : value);
                }
            }
        }

        change?.Invoke(workbook);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return ("plant.xlsx", bytes.ToArray());
    }

    /// <summary>The two are the same problem, whatever files they came from and in whatever order their flows stand.</summary>
    public static void AssertSame(Problem expected, Problem actual)
    {
        Assert.Equal(Text(expected), Text(actual));

        static string Text(Problem problem) => ProblemWriter.Write(
            problem with
            {
                Name = "",
                Source = null,
                Flows = [.. problem.Flows.OrderBy(flow => $"{flow.From}>{flow.To}", StringComparer.Ordinal)],
            },
            version: null).ToJsonString();
    }
}
