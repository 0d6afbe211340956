using LayoutFarm.Formats.Documents;
using LayoutFarm.Search.Fronts.Objectives;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads a study's <c>objectives</c>, with which each run finds a front.</summary>
internal static class ObjectivesReader
{
    public const string Key = "objectives";

    /// <summary>The names as this problem spells them; none if the study has no objectives.</summary>
    public static string[] Read(DocumentNode root, Problem problem, string problemName)
    {
        if (root.Optional(Key) is not { } list)
        {
            return [];
        }

        DocumentNode?[] ofOneLayout =
        [
            root.Optional("hybrid"), root.Optional(TuneReader.Key), root.Optional("traces"), root.Optional("simulate"),
            BudgetReader.Target(root), Analysis("bestKnown"), Analysis("targets"),
        ];
        return ofOneLayout.OfType<DocumentNode>().FirstOrDefault() is { } unfit
            ? throw unfit.Error($"this is for runs that find one layout, and with {Key} each finds a front. Remove one of them.")
            : ObjectiveSet.Parse(problem, list.Items().Select(name => name.Text()), $"{list.Place}, on {problemName}");

        DocumentNode? Analysis(string key) =>
            root.Optional("analysis") is { IsMap: true } analysis ? analysis.Optional(key) : null;
    }
}
