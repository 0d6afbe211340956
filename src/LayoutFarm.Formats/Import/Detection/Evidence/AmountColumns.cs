using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>In a list of flows or routes: which column is the amount, and which were only calculated from it.</summary>
internal static class AmountColumns
{
    // Each triple of columns is tried, so a wide table has only its first ones looked at.
    private const int MostCompared = 10;

    public static void Settle(ListColumns columns)
    {
        Heading[] numeric = [.. columns.All.Where(heading => !Roles.IsName(heading.Role) && columns.HoldsNumbers(heading))];
        Heading[] compared = [.. numeric.Take(MostCompared)];
        List<Heading> calculated = [];
        foreach (Heading result in compared
            .Where(heading => heading is { IsStated: false, Role: ColumnRole.UnitCost or ColumnRole.Skip }))
        {
            if (FactorsOf(result, [.. compared.Except(calculated)], columns) is { } factors)
            {
                calculated.Add(result);
                Drop(result, factors, columns);
            }
        }

        if (columns.Kinds is not [TableKind.Closeness or TableKind.Apart or TableKind.Near]
            && !columns.All.Any(one => Roles.IsAmount(one.Role)))
        {
            FindAmount([.. numeric.Except(calculated)], columns);
        }

        FindDistribution(columns);
    }

    // The filled columns tell the other distributions apart. A heading would not do: a department may be called Distribution.
    private static void FindDistribution(ListColumns columns)
    {
        if (!columns.Has(ColumnRole.Distribution) && columns.Spare.FirstOrDefault(heading => !columns.HoldsNumbers(heading)
            && columns.Filled(heading).Select(cell => cell.Text).Distinct().Any(ListRow.SaysLognormal)) is { } named)
        {
            columns.Assign(named, ColumnRole.Distribution, "this column says which amounts are lognormal.");
        }
    }

    // A cost for all of a flow is its amount times a distance, a price, or both.
    private static Heading[]? FactorsOf(Heading result, Heading[] among, ListColumns columns)
    {
        Heading[][] sets =
        [
            .. from a in among from b in among where a.Cell.Column < b.Cell.Column select new[] { a, b },
            .. from a in among from b in among from c in among
               where a.Cell.Column < b.Cell.Column && b.Cell.Column < c.Cell.Column select new[] { a, b, c },
        ];
        Heading[][] distances = [.. among.Where(IsDistance).Select(distance => new[] { distance })];
        IEnumerable<Heading[]> scaled = sets
            .Where(factors => factors.Length == 2 && factors.Any(factor => Roles.IsAmount(factor.Role)))
            .Concat(distances)
            .Where(factors => result.Role == ColumnRole.UnitCost && factors.All(factor => Varies(factor, columns)));
        return sets.Concat(result.Role == ColumnRole.UnitCost ? distances : [])
                .FirstOrDefault(factors => Arithmetic.IsProduct(columns, result, factors))
            ?? scaled.FirstOrDefault(factors => Arithmetic.IsMultiple(columns, result, factors));
    }

    private static bool IsDistance(Heading heading) =>
        heading is { Role: ColumnRole.Distance } or { Role: ColumnRole.Skip, Unit: not null };

    private static bool Varies(Heading heading, ListColumns columns) =>
        columns.Filled(heading).DistinctBy(cell => cell.Text).Skip(1).Any();

    private static void Drop(Heading result, Heading[] factors, ListColumns columns)
    {
        // One row is too little against a heading that says "unit cost" in so many words.
        if (result.Role != ColumnRole.UnitCost || (columns.Rows.Count == 1 && Label.Words(result.Cell.Text) != "cost"))
        {
            return;
        }

        string product = string.Join(" times ", factors.Select(factor => factor.Quoted));
        columns.Drop(result);
        columns.Context.Notes.Assume(result.Cell.Place, $"{result.Quoted} follows from {product}, so it is no unit cost. "
            + $"If it is one, add --column \"{result.InFlags}=unit-cost\".");
        if (!columns.Has(ColumnRole.UnitCost)
            && factors.Intersect(columns.Spare).FirstOrDefault(factor => Vocabulary.SaysPrice(factor.Cell.Text)) is { } price)
        {
            columns.Assign(price, ColumnRole.UnitCost, $"{price.Quoted} is the unit cost.");
        }
    }

    private static int Unlikelihood(Heading heading) => heading switch
    {
        { Role: ColumnRole.Count } => 0,
        { Role: ColumnRole.Skip, Unit: null } => 1,
        _ => 2,
    };

    // In a list of pairs, words such as "count", "load" and "size" can only mean the amount.
    private static void FindAmount(Heading[] numeric, ListColumns columns)
    {
        bool hasPairs = columns.All.Any(heading => Roles.IsEnd(heading.Role));
        Heading[] open = [.. numeric.Where(heading => !heading.IsStated && (heading.Role == ColumnRole.Count
            || (hasPairs && (heading.Role is ColumnRole.Skip or ColumnRole.Batch || heading.IsMeasure))))];
        open = [.. open.GroupBy(Unlikelihood).MinBy(alike => alike.Key) ?? Enumerable.Empty<Heading>()];
        if (open is [var only])
        {
            columns.Assign(only, ColumnRole.Amount, "this column holds the amounts.");
        }
        else if (open is [] && hasPairs && columns.Spare.FirstOrDefault(HoldsRatings) is { } letters)
        {
            columns.Assign(letters, ColumnRole.Rating, "this column holds the ratings.");
        }

        bool HoldsRatings(Heading heading) => columns.Holds(heading, cell => RatingText.Letter(cell) is not null);
    }
}
