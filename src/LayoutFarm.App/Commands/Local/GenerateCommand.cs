using System.CommandLine;
using System.Globalization;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Generation;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm generate</c>: makes up a plant round a hidden layout, to measure a search against.</summary>
internal static class GenerateCommand
{
    private const string UsualFree = "0.05";

    private static readonly Argument<string> Count = new("N")
    {
        Description = $"The departments: at most {Figure.Whole(Limits.Departments)}, or {Limits.RoutedDepartments} with aisles.",
    };

    private static readonly Option<long?> Seed = SharedOptions.Seed();

    private static readonly Option<string?> Free = new("--free")
    {
        HelpName = "SHARE",
        Description = $"The share of the floor that is free, obstacles and aisles apart. [default: {UsualFree}]",
    };

    private static readonly Option<bool> Floor =
        new("--floor") { Description = "Add obstacles, fixed departments and rigid machines." };

    private static readonly Option<bool> Aisles = new("--aisles") { Description = "Let material travel along aisles." };

    private static readonly Option<string> Out =
        new("--out") { Required = true, HelpName = "PROBLEM", Description = "The problem file to write, ending in .json." };

    private static readonly Option<string?> LayoutPath =
        new("--layout") { HelpName = "FILE", Description = "Also write the hidden layout, to a file ending in .json." };

    public static Command Create()
    {
        var command = new Command("generate", "Make up a plant round a hidden feasible layout.") { Count };
        command.AddOptions([Seed, Free, Floor, Aisles, Out, LayoutPath]);
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        PlantKind kind = ReadKind(parsed);
        int count = ReadCount(parsed.GetRequiredValue(Count), kind);
        double free = ReadShare(parsed.GetValue(Free) ?? UsualFree);
        long seed = parsed.GetValue(Seed) ?? 1;
        string path = parsed.GetRequiredValue(Out);
        string? layoutPath = parsed.GetValue(LayoutPath);
        RequireJson(Out, path);
        if (layoutPath is not null)
        {
            RequireJson(LayoutPath, layoutPath);
            if (FileIdentity.AreSame(path, layoutPath))
            {
                throw new InputException(LayoutPath.Name, $"{Out.Name} names {layoutPath} too. Choose another name.");
            }
        }

        GeneratedPlant plant = GeneratedPlant.Make(kind, count, free, seed);
        string flag = kind == PlantKind.Open ? "" : $" --{Keyword.Of(kind)}";
        Problem problem = plant.Problem with
        {
            Name = Path.GetFileNameWithoutExtension(path),
            Source = FormattableString.Invariant($"layoutfarm generate {count} --seed {seed} --free {free}{flag}"),
        };
        SavedFiles.Write(OutputFile.Of(path, ProblemFile.ToText(problem)));
        Terminal.Line($"Wrote {path}: {Figure.Count(count, "department")} and {Figure.Count(problem.Flows.Count, "flow")} "
            + $"on a site of {problem.Site.InWords}.");
        if (layoutPath is not null)
        {
            var hidden = new LayoutRecord(problem, plant.Hidden);
            SavedFiles.Write(OutputFile.Of(layoutPath, hidden.ToText()));
            Terminal.Line($"Wrote {layoutPath}: the hidden layout, which costs {Figure.Of(hidden.Evaluation.Cost)}.");
        }
    }

    private static PlantKind ReadKind(ParseResult parsed) => (parsed.GetValue(Floor), parsed.GetValue(Aisles)) switch
    {
        (true, true) => throw new InputException(Aisles.Name, $"this cannot be combined with {Floor.Name}. Leave one out."),
        (true, false) => PlantKind.Floor,
        (false, true) => PlantKind.Aisles,
        (false, false) => PlantKind.Open,
    };

    private static int ReadCount(string text, PlantKind kind)
    {
        int most = GeneratedPlant.MostDepartments(kind);
        string when = kind == PlantKind.Aisles ? "with aisles, " : "";
        return (int?)WholeNumber.Parse(text, 1, most) ?? throw new InputException(
            Count.Name, $"{when}the departments must be {WholeNumber.Describe(1, most)}, not \"{text}\".");
    }

    private static double ReadShare(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double share)
        && share is >= 0 and <= GeneratedPlant.MostFree
            ? share
            : throw new InputException(Free.Name,
                $"must be a share from 0 to {Figure.Of(GeneratedPlant.MostFree)}, such as 0.05 for 5%, not \"{text}\".");

    private static void RequireJson(Option option, string path)
    {
        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(option.Name, $"\"{path}\" must end in .json.");
        }
    }
}
