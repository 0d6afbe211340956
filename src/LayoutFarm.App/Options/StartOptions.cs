using System.CommandLine;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Search.Transforms.Pins;
using LayoutFarm.Text;

namespace LayoutFarm.App.Options;

/// <summary>The options that make a search start from a layout, and keep some of its departments.</summary>
internal static class StartOptions
{
    private static readonly Option<string?> From = new("--from")
    {
        HelpName = "LAYOUT",
        Description = "Start from this layout. If it is feasible and needs no rounding, the result is no worse.",
    };

    private static readonly Option<string[]> Pins =
        new("--pin") { HelpName = "ID", Description = "Keep this department where --from has it. Repeat it for more." };

    public static Option[] All => [From, Pins];

    /// <summary>The layout to start from, if there is one.</summary>
    public static string[] Paths(ParseResult parsed) => parsed.GetValue(From) is { } path ? [path]
        : parsed.GetValue(Pins) is [_, ..]
            ? throw new InputException(Pins.Name, $"add {From.Name} LAYOUT, to say where they stand.")
        : [];

    /// <summary>The problem to search, given what the <see cref="Paths"/> hold.</summary>
    public static Problem Apply(ParseResult parsed, Problem problem, Layout[] layouts)
    {
        if (layouts is not [var start])
        {
            return problem;
        }

        if (PinnedProblem.Objection(problem, start) is { } objection)
        {
            throw new InputException(From.Name, $"a search cannot start from {parsed.GetValue(From)}: {objection}.");
        }

        IEnumerable<Pin> pins = (parsed.GetValue(Pins) ?? []).Select(name => new Pin(IdOf(name, problem)));
        return PinnedProblem.Of(problem, start, pins);
    }

    // Tables and drawings show a department's name, so that will do as well as its id.
    private static string IdOf(string name, Problem problem)
    {
        string[] ids = [.. problem.Departments.Select(department => department.Id)];
        string[] titles = problem.Titles();
        return new NameIndex(ids).Matches(name) is [var id] ? id
            : new NameIndex(titles).Matches(name) is [var title] ? ids[Array.IndexOf(titles, title)]
            : throw new InputException(Pins.Name, Suggestion.Unknown(name, "a department", titles));
    }
}
