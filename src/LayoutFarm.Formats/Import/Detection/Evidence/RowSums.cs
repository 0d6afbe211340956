using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>The sums of some rows of a list: plain, and with each row taken as often as its count says.</summary>
/// <param name="columns">The list.</param>
/// <param name="additive">The columns that a total would sum.</param>
internal sealed class RowSums(ListColumns columns, Heading[] additive)
{
    // With so many rows, a sum of rounded figures may miss the rounded sum, and chance is no rival.
    private const int ManyRows = 4;

    private readonly Heading? _count = columns.All.FirstOrDefault(heading => heading.Counts);
    private readonly double[] _plain = new double[additive.Length];
    private readonly double[] _weighted = new double[additive.Length];

    public int Rows { get; private set; }

    public void Add(int row)
    {
        double count = _count is null ? 1 : columns.Number(_count, row) ?? 1;
        for (int i = 0; i < additive.Length; i++)
        {
            double figure = columns.Number(additive[i], row) ?? 0;
            _plain[i] += figure;
            _weighted[i] += count * figure;
        }

        Rows++;
    }

    /// <summary>Whether a row has figures, and each is the sum of its column.</summary>
    public bool Matches(int row)
    {
        double?[] figures = [.. additive.Select(heading => columns.Number(heading, row))];
        return figures.Any(figure => figure > 0)
            && figures.Index().All(one => one.Item is not { } figure || IsSum(figure, one.Index));
    }

    private bool IsSum(double figure, int column) =>
        Figures.Agree(figure, _plain[column], Rows >= ManyRows) || Figures.Agree(figure, _weighted[column], Rows >= ManyRows);
}
