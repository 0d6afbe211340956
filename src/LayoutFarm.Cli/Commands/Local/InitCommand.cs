using System.CommandLine;
using LayoutFarm.Cli.Output;
using LayoutFarm.Formats.Export;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Cli.Commands.Local;

/// <summary><c>layoutfarm init</c>: writes the example plant and a study of it, as a start for one's own.</summary>
internal static class InitCommand
{
    private const string Plant = "plant.json";
    private const string Study = "study.yaml";
    private const string Template = "template.xlsx";

    private static readonly Argument<string> Folder =
        new("DIR") { Description = "The folder to write to. It is made if it is missing." };

    public static Command Create()
    {
        var command = new Command("init", "Write a starter problem, study and workbook.") { Folder };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        string folder = parsed.GetRequiredValue(Folder);
        (string Path, byte[] Contents)[] files = [Embedded(Plant), Embedded(Study)];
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

        if (!Path.Exists(Path.Combine(folder, Template)))
        {
            TemplateWorkbook.Write(Path.Combine(folder, Template));
        }

        Terminal.Line($"Wrote {Plant}, {Study} and {Template} in {folder}. Next:");
        Terminal.Line($"  layoutfarm solve {Quoted(Plant)} --out {Quoted("best")}");
        Terminal.Line($"  layoutfarm run {Quoted(Study)}");
        Terminal.Line("Or put your own plant into the workbook, and then:");
        Terminal.Line($"  layoutfarm solve {Quoted(Template)} --out {Quoted("mine")}");

        string Quoted(string name) => folder.Contains(' ') ? $"\"{Path.Combine(folder, name)}\"" : Path.Combine(folder, name);

        (string, byte[]) Embedded(string name)
        {
            using var reader = new BinaryReader(typeof(InitCommand).Assembly.GetManifestResourceStream(name)!);
            return (Path.Combine(folder, name), reader.ReadBytes((int)reader.BaseStream.Length));
        }
    }
}
