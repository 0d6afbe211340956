using LayoutFarm.Formats.Documents;
using LayoutFarm.Search.Auto;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Studies;

/// <summary>The factor <c>layout</c>, whose levels are layouts that a study simulates and does not search for.</summary>
internal static class GivenLayouts
{
    private const string Today = "today";

    /// <summary>None where the study names any method, since that may have a setting of this name.</summary>
    public static IReadOnlyList<DocumentNode> Levels(DocumentNode root) =>
        root.Optional("factors") is { IsMap: true } factors && factors.Optional(Factor.Layout) is { IsList: true } levels
        && (root.Optional(Factor.Method) ?? factors.Optional(Factor.Method)) is null
            ? levels.Children
            : [];

    public static IEnumerable<DocumentNode> Files(DocumentNode root) => Levels(root).Where(level => !IsToday(level));

    public static GivenLayout Read(
        DocumentNode root, DocumentNode level, Problem problem, IReadOnlyDictionary<string, byte[]> files)
    {
        string[] ofSearches = [Factor.Budget, "settings", "hybrid", "traces", TuneReader.Key, ObjectivesReader.Key];
        if (ofSearches.Select(key => root.Optional(key) ?? root.Required("factors").Optional(key)).OfType<DocumentNode>()
            .FirstOrDefault()
            is { } idle)
        {
            throw idle.Error($"nothing is searched where {Factor.Layout} is a factor. Remove one of them.");
        }

        Layout layout = IsToday(level)
            ? StayPut.Find(problem) ?? throw level.Error(
                "the problem has no current layout that keeps every rule and has room for all departments. Name a layout file.")
            : LayoutFile.Parse(
                level.Text(), files.GetValueOrDefault(level.Text()) ?? throw level.Error("it did not come with the study."),
                problem);
        return Evaluator.Evaluate(problem, layout).Violations is [var broken, ..]
            ? throw level.Error($"{level.Text()} breaks a rule of {problem.Name}. {broken.Message}")
            : new(layout.WithDoors(problem));
    }

    private static bool IsToday(DocumentNode level) => level.Text().Equals(Today, StringComparison.OrdinalIgnoreCase);
}
