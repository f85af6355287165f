using PileNet.Sim.Continuum.Algebra;

namespace PileNet.Sim.Continuum.Materials;

/// <summary>What an increment did to a point's tangent.</summary>
internal enum Update
{
    /// <summary>It is the law's reference tangent.</summary>
    Unchanged,

    /// <summary>It differs from the reference by the change that the law has written.</summary>
    Changed,

    /// <summary>The law could not integrate the increment, and asks for a shorter step.</summary>
    Failed,
}

/// <summary>
/// A law of effective stress: a pure step from a committed state. It knows no mesh, and serves every tensor.
/// TState is all that a point remembers. A law is a struct, so that calls to it are not virtual.
/// </summary>
internal interface ISolidLaw<T, TState>
    where T : unmanaged, ITensor<T>
    where TState : unmanaged
{
    /// <summary>The names of what <see cref="Variable"/> gives, for output.</summary>
    static abstract IReadOnlyList<string> Variables { get; }

    /// <summary>Assembled once a stage. Only points that depart from it are assembled in each iteration.</summary>
    Tangent<T> Reference { get; }

    /// <summary>False when the solver must keep both triangles of the matrix.</summary>
    bool HasSymmetricTangent { get; }

    static abstract T Stress(in TState state);

    static abstract double Variable(in TState state, int variable);

    /// <summary>How far viscosity leaves the stress outside the yield surface; null if it never yielded.</summary>
    static abstract double? Overstress(in TState state);

    /// <summary>Whether it is failing, and so has almost no stiffness in some direction.</summary>
    static virtual bool Flows(in TState state) => false;

    /// <summary>The state of a point that has been at rest under a stress.</summary>
    TState Start(T stress);

    /// <param name="change">For the consistent tangent less <see cref="Reference"/>.</param>
    Update Advance(in TState committed, T strain, in Step step, out TState next, Tangent<T> change);
}
