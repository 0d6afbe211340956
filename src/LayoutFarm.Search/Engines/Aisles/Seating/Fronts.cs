using System.Runtime.CompilerServices;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>
/// How one end of trips joins one aisle. Several doors on an aisle are as good as one between them, for any trip that leads past
/// them. Without aisles, the two lengths are the centre's x and y.
/// </summary>
internal struct Front
{
    public int Aisle;

    /// <summary>The trip to a place far down the aisle, plus that place's position.</summary>
    public float Down;

    /// <summary>The trip to a place far up the aisle, less that place's position.</summary>
    public float Up;

    /// <summary>The nearest junction on each side, and the trip to it.</summary>
    public int Low;
    public int High;
    public float ToLow;
    public float ToHigh;

    /// <summary>Its place along the aisle.</summary>
    public readonly float Along => (Down - Up) / 2;

    /// <summary>The trip to a place on the aisle.</summary>
    public readonly float To(float along) => float.MaxNative(Down - along, Up + along);
}

/// <summary>The fronts of one end of trips. Any beyond the first few are left to the exact routing.</summary>
internal struct Fronts
{
    private const int Capacity = 3;

    public Items All;
    public int Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int aisle, float down, float up)
    {
        for (int k = 0; k < Count; k++)
        {
            ref Front same = ref All[k];
            if (same.Aisle == aisle)
            {
                (same.Down, same.Up) = (float.MinNative(same.Down, down), float.MinNative(same.Up, up));
                return;
            }
        }

        if (Count < Capacity)
        {
            ref Front added = ref All[Count++];
            (added.Aisle, added.Down, added.Up) = (aisle, down, up);
        }
    }

    [InlineArray(Capacity)]
    public struct Items
    {
        private Front _first;
    }
}
