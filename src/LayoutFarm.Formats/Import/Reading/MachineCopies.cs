using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Makes a department of each machine of a kind, and shares the kind's flows evenly among them.</summary>
internal static class MachineCopies
{
    // Each flow between two kinds becomes one for each pair of their machines.
    private const int MostFlows = 1_000_000;

    /// <summary>The departments that a kind stands for, such as "Kiln 1" and "Kiln 2".</summary>
    public static IEnumerable<Department> Of(Department kind, ProblemDraft draft)
    {
        int count = draft.Counts.GetValueOrDefault(kind.Id, 1);
        double area = draft.AreasInTotal.Contains(kind.Id) ? UnitConverter.Tidy(kind.Area / Math.Max(1, count)) : kind.Area;
        return count == 1 ? [kind] : Enumerable.Range(1, count).Select(i =>
            kind with { Id = $"{kind.Id} {i}", Name = kind.Name is null ? null : $"{kind.Name} {i}", Area = area });
    }

    public static void Make(ProblemDraft draft)
    {
        Department[] kinds = [.. draft.Departments.Values];
        draft.Departments.Clear();
        foreach (Department kind in kinds)
        {
            if (draft.Counts.GetValueOrDefault(kind.Id, 1) == 1)
            {
                draft.Departments.Add(kind.Id, kind);
                continue;
            }

            string place = draft.Names.PlaceOf(kind.Id);
            Department[] copies = [.. Of(kind, draft)];
            draft.Copies[kind.Id] = [.. copies.Select(copy => copy.Id)];
            foreach (Department copy in copies)
            {
                draft.Add(copy, place);
                draft.Departments[copy.Id] = copy;
                draft.Unsized.UnionWith(draft.Unsized.Contains(kind.Id) ? [copy.Id] : []);
            }

            draft.Unsized.Remove(kind.Id);
            draft.Notes.Assume(place, copies is [var first, .., var last]
                ? $"\"{kind.Id}\" is {copies.Length} departments, \"{first.Id}\" to \"{last.Id}\", with an area of "
                    + $"{Figure.Of(first.Area)} each. They share its flows evenly."
                : $"there is no \"{kind.Id}\", as its count is 0.");
        }
    }

    /// <summary>
    /// A route cannot fork, so a product that passes a kind of several machines becomes a flow for each leg. All the flows that
    /// come of one uncertain amount share its draw.
    /// </summary>
    public static void ShareFlows(ProblemDraft draft, string files)
    {
        if (draft.Copies.Count == 0)
        {
            return;
        }

        Flow[] cut = [.. draft.Periods.Append(draft.Flows).SelectMany(flows => flows)
            .Concat(draft.Products.SelectMany(product => product.Legs)).Where(flow => IsLeftOut(flow, draft))];
        if (cut is [var lost, ..])
        {
            draft.Notes.Skip(files, $"{Figure.Count(cut.Length, "flow")} to or from departments that are left out, "
                + $"such as that from \"{lost.From}\" to \"{lost.To}\".");
        }

        Product[] forking = [.. draft.Products.Where(product => product.Route.Any(draft.Copies.ContainsKey))];
        draft.Products.RemoveAll(forking.Contains);
        Dictionary<string, int> draws = [];
        foreach (Product product in forking)
        {
            string? draw = NewDraw(product.Id, product.Demand, draws);
            draft.Flows.AddRange(product.Legs.Select(leg => leg with { Draw = draw }));
        }

        if (Array.Find(forking, product => product.Route.Any(id => draft.Each(id).Length > 1)) is { } first)
        {
            draft.Notes.Assume(files,
                $"the legs of \"{first.Id}\", and of each route through several machines of a kind, are flows.");
        }

        List<Flow>[] lists = [.. draft.Periods, draft.Flows];
        if (lists.SelectMany(flows => flows)
            .Sum(flow => (long)draft.Each(flow.From).Length * draft.Each(flow.To).Length) > MostFlows)
        {
            throw new InputException(files,
                $"shared among the machines, the flows are more than the limit of {Figure.Whole(MostFlows)}.");
        }

        foreach (List<Flow> flows in lists)
        {
            Flow[] shared = [.. flows.Where(flow => !IsLeftOut(flow, draft)).SelectMany(flow => Share(flow, draft, draws))];
            flows.Clear();
            flows.AddRange(shared);
        }
    }

    private static bool IsLeftOut(Flow flow, ProblemDraft draft) =>
        draft.LeftOut.Contains(flow.From) || draft.LeftOut.Contains(flow.To);

    private static IEnumerable<Flow> Share(Flow flow, ProblemDraft draft, Dictionary<string, int> draws)
    {
        if (new[] { flow.From, flow.To }.FirstOrDefault(id => draft.Each(id) is []) is { } none)
        {
            throw new InputException(draft.Names.PlaceOf(none), $"things move to or from \"{none}\", but its count is 0.");
        }

        // What stays within a kind stays at its machine.
        (string From, string To)[] pairs = [..
            from source in draft.Each(flow.From)
            from target in draft.Each(flow.To)
            where flow.From != flow.To || source == target
            select (source, target)];
        string? draw = flow.Draw ?? (pairs.Length > 1 ? NewDraw($"{flow.From} to {flow.To}", flow.Amount, draws) : null);
        Quantity part = flow.Amount.Over(pairs.Length);
        return pairs.Select(pair => flow with { From = pair.From, To = pair.To, Amount = part, Draw = draw });
    }

    // Two rows may name the same pair, and are still two amounts. A known amount needs no draw.
    private static string? NewDraw(string name, Quantity amount, Dictionary<string, int> uses)
    {
        if (amount.Sd == 0)
        {
            return null;
        }

        string draw = name;
        while (!uses.TryAdd(draw, 1))
        {
            draw = $"{name} ({++uses[name]})";
        }

        return draw;
    }
}
