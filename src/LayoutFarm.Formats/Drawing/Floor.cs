namespace LayoutFarm.Formats.Drawing;

/// <summary>One panel of a drawing: today's layout, a period of a plan, or simply the layout.</summary>
internal sealed record Floor(string? Title, IReadOnlyList<Tile> Tiles, IReadOnlyList<Flow> Flows)
{
    public static IEnumerable<Floor> Of(Problem problem, Layout layout, Evaluation evaluation)
    {
        HashSet<(int, int)> moves = [.. evaluation.Life.Moves.Select(move => (move.Period, move.Department))];
        HashSet<string> broken = [.. evaluation.Violations.Select(violation => violation.Department)];
        HashSet<string> today = [.. problem.Current.Select(placed => placed.Id)];
        IReadOnlyList<(Problem Problem, Layout Layout)> stages = layout.Stages(problem);
        if (today.Count > 0)
        {
            Dictionary<string, int> index = problem.IndexById();
            Tile[] tiles = [.. problem.Current.Select(placed => index.TryGetValue(placed.Id, out int i)
                ? new Tile(placed.Id, problem.Departments[i].Label, Outline.Of(placed.Box), RoleOf(0, i))
                : new Tile(placed.Id, placed.Id, Outline.Of(placed.Box), Role.Removed))];
            yield return new("Before", tiles, [.. stages[0].Problem.AllFlows().Where(flow => today.Contains(flow.From) && today.Contains(flow.To))]);
        }

        foreach ((int period, (Problem stage, Layout floor)) in stages.Index())
        {
            Tile[] tiles = [.. stage.Departments.Zip(floor.Outlines(stage)).Select((entry, i) => new Tile(
                entry.First.Id,
                entry.First.Label,
                entry.Second,
                broken.Contains(entry.First.Id) ? Role.Broken
                : period == 0 && today.Count > 0 && !today.Contains(entry.First.Id) ? Role.New
                : RoleOf(period, i)))];
            yield return new(stages.Count > 1 ? $"Period {period + 1}" : today.Count > 0 ? "After" : null, tiles, stage.AllFlows());
        }

        Role RoleOf(int period, int department) =>
            moves.Contains((period, department)) ? Role.Moved : problem.Departments[department].Fixed is null ? Role.Plain : Role.Fixed;
    }

    /// <summary>Each department's flows in and out, as a share of the busiest one's.</summary>
    public Dictionary<string, double> Traffic()
    {
        Dictionary<string, double> loads = Tiles.ToDictionary(tile => tile.Id, _ => 0.0);
        foreach (Flow flow in Flows)
        {
            loads[flow.From] += flow.Load;
            loads[flow.To] += flow.Load;
        }

        double most = loads.Values.Append(double.Epsilon).Max();
        return loads.ToDictionary(entry => entry.Key, entry => entry.Value / most);
    }

    /// <summary>The pairs with the most flow between them, heaviest first, each pointing the way that more of it goes.</summary>
    public (string From, string To, double Forth, double Back)[] Heaviest(int count)
    {
        Dictionary<(string From, string To), double> loads = Flows.Where(flow => flow.From != flow.To && flow.Load > 0)
            .AggregateBy(flow => (flow.From, flow.To), 0.0, (sum, flow) => sum + flow.Load).ToDictionary();
        return [.. loads
            .Select(pair => (pair.Key.From, pair.Key.To, Forth: pair.Value, Back: loads.GetValueOrDefault((pair.Key.To, pair.Key.From))))
            .Where(pair => pair.Forth > pair.Back || (pair.Forth == pair.Back && string.CompareOrdinal(pair.From, pair.To) < 0))
            .OrderByDescending(pair => pair.Forth + pair.Back)
            .Take(count)];
    }
}
