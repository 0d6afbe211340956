namespace LayoutFarm.Formats.Cad;

/// <summary>What entities refer to: layers, blocks, and the objects that have handles.</summary>
internal sealed class DxfTables
{
    private const int Frozen = 1;

    private readonly Dictionary<string, DxfRecord> _byHandle = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, DxfRecord> _blockRecords = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Each block's own record, with its entities as its parts.</summary>
    public Dictionary<string, DxfRecord> Blocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The layers that are not shown, each with whether it is frozen.</summary>
    public Dictionary<string, bool> Hidden { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Takes any record that is no entity.</summary>
    public void Add(DxfRecord record)
    {
        if (record.Type == "LAYER" && (record.HasFlag(70, Frozen) || record.Number(62) < 0))
        {
            Hidden[DxfText.Plain(record.Text(2) ?? "")] = record.HasFlag(70, Frozen);
        }

        if (record.Type == "BLOCK_RECORD")
        {
            _blockRecords[record.Text(2)?.Trim() ?? ""] = record;
        }

        if (record.Type is "BLOCK_RECORD" or "DICTIONARY" or "SPATIAL_FILTER" or "XRECORD" && record.Text(5) is { } handle)
        {
            _byHandle[handle.Trim()] = record;
        }
    }

    /// <summary>A dynamic block that was changed is saved under a made-up name, and points to the one that users know.</summary>
    public string KnownName(string block) => DxfText.Plain(
        Find(_blockRecords.GetValueOrDefault(block)?.Split(1001).Find(data => data.Text(1001)?.Trim() == "AcDbBlockRepBTag")
            ?.Text(1005))?.Text(2) ?? block);

    /// <summary>What a record's extension dictionary has under a path of keys.</summary>
    public DxfRecord? Attached(DxfRecord owner, params string[] keys) => keys.Aggregate(Find(owner.Text(360)), Entry);

    private DxfRecord? Entry(DxfRecord? dictionary, string key) =>
        dictionary?.Split(3).Find(entry => entry.Text(3)?.Trim() == key) is { } found
            ? Find(found.Text(360) ?? found.Text(350))
            : null;

    private DxfRecord? Find(string? handle) => handle is null ? null : _byHandle.GetValueOrDefault(handle.Trim());
}
