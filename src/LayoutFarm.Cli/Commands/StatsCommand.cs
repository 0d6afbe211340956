using System.CommandLine;
using System.Globalization;
using LayoutFarm.Cli.Output;
using LayoutFarm.Formats;
using LayoutFarm.Formats.Import;
using LayoutFarm.Formats.Report;
using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Statistics;
using LayoutFarm.Studies;

namespace LayoutFarm.Cli.Commands;

/// <summary><c>layoutfarm stats</c>: analyses any table of runs as a study's own are analysed.</summary>
internal static class StatsCommand
{
    private static readonly Argument<string> File = new("RUNS") { Description = "A CSV, TSV or Excel file with a row for each run." };

    private static readonly Option<string> Response =
        new("--response") { HelpName = "COL", Required = true, Description = "The column to compare." };

    private static readonly Option<string[]> Factors =
        new("--factor") { HelpName = "COL", Required = true, AllowMultipleArgumentsPerToken = true, Description = "The columns that were varied." };

    private static readonly Option<string?> Block =
        new("--block") { HelpName = "COL", Description = "The column that pairs runs up, such as the replicate or the seed." };

    private static readonly Option<string?> Problem = new("--problem")
    {
        HelpName = "COL",
        Description = "The column of the problems, across which gaps are compared. [default: a factor or block called problem or instance]",
    };

    private static readonly Option<bool> NoGaps = new("--no-gaps") { Description = "Compare the response as it is, even across problems." };

    private static readonly Option<string?> Alpha = new("--alpha") { HelpName = "0.05", Description = "The chance of any false difference." };

    private static readonly Option<string> Goal =
        new Option<string>("--goal") { Description = "Whether less or more is better. [default: min]" }.AcceptOnlyFromAmong("min", "max");

    private static readonly Option<string> Test =
        new Option<string>("--test") { Description = "The tests that lead. [default: auto]" }.AcceptOnlyFromAmong("auto", "anova", "ranks");

    private static readonly Option<bool> All = new("--all") { Description = "Print every table." };
    private static readonly Option<DecimalMark?> Decimal = new("--decimal") { HelpName = "point|comma", Description = "The decimal mark, where a number has two readings." };
    private static readonly Option<string?> Encoding = new("--encoding") { HelpName = "NAME", Description = "The code page of a text file that is not Unicode." };
    private static readonly Option<long?> Seed = SharedOptions.Seed();
    private static readonly Option<string?> Out = SharedOptions.Out("DIR", "Write the report, its figures and its tables to this folder.");
    private static readonly Option<bool> Json = SharedOptions.Json();

    public static Command Create()
    {
        var command = new Command("stats", "Compare the runs in any table, such as another solver's.")
        {
            File, Response, Factors, Block, Problem, NoGaps, Alpha, Goal, Test, Decimal, Encoding, Seed, All, Out, Json,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(File);
        var notes = new ReadingNotes();
        Experiment experiment = new RunTable(Plan(parsed), parsed.GetRequiredValue(Factors))
        {
            Block = parsed.GetValue(Block),
            Problem = parsed.GetValue(Problem),
            Decimal = parsed.GetValue(Decimal),
        }.Read(SheetFile.Read(path, parsed.GetValue(Encoding) is { } name ? FlagText.CodePage(name, Encoding.Name) : null, notes), notes);
        notes.Lines().ToList().ForEach(Terminal.Note);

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
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double alpha) ? alpha : double.NaN, Alpha.Name),
        Maximise = parsed.GetValue(Goal) == "max",
        Lead = Enum.Parse<Lead>(parsed.GetValue(Test) ?? "auto", ignoreCase: true),
        Gaps = !parsed.GetValue(NoGaps),
    };
}
