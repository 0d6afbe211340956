using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Reads the tables of placing rules: doors, zones, and pairs to keep apart or near.</summary>
internal static class RuleReader
{
    public static string Doors(ListTable list, ProblemDraft draft)
    {
        draft.Notes.Assume(list.Place, "a door is measured from its department's lower left corner.");
        foreach (ListRow entry in draft.RowsOf(list))
        {
            string id = draft.Names.Find(entry.Id);
            Door door = DoorIn(entry);
            draft.Change(id, department => department with
            {
                Doors = [.. department.Doors, door],
                MaxDoors = Math.Max(department.MaxDoors, department.Doors.Count + 1),
            });
            foreach (string copy in draft.Each(id))
            {
                string path = $"departments[{draft.Departments.IndexOf(copy)}].doors";
                draft.Trace(path, entry.Start.Place);
                draft.Trace($"{path}[{draft.Departments[copy].Doors.Count - 1}]", entry.Start.Place);
            }
        }

        return Figure.Count(list.Rows.Count, "door");
    }

    public static Door DoorIn(ListRow entry)
    {
        (double x, double y) = entry.Position() ?? throw entry.Start.Error("a door needs an x and a y.");
        return new(x, y, Label.Word(entry.Text(ColumnRole.Use) ?? "") switch
        {
            "" or "both" or "inandout" or "inout" => DoorUse.Both,
            "in" => DoorUse.In,
            "out" => DoorUse.Out,
            _ => throw entry[ColumnRole.Use].Error($"{entry[ColumnRole.Use].Quoted} is not a door's use. Type in, out or both."),
        });
    }

    public static string Zones(ListTable list, ProblemDraft draft)
    {
        foreach (ListRow entry in draft.RowsOf(list))
        {
            Rectangle zone = entry.Box();
            draft.Change(draft.Names.Find(entry.Id), department => department.Within is null ? department with { Within = zone }
                : throw entry.Id.Error($"{entry.Id.Quoted} has a zone already, and can have only one."));
        }

        return $"the zones of {Figure.Count(list.Rows.Count, "department")}";
    }

    public static string Apart(FoundTable table, ProblemDraft draft) =>
        $"{Gaps(table, draft, ColumnRole.Apart, draft.Apart, (a, b, gap) => new(a, b, gap))} to keep apart";

    public static string Near(FoundTable table, ProblemDraft draft) =>
        $"{Gaps(table, draft, ColumnRole.Near, draft.Near, (a, b, gap) => new(a, b, gap))} to keep near";

    // A zero is no rule, except in a list of pairs to keep near: those must touch.
    private static string Gaps<T>(
        FoundTable table, ProblemDraft draft, ColumnRole role, List<T> rules, Func<string, string, double, T> rule)
    {
        int before = rules.Count;
        NumberReader numbers = draft.NumbersOf(table);
        Heading? heading = (table as ListTable)?.Headings
            .FirstOrDefault(one => one.Role == role || one.Role is ColumnRole.Clearance or ColumnRole.Distance);
        HashSet<T> seen = [];
        foreach (var (a, b, cell) in draft.PairsOf(table, heading?.Role ?? role).Where(pair => !pair.Value.IsBlank))
        {
            double gap = a == b && table is ChartTable ? 0 : FlowReader.Amount(cell, numbers);
            gap = heading is null ? gap : draft.Units.Convert(gap, heading);
            draft.Trace($"{Keyword.Of(role)}[{rules.Count}]", cell.Place);

            // A rule holds in both directions, and a full chart has it twice.
            rules.AddRange(
                from one in draft.Each(a)
                from other in draft.Each(b)
                where (gap > 0 || (role == ColumnRole.Near && table is ListTable)) && (one != other || draft.Each(a).Length == 1)
                where !seen.Contains(rule(other, one, gap)) && seen.Add(rule(one, other, gap))
                select rule(one, other, gap));
        }

        return Figure.Count(rules.Count - before, "pair");
    }
}
