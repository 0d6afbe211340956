namespace LayoutFarm.Search.Model;

/// <summary>Looks on at a search, and keeps layouts that are no record of its objective but good for something else.</summary>
internal interface IWitness
{
    /// <summary>Whether a layout that an engine has only roughly is worth making exact. Departments go by position.</summary>
    bool Wants(Func<int, int, double> distance, Func<int, Rectangle> place);

    /// <summary>Is shown every layout that reaches an incumbent and may be feasible.</summary>
    void See(Layout layout);
}
