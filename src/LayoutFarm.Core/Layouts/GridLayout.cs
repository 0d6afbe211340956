using LayoutFarm.Binary;
using LayoutFarm.Checks;
using LayoutFarm.Constraints;
using LayoutFarm.Errors;
using LayoutFarm.Geometry;
using LayoutFarm.Layouts;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>
/// A layout that gives each department a connected set of cells. Departments need not be rectangles, so their shape
/// limits do not apply.
/// </summary>
/// <param name="cells">The rows from the top, with a department's id or null in each cell.</param>
/// <param name="cellSize">The side of a cell. Cells stretch a little where that does not divide the site.</param>
public sealed class GridLayout(IEnumerable<IEnumerable<string?>> cells, double cellSize = 1) : Layout
{
    /// <summary>The rows from the top, with a department's id or null in each cell.</summary>
    public IReadOnlyList<IReadOnlyList<string?>> Cells { get; } = [.. cells.Select(row => row.ToArray())];

    /// <summary>The side of a cell.</summary>
    public double CellSize => cellSize;

    internal static GridLayout Decode(BinaryReader reader)
    {
        double size = reader.ReadDouble();
        int rows = reader.ReadInt32();
        int columns = reader.ReadInt32();
        string?[] ids = [null, .. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadString())];
        List<string?> cells = [];
        while (cells.Count < rows * columns)
        {
            cells.AddRange(Enumerable.Repeat(ids[reader.Read7BitEncodedInt()], reader.Read7BitEncodedInt()));
        }

        return new GridLayout(cells.Chunk(columns), size);
    }

    internal override void Encode(BinaryWriter writer)
    {
        string?[] flat = [.. Cells.SelectMany(row => row)];
        string[] ids = [.. flat.OfType<string>().Distinct()];
        writer.Write((byte)LayoutEncoding.Grid);
        writer.Write(cellSize);
        writer.WriteValues<int>([Cells.Count, Cells[0].Count, ids.Length]);
        foreach (string id in ids)
        {
            writer.Write(id);
        }

        // Runs of equal cells keep a fine grid within one message of the farm.
        for (int start = 0, end = 1; end <= flat.Length; end++)
        {
            if (end == flat.Length || flat[end] != flat[start])
            {
                writer.Write7BitEncodedInt(Array.IndexOf(ids, flat[start]) + 1);
                writer.Write7BitEncodedInt(end - start);
                start = end;
            }
        }
    }

    internal CellGrid Grid(Problem problem) => new(problem.Site, cellSize);

    /// <summary>Each department's cells in the problem's order, by column and by row from the bottom.</summary>
    internal HashSet<(int X, int Y)>[] Regions(Problem problem)
    {
        ILookup<string?, (int, int)> byId = Cells
            .SelectMany((row, fromTop) => row.Select((id, x) => (Id: id, Cell: (x, Cells.Count - 1 - fromTop))))
            .ToLookup(entry => entry.Id, entry => entry.Cell);
        return [.. problem.Departments.Select(department => byId[department.Id].ToHashSet())];
    }

    internal override ProblemFault? Mismatch(Problem problem)
    {
        Dictionary<string, int> index = problem.IndexById();
        HashSet<string?> placed = [.. Cells.SelectMany(row => row)];
        return problem.LocationDistances is not null
            ? new("cells", "the problem has locationDistances, so its layouts are assignments, not grids.")
            : problem.Unsupported(~(Features.Travel | Features.PlacingRules)) is { } lack
                ? new("cells", $"a grid cannot be checked against this problem: {lack}. Give a rectangle for each department.")
            : !(cellSize > 0 && double.IsFinite(cellSize)) ? new("cellSize", "must be a number above 0.")
            : ValueCheck.AtMost(Limits.GridCells, "cells", Cells.Sum(row => row.Count))
            ?? ValueCheck.First("cells", Cells, row => row.Count != Cells[0].Count
                ? new("", $"this row has {Figure.Count(row.Count, "cell")}, but the first has {Cells[0].Count}.")
                : row.FirstOrDefault(id => id is not null && !index.ContainsKey(id)) is { } unknown
                    ? new("", Suggestion.Unknown(unknown, "a department", index.Keys))
                : null)
            ?? (problem.Departments.FirstOrDefault(department => !placed.Contains(department.Id)) is { } missing
                ? new("cells", $"\"{missing.Id}\" has no cell. A layout places every department of its problem.")
                : null);
    }

    internal override IEnumerable<Violation> Violations(Problem problem) =>
        GridRules.Violations(problem, Grid(problem), Regions(problem), columns: Cells[0].Count, rows: Cells.Count);

    internal override IEnumerable<(string Name, double Value)> Figures(Problem problem, double cost) =>
        GridFigures.Of(problem, Grid(problem), Regions(problem), cost);

    internal override Point[] Centres(Problem problem)
    {
        CellGrid grid = Grid(problem);
        return [.. Regions(problem).Select(region => new Point(
            (region.Average(cell => cell.X) + 0.5) * grid.CellWidth, (region.Average(cell => cell.Y) + 0.5) * grid.CellHeight))];
    }

    internal override Outline[] Outlines(Problem problem)
    {
        CellGrid grid = Grid(problem);
        return [.. Regions(problem).Select(region => Outline.OfCells(region, grid.CellWidth, grid.CellHeight))];
    }
}
