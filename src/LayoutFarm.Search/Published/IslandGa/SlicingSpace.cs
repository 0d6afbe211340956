using LayoutFarm.Constraints;
using LayoutFarm.LifeCycle;

namespace LayoutFarm.Search.Published.IslandGa;

/// <summary>
/// The layouts that a run's chromosomes can stand for. They slice a compact floor. Where moves cost money they may instead
/// slice the floor as it is divided today, and a department stays put if its room holds its place.
/// </summary>
internal sealed class SlicingSpace
{
    private const int CurrentFloor = 1;

    private readonly CurrentSlicing? _current;

    /// <param name="problem">The problem.</param>
    /// <param name="compact">The floor of a fresh layout.</param>
    /// <param name="staying">The layout that moves nothing, in the problem's order, if there is one.</param>
    public SlicingSpace(Problem problem, SlicingFloor compact, RectangleLayout? staying)
    {
        Homes = new Rectangle?[problem.Departments.Count];
        Rectangle?[] today = Moves.Today(problem);
        MostMoveCost = problem.Departments.Where((_, i) => today[i] is not null).Sum(department => department.MoveCost.Mean);
        if (MostMoveCost > 0)
        {
            var positions = Model.Homes.Of(problem);
            double slack = Math.Max(2 * positions.Leeway, Site.Tolerance) * problem.Site.LongSide;
            Rectangle?[] places = staying is null ? positions.Places : [.. staying.Boxes(problem).Cast<Rectangle?>()];
            Homes = [.. places.Select((place, i) => today[i] is not null && Suits(problem, i, place) ? place : null)];

            // The places that staying put finds for new departments may be all that stands in the way of straight cuts.
            _current = CurrentSlicing.Of(problem, places, slack) ?? CurrentSlicing.Of(problem, positions.Places, slack);
        }

        Blocks = Math.Max(compact.Areas.Length, _current?.Blocks ?? 0);
        Floors = _current is null ? [compact] : [compact.Padded(Blocks), _current.Floor().Padded(Blocks)];
    }

    /// <summary>Each has the same number of blocks, so that any two chromosomes can be crossed.</summary>
    public SlicingFloor[] Floors { get; }

    public int Blocks { get; }

    public int Genes => SlicingChromosome.Length(Blocks, choosesFloor: Floors.Length > 1);

    /// <summary>Where each department can stay without breaking a rule; null for one that has no such place.</summary>
    public Rectangle?[] Homes { get; }

    /// <summary>What it costs to move every department.</summary>
    public double MostMoveCost { get; }

    /// <summary>Makes a chromosome today's layout. False if none can stand for it.</summary>
    public bool TryWriteCurrent(SlicingChromosome rows)
    {
        if (_current is null)
        {
            return false;
        }

        _current.WriteTo(rows);
        rows.Floor = CurrentFloor;
        return true;
    }

    private static bool Suits(Problem problem, int department, Rectangle? place) =>
        place is { } box && !RectangleRules.Violations([problem.Departments[department]], [box], problem.Site).Any();
}
