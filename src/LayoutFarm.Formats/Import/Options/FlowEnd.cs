namespace LayoutFarm.Formats.Import.Options;

/// <summary>An end of a flow. <c>--chart-rows</c> takes these names.</summary>
internal enum FlowEnd
{
    From,
    To,
}
