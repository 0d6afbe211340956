using System.Runtime.InteropServices;
using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Problems;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Aisles;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Risk;
using LayoutFarm.Search.Published.IslandGa;
using LayoutFarm.Search.Transforms.Periods;

namespace LayoutFarm.Search;

/// <summary>
/// The best layouts in a checkpoint of version 1 or 2, which has only the islands' own states, when the search that wrote them is
/// gone. Those searches nested in many ways, but all kept their layouts in a few forms. So a state is searched for these, and the
/// evaluator judges whatever is found.
/// </summary>
internal static class EarlierCheckpoint
{
    /// <param name="task">The run's.</param>
    /// <param name="revision">The one that it ran under.</param>
    /// <param name="epoch">The checkpoint's.</param>
    /// <param name="states">One for each island.</param>
    public static IslandOutcome[] Outcomes(SearchTask task, int revision, int epoch, IReadOnlyList<byte[]> states)
    {
        // The methods that weigh risk are auto and anneal. For island-ga, only the layout that stays put has changed.
        IReadOnlyList<Setting> settings = task.Method.Settings;
        return settings.Contains(RiskObjective.Lambda) ? [.. states.Select(Read)]
            : settings.Contains(IslandGaMethod.PopulationSize) && revision >= Revisions.IslandGaRelayout
                ? RingSegment.Restore(task, epoch, states).Outcomes()
            : [];

        IslandOutcome Read(byte[] state, int index)
        {
            var runner = new IslandRunner(index, new Finder(task), new BudgetMeter(task.Budget, index, states.Count, 1), new(0));
            runner.KeepIn(Archive.Reading(state));
            return runner.Outcome();
        }
    }

    private static IEnumerable<int> Places(byte[] state, byte[] mark)
    {
        for (int from = 0; state.AsSpan(from).IndexOf(mark) is >= 0 and var found; from += found + 1)
        {
            yield return from + found;
        }
    }

    private static int[] Numbers(byte[] state, int from, int count) => from < 0 || from + sizeof(int) * count > state.Length
        ? []
        : [.. MemoryMarshal.Cast<byte, int>(state.AsSpan(from, sizeof(int) * count))];

    // As LayoutCodec writes them, which begins with their kind, their count and the first id.
    private static IEnumerable<Layout> Encoded(Problem problem, byte[] state) =>
        from kind in problem.Uses(Features.Locations)
            ? [LayoutEncoding.Assignment]
            : (LayoutEncoding[])[LayoutEncoding.Rectangles, LayoutEncoding.RectanglesWithDoors]
        from place in Places(state, Bytes.Write(writer =>
        {
            writer.Write((byte)kind);
            writer.Write(problem.Departments.Count);
            writer.Write(kind == LayoutEncoding.Assignment ? [] : Bytes.Write(own => own.Write(problem.Departments[0].Id)));
        }))
        where place + sizeof(int) * (1 + problem.Departments.Count) < state.Length
        select LayoutCodec.Decode(state[place..]);

    // The cheapest arrangements along aisles. Each follows a flag, and has its count of departments before and after its aisles.
    private static IEnumerable<Layout> Arranged(AisleModel model, byte[] state)
    {
        const int BytesPerAisle = 61;
        const int MostRouted = 3;
        int count = model.Count;
        return Places(state, [1, .. BitConverter.GetBytes(count)])
            .Select(place => (Start: place + 1, Aisles: place + 1 + sizeof(int) + count))
            .Where(at => Numbers(state, at.Aisles, 1) is [> 0 and < Limits.Departments and int aisles]
                && !state.AsSpan(at.Aisles - count, count).ContainsAnyExcept((byte)0, (byte)1)
                && Numbers(state, at.Aisles + sizeof(int) + BytesPerAisle * aisles, 1).SequenceEqual([count]))
            .Select(at => SavedArrangement.Blank.KeptIn(Archive.Reading(state[at.Start..])))
            .Where(saved => model.IsSound(saved.Fault) && !saved.Stays.Zip(model.Homes).Contains((true, null)))
            .OrderBy(saved => saved.Cost)
            .Take(MostRouted)
            .Select(saved => FinishedLayout.Of(saved.LoadInto(new(model))).Layout);
    }

    // A tabu search ends its state with its best places and their cost.
    private static IEnumerable<Layout> Assigned(Problem problem, byte[] state) =>
        from locations in PoolStage.Takes(problem) ? [new LocationSet(problem)] : Array.Empty<LocationSet>()
        let places = Numbers(state, state.Length - sizeof(double) - sizeof(int) * locations.Count, locations.Count)
        where places.Order().SequenceEqual(Enumerable.Range(0, locations.Count))
        select locations.Layout(places);

    // A chain holds whole trees, which show by their departments' areas. A population holds prefix codes, after their length.
    private static IEnumerable<Layout> Sliced(Problem problem, byte[] state)
    {
        var model = new SlicingModel(problem);
        var tree = new SlicingTree(model);
        byte[] areas = [.. MemoryMarshal.AsBytes(model.Areas.AsSpan(0, model.Departments))];
        foreach (int place in Places(state, areas).Where(place => Numbers(state, place, tree.Top + 1) is [.., int.MaxValue]))
        {
            state.AsSpan(place - tree.BytesBeforeAreas, tree.State.Length).CopyTo(tree.State);
            yield return new SlicingLayout(model).Of(tree);
        }

        int length = tree.Nodes + model.Fillers;
        foreach (int place in Places(state, BitConverter.GetBytes(length)))
        {
            if (Numbers(state, place + sizeof(int), length) is var code && PrefixCode.IsWhole(model, code))
            {
                PrefixCode.Build(tree, code);
                yield return new SlicingLayout(model).Of(tree);
            }
        }
    }

    private sealed class Finder(SearchTask task) : IIsland
    {
        private readonly Plant _plant = Plant.Of(task, AutoMethod.WeightingOf(task));
        private Incumbent? _best;

        public bool Finished => true;

        public double BestObjective => _best!.Objective;

        public byte[] RunEpoch(byte[] migrants) => throw new NotSupportedException();

        public Layout BestLayout() => _best!.Layout ?? _plant.Heap();

        public IReadOnlyList<Response> Responses() => _best!.IsFeasible ? _plant.Weighting!.Responses(BestLayout()) : [];

        public void KeepIn(Archive archive) => archive.Keep(_ => throw new NotSupportedException(), Find);

        private void Find(BinaryReader reader)
        {
            Problem problem = task.Problem;
            Problem floor = problem.EachPeriod().First() with { Current = [] };
            byte[] state = reader.ReadBytes((int)(reader.BaseStream.Length - reader.BaseStream.Position));
            Layout[] found = [.. Encoded(floor, state).Concat(Assigned(floor, state)).Concat(Sliced(floor, state))
                .Concat(Arranged(AisleModel.Of(problem.Periods.Count > 0 ? Plant.Of(floor) : _plant), state))
                .Where(layout => layout.Mismatch(floor) is null)];
            if (problem.Periods.Count > 0)
            {
                var pool = new LayoutPool(_plant);
                pool.Add(found.Cast<RectangleLayout>());
                found = pool.Best is { } plan ? [plan] : [];
            }

            _best = Incumbent.From(_plant, StayPut.Find(problem));
            Array.ForEach(found, layout => _best.Consider(layout));
        }
    }
}
