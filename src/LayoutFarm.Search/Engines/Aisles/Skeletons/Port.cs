using System.Runtime.CompilerServices;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>Where the trips of a department join an aisle, with the junction on each side of that place.</summary>
/// <param name="Aisle">The aisle's position in its skeleton.</param>
/// <param name="Use">Which way material may pass.</param>
/// <param name="Along">The place on the aisle.</param>
/// <param name="Inside">The way from there to the centre of the department.</param>
/// <param name="Low">The nearest junction below.</param>
/// <param name="High">The nearest junction above.</param>
/// <param name="ToLow">The way to the first.</param>
/// <param name="ToHigh">The way to the second.</param>
internal readonly record struct Port(
    int Aisle, DoorUse Use, double Along, double Inside, int Low, int High, double ToLow, double ToHigh);

/// <summary>The ports of one department. Any beyond the first few are left to the exact routing.</summary>
internal struct Ports
{
    private const int Capacity = 3;

    private Items _items;

    public int Count { get; private set; }

    public readonly Port this[int index] => _items[index];

    public void Clear() => Count = 0;

    public void Add(in Port port)
    {
        if (Count < Capacity)
        {
            _items[Count++] = port;
        }
    }

    [InlineArray(Capacity)]
    private struct Items
    {
        private Port _first;
    }
}
