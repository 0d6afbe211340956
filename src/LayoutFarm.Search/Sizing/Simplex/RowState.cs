namespace LayoutFarm.Search.Sizing.Simplex;

/// <summary>What changes about a <see cref="Row"/> while a programme is solved.</summary>
internal struct RowState
{
    public double Bound;

    /// <summary>The row's dual value.</summary>
    public double Price;

    /// <summary>Its place in the basis, or −1.</summary>
    public int Place;

    /// <summary>Whether it is on its way out of the programme.</summary>
    public bool Released;

    /// <summary>Whether the row could be dropped without changing the solution.</summary>
    public readonly bool Idle => Place < 0 && Price == 0;
}
