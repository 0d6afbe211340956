namespace LayoutFarm.Formats.Import.Options;

/// <summary>Whether a row counts. <c>--row LABEL=USE</c> takes these names.</summary>
internal enum RowUse
{
    Skip,
    Keep,
}
