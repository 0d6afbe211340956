using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm import</c>: makes a problem file of a planner's spreadsheets.</summary>
internal static class ImportCommand
{
    private static readonly Argument<string[]> Files = new("FILE")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "XLSX, XLS, CSV or TSV files with departments, flows, routes, closeness, the site and what stands on it.",
    };

    private static readonly Option<string> Out =
        new("--out") { Required = true, HelpName = "PROBLEM.json", Description = "The file to write." };

    private static readonly ImportFlags Flags = new(brief: false);

    public static Command Create()
    {
        var command = new Command("import", "Make a problem file from spreadsheets.") { Files, Out };
        command.AddOptions(Flags.All);
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        // This also keeps a slip from writing over one of the spreadsheets.
        string path = parsed.GetRequiredValue(Out);
        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(Out.Name, $"\"{path}\" must end in .json.");
        }

        Problem problem = Flags.Import(parsed, parsed.GetRequiredValue(Files), text => Terminal.Line(text));
        ProblemFile.Write(path, problem with { Name = Path.GetFileNameWithoutExtension(path) });
        string site = $"{problem.Site.InWords} {problem.Units}".TrimEnd();
        double filled = problem.Departments.Sum(department => department.LeastArea) / problem.Site.FreeArea();
        Terminal.Line($"Wrote {path}: {Figure.Count(problem.Departments.Count, "department")}, "
            + $"on {Figure.Of(Math.Round(100 * filled))}% of the free floor of a {site} site.");
    }
}
