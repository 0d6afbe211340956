using System.CommandLine;
using System.Globalization;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Report;
using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm stats</c>: analyses any table of runs as a study's own are analysed.</summary>
internal static class StatsCommand
{
    private static readonly Argument<string?> File = new("RUNS")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "A CSV, TSV or Excel file with a row for each run.",
    };

    private static readonly Option<string?>
        Response = Text("--response", "COL", "The column to compare. With --wide, what the numbers are. [default: value]");
    private static readonly Option<string[]>
        Factors = Names("--factor", "The columns that were varied.");
    private static readonly Option<string?>
        Block = Text("--block", "COL", "The column that pairs runs up, such as the replicate or the seed.");
    private static readonly Option<string[]>
        Problem = Names("--problem", "The columns that name a problem. [default: a factor or block called problem or instance]");
    private static readonly Option<bool>
        Wide = new("--wide") { Description = "The table has a column for each method, and a row for each problem or seed." };
    private static readonly Option<string[]>
        Columns = Names("--columns", "With --wide, the columns of the methods. [default: the columns of results]");
    private static readonly Option<string?>
        BestKnown = Text("--best-known", "FILE", "A table of each problem's best-known value, from which gaps are measured.");
    private static readonly Option<string?>
        Control = Text("--control", "LEVEL", "The level that the comparison marks the others against. [default: the first]");

    private static readonly Option<string?>
        Alpha = Text("--alpha", "P", "The chance of finding any difference where there is none. [default: 0.05]");
    private static readonly Option<string?>
        Better = Text("--goal", "min|max", "Whether lower or higher is better. [default: as the response's name says]");
    private static readonly Option<string?>
        Values = Text("--values", "raw|gaps", "Whether the values are gaps or percentages already, of which no gaps are taken.");
    private static readonly Option<string[]>
        Solved = Names("--solved", "Statuses or values of runs whose result counts.", "WORD");
    private static readonly Option<string[]>
        Unsolved = Names("--unsolved", "Statuses or values of runs without a result, which rank last.", "WORD");
    private static readonly Option<string?>
        Hidden = Text("--hidden-rows", "keep|skip", "Whether the rows that a workbook hides count.");
    private static readonly Option<string?>
        Test = Text("--test", "auto|anova|ranks", "The tests that lead. [default: auto]");
    private static readonly Option<string?>
        Decimal = Text("--decimal", "point|comma", "The decimal mark, for numbers such as 1.200 that could mean two things.");
    private static readonly Option<string?>
        Out = SharedOptions.Out("DIR", "Write the report, its figures and its tables to this folder.");

    private static readonly Option<bool>
        NoGaps = new("--no-gaps") { Description = "Across problems, compare the response itself, not its gaps to the best." };
    private static readonly Option<bool>
        Repeats = new("--repeats") { Description = "Rows with the same levels are repeats, whatever their other columns say." };
    private static readonly Option<bool>
        All = new("--all") { Description = "Print every table." };
    private static readonly Option<bool>
        Json = SharedOptions.Json();

    private static readonly Option<long?> Seed = SharedOptions.Seed();

    public static Command Create()
    {
        var command = new Command("stats", "Compare the runs in any table, such as another solver's.")
        {
            File, Response, Factors, Block, Problem, Wide, Columns, BestKnown, NoGaps, Values, Repeats, Solved, Unsolved, Alpha,
            Control, Better, Test, Decimal, Hidden, EncodingOption.Flag, Seed, All, Out, Json,
        };
        command.SetAction(Run);
        return command;
    }

    private static Option<string?> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static Option<string[]> Names(string name, string description, string value = "COL") =>
        new(name) { HelpName = value, AllowMultipleArgumentsPerToken = true, Description = description };

    private static void Run(ParseResult parsed)
    {
        (string path, string[] problem) = FileAndProblem(parsed);
        var notes = new ReadingNotes();
        Experiment experiment = Read(parsed, path, problem, notes);
        if (parsed.GetValue(Control) is { } control)
        {
            string key = Crosstab.Require(
                control, experiment.Factors, experiment.ProblemFactor, experiment.Runs.Select(run => run.Levels), Control.Name);
            experiment = experiment with { Spec = experiment.Spec with { Control = key } };
        }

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

    // In "--problem COL runs.csv", the option has taken the file for a second column.
    private static (string Path, string[] Problem) FileAndProblem(ParseResult parsed) =>
        (parsed.GetValue(File), parsed.GetValue(Problem) ?? []) switch
        {
            ({ } path, var problem) => (path, problem),
            (null, [_, .., var path] both) => (path, both[..^1]),
            _ => throw new InputException("Name the table of runs first. See \"layoutfarm stats --help\"."),
        };

    private static InputException Missing(Option option) =>
        new($"Option '{option.Name}' is required, unless the table is --wide. See \"layoutfarm stats --help\".");

    private static Experiment Read(ParseResult parsed, string path, string[] problem, ReadingNotes notes)
    {
        AnalysisSpec spec = Spec(parsed);
        bool wide = parsed.GetValue(Wide);
        string[] factors = parsed.GetValue(Factors) is [_, ..] named ? named : wide ? [] : throw Missing(Factors);
        string[] columns = parsed.GetValue(Columns) ?? [];
        var codePage = EncodingOption.Named(parsed);
        DecimalMark? mark = Stated<DecimalMark>(parsed, Decimal, "a decimal mark");
        RunTable table = new(spec, factors)
        {
            Block = parsed.GetValue(Block),
            Problem = problem,
            Wide = wide ? columns : columns is [] ? null : throw new InputException(Columns.Name, "it needs --wide."),
            Decimal = mark,
            Better = Stated<Goal>(parsed, Better, "a goal"),
            Values = Stated<ValueKind>(parsed, Values, "a kind of value"),
            Repeats = parsed.GetValue(Repeats),
            Solved = parsed.GetValue(Solved) ?? [],
            Unsolved = parsed.GetValue(Unsolved) ?? [],
            Hidden = Stated<HiddenRows>(parsed, Hidden, "a choice"),
            BestKnown = parsed.GetValue(BestKnown) is { } known
                ? BestKnownTable.Read(SheetFile.Read(known, codePage, notes), spec.Response, problem, mark, notes)
                : null,
        };
        return table.Read(SheetFile.Read(path, codePage, notes), notes);
    }

    private static T? Stated<T>(ParseResult parsed, Option<string?> option, string kind)
        where T : struct, Enum =>
        parsed.GetValue(option) is { } text ? Keyword.Parse<T>(text, kind, option.Name) : null;

    private static AnalysisSpec Spec(ParseResult parsed) => new()
    {
        Response = parsed.GetValue(Response) ?? (parsed.GetValue(Wide) ? "value" : throw Missing(Response)),
        Alpha = parsed.GetValue(Alpha) is not { } text ? AnalysisSpec.UsualAlpha : AnalysisSpec.RequireAlpha(
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double alpha) ? alpha : double.NaN,
            Alpha.Name),
        Lead = Keyword.Parse<Lead>(parsed.GetValue(Test) ?? "auto", "a kind of test", Test.Name),
        Gaps = !parsed.GetValue(NoGaps),
    };
}
