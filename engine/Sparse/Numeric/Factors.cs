using PileNet.Sim.Sparse.Symbolic;

namespace PileNet.Sim.Sparse.Numeric;

/// <summary>
/// The storage of a factorisation, which <see cref="IFactorizer"/> fills and <see cref="ISubstitution"/> reads.
/// It has room for double precision. Single precision uses the first half, and pages never touched take no memory.
/// </summary>
internal sealed unsafe class Factors(FrontLayout layout, bool symmetric, NativeArena arena)
{
    public FrontLayout Layout { get; } = layout;

    public bool Symmetric { get; } = symmetric;

    public void* Lower { get; } = arena.Allocate<double>(layout.TriangleSize);

    /// <summary>
    /// Whether each front is held as L D Lᵀ. L U does that too for a subtree whose values are symmetric, as those of
    /// elastic ground are.
    /// </summary>
    public bool[] SymmetricFronts { get; } = new bool[layout.Fronts.Length];

    /// <summary>L U only.</summary>
    public void* Upper { get; } = symmetric ? null : arena.Allocate<double>(layout.TriangleSize);

    /// <summary>The diagonal of D⁻¹ by slot, in symmetric fronts.</summary>
    public void* Inverses { get; } = arena.Allocate<double>(layout.SlotCount);

    /// <summary>
    /// The least magnitude of a pivot in each front; zero if one was replaced. In single precision it is taken over
    /// its equation's scale, because the rounding error of a stiff part can exceed the true pivots of a soft one.
    /// </summary>
    public double[] SmallestPivots { get; } = new double[layout.Fronts.Length];

    /// <summary>
    /// The sum of the scales of the equations in each front's subtree, to which its rounding error is proportional.
    /// </summary>
    public double[] SubtreeScales { get; } = new double[layout.Fronts.Length];
}

internal interface IFactorizer
{
    /// <summary>
    /// Factorises the stale fronts. Returns the index of an entry that breaks a promised symmetry, or -1.
    /// </summary>
    /// <param name="negligible">The fraction of its equation's scale below which a pivot is replaced.</param>
    /// <param name="usesSymmetry">Whether L U may have symmetric fronts, which exchange no rows.</param>
    int Factorize(double negligible, bool usesSymmetry);
}

internal unsafe interface ISubstitution
{
    /// <summary>Applies the inverse of the factors. The two vectors may be the same.</summary>
    void Solve(double* rightHandSide, double* solution);
}
