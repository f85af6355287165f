using PileNet.Sim.Cases.Definition;
using PileNet.Sim.Cases.Schema;

namespace PileNet.Sim.Cases.Problems;

/// <summary>Refuses a mesh that is too large, before it takes time or memory.</summary>
internal static class SizeLimits
{
    /// <summary>The machine's, or less where a container or a batch job sets a limit.</summary>
    public static long MegabytesAtHand => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20;

    /// <summary>What a run on a plane mesh takes, on the high side.</summary>
    public static int PlaneMegabytes(int unknowns) => 100 + (6 * unknowns / 1024);

    /// <exception cref="CaseException">It is too large for the limit or the machine.</exception>
    public static void RequireRoomInPlane(CaseDefinition definition, int unknowns)
    {
        RequireUnknowns(definition, unknowns, Limits.Unknowns);
        RequireMemory(definition, PlaneMegabytes(unknowns), MegabytesAtHand);
    }

    /// <exception cref="CaseException">It is over the limit.</exception>
    public static void RequireUnknowns(CaseDefinition definition, int unknowns, int limit)
    {
        if (unknowns > limit)
        {
            throw TooLarge(definition, Invariant($"have about {unknowns} unknowns, and the limit is {limit}"));
        }
    }

    /// <exception cref="CaseException">It would not fit.</exception>
    public static void RequireMemory(CaseDefinition definition, int megabytes, long atHand)
    {
        if (megabytes > atHand)
        {
            throw TooLarge(definition, Invariant($"need up to {megabytes} MB of memory, and there are {atHand} MB"));
        }
    }

    private static CaseException TooLarge(CaseDefinition definition, string reason) => new(new CaseFault(
        definition.Title, null, "mesh.density",
        $"the mesh would {reason}. Use a coarser mesh, or fewer layers or lifts."));
}
