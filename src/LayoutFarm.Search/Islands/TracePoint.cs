using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>An island's best objective after so many evaluations of its own, and any population that it had.</summary>
internal readonly record struct TracePoint(long Evaluations, double Objective, Census? Census = null);
