using LayoutFarm.Formats.Drawing;
using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Export;

/// <summary>A department's name above its size. In a tall, narrow one they stand upright, to be larger.</summary>
internal sealed class DxfCaption
{
    // A generous width for a letter, and the room that both lines take, as multiples of the height of the name.
    private const double LetterWidth = 0.95;
    private const double Lines = 3.2;

    private readonly string _name;
    private readonly string _size;
    private readonly double _letters;
    private readonly double _height;
    private readonly bool _upright;

    public DxfCaption(DrawnDepartment drawn, double tallest)
    {
        Rectangle box = drawn.Outline.Inner;
        Centre = drawn.Room.Centre;
        _name = drawn.Title;
        _size = drawn.Outline.IsRectangle ? Figure.Size(box.Width, box.Height) : $"area {Figure.Of(drawn.Outline.Area)}";
        _letters = LetterWidth * Math.Max(_name.Length, 0.7 * _size.Length) + 1;
        double flat = Fit(drawn.Room.Width, drawn.Room.Height), upright = Fit(drawn.Room.Height, drawn.Room.Width);
        _upright = upright > 1.3 * flat;
        _height = _upright ? upright : flat;

        double Fit(double along, double across) => Math.Min(tallest, Math.Min(along / _letters, across / Lines));
    }

    public Point Centre { get; }

    public void Draw(DxfWriter dxf, DxfLayer labels, DxfLayer dimensions)
    {
        double angle = _upright ? 90 : 0;
        dxf.Text(labels, Above(0.65 * _height), _height, angle, _name);
        dxf.Text(dimensions, Above(-0.8 * _height), 0.7 * _height, angle, _size);

        Point Above(double offset) => _upright ? new(Centre.X - offset, Centre.Y) : new(Centre.X, Centre.Y + offset);
    }

    /// <summary>The share of the way from the centre to another point that lies under the text.</summary>
    public double Covers(Point other)
    {
        double dx = Math.Abs(other.X - Centre.X);
        double dy = Math.Abs(other.Y - Centre.Y);
        (double along, double across) = _upright ? (dy, dx) : (dx, dy);
        return _height / 2 * Math.Min(_letters / along, Lines / across);
    }
}
