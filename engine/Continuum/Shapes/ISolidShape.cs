using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Meshes;

namespace PileNet.Sim.Continuum.Shapes;

/// <summary>
/// One solid element's geometry: the strain operator B at each of its points, and no physics. It takes its freedoms
/// as every node's X, then every node's Y, and so on. A shape is a struct, so that calls to it are not virtual.
/// </summary>
internal interface ISolidShape<TSelf, T>
    where TSelf : struct, ISolidShape<TSelf, T>
    where T : unmanaged, ITensor<T>
{
    static abstract int NodeCount { get; }

    static abstract int PointCount { get; }

    static abstract int Dimensions { get; }

    Point Centre { get; }

    /// <exception cref="ArgumentException">The element is inside out.</exception>
    static abstract TSelf Of(Mesh mesh, int[] nodes);

    Point Place(int point);

    double Volume(int point);

    /// <summary>Bu at each point.</summary>
    void Strains(double[] displacements, ReadOnlySpan<int> freedoms, Span<T> strains);

    /// <summary>Adds ∫Bᵀσ dV.</summary>
    void AddForces(ReadOnlySpan<T> stresses, double[] forces, ReadOnlySpan<int> freedoms);

    void AddWeight(double unitWeight, double[] loads, ReadOnlySpan<int> freedoms);

    /// <summary>Writes ∫BᵀDB dV, column by column.</summary>
    /// <param name="tangents">The columns of each point's D in turn.</param>
    /// <param name="points">A bit for each point that counts.</param>
    void WriteStiffness(Span<T> tangents, int points, Span<double> matrix);
}
