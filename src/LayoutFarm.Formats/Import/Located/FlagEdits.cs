using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>Enters <c>--table</c>, <c>--column</c>, <c>--only</c>, <c>--row</c> and <c>--chart-rows</c> in a mapping.</summary>
internal static class FlagEdits
{
    public static TableArea Apply(TableArea area, ImportOptions options)
    {
        area = area.With(area.Mapping with { Side = area.Mapping.IsChart ? options.ChartRows ?? area.Mapping.Side : default });
        area = area.With(area.Mapping with { Columns = Columns(area, options) });
        return area.Mapping.Source is null ? area : area.With(area.Mapping with { Rows = Rows(area, options) });
    }

    public static TableArea SkippedIfOpen(TableArea area, ScanContext context)
    {
        if (area.Mapping.Kind is not null || !context.Options.SkipsOpenTables)
        {
            return area;
        }

        context.Notes.Skip(area.View[area.Top, area.Left].Place, "the table that starts here, as you asked.");
        return area.With(area.Mapping with { Kind = TableKind.Skip, Question = null, Columns = [], Rows = [] });
    }

    /// <summary>What <c>--table</c> may call it, from the handiest name to the surest.</summary>
    public static IEnumerable<string> NamesOf(TableArea area) =>
        FoundTable.NamesOf(area.View[area.Top, area.Left], area.Mapping.Title)
            .Concat(area.View.Cells.Take(1).Concat(area.Mapped.Keys.Take(1).Select(area.HeadingAt)).Select(cell => cell.InFlags));

    /// <summary>The kind that a flag gives it. One that names several tables is for those that can be of that kind.</summary>
    public static TableKind? KindOf(TableArea area, IEnumerable<TableArea> areas, ImportOptions options)
    {
        if (NamesOf(area).LastOrDefault(name => options.KindOf(name) is not null) is not { } stated)
        {
            return null;
        }

        TableKind kind = options.KindOf(stated).GetValueOrDefault();
        return CanBe(area) ? kind
            : areas.Any(other => NamesOf(other).Contains(stated) && CanBe(other)) ? null
            : throw area.View[area.Top, area.Left].Error($"--table says {Keyword.Of(kind)}, but this table has another shape.");

        bool CanBe(TableArea one) => kind == TableKind.Skip || (one.Mapping.IsChart ? Roles.IsOfPairs(kind)
            : !one.Mapping.Columns.Any(column => column.IsNeeded)
                || Roles.IsOfPairs(kind) == one.Mapping.Columns.Any(column => Roles.IsEnd(column.Role ?? ColumnRole.Skip)));
    }

    /// <summary>The table as one of another kind, in which the columns that this kind has no use for are in question.</summary>
    public static TableMapping As(TableMapping table, TableKind kind) => table with
    {
        Kind = kind,
        Columns = [.. table.Columns.Select(column =>
            kind == TableKind.Skip || Reads(kind, column.Role ?? ColumnRole.Skip) ? column : column with { Role = null })],
    };

    private static bool Reads(TableKind? kind, ColumnRole role) =>
        role == ColumnRole.Skip || kind is null || Roles.Of(kind.Value).Contains(role);

    private static List<ColumnMapping> Columns(TableArea area, ImportOptions options)
    {
        List<ColumnMapping> columns = [.. area.Mapping.Columns];
        bool isFlagged = options.Columns.Count + options.Rows.Count + options.Only.Count > 0;
        foreach (int column in isFlagged && area.Mapping is { Kind: not TableKind.Skip } ? area.Columns : [])
        {
            ColumnMapping? old = area.Mapped.GetValueOrDefault(column);
            if (Edited(area, column, old, options) is not { } edited)
            {
                continue;
            }

            // A heading that was renamed takes over from the one that is gone.
            columns.RemoveAll(gone => gone.Role == edited.Role && edited.IsNeeded && area.Missing.Contains(gone));
            int at = columns.FindIndex(other => other.Key == edited.Key);
            columns = at < 0 ? [.. columns, edited] : [.. columns[..at], edited, .. columns[(at + 1)..]];
        }

        return columns;
    }

    // Detection has gone by the flags already, so of what it proposes only the open columns are left to edit.
    private static ColumnMapping? Edited(TableArea area, int column, ColumnMapping? old, ImportOptions options)
    {
        SheetCell heading = area.HeadingAt(column);
        ColumnRole? role = area.Mapping.Source is not null || old?.Role is null ? options.RoleOf(heading) : null;
        if (area.Mapping.IsChart)
        {
            bool isSkipped = role == ColumnRole.Skip || options.UseOf(heading) == RowUse.Skip;
            return isSkipped && old is null && column > area.Left ? new(area.KeyOf(column), ColumnRole.Skip) : null;
        }

        string[] only = options.ValuesOf(heading);
        role = role is { } stated && !Reads(area.Mapping.Kind, stated) ? old?.Role ?? ColumnRole.Skip : role;
        return role is null && only is [] ? null : new(area.KeyOf(column), role ?? old?.Role ?? ColumnRole.Skip)
        {
            Unit = old?.Unit,
            Only = only is not [] ? only : role == ColumnRole.Skip ? [] : old?.Only ?? [],
        };
    }

    private static List<RowMapping> Rows(TableArea area, ImportOptions options)
    {
        List<RowMapping> rows = [.. area.Mapping.Rows];
        foreach (int row in options.Rows.Count + options.Columns.Count > 0 ? area.Lines : [])
        {
            SheetCell label = area.LabelOf(row);
            RowUse? use = options.UseOf(label)
                ?? (area.Mapping.IsChart && options.RoleOf(label) == ColumnRole.Skip ? RowUse.Skip : null);
            if (use is not null)
            {
                string key = options.Rows.ContainsKey(label.InFlags) ? area.KeysOf(row).Last()
                    : area.RowMappingOf(row)?.Key ?? area.KeysOf(row).First();
                rows = [.. rows.Where(other => other.Key != key), new(key, use)];
            }
        }

        return rows;
    }
}
