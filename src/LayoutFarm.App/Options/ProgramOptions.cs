using System.CommandLine;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.App.Options;

/// <summary>How a command comes by a study's outside programs, and by the leave to run them.</summary>
internal static class ProgramOptions
{
    public static Option<bool> Allow { get; } =
        new("--allow-programs") { Description = "Run the study's outside programs, with your rights. It is no sandbox." };

    public static Option<string?> Study { get; } =
        new("--study") { HelpName = "FILE", Description = "Take a program as the --method from this study, to repeat one run." };

    /// <summary>The methods, with the programs of any <see cref="Study"/>.</summary>
    public static IReadOnlyList<ISearchMethod> Methods(ParseResult parsed, IReadOnlyList<ISearchMethod> methods)
    {
        if (parsed.GetValue(Study) is not { } path)
        {
            return methods;
        }

        StudyBundle bundle = StudyFile.Load(path);
        return [.. methods, .. ProgramReader.Read(StudyFile.Root(bundle.FileName, bundle.Content), bundle, methods)];
    }

    public static void RequireAllowed(ParseResult parsed, IEnumerable<OutsideProgram?> programs, string place)
    {
        string[] commands =
            [.. programs.OfType<OutsideProgram>().Distinct().Select(one => $"\"{string.Join(' ', one.Command)}\"")];
        if (commands is not [] && !parsed.GetValue(Allow))
        {
            throw new InputException(place, $"the study would run {Figure.List(commands, "and")} with your rights, and in no "
                + $"sandbox. If you trust it, add {Allow.Name}.");
        }
    }
}
