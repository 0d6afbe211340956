using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>What the tables leave open: filled from the flags, asked for by naming them, or pointed out.</summary>
internal static class MissingInput
{
    private const string ListNeeds = "It needs a column of names, and one headed Area or two headed Width and Length.";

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
                missing.Add($"With only an area, {which} could become thin strips: add --max-aspect-ratio, such as 3, or none.");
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

    /// <summary>Points out what is valid but often a sign of a row or a sheet that was forgotten.</summary>
    public static void NoteOddities(Problem problem, SiteFacts facts, ReadingNotes notes, string files)
    {
        HashSet<string> busy = [.. problem.Products.SelectMany(product => product.Route)];
        foreach (Flow flow in problem.Flows.Concat(problem.Periods.SelectMany(period => period.Flows)))
        {
            busy.Add(flow.From);
            busy.Add(flow.To);
        }

        busy.UnionWith(problem.Closeness.SelectMany(wish => new[] { wish.A, wish.B }));
        string[] idle = [.. problem.Departments.Select(one => one.Id).Where(id => !busy.Contains(id))];
        if (idle is [var first, ..])
        {
            notes.Assume(files,
                $"nothing moves to or from \"{first}\"{(idle.Length > 1 ? $" and {idle.Length - 1} more" : "")}.");
        }

        if (problem.Products.Count > 0 && problem.Flows.Count > 0)
        {
            notes.Assume(files,
                "the products' routes add to the flows. If both describe the same traffic, use --table NAME=skip.");
        }

        if (problem.Travel is null
            && problem.Departments.Any(one => one.Doors.Count > 0 || one.MaxDoors != Department.UsualDoors))
        {
            notes.Assume(files, "doors count only where material travels along aisles. --aisle-width makes it do so.");
        }

        if (problem.Current.Count > 0 && problem.Periods.Count == 0 && facts.Horizon is null)
        {
            notes.Assume(files,
                "a move must pay for itself in one period of the flows. --horizon N gives it N periods.");
        }
    }
}
