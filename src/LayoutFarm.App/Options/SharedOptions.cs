using System.CommandLine;
using LayoutFarm.Formats.Files;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.App.Options;

/// <summary>Arguments and options that mean the same in every command. Each call makes a new one.</summary>
internal static class SharedOptions
{
    public static Argument<string> Problem() => new("PROBLEM") { Description = "The problem file, or a workbook." };

    public static Option<bool> Json() => new("--json") { Description = "Print one JSON document and nothing else." };

    public static Option<string?> Out(string helpName, string description) =>
        new("--out") { HelpName = helpName, Description = description };

    /// <summary>Keeps <c>--out</c> from writing over a file that the command reads.</summary>
    public static void RequireOther(string output, IEnumerable<string> inputs)
    {
        if (inputs.Any(input => FileIdentity.AreSame(input, output)))
        {
            throw new InputException("--out", $"this would write over {output}, which is being read. Choose another name.");
        }
    }

    public static Option<long?> Seed() =>
        Whole("--seed", long.MinValue, long.MaxValue, "Decides every random choice. [default: 1]");

    public static Option<long?> Threads() => Whole("--threads", 1, 4096, "The most threads to search on. [default: every core]");

    public static Option<long?> Samples() => Whole("--samples", 0, Limits.Samples,
        $"Monte Carlo samples; 0 for none. [default: {Figure.Whole(FlowSimulation.DefaultSamples)} if anything is uncertain]");

    public static int ThreadCount(this ParseResult parsed, Option<long?> threads) =>
        (int?)parsed.GetValue(threads) ?? Environment.ProcessorCount;

    /// <summary>A whole number in a range, which may be written as 2e6 or 2_000_000.</summary>
    public static Option<long?> Whole(string name, long min, long max, string description, bool hidden = false) => new(name)
    {
        Hidden = hidden,
        HelpName = "N",
        Description = description,
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            long? number = WholeNumber.Parse(text, min, max);
            if (number is null)
            {
                result.AddError($"{name} must be {WholeNumber.Describe(min, max)}, not \"{text}\".");
            }

            return number;
        },
    };
}
