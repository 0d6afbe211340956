using System.Text;
using System.Text.Json;
using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Documents;

/// <summary>JSON as people write it, with comments and trailing commas.</summary>
internal static class JsonSyntax
{
    private static readonly JsonReaderOptions Options =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = Limits.Nesting + 1 };

    public static void Parse(string text, TreeBuilder tree)
    {
        // Read as if more might follow, a file that is cut short stops the reader rather than confusing it.
        byte[] utf8 = Encoding.UTF8.GetBytes(text + "\n");
        var reader = new Utf8JsonReader(utf8, isFinalBlock: false, new JsonReaderState(Options));
        int offset = 0;
        int line = 1;
        int column = 1;
        try
        {
            while (reader.Read())
            {
                for (; offset < reader.TokenStartIndex; offset++)
                {
                    column += StartsCharacter(utf8[offset]) ? 1 : 0;
                    if (utf8[offset] == '\n')
                    {
                        line++;
                        column = 1;
                    }
                }

                _ = reader.TokenType switch
                {
                    JsonTokenType.StartObject => tree.Add(DocumentNodeKind.Map, line, column),
                    JsonTokenType.StartArray => tree.Add(DocumentNodeKind.List, line, column),
                    JsonTokenType.EndObject or JsonTokenType.EndArray => tree.Close(),
                    JsonTokenType.Null => tree.Add(DocumentNodeKind.Null, line, column),
                    JsonTokenType.String or JsonTokenType.PropertyName =>
                        tree.Add(DocumentNodeKind.Scalar, line, column, reader.GetString()!),
                    _ => tree.Add(DocumentNodeKind.Scalar, line, column, Encoding.UTF8.GetString(reader.ValueSpan)),
                };
            }
        }
        catch (JsonException error)
        {
            string row = text.Split('\n').ElementAtOrDefault((int)(error.LineNumber ?? 0)) ?? "";
            int before = Encoding.UTF8.GetBytes(row).Take((int)(error.BytePositionInLine ?? 0)).Count(StartsCharacter);
            string cause = Cause(error, row[Math.Min(before, row.Length)..], tree);
            throw tree.Error(error.LineNumber + 1 ?? line, before + 1, $"this is not valid JSON. {cause}");
        }
        catch (InvalidOperationException)
        {
            throw tree.Error(line, column, "this is not valid JSON. The text holds half of a \\u pair.");
        }

        if (tree.Depth > 0)
        {
            throw tree.Error(line, column, "this is not valid JSON. The file ends before its brackets are closed.");
        }
    }

    /// <summary>Up to the most that matter, or to the first slip, which <see cref="Parse"/> words.</summary>
    public static int CountValues(string text, int most)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), Options);
        int count = 0;
        try
        {
            while (count < most && reader.Read())
            {
                bool value =
                    reader.TokenType is not (JsonTokenType.PropertyName or JsonTokenType.EndObject or JsonTokenType.EndArray);
                count += value ? 1 : 0;
            }

            return count;
        }
        catch (JsonException)
        {
            return count;
        }
    }

    private static bool StartsCharacter(byte unit) => (unit & 0xC0) != 0x80;

    // The reader's own messages speak to programmers, so the slips that people make are worded here.
    private static string Cause(JsonException error, string rest, TreeBuilder tree) => rest switch
    {
        ['“' or '”' or '„' or '‘' or '\'', ..] => "Put text in straight double quotes.",
        ['N', 'a', 'N', ..] or ['I', 'n', 'f', ..] => "Numbers must be finite.",
        [>= '0' and <= '9', ..] when tree.AwaitsKey => "Write numbers as 1200.5, with no decimal comma or thousands separator.",
        [] => "The line ends inside a text. Is a quote missing?",
        ['"' or '{' or '[', ..] when error.Message.Contains("after a value", StringComparison.Ordinal) =>
            "A comma is missing before this.",
        _ => error.Message.Split(" LineNumber:")[0].Replace(" Change the reader options.", ""),
    };
}
