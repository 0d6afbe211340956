using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>A polyline in its own plane, with its arcs and its widths.</summary>
internal sealed class DxfPolyline
{
    // In radians. A slighter bend lies on an arc, and a sharper one would have a mitre many times its width.
    private const double Smooth = 0.1;
    private const double Sharpest = 2.6;

    private readonly bool _isClosed;
    private readonly List<(Stroke Line, double StartWidth, double EndWidth)> _legs = [];

    /// <param name="vertices">Each may have a bulge and two widths for the leg that follows it.</param>
    /// <param name="isClosed">Whether a leg leads back to the first.</param>
    /// <param name="startWidth">For a vertex that has none of its own.</param>
    /// <param name="endWidth">Likewise.</param>
    public DxfPolyline(List<DxfRecord> vertices, bool isClosed, double startWidth = 0, double endWidth = 0)
    {
        _isClosed = isClosed;
        foreach ((DxfRecord vertex, DxfRecord next) in vertices.Zip(vertices.Skip(1).Concat(vertices.Take(isClosed ? 1 : 0))))
        {
            Stroke[] chords = [.. Stroke.Of(Curves.Bulged(vertex.At(10), next.At(10), vertex.Number(42)))];
            (double first, double last) = (vertex.Number(40), vertex.Number(41, vertex.Number(40)));
            (first, last) = first > 0 || last > 0 ? (first, last) : (startWidth, endWidth);
            double growth = (last - first) / chords.Length;
            _legs.AddRange(chords.Select((chord, i) => (chord, first + i * growth, first + (i + 1) * growth)));
        }
    }

    public Point[] Points =>
        [.. _legs.Select(leg => leg.Line.From), .. _legs.TakeLast(_isClosed ? 0 : 1).Select(leg => leg.Line.To)];

    /// <summary>Four corners for each leg that has a width.</summary>
    public Point[][] Band => [.. Enumerable.Range(0, _legs.Count).Where(i => _legs[i].StartWidth + _legs[i].EndWidth > 0)
        .Select(Piece)];

    // Both legs at a bend work out its corners from the same figures, so that no crack opens between their pieces.
    private static Point Beside(Stroke? before, Stroke? after, Stroke own, double offset)
    {
        if (before is not { } first || after is not { } second || Math.Abs(first.TurnTo(second)) > Sharpest)
        {
            return own.At(after == own ? 0 : own.Length, offset);
        }

        double half = first.TurnTo(second) / 2;
        double reach = Math.Abs(2 * half) < Smooth ? offset : offset / Math.Cos(half);
        return second.At(reach * Math.Sin(half), reach * Math.Cos(half));
    }

    private Point[] Piece(int i)
    {
        (Stroke line, double start, double end) = _legs[i];
        bool loops = _isClosed || _legs[^1].Line.To == _legs[0].Line.From;
        Stroke? before = i > 0 ? _legs[i - 1].Line : loops ? _legs[^1].Line : null;
        Stroke? after = i + 1 < _legs.Count ? _legs[i + 1].Line : loops ? _legs[0].Line : null;
        return
        [
            Beside(before, line, line, -start / 2), Beside(line, after, line, -end / 2),
            Beside(line, after, line, end / 2), Beside(before, line, line, start / 2),
        ];
    }
}
