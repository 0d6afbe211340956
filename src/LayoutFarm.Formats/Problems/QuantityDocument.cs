using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;

namespace LayoutFarm.Formats.Problems;

/// <summary>A number or a distribution in a file.</summary>
internal static class QuantityDocument
{
    private const string Kind = "distribution";

    /// <summary>An absent quantity is zero.</summary>
    public static Quantity Read(DocumentNode? node)
    {
        if (node is not { IsMap: true })
        {
            return node?.Number() ?? 0;
        }

        string kind = node.Optional(Kind)?.Choice("a distribution", "uniform", "normal", "triangular", "lognormal")
            ?? throw node.Error(
                $"\"{Kind}\" is missing: uniform (min, max), normal or lognormal (mean, sd), or triangular (min, mode, max).");
        string[] keys = kind switch { "uniform" => ["min", "max"], "triangular" => ["min", "mode", "max"], _ => ["mean", "sd"] };
        node.Only($"a {kind} distribution", [Kind, .. keys]);
        double[] values = [.. keys.Select(key => node.Required(key).Number())];
        return kind switch
        {
            "uniform" => Quantity.Uniform(values[0], values[1]),
            "normal" => Quantity.Normal(values[0], values[1]),
            "lognormal" => Quantity.Lognormal(values[0], values[1]),
            _ => Quantity.Triangular(values[0], values[1], values[2]),
        };
    }

    public static JsonNode Write(Quantity quantity) => quantity switch
    {
        UniformQuantity q => JsonText.Map((Kind, "uniform"), ("min", q.Min), ("max", q.Max)),
        NormalQuantity q => JsonText.Map((Kind, "normal"), ("mean", q.Mean), ("sd", q.Sd)),
        LognormalQuantity q => JsonText.Map((Kind, "lognormal"), ("mean", q.Mean), ("sd", q.Sd)),
        TriangularQuantity q => JsonText.Map((Kind, "triangular"), ("min", q.Min), ("mode", q.Mode), ("max", q.Max)),
        _ => JsonValue.Create(quantity.Mean),
    };
}
