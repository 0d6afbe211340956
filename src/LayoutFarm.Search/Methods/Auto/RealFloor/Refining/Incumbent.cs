using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor.Refining;

/// <summary>The best feasible layout so far, or until there is one, the attempt with the least overlap.</summary>
internal sealed class Incumbent(FloorModel floor)
{
    private double _overlap = double.PositiveInfinity;

    public FloorModel Floor => floor;

    /// <summary>In the problem's order; null until something is offered.</summary>
    public RectangleLayout? Layout { get; private set; }

    /// <summary>Infinity until a layout is feasible.</summary>
    public double Objective { get; private set; } = double.PositiveInfinity;

    /// <summary>
    /// Takes a sized layout, in the problem's order, if it is better. An overlap of zero vouches that it is feasible.
    /// </summary>
    public void Offer(RectangleLayout layout, double overlap)
    {
        double objective = overlap == 0 ? floor.Objective(layout) : double.PositiveInfinity;
        if (objective < Objective || overlap < _overlap)
        {
            Layout = layout;
            Objective = objective;
            _overlap = overlap;
        }
    }

    /// <summary>Takes a layout from elsewhere if it is feasible and better.</summary>
    public void Consider(RectangleLayout layout)
    {
        if (!layout.Violations(floor.Problem).Any())
        {
            Dictionary<string, int> index = floor.Problem.IndexById();
            Offer(new RectangleLayout(layout.Departments.OrderBy(placed => index[placed.Id])), overlap: 0);
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteValues<double>([Objective, _overlap]);
        writer.WriteArray<byte>(Layout is null ? [] : LayoutCodec.Encode(Layout));
    }

    public void Restore(BinaryReader reader)
    {
        Objective = reader.ReadDouble();
        _overlap = reader.ReadDouble();
        Layout = reader.ReadArray<byte>() is { Length: > 0 } bytes ? (RectangleLayout)LayoutCodec.Decode(bytes) : null;
    }
}
