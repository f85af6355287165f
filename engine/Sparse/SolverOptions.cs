using PileNet.Sim.Sparse.Numeric;
using PileNet.Sim.Sparse.Ordering;

namespace PileNet.Sim.Sparse;

/// <summary>The precision of the factors. Residuals are always found in double precision.</summary>
internal enum Precision
{
    /// <summary>Single where the factorisation is so much work that it repays the refinement.</summary>
    Automatic,

    Double,

    /// <summary>Single for as long as refinement converges, whatever the size.</summary>
    Single,
}

/// <summary>Choices that the solver makes for itself, open to the engine, tests and benchmarks.</summary>
internal sealed record SolverOptions
{
    public int Threads { get; init; } = 1;

    /// <summary>The caller's own threads, to be used instead of new ones. They stay the caller's to dispose.</summary>
    public ThreadTeam? Team { get; init; }

    /// <summary>The caller's own memory, likewise.</summary>
    public NativeArena? Memory { get; init; }

    public SimdPath Path { get; init; } = Simd.Active;

    public Precision Precision { get; init; } = Precision.Automatic;

    /// <summary>
    /// The residual that will do, over the load, in the 2-norm both with and without scaling to a unit diagonal.
    /// Zero asks for all the accuracy of double precision.
    /// </summary>
    public double Tolerance { get; init; }

    /// <summary>
    /// Whether a matrix that fails in the fixed order is tried with its rows exchanged. The engine has no use for that:
    /// its diagonals are sound, and it meets singular tangents whenever ground collapses.
    /// </summary>
    public bool ExchangesRows { get; init; } = true;

    public OrderingMethod Ordering { get; init; } = OrderingMethod.Automatic;

    /// <summary>
    /// Whether to keep the factors of subtrees whose values have not changed since the last factorisation.
    /// </summary>
    public bool Reuse { get; init; } = true;

    /// <summary>The least work, in estimated processor cycles, that repays waking other threads.</summary>
    public double ParallelWork { get; init; } = 5e5;
}
