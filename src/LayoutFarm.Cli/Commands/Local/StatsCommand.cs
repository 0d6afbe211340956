using System.CommandLine;
using System.Globalization;
using LayoutFarm.Cli.Options;
using LayoutFarm.Cli.Output;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Report;
using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Text;

namespace LayoutFarm.Cli.Commands.Local;

/// <summary><c>layoutfarm stats</c>: analyses any table of runs as a study's own are analysed.</summary>
internal static class StatsCommand
{
    private static readonly Argument<string> File =
        new("RUNS") { Description = "A CSV, TSV or Excel file with a row for each run." };

    private static readonly Option<string> Response =
        new("--response") { HelpName = "COL", Required = true, Description = "The column to compare." };

    private static readonly Option<string[]> Factors = new("--factor")
    {
        HelpName = "COL",
        Required = true,
        AllowMultipleArgumentsPerToken = true,
        Description = "The columns that were varied.",
    };

    private static readonly Option<string?>
        Block = Text("--block", "COL", "The column that pairs runs up, such as the replicate or the seed.");
    private static readonly Option<string?>
        Problem = Text("--problem", "COL", "The column of the problems. [default: a factor or block called problem or instance]");
    private static readonly Option<string?>
        Alpha = Text("--alpha", "P", "The chance of finding any difference where there is none. [default: 0.05]");
    private static readonly Option<string?>
        Better = Text("--goal", "min|max", "Whether less or more is better. [default: min]");
    private static readonly Option<string?>
        Test = Text("--test", "auto|anova|ranks", "The tests that lead. [default: auto]");
    private static readonly Option<string?>
        Decimal = Text("--decimal", "point|comma", "The decimal mark, for numbers such as 1.200 that could mean two things.");
    private static readonly Option<string?>
        Encoding = Text("--encoding", "NAME", "The code page of text that is not Unicode. [default: windows-1252]");
    private static readonly Option<string?>
        Out = SharedOptions.Out("DIR", "Write the report, its figures and its tables to this folder.");

    private static readonly Option<bool>
        NoGaps = new("--no-gaps") { Description = "Across problems, compare the response itself, not its gaps to the best." };
    private static readonly Option<bool>
        All = new("--all") { Description = "Print every table." };
    private static readonly Option<bool>
        Json = SharedOptions.Json();

    private static readonly Option<long?> Seed = SharedOptions.Seed();

    public static Command Create()
    {
        var command = new Command("stats", "Compare the runs in any table, such as another solver's.")
        {
            File, Response, Factors, Block, Problem, NoGaps, Alpha, Better, Test, Decimal, Encoding, Seed, All, Out, Json,
        };
        command.SetAction(Run);
        return command;
    }

    private static Option<string?> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(File);
        var notes = new ReadingNotes();
        RunTable table = new(Plan(parsed), parsed.GetRequiredValue(Factors))
        {
            Block = parsed.GetValue(Block),
            Problem = parsed.GetValue(Problem),
            Decimal = parsed.GetValue(Decimal) is { } mark
                ? Keyword.Parse<DecimalMark>(mark, "a decimal mark", Decimal.Name)
                : null,
        };
        var codePage = parsed.GetValue(Encoding) is { } name ? FlagText.CodePage(name, Encoding.Name) : null;
        Experiment experiment = table.Read(SheetFile.Read(path, codePage, notes), notes);
        foreach (string line in notes.Lines())
        {
            Terminal.Note(line);
        }

        var findings = Findings.Of(Path.GetFileName(path), experiment, parsed.GetValue(Seed) ?? 1);
        if (parsed.GetValue(Out) is { } folder)
        {
            RankedTable.Save(ResultFiles.Render(findings, []), folder);
        }

        if (parsed.GetValue(Json))
        {
            Terminal.Json(AnalysisFile.Of(findings));
        }
        else
        {
            Terminal.Line(TextSummary.Of(findings, table => !table.Detail || parsed.GetValue(All)).TrimEnd());
        }
    }

    private static AnalysisPlan Plan(ParseResult parsed) => new()
    {
        Response = parsed.GetRequiredValue(Response),
        Alpha = parsed.GetValue(Alpha) is not { } text ? AnalysisPlan.UsualAlpha : AnalysisPlan.RequireAlpha(
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double alpha) ? alpha : double.NaN,
            Alpha.Name),
        Goal = Keyword.Parse<Goal>(parsed.GetValue(Better) ?? "min", "a goal", Better.Name),
        Lead = Keyword.Parse<Lead>(parsed.GetValue(Test) ?? "auto", "a kind of test", Test.Name),
        Gaps = !parsed.GetValue(NoGaps),
    };
}
