using LayoutFarm.Numerics;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Genetic;

/// <summary>
/// One population of <see cref="BandGa"/>, a generation to an epoch (Wang, Hu and Ku, section 3.2.2). Offspring join
/// the population, and the best go on.
/// </summary>
internal sealed class BandIsland : IIsland
{
    private readonly BandChoices _choices;
    private readonly BandDecoder _decoder;
    private readonly Rng _rng;
    private readonly Meter _meter;
    private readonly Population _population;
    private readonly BandBrood _brood;
    private readonly int _generations;
    private int _generation;

    public BandIsland(SearchTask task, BandChoices choices, BandDecoder decoder, Rng rng, Meter meter)
    {
        _choices = choices;
        _decoder = decoder;
        _rng = rng;
        _meter = meter;
        _brood = new BandBrood(task.Problem, task.Settings);
        _generations = task.Settings.Get(BandGa.Generations);
        _population = new Population(_brood.Capacity, BandGenes.Length(task.Problem.Departments.Count));
    }

    public bool Finished => _generation > _generations;

    public double BestObjective => _population[0].Cost * _decoder.Unit;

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

        _population.Admit(migrants);
        _population.Rank();
        _population.DemoteTwins();
        _population.Truncate(_brood.Size);
        return _brood.Migrants > 0 ? Bytes.Write(writer => _population.Save(writer, _brood.Migrants)) : [];
    }

    public Layout BestLayout() => _decoder.Layout(_population[0]);

    public IReadOnlyList<Response> Responses() => _decoder.Responses(_population[0]);

    public void Save(BinaryWriter writer)
    {
        writer.Write(_rng.State);
        writer.Write(_generation);
        _population.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        _rng.State = reader.ReadUInt64();
        _generation = reader.ReadInt32();
        _population.Admit(reader);
    }

    private void Found()
    {
        for (int left = _meter.Spend(_brood.Size); left > 0; left--)
        {
            Individual founder = _population.Add();
            new BandGenes(founder.Genes).Start(_choices, _rng);
            _decoder.Score(founder);
        }
    }

    private void Breed()
    {
        for (int rank = 0; rank < _brood.Reproduced; rank++)
        {
            _population[_brood.Size - 1 - rank].CopyFrom(_population[rank]);
        }

        int head = 0;
        int tail = 0;
        int point = 0;
        for (int i = 0, count = _meter.Spend(_brood.Offspring); i < count; i++)
        {
            Individual child = _population.Add();
            var genes = new BandGenes(child.Genes);
            if (i < _brood.Crossed)
            {
                // Two parents have two children.
                if (i % 2 == 1)
                {
                    (head, tail) = (tail, head);
                }
                else
                {
                    head = _rng.Below(_brood.Size);
                    tail = _rng.Below(_brood.Size);
                    point = 1 + _rng.Below(genes.Sequence.Length);
                }

                genes.Cross(new BandGenes(_population[head].Genes), new BandGenes(_population[tail].Genes), point);
            }
            else
            {
                child.CopyFrom(_population[_rng.Below(_brood.Size)]);
                genes.Mutate(_choices, _rng);
            }

            _decoder.Score(child);
        }
    }
}
