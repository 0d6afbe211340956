using LayoutFarm.Problems;
using LayoutFarm.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace LayoutFarm.Formats.Documents;

/// <summary>One YAML document, with anchors, aliases and merge keys. Tags mean nothing here: every scalar is text.</summary>
internal sealed class YamlSyntax(Parser parser, TreeBuilder tree)
{
    private readonly Dictionary<AnchorName, DocumentNode> _anchors = [];
    private int _aliased;

    public static void Parse(string text, TreeBuilder tree)
    {
        var scanner = new Scanner(new StringReader(text));
        try
        {
            new YamlSyntax(new Parser(scanner), tree).ReadStream();
        }
        catch (Exception error) when (IsSlip(error))
        {
            // The scanner gives a tab no place.
            (Mark at, string cause) = error switch
            {
                YamlException when error.Message.Contains(" tab ", StringComparison.Ordinal) =>
                    (scanner.CurrentPosition, "Indent with spaces, not tabs."),
                YamlException own => (own.Start, own.Message),
                _ => (scanner.CurrentPosition, "Check the brackets and quotes."),
            };
            throw tree.Error(at.Line, at.Column, $"this is not valid YAML. {cause}");
        }
    }

    /// <inheritdoc cref="JsonSyntax.CountValues"/>
    public static int CountValues(string text, int most)
    {
        var events = new Parser(new StringReader(text));
        Stack<bool> inMap = new([false]);
        bool awaitsKey = false;
        int count = 0;
        try
        {
            while (count < most && inMap.Count <= Limits.Nesting + 1 && events.MoveNext())
            {
                count += events.Current is NodeEvent or AnchorAlias && !awaitsKey ? 1 : 0;
                if (events.Current is MappingStart or SequenceStart)
                {
                    inMap.Push(events.Current is MappingStart);
                }
                else if (events.Current is MappingEnd or SequenceEnd)
                {
                    inMap.Pop();
                }

                awaitsKey = inMap.Peek() && !(awaitsKey && events.Current is Scalar or AnchorAlias);
            }

            return count;
        }
        catch (Exception error) when (IsSlip(error))
        {
            return count;
        }
    }

    // On some broken input the scanner fails with exceptions that are not its own.
    private static bool IsSlip(Exception error) =>
        error is YamlException or InvalidOperationException or ArgumentException or OverflowException;

    private void ReadStream()
    {
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out DocumentStart? start))
        {
            if (parser.Current is Scalar { Value: "" })
            {
                parser.MoveNext();
            }
            else
            {
                _ = tree.Root is null ? ReadValue() : throw Error(start, "a second document starts here. A file holds one.");
            }

            parser.Consume<DocumentEnd>();
        }
    }

    private DocumentNode ReadValue()
    {
        if (parser.Accept<AnchorAlias>(out _))
        {
            DocumentNode known = ReadAlias();
            tree.Add(known);
            return known;
        }

        NodeEvent start = parser.Consume<NodeEvent>();
        long line = start.Start.Line;
        long column = start.Start.Column;
        DocumentNode node = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } =>
                tree.Add(DocumentNodeKind.Null, line, column),
            Scalar scalar => tree.Add(DocumentNodeKind.Scalar, line, column, scalar.Value),
            SequenceStart => ReadList(tree.Add(DocumentNodeKind.List, line, column)),
            _ => ReadMap(tree.Add(DocumentNodeKind.Map, line, column)),
        };

        // An anchor is known only once its value is whole, so no value can contain itself.
        return start.Anchor.IsEmpty ? node : _anchors[start.Anchor] = node;
    }

    private DocumentNode ReadList(DocumentNode list)
    {
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            ReadValue();
        }

        tree.Close();
        return list;
    }

    private DocumentNode ReadMap(DocumentNode map)
    {
        List<DocumentNode> merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            if (parser.Current is Scalar { Style: ScalarStyle.Plain, Value: "<<" })
            {
                parser.MoveNext();
                bool several = parser.TryConsume<SequenceStart>(out _);
                do
                {
                    merged.Add(ReadAlias());
                }
                while (several && !parser.TryConsume<SequenceEnd>(out _));
                continue;
            }

            DocumentNode name = ReadValue();
            if (ReadValue().IsNull && name.Text() is [>= '0' and <= '9', ..])
            {
                throw name.Error("this has no key or no value. Inside {...} a comma ends a value: write numbers as 1200.5.");
            }
        }

        HashSet<string> keys = merged.Count == 0 ? [] : [.. map.Entries().Select(entry => entry.Key.Text())];
        foreach (var (key, value) in merged.SelectMany(other => other.Entries()).Where(entry => keys.Add(entry.Key.Text())))
        {
            map.Add(key);
            map.Add(value);
        }

        return tree.Close();
    }

    private DocumentNode ReadAlias()
    {
        AnchorAlias alias = parser.Consume<AnchorAlias>();
        DocumentNode node = _anchors.GetValueOrDefault(alias.Value)
            ?? throw Error(alias, $"no anchor &{alias.Value} comes before this alias.");
        Charge(node, tree.Depth);
        return node;

        void Charge(DocumentNode value, int depth)
        {
            if (++_aliased > Limits.AliasedValues || depth > Limits.Nesting)
            {
                throw Error(alias,
                    $"aliases pass the limit of {Figure.Whole(Limits.AliasedValues)} values or {Limits.Nesting} levels.");
            }

            foreach (DocumentNode child in value.Children)
            {
                Charge(child, depth + 1);
            }
        }
    }

    private InputException Error(ParsingEvent at, string cause) => tree.Error(at.Start.Line, at.Start.Column, cause);
}
