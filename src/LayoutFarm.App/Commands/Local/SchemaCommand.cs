using System.CommandLine;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Schemas;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm schema</c>: prints the JSON Schema that gives an editor completion for this release's files.</summary>
internal static class SchemaCommand
{
    public static Command Create(IReadOnlyList<ISearchMethod> methods)
    {
        Argument<string> kind = new Argument<string>("KIND") { Description = "The kind of file." }
            .AcceptOnlyFromAmong("problem", "study");
        var command = new Command("schema", "Print the JSON Schema of problem or study files, for editors.") { kind };
        command.SetAction(parsed =>
            Terminal.Json(parsed.GetValue(kind) == "problem" ? ProblemSchema.Create() : StudySchema.Create(methods)));
        return command;
    }
}
