namespace LayoutFarm.Farm.Storage;

/// <summary>The numbers of the rows that a writer should have. Nothing else would show that its last rows are gone.</summary>
internal sealed record Extent(string Writer, long First, long Last)
{
    public static Verbatim Columns { get; } = new("persistence_id, first_number, last_number, checksum");

    public long Count => Last - First + 1;

    public long Checksum => new Row(Writer, First, "extent", BitConverter.GetBytes(Last), null).Sum();

    /// <summary>From the values of <see cref="Columns"/>; null if they are damaged.</summary>
    public static Extent? Of(object?[] values) =>
        values is [string writer, long first, long last, long checksum]
        && new Extent(writer, first, last) is var extent && extent.Checksum == checksum
            ? extent
            : null;
}
