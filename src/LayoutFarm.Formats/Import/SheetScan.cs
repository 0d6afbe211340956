using LayoutFarm.Formats.Import.Detection;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import;

/// <summary>The tables among some sheets that give a layout.</summary>
internal static class SheetScan
{
    /// <param name="sheets">Those of all the files.</param>
    /// <param name="context">Its roster holds the departments of the problem.</param>
    public static List<FoundTable> Of(IReadOnlyList<Sheet> sheets, ScanContext context)
    {
        TableMapping[] tables = MappingProposal.Of(sheets, saved: null, context with { IsLayout = true });
        return MappedTables.Read(new(context.Options, tables), sheets, context);
    }
}
