namespace LayoutFarm;

/// <summary>How far material travels between the centres of two departments.</summary>
public enum Distance
{
    /// <summary>Along the axes, as in aisles.</summary>
    Rectilinear,

    /// <summary>In a straight line.</summary>
    Euclidean,
}
