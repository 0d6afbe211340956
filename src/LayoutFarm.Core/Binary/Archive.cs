namespace LayoutFarm.Binary;

/// <summary>
/// A state on its way to bytes, or back from them. Its owner names each part once, in a method that serves both ways, so that
/// what is read cannot differ from what was written.
/// </summary>
internal sealed class Archive
{
    private readonly BinaryWriter? _writer;
    private readonly BinaryReader? _reader;

    public Archive(BinaryWriter writer) => _writer = writer;

    public Archive(BinaryReader reader) => _reader = reader;

    public bool IsReading => _reader is not null;

    public static byte[] Write(Action<Archive> keep) => Bytes.Write(writer => keep(new(writer)));

    public static Archive Reading(byte[] bytes) => new(Bytes.Reader(bytes));

    /// <summary>Values that stay in place. Their count is not written.</summary>
    public void Keep<T>(Span<T> values)
        where T : unmanaged
    {
        _writer?.WriteValues<T>(values);
        _reader?.ReadValues(values);
    }

    public void Keep<T>(ref T value)
        where T : unmanaged => Keep(new Span<T>(ref value));

    public void Keep<T1, T2>(ref T1 first, ref T2 second)
        where T1 : unmanaged
        where T2 : unmanaged => (first, second) = (Kept(first), Kept(second));

    public void Keep<T1, T2, T3>(ref T1 first, ref T2 second, ref T3 third)
        where T1 : unmanaged
        where T2 : unmanaged
        where T3 : unmanaged => (first, second, third) = (Kept(first), Kept(second), Kept(third));

    /// <summary>A part that writes and reads itself.</summary>
    public void Keep(Action<BinaryWriter> write, Action<BinaryReader> read)
    {
        if (_reader is null)
        {
            write(_writer!);
        }
        else
        {
            read(_reader);
        }
    }

    /// <summary>Writes the value and gives it back, or gives the one that is read in its place.</summary>
    public T Kept<T>(T value)
        where T : unmanaged
    {
        Keep(ref value);
        return value;
    }

    /// <summary>Likewise for values with their count.</summary>
    public T[] Kept<T>(T[] values)
        where T : unmanaged
    {
        _writer?.WriteArray<T>(values);
        return _reader?.ReadArray<T>() ?? values;
    }

    /// <summary>Likewise for items with their count.</summary>
    /// <param name="items">What is written.</param>
    /// <param name="blank">Stands for each item that is read.</param>
    /// <param name="kept">Takes one item through this archive.</param>
    public T[] Kept<T>(IReadOnlyCollection<T> items, T blank, Func<T, T> kept) =>
        Kept(items.Count) is var count && IsReading ? [.. Enumerable.Repeat(blank, count).Select(kept)] : [.. items.Select(kept)];
}
