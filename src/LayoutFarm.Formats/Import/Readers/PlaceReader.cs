using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Import.Recognition;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>Reads lists of rectangles on the floor: obstacles, fixed departments and today's layout.</summary>
internal static class PlaceReader
{
    public static string Obstacles(ListTable list, ProblemDraft draft)
    {
        foreach (ListRow entry in draft.RowsOf(list))
        {
            draft.Trace($"site.obstacles[{draft.Obstacles.Count}]", entry.Start.Place);
            draft.Obstacles.Add(Box(entry, list, draft));
        }

        return Figure.Count(list.Rows.Count, "obstacle");
    }

    /// <summary>
    /// The same where vehicles drive, and so must tell an aisle or a column from an obstacle. A row's name says which it is, or
    /// else the nearest caption that says any.
    /// </summary>
    public static string Building(ListTable list, ProblemDraft draft)
    {
        List<string> kinds = [];
        foreach (ListRow entry in draft.RowsOf(list))
        {
            string? name = list.Labels is [.., var label] ? entry.Text(label) : null;
            string said = list.Captions.Prepend(name ?? "")
                .FirstOrDefault(text => Vocabulary.KindsIn(text).Contains(TableKind.Obstacles), "");
            (string kind, List<Rectangle> parts) = (Vocabulary.SaysAisle(said), Vocabulary.SaysColumn(said)) switch
            {
                (true, false) => ("aisle", draft.Aisles),
                (false, true) => ("column", draft.Columns),
                _ => ("obstacle", draft.Obstacles),
            };
            draft.Trace($"site.{kind}s[{parts.Count}]", entry.Start.Place);
            parts.Add(Box(entry, list, draft));
            kinds.Add(kind);
            if (name is not null)
            {
                draft.PartNames.TryAdd(parts[^1], name);
            }

            if (kind != "obstacle" && said == name && !Vocabulary.SaysNoMore(name))
            {
                string meaning = kind == "aisle" ? "an aisle, which vehicles drive on"
                    : "a column, which departments may enclose";
                draft.Notes.Assume(entry.Start.Place, $"\"{name}\" is {meaning}. Rename it if it is an obstacle.");
            }
        }

        string[] counts = [.. kinds.CountBy(kind => kind).Select(kind => Figure.Count(kind.Value, kind.Key))];
        return counts.Length > 0 ? Figure.List(counts, "and") : "0 obstacles";
    }

    public static string Fixed(ListTable list, ProblemDraft draft)
    {
        foreach (ListRow entry in draft.RowsOf(list))
        {
            if (draft.Names.Lookup(entry.Id.Text) is { } id)
            {
                Department department = draft.Departments[id];
                draft.Departments[id] = department.Fixed is null
                    ? department with { Fixed = Box(entry, list, draft, department.Shape) }
                    : throw entry.Id.Error($"{entry.Id.Quoted} is fixed twice.");
                draft.Trace($"departments[{draft.Departments.IndexOf(id)}].fixed", entry.Start.Place);
            }
            else
            {
                Rectangle box = Box(entry, list, draft);
                draft.Notes.Assume(entry.Id.Place,
                    $"{entry.Id.Quoted} is one more department, since no list of departments has it.");
                draft.Add(Department.Rigid(entry.Id.Text, box.Width, box.Height) with { Fixed = box }, entry.Id);
            }
        }

        return Figure.Count(list.Rows.Count, "fixed department");
    }

    public static string Today(ListTable list, ProblemDraft draft)
    {
        foreach (ListRow entry in draft.RowsOf(list))
        {
            string? id = draft.Names.Lookup(entry.Id.Text);
            if (id is null)
            {
                draft.Notes.Assume(entry.Id.Place, $"{entry.Id.Quoted} is to be removed, since no list of departments has it.");
            }
            else if (entry.Number(ColumnRole.MoveCost) is { } cost)
            {
                draft.Departments[id] = draft.Departments[id] with { MoveCost = cost };
            }

            AddToday(id ?? entry.Id.Text, entry, Box(entry, list, draft, id is null ? null : draft.Departments[id].Shape), draft);
        }

        return $"today's places of {Figure.Count(list.Rows.Count, "department")}";
    }

    public static void AddToday(string id, ListRow entry, Rectangle box, ProblemDraft draft)
    {
        draft.Trace($"current[{draft.Current.Count}]", entry.Start.Place);
        draft.Current.Add(new Placement(id, box.X, box.Y, box.Width, box.Height));
    }

    /// <summary>The rectangle in a row. A rigid department needs only its position.</summary>
    public static Rectangle Box(ListRow entry, ListTable list, ProblemDraft draft, Shape? shape = null)
    {
        draft.Notes.Assume(list.Corner.Sheet.File, "x and y give a rectangle's lower left corner, and its width runs along x.");
        (double, double)? sides = entry.Sides() ?? (shape is { } rigid ? (rigid.Width, rigid.Height) : null);
        return (entry.Position(), sides) is (var (x, y), var (width, height))
            ? new Rectangle(x, y, width, height)
            : throw entry.Start.Error("a place on the floor needs an x, a y, a width and a length.");
    }
}
