using System.CommandLine;
using System.Reflection;
using System.Text;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Export;
using LayoutFarm.Formats.Files;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm init</c>: writes the example plant and a study of it, as a start for one's own.</summary>
internal static class InitCommand
{
    private const string Plant = "plant.json";
    private const string Study = "study.yaml";
    private const string Template = "template.xlsx";

    private static readonly Argument<string> Folder =
        new("DIR") { Description = "The folder to write to. It is made if it is missing." };

    private static readonly Option<string> Example = new Option<string>("--example")
    {
        Description = "Start from a plant of your own, or from a method of your own in Python or C#.",
        DefaultValueFactory = _ => "plant",
    }.AcceptOnlyFromAmong("plant", "python", "csharp");

    private static Assembly Resources => typeof(InitCommand).Assembly;

    public static Command Create()
    {
        var command = new Command("init", "Write a starter problem and study, with a workbook or a method.") { Folder, Example };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(Folder), parsed.GetRequiredValue(Example)));
        return command;
    }

    private static void Run(string folder, string example)
    {
        string[] resources =
            [Plant, .. Resources.GetManifestResourceNames().Where(name => Path.GetDirectoryName(name) == example).Order()];
        Write(folder, [.. resources.Select(name => (Path.Combine(folder, Path.GetFileName(name)), Embedded(name)))]);
        if (example == "plant" && !Path.Exists(Path.Combine(folder, Template)))
        {
            TemplateWorkbook.Write(Path.Combine(folder, Template));
        }

        string[] workbook = example == "plant" ? [Template] : [];
        string[] written = [.. resources.Select(name => Path.GetFileName(name)), .. workbook];
        Terminal.Line($"Wrote {Figure.List(written, "and")} in {folder}. Next:");
        foreach (string line in NextSteps(example, name => Quoted(Path.Combine(folder, name))))
        {
            Terminal.Line(line);
        }

        static string Quoted(string path) => path.Contains(' ') ? $"\"{path}\"" : path;
    }

    private static string[] NextSteps(string example, Func<string, string> path) => example switch
    {
        "python" =>
        [
            $"  layoutfarm run {path(Study)} --allow-programs",
            $"  layoutfarm run {path("tune.yaml")} --allow-programs --out {path("tuning")}",
        ],
        "csharp" =>
        [
            $"  dotnet build {path("my-farm.csproj")} --output {path("bin")}",
            $"  {path(Path.Combine("bin", "my-farm"))} run {path(Study)}",
            "The build needs LayoutFarm's packages, which \"dotnet pack\" makes in its checkout: see docs/own-methods.md there.",
        ],
        _ =>
        [
            $"  layoutfarm solve {path(Plant)} --out {path("best")}",
            $"  layoutfarm run {path(Study)}",
            "Or put your own plant into the workbook, and then:",
            $"  layoutfarm solve {path(Template)} --out {path("mine")}",
        ],
    };

    private static void Write(string folder, (string Path, byte[] Contents)[] files)
    {
        foreach ((string path, byte[] contents) in files)
        {
            if (Path.Exists(path) && !InputFile.Read(path).SequenceEqual(contents))
            {
                throw new InputException(path, "this file exists, and init replaces nothing. Choose another folder.");
            }
        }

        AtomicFile.MakeFolder(folder);
        foreach ((string Path, byte[] Contents) file in files)
        {
            AtomicFile.Write(file.Path, stream => stream.Write(file.Contents));
        }
    }

    // Among the examples the plant lies in a folder of its own, and here beside the study.
    private static byte[] Embedded(string name)
    {
        using var reader = new StreamReader(Resources.GetManifestResourceStream(name)!);
        return Encoding.UTF8.GetBytes(reader.ReadToEnd().Replace($"../pump-factory/{Plant}", Plant));
    }
}
