namespace LayoutFarm.Search.Published.Genetics;

/// <summary>Crossovers, with repair, of orderings of the numbers from 0 up to their length.</summary>
internal static class Crossover
{
    /// <summary>
    /// The child has the donor's genes from <paramref name="start"/> up to <paramref name="end"/>, and the others in the
    /// order of its mate. From 0 this is the one-point crossover of OroojlooyJadid and Firouz (tables 5 to 7), and from
    /// further on their two-point crossover (tables 8 to 10).
    /// </summary>
    public static void KeepOrder(ReadOnlySpan<int> donor, ReadOnlySpan<int> mate, int start, int end, Span<int> child)
    {
        Span<bool> given = stackalloc bool[donor.Length];
        for (int i = start; i < end; i++)
        {
            child[i] = donor[i];
            given[donor[i]] = true;
        }

        int next = 0;
        foreach (int gene in mate)
        {
            if (!given[gene])
            {
                next = next == start ? end : next;
                child[next++] = gene;
            }
        }
    }

    /// <summary>
    /// The child has one parent's head and the other's tail, and each gene that the tail repeats gives its place to a
    /// missing one (Wang, Hu and Ku, figure 4).
    /// </summary>
    public static void KeepPlaces(ReadOnlySpan<int> head, ReadOnlySpan<int> tail, int point, Span<int> child)
    {
        Span<bool> inHead = stackalloc bool[head.Length];
        for (int i = 0; i < point; i++)
        {
            child[i] = head[i];
            inHead[head[i]] = true;
        }

        for (int i = point, missing = 0; i < tail.Length; i++)
        {
            child[i] = tail[i];
            if (!inHead[tail[i]])
            {
                continue;
            }

            // The genes that the child lacks are those of the second parent's head that the first's does not hold.
            while (inHead[tail[missing]])
            {
                missing++;
            }

            child[i] = tail[missing++];
        }
    }
}
