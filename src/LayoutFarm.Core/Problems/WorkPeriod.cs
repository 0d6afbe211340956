namespace LayoutFarm;

/// <summary>The span of time that amounts, costs and the horizon are counted in.</summary>
/// <param name="Name">What reports call it, such as year.</param>
/// <param name="Hours">The hours that are worked in it. The size of a fleet and its waits need them.</param>
public sealed record WorkPeriod(string? Name, double? Hours);
