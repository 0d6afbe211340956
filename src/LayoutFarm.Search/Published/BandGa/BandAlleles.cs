using LayoutFarm.Constraints;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Published.SpaceFilling;
using LayoutFarm.Text;

namespace LayoutFarm.Search.Published.BandGa;

/// <summary>The values that the site, direction and band segments of a <see cref="BandGaMethod"/> chromosome can take.</summary>
internal sealed class BandAlleles
{
    // Every curve that the search meets stays in memory.
    private const long MostCurveCells = 8_000_000;

    private readonly int _fixedBand;

    public BandAlleles(Problem problem, MethodSettings settings)
    {
        CellGrid grid = CellAllocation.GridOf(problem, settings);
        Sites = settings.Get(BandGaMethod.Sites, [problem.Site]);
        Grids = [.. Sites.Select(site => (Cells(site.Width / grid.CellWidth), Cells(site.Height / grid.CellHeight)))];
        Allocation = new CellAllocation(problem, grid, Grids.Min(size => (long)size.Columns * size.Rows));
        Directions = settings.Changed.ContainsKey(BandGaMethod.Direction.Name)
            ? [settings.Get(BandGaMethod.Direction, default)]
            : Enum.GetValues<SweepDirection>();
        _fixedBand = settings.Get(BandGaMethod.BandWidth, 0);
        Bands = _fixedBand > 0 ? 1 : Grids.Max(size => Math.Max(size.Columns, size.Rows));

        static int Cells(double length) => (int)Math.Max(1, Math.Floor(length + 0.5));
    }

    public CellAllocation Allocation { get; }

    public Site[] Sites { get; }

    public (int Columns, int Rows)[] Grids { get; }

    public SweepDirection[] Directions { get; }

    public int Bands { get; }

    public int Curves => Sites.Length * Directions.Length * Bands;

    /// <summary>Why the choices cannot be searched, as a clause; null when they can.</summary>
    public string? Fault
    {
        get
        {
            Site plot = Allocation.Problem.Site;
            return Sites.FirstOrDefault(site => site.Width > plot.Width || site.Height > plot.Height) is { } large
                ? $"the candidate site {large.InWords} does not fit on the problem's {plot.InWords}; "
                    + "enlarge the problem's site to "
                    + Figure.Size(Sites.Max(site => site.Width), Sites.Max(site => site.Height))
                : Sites.Where((_, i) => Grids[i].Columns * Grids[i].Rows < Allocation.Total).FirstOrDefault() is { } small
                    ? $"the candidate site {small.InWords} has fewer cells than the departments need"
                : (long)Curves * Allocation.Total > MostCurveCells
                    ? "the grid is too fine to search every band width; raise cellSize or set bandWidth"
                : null;
        }
    }

    /// <summary>How many bands differ on this site in this direction. All wider ones are the whole site.</summary>
    public int DistinctBands(int site, int direction) =>
        Math.Min(Bands, Directions[direction] == SweepDirection.Horizontal ? Grids[site].Rows : Grids[site].Columns);

    public Curve Curve(int site, int direction, int band) => new(
        Allocation, SweepCurve.Through(
            Grids[site].Columns, Grids[site].Rows, _fixedBand > 0 ? _fixedBand : band + 1, Directions[direction]));
}
