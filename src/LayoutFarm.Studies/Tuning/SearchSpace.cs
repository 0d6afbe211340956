using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Tuning;

/// <summary>The candidates that a tuning may try. A candidate is a value for each parameter.</summary>
/// <param name="Parameters">The choice of the method comes first, if there is one.</param>
/// <param name="Models">By method and then by problem, the cells with the default settings.</param>
internal sealed record SearchSpace(IReadOnlyList<Parameter> Parameters, IReadOnlyList<IReadOnlyList<Cell>> Models)
{
    public bool ChoosesMethod => Parameters[0].Name == Factor.Method;

    /// <summary>A method as the study gives it, with none of its settings tuned.</summary>
    public string[] Defaults(int method) => [.. Parameters.Select(parameter => parameter.Name == Factor.Method
        ? parameter.Choices[method]
        : Models[method][0].Recipe is var recipe && SettingOf(recipe, parameter) is { } setting
            ? recipe.Settings.TextOf(setting)
            : Parameter.Inactive)];

    public int MethodOf(IReadOnlyList<string> values) => ChoosesMethod ? Parameters[0].Choices.ToList().IndexOf(values[0]) : 0;

    /// <summary>The candidate with these values, wherever its method and its other values leave a use for them.</summary>
    public string[] Candidate(IEnumerable<string> drawn)
    {
        string[] values = [.. drawn];
        Recipe model = Models[MethodOf(values)][0].Recipe;
        foreach ((int i, Parameter parameter) in Parameters.Index().Skip(ChoosesMethod ? 1 : 0))
        {
            bool active = SettingOf(model, parameter) is not null && parameter.When.All(requirement => requirement.Holds(values));
            values[i] = active ? values[i] : Parameter.Inactive;
        }

        return values;
    }

    /// <summary>Whether its method takes its values, on every problem.</summary>
    public bool Allows(IReadOnlyList<string> values)
    {
        IReadOnlyList<Cell> models = Models[MethodOf(values)];
        return Given(values).All(given => SettingOf(models[0].Recipe, given.Parameter)!.Normalise(given.Value) is not null)
            && models.All(model => model.Recipe.Method.Objection(model.Problem, Settings(values, model.Recipe)) is null);
    }

    public Recipe RecipeOf(IReadOnlyList<string> values, int problem)
    {
        Recipe model = Models[MethodOf(values)][problem].Recipe;
        return model.With(Settings(values, model));
    }

    /// <summary>The settings that a candidate gives values to.</summary>
    public IEnumerable<(Parameter Parameter, string Value)> Given(IReadOnlyList<string> values) =>
        Parameters.Zip(values).Where(given => given.First.Name != Factor.Method && given.Second != Parameter.Inactive);

    /// <inheritdoc cref="Parameter.Place"/>
    public double[][] Place(IReadOnlyList<string> values) =>
        [.. Parameters.Zip(values, (parameter, value) => parameter.Place(value))];

    private static Setting? SettingOf(Recipe recipe, Parameter parameter) =>
        recipe.Method.Settings.FirstOrDefault(setting => setting.Name == parameter.Name);

    private MethodSettings Settings(IReadOnlyList<string> values, Recipe model) => Given(values).Aggregate(
        model.Settings,
        (settings, given) => settings.With(model.Method, given.Parameter.Name, given.Value, given.Parameter.Name));
}
