using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>
/// The names that are known to be departments. A survey of the sheets collects them, and the reading proper then knows a column
/// of departments without its heading, and a department from a row of totals.
/// </summary>
internal sealed class Roster
{
    private readonly NameIndex _listed = new();
    private readonly NameIndex _mentioned = new();
    private readonly HashSet<string> _routes = [];

    /// <summary>Whether the names are yet to be collected.</summary>
    public bool IsSurvey { get; private init; }

    public static Roster Survey => new() { IsSurvey = true };

    /// <summary>How many departments each chart without labels has.</summary>
    public HashSet<int> ChartSizes { get; } = [];

    public bool HasList => _listed.Count > 0;

    /// <summary>Enters a name from a list of departments.</summary>
    public void List(string name) => _listed.Add(name);

    /// <summary>Enters a name from any other table, such as one of flows.</summary>
    public void Mention(string name) => _mentioned.Add(name);

    /// <summary>Enters routes that are each written in one cell, and cannot be split before the names are known.</summary>
    public void MentionRoutes(IEnumerable<SheetCell> routes) =>
        _routes.UnionWith(routes.Select(cell => NameIndex.Loose(cell.Text)));

    public bool IsListed(SheetCell cell) => _listed.Knows(cell.Text);

    public bool IsMentioned(SheetCell cell) => _mentioned.Knows(cell.Text) || (!cell.IsEmpty && IsOnRoute(cell.Text));

    public bool IsMentionedExactly(string name) => _mentioned.Exact(name).Count > 0;

    public bool Knows(SheetCell cell) => IsListed(cell) || _mentioned.Knows(cell.Text);

    private bool IsOnRoute(string name) =>
        NameIndex.Loose(name) is var key && _routes.Any(route => route.Contains(key, StringComparison.Ordinal));
}
