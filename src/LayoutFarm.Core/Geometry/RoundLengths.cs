namespace LayoutFarm.Geometry;

/// <summary>Rounds lengths to whole steps. With a step of zero it leaves them as they are.</summary>
internal readonly record struct RoundLengths(double Step)
{
    // In steps. A length that arithmetic has left this near a whole number of them is that number.
    private const double Noise = 1e-7;

    // With more, a double has no digits left to tidy, and a decimal could overflow.
    private const double MostSteps = 1e13;

    public double Up(double length) => Step == 0 ? length : Math.Ceiling(length / Step - Noise) * Step;

    public double Down(double length) => Step == 0 ? length : Math.Floor(length / Step + Noise) * Step;

    public double Nearest(double length) => Step == 0 ? length : Math.Round(length / Step) * Step;

    public bool IsWhole(double length) => Up(length) == Down(length);

    /// <summary>A length of whole steps as one would type it: 0.3, and not 0.30000000000000004.</summary>
    public double Typed(double length) =>
        Step > 0 && Math.Round(length / Step) is var steps and > -MostSteps and < MostSteps
        && Math.Abs(length / Step - steps) < Noise
        ? (double)((decimal)steps * (decimal)Step)
        : length;

    public Rectangle Typed(Rectangle box) => new(Typed(box.X), Typed(box.Y), Typed(box.Width), Typed(box.Height));
}
