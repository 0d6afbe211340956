using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Numerics;
using LayoutFarm.Tests.Formats.Fixtures;

namespace LayoutFarm.Tests.Formats.Documents;

/// <summary>A damaged problem or layout is refused by name, or else can be scored, written and drawn.</summary>
public partial class DocumentMutationTests
{
    private static readonly string[] Splinters =
    [
        "", " ", "\n", "\t", "\"", "'", ",", ":", ": ", "- ", "? ", "{", "}", "[", "]", "[]", "{}", "#", "//", "/*",
        "&dock ", "*dock", "<<", "!", "!!map ", "|", ">", "%", "---\n", "...\n", "\\", "\\u", "\0", "\u0085", "\uFEFF", "😀",
        "null", "true", "0", "-1", "1e15", "1e-15", "1e308", "1e-320", "NaN", "1,5", "99999999999999999999",
        "Dock", "periods", "cells", "assignment", "locationDistances",
    ];

    [Theory, Long]
    [InlineData("problem-v1.json", "layout-v1.json")]
    [InlineData("problem-v1.yaml", "layout-v1.json")]
    [InlineData("row-v1.json", "layout-assignment-v1.json")]
    [InlineData("layout-v1.json", "layout-v1.json")]
    [InlineData("layout-grid-v1.json", "layout-grid-v1.json")]
    [InlineData("layout-assignment-v1.json", "layout-assignment-v1.json")]
    [InlineData("layout-plan-v1.json", "layout-plan-v1.json")]
    public void No_damage_causes_a_crash(string name, string layoutName)
    {
        Problem plant = Fixture.ProblemOf(layoutName);
        string clean = Fixture.Text(name);
        Layout layout = LayoutFile.Read(Fixture.Path(layoutName), plant);
        int read = 0;
        int refused = 0;
        for (int seed = 0; seed < 2000; seed++)
        {
            byte[] bytes = Damage(clean, Rng.For(seed, name));
            try
            {
                bool isLayout = name == layoutName;
                Use(isLayout ? plant : ProblemFile.Parse(name, bytes), isLayout ? LayoutFile.Parse(name, bytes, plant) : layout);
                read++;
            }
            catch (InputException error) when (error.Message.StartsWith(name, StringComparison.Ordinal))
            {
                refused++;
            }
            catch (Exception error)
            {
                Assert.Fail($"Seed {seed}: {error}\n{Encoding.UTF8.GetString(bytes)}");
            }
        }

        Assert.True(read > 50 && refused > 500, $"{read} were read and {refused} refused.");
    }

    private static void Use(Problem problem, Layout layout)
    {
        ProblemFile.Unpack(ProblemFile.Pack(problem).Bytes);
        if (layout.Mismatch(problem) is null)
        {
            new LayoutRecord(problem, layout).ToText();
            Assert.DoesNotContain(
                XElement.Parse(SvgDrawing.Of(problem, layout)).Descendants().Attributes(), at => at.Value.Contains("NaN"));
        }
    }

    /// <summary>A slip or two of the kinds that typing, pasting and a failing disk make.</summary>
    internal static byte[] Damage(string text, Rng rng)
    {
        for (int edits = 1 + rng.Below(2); edits > 0; edits--)
        {
            string[] tokens = [.. Token().Matches(text).Select(match => match.Value)];
            int at = rng.Below(tokens.Length);
            tokens[at] = rng.Below(4) switch
            {
                0 => tokens[rng.Below(tokens.Length)],
                1 => tokens[at] + Splinters[rng.Below(Splinters.Length)],
                _ => Splinters[rng.Below(Splinters.Length)],
            };
            text = string.Concat(tokens);
        }

        byte[] bytes = Encoding.UTF8.GetBytes(text);
        int place = rng.Below(bytes.Length);
        bytes[place] = rng.Below(10) == 0 ? (byte)rng.Next() : bytes[place];
        return rng.Below(20) == 0 ? bytes[..place] : bytes;
    }

    [GeneratedRegex(@"[\w.]+|\s+|.")]
    private static partial Regex Token();
}
