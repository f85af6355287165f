using PileNet.Sim.Sparse;

namespace PileNet.Sim.Bench.Peers;

/// <summary>A solver and the settings to try it with; its quickest counts.</summary>
/// <param name="Settings">The likeliest to be quickest on a large system comes first, as only that is tried on the largest.</param>
/// <param name="Driver">The C file that drives a native solver, named after the library.</param>
/// <param name="LargestSize">Beyond this many unknowns it would take minutes.</param>
internal sealed record Contender(string Name, (string Label, int Code)[] Settings, string? Driver = null, string? Library = null, int LargestSize = int.MaxValue)
{
    public static Contender Ldlt { get; } = new("PileNet LDLᵀ", [("default", 0)]);

    public static Contender Lu { get; } = new("PileNet LU", [("default", 0)]);

    public static Contender Cholmod { get; } = new("CHOLMOD", [("METIS", 3), ("AMD", 2), ("NESDIS", 4)], "cholmod", "cholmod");

    public static Contender Umfpack { get; } = new("UMFPACK", [("METIS", 3), ("AMD", 1)], "umfpack", "umfpack", 300_000);

    public static Contender Mumps { get; } = new("MUMPS", [("AMF", 2), ("PORD", 4), ("AMD", 0), ("SCOTCH", 3)], "mumps", "dmumps_seq", 300_000);

    public static Contender CSparseLdl { get; } = new("CSparse LDLᵀ", [("AMD", 0)], LargestSize: 300_000);

    public static Contender CSparseLu { get; } = new("CSparse LU", [("AMD", 0)], LargestSize: 30_000);

    public static Contender MathNet { get; } = new("Math.NET BiCGStab", [("ILU(0)", 0)], LargestSize: 300_000);

    public bool IsOurs => this == Ldlt || this == Lu;

    public bool UsesThreads => IsOurs || Driver is not null;

    /// <summary>Ours first.</summary>
    public static Contender[] For(FactorizationKind kind) =>
        kind == FactorizationKind.Ldlt ? [Ldlt, Cholmod, CSparseLdl, MathNet] : [Lu, Mumps, Umfpack, CSparseLu];
}

/// <summary>One factorisation and solve by one contender. The figures are NaN if there is a failure.</summary>
internal sealed record Timing(Contender Contender, int Size, int Threads)
{
    public string Setting { get; init; } = "";

    public string? Failure { get; init; }

    public double AnalysisSeconds { get; init; } = double.NaN;

    /// <summary>Ours only: once its code has been compiled, as in every stage of a run but the first.</summary>
    public double LaterAnalysisSeconds { get; init; } = double.NaN;

    public double Seconds { get; init; } = double.NaN;

    public double PeakBytes { get; init; } = double.NaN;

    public double Residual { get; init; } = double.NaN;

    /// <summary>Without the solve; for ours and the native peers.</summary>
    public double FactorSeconds { get; init; } = double.NaN;

    /// <summary>Ours only: the operations that the factorisation needs, not counting those on padding.</summary>
    public double Flops { get; init; } = double.NaN;

    /// <summary>Ours only: what the solver holds, without the caller's matrix or the runtime.</summary>
    public double SolverBytes { get; init; } = double.NaN;

    /// <summary>Ours only: whether the solver chose factors in single precision.</summary>
    public bool IsSingle { get; init; }

    public string Precision => IsSingle ? "single" : "double";
}
