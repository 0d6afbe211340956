using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Farm.Configuration;

/// <summary>
/// One setting of a node. It is a flag of <c>layoutfarm node</c> and, without the hyphens, a key of its config file.
/// </summary>
internal sealed record NodeKey(string Name, string Value, string Help)
{
    public bool IsPath => Value.StartsWith("FILE", StringComparison.Ordinal);
}

/// <summary>A node's settings as text, each with the place that it came from. A later one replaces an earlier one.</summary>
internal sealed class NodeSettings
{
    private const int Version = 1;

    private readonly Dictionary<string, (string Text, string Place)> _given = [];

    public static IReadOnlyList<NodeKey> Keys { get; } =
    [
        new("role", "coordinator|worker", "What this node does."),
        new("name", "NAME", "What top and timings.csv call it. [default: machine name and process id]"),
        new("host", "HOST", "Its address as other nodes spell it. [default: 127.0.0.1; for a worker, its address toward --join]"),
        new("port", "N", "Its port for other nodes. [default: 4053; for a worker, any free one]"),
        new("bind", "ADDRESS[:PORT]", "Where it listens, if a NAT or a container maps --host and --port to another address."),
        new("join", "HOST:PORT", "A coordinator; name every one. [default for a worker: 127.0.0.1:4053]"),
        new("dial-out", "", "Worker: listen on no port, and reach only the coordinators. For a laptop, or behind a NAT."),
        new("threads", "N", "Worker: how many threads search. [default: every core]"),
        new("exit-when-idle", "10m", "Worker: leave after this long without a job, with or without a coordinator."),
        new("patience", "10s", "How long a node may be silent before it is given up. Give every node the same. [default: 10s]"),
        new("allow-programs", "", "Run, or as a coordinator accept, studies' outside programs. It is no sandbox."),
        new("api", "URL", $"Coordinator: where the HTTP API listens. [default: {ApiAddress.Default}]"),
        new("store", "FILE|postgresql://...", "Coordinator: the journal. [default: LAYOUTFARM_STORE, or layoutfarm.db]"),
        new("checkpoint", "60s", "Coordinator: about how often long runs are saved. [default: 60s]"),
        new("certificate", "FILE", "From \"layoutfarm cluster certificates\". [default on loopback: the user's own]"),
        new("ca", "FILE", "The authority that it trusts. [default: ca.crt beside the certificate]"),
        new("token-file", "FILE", "Coordinator: holds the API's token. [default: LAYOUTFARM_TOKEN, or the user's own]"),
        new("insecure", "", "Do without a certificate or a token where none is given. Anyone can then get in."),
    ];

    public void Set(string key, string text, string place) => _given[key] = (text, place);

    /// <summary>Reads a YAML or JSON file. Its paths are relative to the file.</summary>
    public void Load(string path, Recoding? recoding = null)
    {
        DocumentNode root = Document.Parse(path, (recoding ?? Recoding.None).Read(path))
            .TopLevel("a node's configuration", Version, [.. Keys.Select(key => key.Name)]);
        foreach (NodeKey key in Keys)
        {
            if (root.Optional(key.Name) is { } value)
            {
                string text = value.IsList && key.Name == "join"
                    ? string.Join(',', value.Items().Select(item => item.Text()))
                    : value.Text();
                bool relative = key.IsPath && !text.Contains("://");
                Set(key.Name, relative ? Path.Combine(Path.GetDirectoryName(path) ?? "", text) : text, value.Place);
            }
        }
    }

    public bool Has(string key) => _given.ContainsKey(key);

    /// <summary>Reads a setting from its text and place, or gives the default.</summary>
    public T Get<T>(string key, T otherwise, Func<string, string, T> read) =>
        _given.TryGetValue(key, out (string Text, string Place) given) ? read(given.Text, given.Place) : otherwise;

    public int Whole(string key, int otherwise, int min, int max) => Get(key, otherwise, (text, place) =>
        int.TryParse(text, out int number) && number >= min && number <= max
            ? number
            : throw new InputException(place, $"\"{text}\" is not a whole number from {min} to {max}."));

    public bool Flag(string key) => Get(key, false, (text, place) =>
        bool.TryParse(
            text, out bool value) ? value : throw new InputException(place, $"expected true or false, not \"{text}\"."));

    public TimeSpan? Time(string key) => Get(key, null, (text, place) => Budget.ParseTime(text, place).TimeLimit);

    public InputException Error(string key, string cause) => new(Get(key, $"--{key}", (_, place) => place), cause);
}
