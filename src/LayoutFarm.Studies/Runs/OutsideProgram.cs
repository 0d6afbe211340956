using System.Security.Cryptography;
using LayoutFarm.Binary;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Studies.Runs;

/// <summary>
/// A method that is a program of the user's, with the files that it needs. This only describes it: a worker that allows programs
/// starts it, and it has no islands.
/// </summary>
/// <param name="name">What the study calls it.</param>
/// <param name="command">The program and its arguments.</param>
/// <param name="files">By their paths within its folder.</param>
/// <param name="defaults">Its settings. Each is a long, a double, a bool, a string or a double[].</param>
/// <param name="timeout">Null for the usual one.</param>
internal sealed class OutsideProgram(
    string name, IReadOnlyList<string> command, IReadOnlyDictionary<string, byte[]> files,
    IReadOnlyDictionary<string, object> defaults, TimeSpan? timeout)
    : ISearchMethod
{
    /// <summary>Of what every program is given, and of how it is scored. <see cref="Identity"/> covers its own code.</summary>
    public const int LatestRevision = 2;

    /// <summary>The <see cref="Digest"/> of no program.</summary>
    public const string NoDigest = "";

    private const long DefaultEvaluations = 100_000;

    // Beyond any time budget. It only has to catch a program that hangs.
    private static readonly TimeSpan UsualTimeout = TimeSpan.FromMinutes(10);

    public string Name => name;

    public string Summary => "A program of the study's own.";

    public int Revision => LatestRevision;

    public IReadOnlyList<Setting> Settings { get; } = [.. defaults.Select(one => new DeclaredSetting(one.Key, one.Value))];

    public IReadOnlyList<string> Command => command;

    public IReadOnlyDictionary<string, byte[]> Files => files;

    /// <summary>Whether the study states a budget. A default one is only a suggestion to the program.</summary>
    public bool IsHeldToBudget { get; init; }

    /// <summary>The digests of its files that do not travel, by their full paths, as whoever sent the study found them.</summary>
    public IReadOnlyDictionary<string, string> Outside { get; init; } = new Dictionary<string, string>();

    /// <summary>What a worker receives.</summary>
    public byte[] Packed => field ??= Bytes.Write(writer =>
    {
        writer.Write(timeout?.Ticks ?? 0);
        WriteIdentity(writer);
    });

    /// <summary>Names <see cref="Packed"/>.</summary>
    public string Digest => field ??= Convert.ToHexStringLower(SHA256.HashData(Packed));

    /// <summary>Covers all that decides its results, but for the time-out. That concerns only runs which it cut off.</summary>
    public byte[] Identity => field ??= SHA256.HashData(Packed.AsSpan(sizeof(long)));

    /// <summary>Whether a path with forward slashes names a file below a folder, on any system.</summary>
    public static bool StaysInFolder(string path) =>
        path.Split('/').All(part => part.Trim('.', ' ') != "" && !part.Any(letter => letter is ':' or '\\' or < ' '));

    public static OutsideProgram Unpack(byte[] packed)
    {
        using BinaryReader reader = Bytes.Reader(packed);
        TimeSpan? timeout = reader.ReadInt64() is > 0 and var ticks ? TimeSpan.FromTicks(ticks) : null;
        return new(
            reader.ReadString(),
            Many(reader.ReadString),
            Many(() => (reader.ReadString(), reader.ReadArray<byte>())).ToDictionary(),
            Many(() => (reader.ReadString(), ReadValue(reader))).ToDictionary(),
            timeout)
        {
            IsHeldToBudget = reader.ReadBoolean(),
            Outside = Many(() => (reader.ReadString(), reader.ReadString())).ToDictionary(),
        };

        T[] Many<T>(Func<T> read) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];
    }

    public TimeSpan Timeout(Budget budget) => timeout ?? UsualTimeout + (budget.TimeLimit ?? TimeSpan.Zero);

    public string? Objection(Problem problem, MethodSettings settings) => null;

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => Budget.Evaluations(DefaultEvaluations);

    public int IslandCount(Problem problem, MethodSettings settings) => 1;

    public IslandFactory Prepare(SearchTask task) =>
        throw new InvalidOperationException($"{name} is a program, and has no islands.");

    private static object ReadValue(BinaryReader reader) => (TypeCode)reader.ReadByte() switch
    {
        TypeCode.Int64 => reader.ReadInt64(),
        TypeCode.Double => reader.ReadDouble(),
        TypeCode.Boolean => reader.ReadBoolean(),
        TypeCode.String => reader.ReadString(),
        _ => reader.ReadArray<double>(),
    };

    private static void WriteValue(BinaryWriter writer, object value)
    {
        writer.Write((byte)Convert.GetTypeCode(value));
        switch (value)
        {
            case long whole:
                writer.Write(whole);
                break;
            case double number:
                writer.Write(number);
                break;
            case bool truth:
                writer.Write(truth);
                break;
            case string text:
                writer.Write(text);
                break;
            default:
                writer.WriteArray<double>((double[])value);
                break;
        }
    }

    private void WriteIdentity(BinaryWriter writer)
    {
        writer.Write(name);
        writer.Write(command.Count);
        foreach (string word in command)
        {
            writer.Write(word);
        }

        writer.Write(files.Count);
        foreach ((string path, byte[] content) in files.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            writer.Write(path);
            writer.WriteArray<byte>(content);
        }

        writer.Write(defaults.Count);
        foreach ((string setting, object value) in defaults.OrderBy(one => one.Key, StringComparer.Ordinal))
        {
            writer.Write(setting);
            WriteValue(writer, value);
        }

        writer.Write(IsHeldToBudget);
        writer.Write(Outside.Count);
        foreach ((string path, string digest) in Outside.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            writer.Write(path);
            writer.Write(digest);
        }
    }
}
