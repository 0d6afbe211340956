using LayoutFarm.Formats.Documents;
using LayoutFarm.Search.Model.Risk;
using LayoutFarm.Search.Transforms.DesignFlows;
using LayoutFarm.Studies.Adaptive;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads a study's <c>hybrid</c> key.</summary>
internal static class HybridReader
{
    private const int MostKs = 50;
    private const int MostRounds = 100;

    public static Study Read(DocumentNode hybrid, Study study)
    {
        hybrid.Only("hybrid", "k", "rounds");
        if (Objection(study) is { } cause)
        {
            throw hybrid.Error(cause);
        }

        int rounds = (int?)hybrid.Optional("rounds")?.Whole(1, MostRounds) ?? HybridSchedule.DefaultRounds;
        return new HybridSchedule(rounds).Start(study, hybrid.Optional("k") is { } ks ? Ks(ks) : HybridSchedule.DefaultKs);
    }

    private static string? Objection(Study study)
    {
        Recipe recipe = study.Cells[0].Recipe;
        return study.Factors.Count > 0 ? "the loop varies k itself, so the study can have no factors."
            : !recipe.Method.Settings.Contains(DesignFlowsMethod.K)
                ? $"{recipe.Method.Name} has no setting k. Use auto, anneal or island-ga."
            : recipe.Settings.Get(DesignFlowsMethod.K) != 0 || RiskObjective.IsChosen(recipe.Settings)
                ? "the loop designs for known flows at each k. Take k, lambda and cvarWeight out of the settings."
            : !recipe.Problem.Problem.AllFlows().Any(flow => flow.Amount.Sd > 0)
                ? "no flow is uncertain, so every k would design for the same flows. Give an amount or a demand a distribution."
            : recipe.Samples < 2 ? "the loop compares simulated costs, so simulate.samples must be at least 2."
            : null;
    }

    private static List<double> Ks(DocumentNode list)
    {
        if (list.Items().Count is < 3 or > MostKs)
        {
            throw list.Error($"give 3 to {MostKs} values, so that there are a best two and a worst.");
        }

        List<double> ks = [];
        foreach (DocumentNode item in list.Items())
        {
            double k = DesignFlowsMethod.K.Normalise(item.Text()) is null
                ? throw item.Expected(DesignFlowsMethod.K.Allowed)
                : HybridSchedule.Tidy(item.Number());
            ks.Add(ks.Contains(k) ? throw item.Error($"{Figure.Exact(k)} is given twice.") : k);
        }

        return ks;
    }
}
