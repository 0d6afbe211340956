using LayoutFarm.Binary;
using LayoutFarm.Search.Engines.Slicing.Trees;

namespace LayoutFarm.Search.Engines.Slicing.Evolution;

/// <summary>A feasible tree, as populations keep it and islands send it.</summary>
/// <param name="Cost">As the landscape's kernel counts it.</param>
/// <param name="Code">Its <see cref="PrefixCode"/>.</param>
/// <param name="X">The departments' centres along x.</param>
/// <param name="Y">The departments' centres along y.</param>
internal sealed record TreeIndividual(float Cost, int[] Code, float[] X, float[] Y)
{
    public static TreeIndividual Of(SlicingTree tree, float cost) =>
        new(cost, PrefixCode.Of(tree), [.. tree.X[..tree.Model.Departments]], [.. tree.Y[..tree.Model.Departments]]);

    public static void WriteAll(BinaryWriter writer, IReadOnlyCollection<TreeIndividual> members)
    {
        writer.Write(members.Count);
        foreach (TreeIndividual member in members)
        {
            writer.Write(member.Cost);
            writer.WriteArray<int>(member.Code);
        }
    }

    /// <param name="reader">What <see cref="WriteAll"/> wrote.</param>
    /// <param name="scratch">A tree to work out the centres in.</param>
    public static TreeIndividual[] ReadAll(BinaryReader reader, SlicingTree scratch)
    {
        var members = new TreeIndividual[reader.ReadInt32()];
        for (int i = 0; i < members.Length; i++)
        {
            float cost = reader.ReadSingle();
            PrefixCode.Build(scratch, reader.ReadArray<int>());
            members[i] = Of(scratch, cost);
        }

        return members;
    }
}
