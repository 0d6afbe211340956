namespace LayoutFarm.Statistics.Descriptive;

internal readonly record struct Interval(double Low, double High)
{
    public static Interval Around(double centre, double margin) => new(centre - margin, centre + margin);
}
