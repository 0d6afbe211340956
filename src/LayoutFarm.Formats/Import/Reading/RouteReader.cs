using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Reads product routings: a route in one cell, a step in each column, or a step in each row.</summary>
internal static class RouteReader
{
    /// <summary>Reads one list. A product with no demand of its own finds it among <paramref name="demandLists"/>.</summary>
    public static string Read(ListTable list, IEnumerable<ListTable> demandLists, ProblemDraft draft)
    {
        ILookup<string, ListRow> demands = demandLists.SelectMany(draft.RowsOf).ToLookup(entry => entry[ColumnRole.Product].Text);
        var products = new NameIndex(demands.Select(product => product.Key));
        bool stepPerRow = list.Has(ColumnRole.Product) && list.Has(ColumnRole.Department);
        int before = draft.Products.Count;
        foreach (ListRow[] rows in stepPerRow ? ByProduct(list, draft) : draft.RowsOf(list).Select(entry => new[] { entry }))
        {
            SheetCell id = list.Has(ColumnRole.Product) ? rows[0][ColumnRole.Product] : rows[0].Id;
            List<string> route = stepPerRow ? [.. InOrder(rows, list).Select(row => draft.Names.Find(row[ColumnRole.Department]))]
                : list.Has(ColumnRole.Route) ? InOneCell(rows[0], draft)
                : [.. rows[0].All(ColumnRole.Step).Where(cell => !cell.IsBlank).Select(draft.Names.Find)];
            ListRow[] orders = [.. products.Matches(id.Text).SelectMany(name => demands[name])];
            ListRow[] facts = [.. rows, .. orders];
            Quantity demand = (rows.All(row => row.Amount() is null) ? SumOf(orders, draft) : null)
                ?? Agreed(facts, entry => entry.Amount())
                ?? throw id.Error($"{id.Quoted} has no demand. Give it in a Demand column, here or in a list of products.");
            double batch = Agreed<double?>(facts,
                entry => entry.Text(ColumnRole.Batch) is null ? null : FlowReader.Batch(entry, draft)) ?? 1;
            draft.Trace($"products[{draft.Products.Count}]", id.Place);
            double unitCost = Agreed(facts, entry => entry.Number(ColumnRole.UnitCost)) ?? ProblemDraft.Unpriced;
            string? vehicle = Agreed(facts, entry => VehicleReader.NamedIn(entry, draft));
            draft.Products.Add(new Product(id.Text, demand, route) { UnitLoad = batch, UnitCost = unitCost, Vehicle = vehicle });
        }

        return $"the routes of {Figure.Count(draft.Products.Count - before, "product")}";
    }

    /// <summary>Reports on a list of demands, once the routes have drawn on it.</summary>
    public static string Demand(ListTable list, ProblemDraft draft)
    {
        HashSet<string> routed = [.. draft.Products.Select(product => Label.Key(product.Id))];
        SheetCell[] named = [.. draft.RowsOf(list).Select(entry => entry[ColumnRole.Product])];
        SheetCell[] stray = [.. named.Where(id => !routed.Contains(Label.Key(id.Text)))];
        draft.Notes.Skip(stray, "for want of a route.");
        return $"the demand for {Figure.Count(named.Except(stray).DistinctBy(id => Label.Key(id.Text)).Count(), "product")}";
    }

    // A row with no product continues the one above.
    private static IEnumerable<ListRow[]> ByProduct(ListTable list, ProblemDraft draft)
    {
        string product = "";
        return draft.RowsOf(list).GroupBy(entry => product = Label.Composed(entry.Text(ColumnRole.Product) ?? product))
            .GroupBy(spelling => Label.Key(spelling.Key))
            .SelectMany(alike => AreTwoProducts([.. alike]) ? alike.Select(rows => rows.ToArray())
                : [[.. alike.SelectMany(rows => rows).OrderBy(entry => entry.Start.Row)]]);

        // "desk" among the steps of "Desk" is a slip, unless each has a whole route that starts afresh.
        bool AreTwoProducts(IGrouping<string, ListRow>[] spellings) => spellings.All(rows => rows.Skip(1).Any())
            && (list.Has(ColumnRole.Step) ? spellings.DistinctBy(rows => rows.First().Text(ColumnRole.Step)).Count() == 1
                : spellings.All(rows => rows.First().Amount() is not null)
                    && spellings.DistinctBy(rows => rows.First().Amount()).Count() == spellings.Length);
    }

    // A lone number is no route. Beside a name, it numbers a step.
    private static List<string> InOneCell(ListRow entry, ProblemDraft draft) =>
        entry[ColumnRole.Route] is { IsNumber: true } step && entry.List.Has(ColumnRole.Product)
        && entry.List.Headings.LastOrDefault(heading => Roles.IsLabel(heading.Role)) is { } names
            ? throw step.Error($"{step.Quoted} is no route. If each row is a step, and {names.Quoted} says where, "
                + $"add --column \"{names.InFlags}=department\".")
            : RouteText.Split(entry[ColumnRole.Route], draft.Names);

    // "Sequence" heads a whole route in some lists, and the number of a step in these.
    private static ListRow[] InOrder(ListRow[] rows, ListTable list)
    {
        if (new[] { ColumnRole.Step, ColumnRole.Route }.Where(list.Has).ToArray() is not [var step, ..]
            || !rows.All(row => row[step].IsNumber))
        {
            return rows;
        }

        ListRow[] ordered = [.. rows.OrderBy(row => row.Number(step))];
        foreach ((ListRow earlier, ListRow row) in ordered.Zip(ordered.Skip(1)))
        {
            if (row.Number(step) == earlier.Number(step)
                && row.Text(ColumnRole.Department) != earlier.Text(ColumnRole.Department))
            {
                throw row[step].Error($"step {row[step].Text} is at {earlier[ColumnRole.Department].Quoted} as well as at "
                    + $"{row[ColumnRole.Department].Quoted}. If either will do, keep one row, and give its department a "
                    + $"Quantity. If the product visits both in turn, add --column \"{list.Only(step)!.InFlags}=skip\".");
            }
        }

        return ordered;
    }

    // A list of orders has several rows for a product. Rows that are all alike only repeat one figure.
    private static Quantity? SumOf(ListRow[] orders, ProblemDraft draft)
    {
        ListRow[] counted = [.. orders.Where(order => order.Amount() is not null)];
        if (counted is not [var first, _, ..] || counted.Any(order => order.List != first.List || order.Amount() is { Sd: > 0 })
            || counted.All(order => order.Texts.SequenceEqual(first.Texts)))
        {
            return null;
        }

        draft.Notes.Assume(first.List.Place, "rows for the same product add up.");
        return UnitConverter.Tidy(counted.Sum(order => order.Amount()!.Mean));
    }

    private static T? Agreed<T>(ListRow[] entries, Func<ListRow, T?> read) =>
        entries.Where(entry => read(entry) is not null).DistinctBy(read).ToArray() switch
        {
            [] => default,
            [var only] => read(only),
            [var first, var second, ..] =>
                throw second.Start.Error($"this row's figures differ from those for the same product in {first.Start.Place}."),
        };
}
