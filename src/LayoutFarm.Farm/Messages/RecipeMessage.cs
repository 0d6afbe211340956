using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Runs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>A recipe as it travels. It names its problem by digest, since the problem travels only once.</summary>
[MessagePackObject]
internal sealed record RecipeMessage(
    [property: Key(0)] string Key,
    [property: Key(1)] string Problem,
    [property: Key(2)] string Method,
    [property: Key(3)] KeyValuePair<string, string>[] Settings,
    [property: Key(4)] long Evaluations,
    [property: Key(5)] TimeSpan? Time,
    [property: Key(6)] int Samples)
{
    public static RecipeMessage Of(Recipe recipe) => new(
        recipe.Key, recipe.Problem.Digest, recipe.Method.Name, [.. recipe.Settings.Changed],
        recipe.Budget.EvaluationLimit ?? 0, recipe.Budget.TimeLimit, recipe.Samples);

    public Recipe ToRecipe(PackedProblem problem, IReadOnlyList<ISearchMethod> methods)
    {
        ISearchMethod method = methods.Single(known => known.Name == Method);
        Budget budget = Time is { } time ? Budget.Time(time) : Budget.Evaluations(Evaluations);
        var recipe = new Recipe(problem, method, MethodSettings.Parse(method, Settings, Method), budget, Samples);
        return recipe.Key == Key
            ? recipe
            : throw new InvalidDataException("This worker reads the recipe unlike the coordinator.");
    }
}
