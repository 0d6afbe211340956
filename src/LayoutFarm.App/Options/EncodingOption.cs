using System.CommandLine;
using System.Text;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Import.Options;

namespace LayoutFarm.App.Options;

/// <summary><c>--encoding</c>, which every command that reads a user's text takes.</summary>
internal static class EncodingOption
{
    public static Option<string?> Flag { get; } = new("--encoding")
    {
        HelpName = "NAME",
        Description = "The encoding of text files that are not UTF-8, such as windows-1250.",
    };

    public static Encoding? Named(ParseResult parsed) =>
        parsed.GetValue(Flag) is { } name ? FlagText.CodePage(name, Flag.Name) : null;

    /// <summary>With its notes on standard error.</summary>
    public static Recoding Recoding(ParseResult parsed) => new(Named(parsed), (place, what) => Terminal.Note($"{place}: {what}"));
}
