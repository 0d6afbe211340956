namespace LayoutFarm.Search.Islands;

/// <summary>An island's best objective once it had spent so many evaluations of its own.</summary>
internal readonly record struct TracePoint(long Evaluations, double Objective);
