using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Published.Genetics;

namespace LayoutFarm.Search.Published.BandGa;

/// <summary>
/// One population of <see cref="BandGaMethod"/>, a generation to an epoch (Wang, Hu and Ku, section 3.2.2). Offspring join
/// the population, and the best go on.
/// </summary>
internal sealed class BandIsland(SearchTask task, BandAlleles choices, BandDecoder decoder, Rng rng, BudgetMeter meter) : IIsland
{
    private readonly Population _population = new Population(BandChromosome.Length(task.Problem.Departments.Count));
    private readonly MigrationPolicy _migration = new MigrationPolicy(task.Settings, rng);
    private readonly OffspringCounts _counts = new OffspringCounts(task.Problem, task.Settings);
    private readonly int _generations = task.Settings.Get(BandGaMethod.Generations);
    private int _generation;

    public bool Finished => _generation > _generations;

    public bool HasPopulation => true;

    public double BestObjective => _population[0].Cost * decoder.Unit;

    public byte[] RunEpoch(byte[] migrants)
    {
        if (_generation++ == 0)
        {
            Found();
        }
        else
        {
            Breed();
        }

        _migration.Immigrate(_population, migrants, _counts.Migrants, Select);
        _population.Naturalise();
        return _migration.Emigrate(_population, _counts.Migrants);
    }

    public Census? TakeCensus() => _population.TakeCensus(decoder.Unit);

    public Layout BestLayout() => decoder.Layout(_population[0]);

    public IReadOnlyList<Response> Responses() => decoder.Responses(_population[0]);

    public void KeepIn(Archive archive)
    {
        rng.KeepIn(archive);
        archive.Keep(ref _generation);
        _population.KeepIn(archive);
    }

    private void Select()
    {
        _population.Rank();
        _population.DemoteDuplicates();
        _population.Truncate(_counts.Size);
    }

    private void Found()
    {
        for (int left = meter.Spend(_counts.Size); left > 0; left--)
        {
            Individual founder = _population.Add();
            new BandChromosome(founder.Genes).Start(choices, rng);
            decoder.Score(founder);
        }
    }

    private void Breed()
    {
        int offspring = meter.Spend(_counts.Offspring);
        for (int rank = 0; rank < _counts.Reproduced; rank++)
        {
            _population[_counts.Size - 1 - rank].CopyFrom(_population[rank]);
        }

        int head = 0;
        int tail = 0;
        int point = 0;
        for (int i = 0; i < offspring; i++)
        {
            Individual child = _population.Add();
            var genes = new BandChromosome(child.Genes);
            if (i < _counts.Crossed)
            {
                // Two parents have two children.
                if (i % 2 == 1)
                {
                    (head, tail) = (tail, head);
                }
                else
                {
                    head = rng.Below(_counts.Size);
                    tail = rng.Below(_counts.Size);
                    point = 1 + rng.Below(genes.Sequence.Length);
                }

                genes.Cross(new BandChromosome(_population[head].Genes), new BandChromosome(_population[tail].Genes), point);
            }
            else
            {
                child.CopyFrom(_population[rng.Below(_counts.Size)]);
                genes.Mutate(choices, rng);
            }

            decoder.Score(child);
        }
    }
}
