using System.Globalization;
using LayoutFarm.Errors;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Documents;

/// <summary>A value of a JSON or YAML file that knows its place, so that every complaint can name it.</summary>
internal sealed class DocumentNode(DocumentNodeKind kind, DocumentSource source, int line, int column, string text = "")
{
    private List<DocumentNode>? _children;

    public DocumentNodeKind Kind => kind;

    public bool IsNull => kind == DocumentNodeKind.Null;

    public bool IsList => kind == DocumentNodeKind.List;

    public bool IsMap => kind == DocumentNodeKind.Map;

    public int Line => line;

    public int Column => column;

    /// <summary>For example: <c>plant.json, line 12, column 25, flows[3].to</c>.</summary>
    public string Place => $"{source.Name}, line {line}, column {column}{(Path is { Length: > 0 } path ? $", {path}" : "")}";

    /// <summary>A list's items, or a map's keys and values by turns.</summary>
    public IReadOnlyList<DocumentNode> Children => _children ?? [];

    private DocumentNode? Parent { get; set; }

    private string Path => Parent?._children!.IndexOf(this) switch
    {
        null => "",
        { } index when Parent.IsList => $"{Parent.Path}[{index}]",
        { } index when index % 2 == 1 => $"{Parent.Path}.{Parent.Children[index - 1].Text()}".TrimStart('.'),
        _ => Parent.Path,
    };

    /// <summary>A YAML alias adds a node again; its place stays where it is written.</summary>
    public void Add(DocumentNode child)
    {
        child.Parent ??= this;
        (_children ??= []).Add(child);
    }

    /// <summary>A list that the file does not have, of nodes that keep their places in it.</summary>
    public DocumentNode ListOf(IEnumerable<DocumentNode> items) =>
        new(DocumentNodeKind.List, source, line, column) { _children = [.. items] };

    public InputException Error(string cause) => new(Place, cause);

    /// <summary>Any single value as it was written, numbers too, without surrounding spaces.</summary>
    public string Text() => kind == DocumentNodeKind.Scalar ? text.Trim() : throw Expected("a single value");

    public double Number() => kind == DocumentNodeKind.Scalar ? source.Numbers.Read(this) : throw Expected("a number");

    /// <summary>A whole number in a range. It may be written as 2e6, 4.0 or 200,000.</summary>
    public long Whole(long min, long max) =>
        kind == DocumentNodeKind.Scalar && WholeNumber.Parse(Text(), min, max) is { } number
            ? number
            : throw Expected(WholeNumber.Describe(min, max));

    /// <summary>One of these words, in any letter case.</summary>
    public string Choice(string what, params string[] words) =>
        Array.Find(words, word => word.Equals(Text(), StringComparison.OrdinalIgnoreCase))
        ?? throw Error(Suggestion.Unknown(Text(), what, words));

    public IReadOnlyList<DocumentNode> Items() => IsList ? Children : throw Expected("a list");

    /// <summary>A map's entries in the file's order, for keys that the user chooses.</summary>
    public IEnumerable<(DocumentNode Key, DocumentNode Value)> Entries() => IsMap
        ? Enumerable.Range(0, Children.Count / 2).Select(entry => (Children[2 * entry], Children[2 * entry + 1]))
        : throw Expected("keys with values");

    /// <summary>A map's value under a key in any letter case; null if it is absent or null.</summary>
    public DocumentNode? Optional(string key) =>
        Entries().Where(entry => entry.Key.Text().Equals(key, StringComparison.OrdinalIgnoreCase))
            .Select(entry => entry.Value).FirstOrDefault(value => !value.IsNull);

    public DocumentNode Required(string key) => Optional(key) ?? throw Error($"\"{key}\" is missing.");

    /// <summary>Refuses a map with any key but these, and returns it.</summary>
    /// <param name="what">What the map is, with its article: "a department".</param>
    /// <param name="keys">The keys it may have, in any letter case.</param>
    public DocumentNode Only(string what, params string[] keys)
    {
        var seen = new HashSet<string>();
        foreach ((DocumentNode key, _) in Entries())
        {
            if (!seen.Add(key.Choice($"a key of {what}", keys)))
            {
                throw key.Error($"\"{key.Text()}\" is given twice.");
            }
        }

        return this;
    }

    /// <summary>The fault's cause, placed at the node that its path leads to or as near to it as the file goes.</summary>
    public InputException Error(ProblemFault fault)
    {
        DocumentNode node = this;
        foreach (string step in fault.Path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            DocumentNode? next = node.IsMap ? node.Optional(step)
                : int.TryParse(step, CultureInfo.InvariantCulture, out int index) ? node.Children.ElementAtOrDefault(index)
                : null;
            if (next is null)
            {
                break;
            }

            node = next;
        }

        return node.Error(fault.Cause);
    }

    public InputException Expected(string what) => Error($"expected {what}, but found " + kind switch
    {
        DocumentNodeKind.Null => "nothing.",
        DocumentNodeKind.List => "a list.",
        DocumentNodeKind.Map => "keys with values.",
        _ => $"\"{(text.Length > 60 ? text[..60] + "…" : text)}\".",
    });
}

/// <summary>What the nodes of one file share.</summary>
internal sealed record DocumentSource(string Name, NumberSpelling Numbers);

internal enum DocumentNodeKind
{
    Null,
    Scalar,
    List,
    Map,
}
