using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>What the tables leave open: filled from the flags, or asked for by naming them.</summary>
internal static class MissingInput
{
    private const string ListNeeds = "It needs a column of names, and one headed Area or two headed Width and Length.";
    private const double UsualAspectRatio = 3;

    public static void RequireDepartments(ProblemDraft draft, string files)
    {
        if (draft.Departments.Count == 0)
        {
            throw new InputException(files, $"there is no list of departments. {ListNeeds}");
        }
    }

    /// <summary>Asks for all that is missing at once, so that the second try works.</summary>
    public static (Site, Department[]) Fill(Site? site, IReadOnlyList<FoundTable> tables, ProblemDraft draft, string files)
    {
        ICollection<Department> departments = draft.Departments.Values;
        Department[] shapeless =
            [.. departments.Where(one => one is { Shape: null, Fixed: null, MaxAspectRatio: null, MinSide: null })];
        List<string> missing = [];
        if (!tables.Any(table => table.Kind is TableKind.Flows or TableKind.Period or TableKind.Routes or TableKind.Closeness))
        {
            missing.Add("Nothing says what moves where: add a from-to chart, a list headed From, To and Amount, "
                + "product routes or a relationship chart.");
        }

        bool lacksSizes = draft.Unsized.Count > 0 && draft.Options.Area is null;
        if (lacksSizes)
        {
            missing.Add($"There is no list of departments. {ListNeeds} "
                + "Or add --area 100, say, "
                + $"to give that area to each of the {Figure.Whole(draft.Unsized.Count)} that are named.");
        }

        if (site is null && lacksSizes)
        {
            missing.Add("The site is missing: add --site WxH, with room for them all.");
        }
        else if (site is null)
        {
            double longest = departments.Max(one => one.Shape?.LongSide ?? 0);
            missing.Add($"The site is missing: add --site WxH{(draft.Units.Unit is { } unit ? $", in {unit.Symbol}" : "")}. "
                + $"The departments need an area of {Figure.Of(departments.Sum(one => one.LeastArea))}"
                + (longest > 0 ? $", and the longest is {Figure.Of(longest)}." : "."));
        }

        // A blank in a column of limits is a choice. With no such column, the user may not know that slivers are cheapest.
        if (shapeless is [var first, ..] && draft.Options.MaxAspectRatio is null)
        {
            string which = $"\"{first.Id}\"{(shapeless.Length > 1 ? $" and {shapeless.Length - 1} more" : "")}";
            if (departments.Any(one => one.MaxAspectRatio is not null || one.MinSide is not null))
            {
                draft.Notes.Assume(files, $"{which} may have any shape. --max-aspect-ratio sets a limit.");
            }
            else
            {
                // A limit below today's shapes would force moves that save nothing.
                double offered = Math.Ceiling(draft.Floor.Current
                    .IntersectBy(shapeless.Select(one => one.Id), placed => placed.Id)
                    .Select(placed => Oddities.AspectRatio(placed.Box)).Append(UsualAspectRatio).Max());
                missing.Add($"With only an area, {which} could become thin strips: "
                    + $"add --max-aspect-ratio, such as {Figure.Of(offered)}, or none.");
            }
        }

        double? limit = draft.Options.MaxAspectRatio is { } ratio && double.IsFinite(ratio) ? ratio : null;
        return site is null || missing is not [] ? throw new InputException(files, "more is needed. " + string.Join(' ', missing))
            : (site, [.. departments.Select(Completed)]);

        Department Completed(Department one) => one with
        {
            MaxAspectRatio = one.MaxAspectRatio ?? (one is { Shape: null, Fixed: null } ? limit : null),
            Clearance = one is { Clearance: 0, Fixed: null } ? draft.Options.Clearance ?? 0 : one.Clearance,
        };
    }
}
