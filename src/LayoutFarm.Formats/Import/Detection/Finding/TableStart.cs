using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Where a table starts, and how to read it once its end is known.</summary>
/// <param name="Row">Its first row.</param>
/// <param name="Read">Takes the first row past it, and its title. Null if nothing is known of it but that it starts here.</param>
internal sealed record TableStart(int Row, Func<int, string?, IEnumerable<FoundTable>>? Read)
{
    /// <summary>The first row past it, if its own shape shows that. Otherwise it goes on to the next table.</summary>
    public int? End { get; init; }

    /// <summary>That of a chart with labels on both sides.</summary>
    public SheetCell? Corner { get; init; }

    /// <summary>Whether it is a list that runs across.</summary>
    public bool IsAcross { get; init; }

    /// <summary>Those of a list that runs down.</summary>
    public Heading[]? Headings { get; init; }

    /// <summary>The first row below its headings.</summary>
    public int Body => (Headings?[0].Cell.Row ?? Row) + 1;
}
