using System.CommandLine;
using LayoutFarm.Cli.Output;
using LayoutFarm.Formats.Schemas;

namespace LayoutFarm.Cli.Commands.Local;

/// <summary><c>layoutfarm schema</c>: prints the JSON Schema that gives an editor completion for this release's files.</summary>
internal static class SchemaCommand
{
    public static Command Create()
    {
        Argument<string> kind = new Argument<string>("KIND") { Description = "The kind of file." }
            .AcceptOnlyFromAmong("problem", "study");
        var command = new Command("schema", "Print the JSON Schema of problem or study files, for editors.") { kind };
        command.SetAction(parsed =>
            Terminal.Json(parsed.GetValue(kind) == "problem" ? ProblemSchema.Create() : StudySchema.Create()));
        return command;
    }
}
