using PileNet.Sim.Bench.Matrices;
using PileNet.Sim.Sparse;
using static PileNet.Sim.Bench.Peers.Report;

namespace PileNet.Sim.Bench.Peers;

/// <summary>Our solver beside its quickest peer on each kind of matrix, with AVX-512 and with AVX2.</summary>
internal static class Headlines
{
    private const FactorizationKind Ldlt = FactorizationKind.Ldlt;
    private const FactorizationKind Lu = FactorizationKind.Lu;

    // Each peer has the ordering with which it factorises that matrix soonest. The 'matrix' command tries them all.
    private static readonly Problem[] Problems =
    [
        new("2D cell", Ldlt, "NESDIS", () => LoadedCell.Tangent(100_000, Ldlt)),
        new("2D cell", Lu, "AMF", () => LoadedCell.Tangent(100_000, Lu)),
        new("2D coupled", Lu, "PORD", LoadedCell.CoupledTangent),
        new("3D cell", Ldlt, "NESDIS", () => LoadedCell.TangentInSpace(Ldlt)),
        new("3D cell", Lu, "SCOTCH", () => LoadedCell.TangentInSpace(Lu)),
        new("3D block", Ldlt, "NESDIS", () => BrickBlock.Of(20, 40)),
        new("3D block", Lu, "PORD", () => BrickBlock.Of(20, 40).Unsymmetric()),
    ];

    private static SimdPath[] Paths =>
        Simd.Active == SimdPath.Vector512 ? [SimdPath.Vector512, SimdPath.Vector256] : [Simd.Active];

    public static void Solvers(Report report, SolverRace race, int threads)
    {
        List<string[]> times = [], costs = [];
        foreach (var (name, kind, ordering, make) in Problems)
        {
            var system = make();
            var ours = kind == Lu ? Contender.Lu : Contender.Ldlt;
            var theirs = kind == Lu ? Contender.Mumps : Contender.Cholmod;
            string[] matrix = [name, Count(system.Size), $"{(kind == Lu ? "LU" : "LDLᵀ")}, {theirs.Name}"];
            foreach (var path in Paths)
            {
                race.WithoutAvx512 = path != Simd.Active;
                var own = race.Time(ours, system, 1);
                var peer = race.Time(theirs, system, 1, ordering);
                double shared = threads > 1 ? race.Time(ours, system, threads).Seconds : double.NaN;
                times.Add(
                [
                    .. matrix, NameOf(path), Milliseconds(own), Milliseconds(peer), Figure(own.Seconds / peer.Seconds),
                    Figure(own.Seconds / shared), Invariant($"{own.Residual:0e0}; {peer.Residual:0e0}"),
                ]);
                if (path == Simd.Active)
                {
                    costs.Add(
                    [
                        .. matrix, Figure(own.Flops / 1e9), own.Precision, ordering,
                        $"{Figure(1e3 * own.AnalysisSeconds)}; {Figure(1e3 * peer.AnalysisSeconds)}",
                        Figure(own.AnalysisSeconds / peer.AnalysisSeconds),
                        Figure(own.LaterAnalysisSeconds / peer.AnalysisSeconds),
                        $"{Figure(own.PeakBytes / 1e6)}; {Figure(peer.PeakBytes / 1e6)}",
                    ]);
                }
            }

            race.WithoutAvx512 = false;
        }

        report.Table(
            "Factorising and solving",
            "One factorisation and one solve, with any refinement. The residual is ‖b − Ax‖/‖b‖, ours first.",
            [
                "Matrix", "Unknowns", "Method, peer", "Path", "Ours (ms)", "Peer (ms)", "Ours over the peer",
                Invariant($"One thread over {Math.Max(threads, 2)}"), "Residuals",
            ],
            times);
        report.Table(
            "Analysis and memory",
            "Ours first, then the peer's. Memory is the peak of the whole process.",
            [
                "Matrix", "Unknowns", "Method, peer", "Our GFLOP", "Our factors", "Peer's ordering", "Analysis (ms)",
                "Ours over the peer", "Once compiled", "Memory (MB)",
            ],
            costs);
    }

    public static void Million(Report report, SolverRace race)
    {
        var timing = race.Time(Contender.Lu, LoadedCell.Tangent(1_000_000, Lu), 1);
        report.Table(
            "A million unknowns",
            "LU of the 2D cell on one thread. Memory is the peak of the whole process, with the caller's matrix.",
            ["Unknowns", "Factors", "Analysis (ms)", "Factorise and solve (ms)", "Memory (MB)", "Residual"],
            [
                [
                    Count(timing.Size), timing.Precision, Figure(1e3 * timing.AnalysisSeconds), Milliseconds(timing),
                    Figure(timing.PeakBytes / 1e6), Invariant($"{timing.Residual:0e0}"),
                ],
            ]);
    }

    private static string Milliseconds(Timing timing) => timing.Failure ?? Figure(1e3 * timing.Seconds);

    private static string NameOf(SimdPath path) =>
        path == SimdPath.Vector512 ? "AVX-512" : path == SimdPath.Vector256 ? "AVX2" : "portable";

    private sealed record Problem(string Name, FactorizationKind Kind, string Ordering, Func<LinearSystem> Make);
}
