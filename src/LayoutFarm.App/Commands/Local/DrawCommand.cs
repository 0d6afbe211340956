using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Export;
using LayoutFarm.Formats.Files;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm draw</c>: draws any layout, feasible or not.</summary>
internal static class DrawCommand
{
    private static readonly Argument<string> ProblemPath = SharedOptions.Problem();
    private static readonly Argument<string> LayoutPath =
        new("LAYOUT") { Description = "A layout file, a table of positions, or an exported XLSX or DXF." };
    private static readonly ImportFlags Sheets = new(brief: true);

    private static readonly Option<string> Out =
        new("--out") { Required = true, HelpName = "FILE", Description = $"The file to write, ending in {Extensions}." };

    private static string Extensions => Figure.List([.. LayoutExports.ByExtension.Keys], "or");

    public static Command Create()
    {
        var command = new Command("draw", "Draw a layout to scale.") { ProblemPath, LayoutPath, Out };
        command.AddOptions(Sheets.All);
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(Out);
        Func<Problem, Layout, byte[]> export = LayoutExports.ByExtension.GetValueOrDefault(Path.GetExtension(path))
            ?? throw new InputException(Out.Name, $"\"{path}\" must end in {Extensions}, which chooses the format.");
        string[] inputs = [parsed.GetRequiredValue(ProblemPath), parsed.GetRequiredValue(LayoutPath)];
        SharedOptions.RequireOther(path, inputs);
        (Problem problem, Layout[] layouts) = Sheets.Read(parsed, inputs[0], inputs[1..]);
        SavedFiles.Write(new OutputFile(path, export(problem, layouts[0])));
        Terminal.Note($"Wrote {path}.");
    }
}
