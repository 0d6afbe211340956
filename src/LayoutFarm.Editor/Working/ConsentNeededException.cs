namespace LayoutFarm.Editor.Working;

/// <summary>A command would destroy something, and waits for the planner to agree.</summary>
internal sealed class ConsentNeededException(string message) : Exception(message);
