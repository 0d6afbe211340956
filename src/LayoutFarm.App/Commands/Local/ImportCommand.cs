using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Files;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm import</c>: makes a problem file of a planner's spreadsheets.</summary>
internal static class ImportCommand
{
    private static readonly Argument<string[]> Files = new("FILE")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Tables of departments, flows and the site as XLSX, XLS, CSV, TSV or JSON, and the building as DXF.",
    };

    private static readonly Option<string> Out =
        new("--out") { Required = true, HelpName = "PROBLEM.json", Description = "The file to write." };

    private static readonly Option<string?> WriteMap = new("--write-map")
    {
        HelpName = "MAP.yaml",
        Description = "Save how the tables were read, for --map. After a refusal, it has the open questions as comments.",
    };

    private static readonly ImportFlags Flags = new(brief: false);

    public static Command Create()
    {
        var command = new Command("import", "Make a problem file from spreadsheets and a CAD plan.") { Files, Out, WriteMap };
        command.AddOptions(Flags.All);
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(Out);
        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(Out.Name, $"\"{path}\" must end in .json.");
        }

        string? mapPath = parsed.GetValue(WriteMap);
        if (mapPath is not null && Path.GetExtension(mapPath).ToLowerInvariant() is not (".yaml" or ".yml"))
        {
            throw new InputException(WriteMap.Name, $"\"{mapPath}\" must end in .yaml.");
        }

        string[] files = parsed.GetRequiredValue(Files);
        SharedOptions.RequireOther(path, Flags.MapPath(parsed) is { } read ? [.. files, read] : files);
        Problem problem = Flags.Import(parsed, files, text => Terminal.Line(text), mapPath is null ? null : text =>
        {
            SavedFiles.Write(OutputFile.Of(mapPath, text));
            Terminal.Line($"Wrote the mapping {mapPath}.");
        });
        Save(path, problem with { Name = Path.GetFileNameWithoutExtension(path) });
        string departments = Figure.Count(problem.Departments.Count, "department");
        if (problem.LocationDistances is not null)
        {
            Terminal.Line($"Wrote {path}: {departments}, to be assigned to as many locations.");
            return;
        }

        string site = $"{problem.Site.InWords} {problem.Units}".TrimEnd();
        double filled = problem.Departments.Sum(department => department.LeastArea) / problem.Site.FreeArea();
        Terminal.Line(
            $"Wrote {path}: {departments}, on {Figure.Of(Math.Round(100 * filled))}% of the free floor of a {site} site.");
    }

    private static void Save(string path, Problem problem)
    {
        OutputFile[] picture = problem.Cad is { } plan
            ? [OutputFile.Of(Path.ChangeExtension(path, ".plan.svg"), CadPicture.Of(problem, plan))]
            : [];
        SavedFiles.Write([OutputFile.Of(path, ProblemFile.ToText(problem)), .. picture]);
        foreach (OutputFile file in picture)
        {
            Terminal.Line($"Wrote {file.Path}: a picture of what was read from the plan. Check it in a browser.");
        }
    }
}
