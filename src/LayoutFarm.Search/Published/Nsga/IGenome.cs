using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Published.Nsga;

/// <summary>A kind of chromosome, with its operators. They draw on the island's stream.</summary>
internal interface IGenome
{
    /// <param name="isFirst">The first chromosome of a running plant is today's layout, where one can stand for that.</param>
    int[] Start(bool isFirst);

    int[] Cross(int[] first, int[] second);

    void Mutate(int[] genes);

    /// <summary>The measures hold until the next call.</summary>
    (int Violations, Measures Measures) Decode(int[] genes);

    Layout LayoutOf(int[] genes);
}
