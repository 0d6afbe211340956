namespace LayoutFarm.Search.Slicing.Annealing;

/// <summary>A geometric fall in heat. It is hurried where its length would outlast its part of the budget.</summary>
/// <param name="From">The heat at its start.</param>
/// <param name="To">The heat at its end.</param>
/// <param name="Length">The most evaluations that it takes.</param>
/// <param name="EndsBy">The meter's progress at which it ends at the latest.</param>
internal readonly record struct CoolingSchedule(Heat From, Heat To, double Length, double EndsBy);
