using System.Buffers.Binary;
using System.Numerics;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace LayoutFarm.Farm.Maintenance;

/// <summary>
/// Reads the rows of an SQLite file page by page, after sqlite.org/fileformat.html. SQLite itself finds them through its header
/// and its trees, so one bad page near a root hides them all. Which table a row belongs to shows only from its values.
/// </summary>
internal sealed class SqlitePages : IDisposable
{
    private const int UsualPageBytes = 4096;
    private const int FileHeaderBytes = 100, LeafHeaderBytes = 8, LogHeaderBytes = 32, FrameHeaderBytes = 24;
    private const byte TableLeaf = 13;

    // By serial type, up to those of blobs and text.
    private static readonly int[] ValueBytes = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0, 0, 0];

    private readonly SafeFileHandle _file;
    private readonly SafeFileHandle? _log;
    private readonly Dictionary<long, long> _logged = [];
    private readonly int _pageBytes;
    private long _pages;

    public SqlitePages(string path)
    {
        _file = Open(path);
        int stated = BinaryPrimitives.ReadUInt16BigEndian(Read(_file, 16, 2));
        _pageBytes = stated >= 512 && BitOperations.IsPow2(stated) ? stated : UsualPageBytes;
        _pages = RandomAccess.GetLength(_file) / _pageBytes;
        if (File.Exists($"{path}-wal"))
        {
            ReadLog(_log = Open($"{path}-wal"));
        }
    }

    /// <summary>Deleted rows, and earlier states of rows, may be among them.</summary>
    public IEnumerable<object?[]> Rows()
    {
        for (long number = 1; number <= _pages; number++)
        {
            byte[] page = Page(number);
            int header = number == 1 ? FileHeaderBytes : 0;
            int cells = page[header] == TableLeaf ? BinaryPrimitives.ReadUInt16BigEndian(page.AsSpan(header + 3)) : 0;
            for (int cell = 0; cell < cells; cell++)
            {
                if (TryRow(page, header + LeafHeaderBytes + 2 * cell) is { } values)
                {
                    yield return values;
                }
            }
        }
    }

    public void Dispose()
    {
        _file.Dispose();
        _log?.Dispose();
    }

    private static SafeFileHandle Open(string path) => File.OpenHandle(path, share: FileShare.ReadWrite);

    private static byte[] Read(SafeFileHandle file, long offset, int count)
    {
        byte[] bytes = new byte[count];
        RandomAccess.Read(file, bytes, offset);
        return bytes;
    }

    private static long Varint(ReadOnlySpan<byte> bytes, ref int at)
    {
        long value = 0;
        for (int length = 1; length < 9; length++)
        {
            value = value << 7 | bytes[at] & 0x7FL;
            if (bytes[at++] < 0x80)
            {
                return value;
            }
        }

        return value << 8 | bytes[at++];
    }

    private static object?[] Values(byte[] record)
    {
        List<object?> values = [];
        int at = 0;
        int header = checked((int)Varint(record, ref at));
        for (int body = header; at < header;)
        {
            long type = Varint(record, ref at);
            ReadOnlySpan<byte> bytes = record.AsSpan(body, type < 12 ? ValueBytes[type] : checked((int)((type - 12) / 2)));
            body += bytes.Length;
            values.Add(type switch
            {
                >= 1 and <= 6 => (long)new BigInteger(bytes, isBigEndian: true),
                8 or 9 => type - 8,
                >= 12 => type % 2 == 0 ? bytes.ToArray() : Encoding.UTF8.GetString(bytes),
                _ => null,
            });
        }

        return [.. values];
    }

    /// <summary>Notes the latest committed state of each page. Unlike SQLite, it reads on after a damaged frame.</summary>
    private void ReadLog(SafeFileHandle log)
    {
        byte[] salt = Read(log, 16, 8);
        List<(long Page, long Offset)> open = [];
        int frameBytes = FrameHeaderBytes + _pageBytes;
        for (long offset = LogHeaderBytes; offset + frameBytes <= RandomAccess.GetLength(log); offset += frameBytes)
        {
            ReadOnlySpan<byte> header = Read(log, offset, FrameHeaderBytes);
            if (!header[8..16].SequenceEqual(salt))
            {
                continue;
            }

            open.Add((BinaryPrimitives.ReadUInt32BigEndian(header), offset + FrameHeaderBytes));
            if (BinaryPrimitives.ReadUInt32BigEndian(header[4..]) is > 0 and var committedPages)
            {
                open.ForEach(frame => _logged[frame.Page] = frame.Offset);
                open.Clear();
                _pages = Math.Min(committedPages, RandomAccess.GetLength(_file) / _pageBytes + _logged.Count + 1);
            }
        }
    }

    private byte[] Page(long number) => _logged.TryGetValue(number, out long offset)
        ? Read(_log!, offset, _pageBytes)
        : Read(_file, (number - 1) * _pageBytes, _pageBytes);

    private object?[]? TryRow(byte[] page, int pointer)
    {
        try
        {
            return Record(page, BinaryPrimitives.ReadUInt16BigEndian(page.AsSpan(pointer))) is { } found ? Values(found) : null;
        }
        catch (Exception error) when (error is ArgumentException or IndexOutOfRangeException or OverflowException)
        {
            return null;
        }
    }

    /// <summary>The bytes of a cell, from its page and the chain of overflow pages behind it.</summary>
    private byte[]? Record(byte[] page, int at)
    {
        long length = Varint(page, ref at);
        _ = Varint(page, ref at);
        if (length < 1 || length > Math.Min(Array.MaxLength, _pages * _pageBytes))
        {
            return null;
        }

        int most = _pageBytes - 35, least = (_pageBytes - 12) * 32 / 255 - 23;
        int fitting = least + (int)((length - least) % (_pageBytes - 4));
        int local = length <= most ? (int)length : fitting <= most ? fitting : least;
        byte[] record = new byte[length];
        page.AsSpan(at, local).CopyTo(record);
        ReadOnlySpan<byte> link = page.AsSpan(at + local);
        for (int filled = local; filled < length; filled += _pageBytes - 4)
        {
            byte[] overflow = Page(BinaryPrimitives.ReadUInt32BigEndian(link));
            if (!overflow.AsSpan().ContainsAnyExcept((byte)0))
            {
                return null;
            }

            overflow.AsSpan(4, (int)Math.Min(_pageBytes - 4, length - filled)).CopyTo(record.AsSpan(filled));
            link = overflow;
        }

        return record;
    }
}
