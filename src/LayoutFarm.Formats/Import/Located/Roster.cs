using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>
/// The names that are known to be departments. A survey of the sheets collects them, and the reading proper then knows a column
/// of departments without its heading, and a department from a row of totals.
/// </summary>
internal sealed class Roster
{
    private readonly NameIndex _listed = new();
    private readonly NameIndex _mentioned = new();
    private readonly NameIndex _products = new();
    private readonly HashSet<string> _routes = [];

    /// <summary>Whether the names are yet to be collected.</summary>
    public bool IsSurvey { get; private init; }

    public static Roster Survey => new() { IsSurvey = true };

    /// <summary>How many departments each chart without labels has.</summary>
    public HashSet<int> ChartSizes { get; } = [];

    /// <summary>Whether a list gives sides, so that a position is enough to place a department.</summary>
    public bool HasShapes { get; private set; }

    public bool HasList => _listed.Count > 0;

    /// <summary>Enters a name from a list of departments.</summary>
    public void List(string name) => _listed.Add(name);

    /// <summary>Enters a name from any other table, such as one of flows.</summary>
    public void Mention(string name) => _mentioned.Add(name);

    /// <summary>Enters the names in some tables. A route in one cell cannot be split before the names are known.</summary>
    public void Enrol(IEnumerable<FoundTable> tables)
    {
        foreach (FoundTable table in tables.Where(table => table.Kind
            is not (TableKind.Skip or TableKind.Site or TableKind.Obstacles or TableKind.Distances or TableKind.Vehicles)))
        {
            Action<string> enter = table.Kind is TableKind.Departments or TableKind.Elsewhere ? List : Mention;
            foreach (SheetCell name in table.Departments)
            {
                enter(name.Text);
            }

            HasShapes |= table is ListTable { Kind: TableKind.Departments } list && list.Has(ColumnRole.Width);
            if (table is ChartTable { IsUnlabelled: true } chart)
            {
                ChartSizes.Add(chart.Side.Count);
            }
            else if (table is ListTable { Kind: TableKind.Routes } routes)
            {
                _routes.UnionWith(routes.Headings.Where(heading => heading.Role == ColumnRole.Route)
                    .SelectMany(route => routes.Rows.Select(row => NameIndex.Loose(route.Cell.InRow(row).Text))));
                foreach (Heading products in routes.Headings.Where(heading => heading.Role == ColumnRole.Product))
                {
                    routes.Rows.Select(row => products.Cell.InRow(row).Text).ToList().ForEach(_products.Add);
                }
            }
        }
    }

    public bool IsProduct(SheetCell cell) => !cell.IsEmpty && !cell.IsFigure && _products.Knows(cell.Text);

    public bool IsListed(SheetCell cell) => _listed.Knows(cell.Text);

    public bool IsMentioned(SheetCell cell) => _mentioned.Knows(cell.Text) || (!cell.IsEmpty && IsOnRoute(cell.Text));

    public bool IsMentionedExactly(string name) => _mentioned.Exact(name).Count > 0;

    public bool Knows(SheetCell cell) => IsListed(cell) || _mentioned.Knows(cell.Text);

    private bool IsOnRoute(string name) =>
        NameIndex.Loose(name) is var key && _routes.Any(route => route.Contains(key, StringComparison.Ordinal));
}
