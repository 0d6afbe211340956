namespace LayoutFarm.Search.Engines.Aisles.Needs;

/// <summary>A length for each side of something that stands at an aisle.</summary>
/// <param name="Low">At its lower end along the aisle.</param>
/// <param name="High">At its upper end.</param>
/// <param name="Front">Towards the aisle.</param>
/// <param name="Back">Away from it.</param>
internal readonly record struct Margins(double Low, double High, double Front, double Back)
{
    public double Widest => Math.Max(Math.Max(Low, High), Math.Max(Front, Back));

    public static Margins All(double length) => new(length, length, length, length);

    public Margins Max(in Margins other) => new(
        double.MaxNative(Low, other.Low), double.MaxNative(High, other.High),
        double.MaxNative(Front, other.Front), double.MaxNative(Back, other.Back));
}
