using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Runs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>A recipe as it is sent and stored. It names its problem and any program by digest, since they travel once.</summary>
[MessagePackObject]
internal sealed record RecipeRecord(
    [property: Key(0)] string Key,
    [property: Key(1)] string Problem,
    [property: Key(2)] string Method,
    [property: Key(3)] KeyValuePair<string, string>[] Settings,
    [property: Key(4)] long Evaluations,
    [property: Key(5)] TimeSpan? Time,
    [property: Key(6)] int Samples,
    [property: Key(7)] int Revision,
    [property: Key(8)] string? Program = null,
    [property: Key(9)] TraceSpec? Traces = null,
    [property: Key(10)] double? Target = null,
    [property: Key(11)] string[]? Objectives = null,
    [property: Key(12)] double Hours = 0,
    [property: Key(13)] byte[]? Layout = null)
{
    /// <summary>The digests of what a worker must fetch for it.</summary>
    public string[] Parcels() => Program is null ? [Problem] : [Problem, Program];

    public static RecipeRecord Of(Recipe recipe) => new(
        recipe.Key, recipe.Problem.Digest, recipe.Method.Name, [.. recipe.DecidingSettings],
        recipe.Budget.EvaluationLimit ?? 0, recipe.Budget.TimeLimit, recipe.Samples, recipe.Revision,
        recipe.Program?.Digest, recipe.Traces, recipe.Budget.Target, recipe.Objectives is [] ? null : [.. recipe.Objectives],
        recipe.Hours, (recipe.Method as GivenLayout)?.Encoded);

    /// <summary>The recipe for a worker, which must compute just what its key stands for.</summary>
    public Recipe ToRecipe(PackedProblem problem, ISearchMethod method)
    {
        var recipe = new Recipe(problem, method, MethodSettings.Parse(method, Settings, Method), ToBudget(), Samples)
        {
            Revision = Revision,
            Traces = Traces ?? TraceSpec.Usual,
            Objectives = Objectives ?? [],
            Hours = Hours,
        };
        return recipe.Key == Key && !recipe.IsOutdated
            ? recipe
            : throw new InvalidDataException("This worker reads the recipe unlike the coordinator.");
    }

    /// <summary>The recipe as it was stored, whatever has become of its method and the defaults since.</summary>
    /// <param name="today">What this build makes of the same cell.</param>
    public Recipe Restore(Recipe today) =>
        new(today.Problem, today.Method, MethodSettings.Parse(today.Method, Settings, Method), ToBudget(), Samples)
        {
            Revision = Revision,
            Traces = Traces ?? TraceSpec.Usual,
            Objectives = Objectives ?? [],
            Hours = Hours,
            Key = Key,
        };

    public Budget ToBudget() => (Time is { } time ? Budget.Time(time) : Budget.Evaluations(Evaluations)) with { Target = Target };
}
