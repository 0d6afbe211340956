using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Documents;

/// <summary>Assembles what a parser meets into a tree, within the <see cref="Limits"/> and without duplicate keys.</summary>
internal sealed class TreeBuilder(string file)
{
    private readonly Stack<DocumentNode> _open = new();
    private readonly DocumentSource _source = new(file, new NumberSpelling());

    public DocumentNode? Root { get; private set; }

    /// <summary>Whether the next value will be a key of the innermost open map.</summary>
    public bool AwaitsKey => _open.TryPeek(out DocumentNode? parent) && parent.IsMap && parent.Children.Count % 2 == 0;

    public int Depth => _open.Count;

    public InputException Error(long line, long column, string cause) =>
        new($"{_source.Name}, line {line}, column {column}", cause);

    /// <summary>Adds a value. A list or a map then takes the values that follow, until <see cref="Close"/>.</summary>
    public DocumentNode Add(DocumentNodeKind kind, long line, long column, string text = "")
    {
        var node = new DocumentNode(kind, _source, (int)line, (int)column, text);
        Add(node);
        if (kind is DocumentNodeKind.List or DocumentNodeKind.Map)
        {
            _open.Push(node);
        }

        return _open.Count <= Limits.Nesting ? node
            : throw Error(line, column, $"values are nested deeper than the limit of {Limits.Nesting}.");
    }

    /// <summary>Adds a value that is already whole.</summary>
    public void Add(DocumentNode node)
    {
        if (AwaitsKey && node.Kind != DocumentNodeKind.Scalar)
        {
            throw node.Expected("a key");
        }

        if (_open.TryPeek(out DocumentNode? parent))
        {
            parent.Add(node);
        }

        Root ??= node;
    }

    public DocumentNode Close()
    {
        DocumentNode node = _open.Pop();
        if (node.IsMap)
        {
            var lines = new Dictionary<string, int>();
            foreach ((DocumentNode key, _) in node.Entries().Where(entry => !lines.TryAdd(entry.Key.Text(), entry.Key.Line)))
            {
                throw key.Error($"\"{key.Text()}\" is given twice, here and in line {lines[key.Text()]}.");
            }
        }

        return node;
    }
}
