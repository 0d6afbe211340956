using System.Text;
using LayoutFarm.Formats.Import.Options;

namespace LayoutFarm.Formats.Import.Mapping;

/// <summary>All that an import is told: which cells are which table, and what holds for the whole problem.</summary>
internal sealed record ImportMapping(ImportOptions Options, IReadOnlyList<TableMapping> Tables)
{
    /// <summary>That of the text files which are not UTF-8.</summary>
    public Encoding? CodePage { get; init; }

    /// <summary>What must be answered before it can be read, each with its place.</summary>
    public string[] Questions =>
    [
        .. Tables.Where(table => table.Kind != TableKind.Skip)
            .SelectMany(table => table.Rows.Select(row => row.Question).Concat(table.Columns.Select(column => column.Question))
                .Prepend(table.Question))
            .OfType<string>().Distinct(),
    ];
}
