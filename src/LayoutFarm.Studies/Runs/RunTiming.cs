namespace LayoutFarm.Studies.Runs;

/// <summary>The part of a run that differs from one time to the next.</summary>
internal sealed record RunTiming(string Node, DateTimeOffset Started, double Seconds);
