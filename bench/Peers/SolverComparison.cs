using PileNet.Sim.Bench.Matrices;
using PileNet.Sim.Sparse;
using static PileNet.Sim.Bench.Peers.Report;

namespace PileNet.Sim.Bench.Peers;

/// <summary>Our factorisations beside the peers', and how they scale with threads and size.</summary>
internal sealed class SolverComparison(SolverRace race, bool withPeers)
{
    private const int Medium = 50_000;
    private const int Large = 500_000;

    private readonly List<Timing> timings = [];

    public void Measure(LinearSystem system, FactorizationKind kind, int threads)
    {
        int first = timings.Count;
        foreach (var contender in Contender.For(kind).Where(contender => withPeers || contender.IsOurs))
        {
            var alone = race.Time(contender, system, 1);
            timings.Add(alone);
            if (threads > 1 && system.Size >= Medium && contender.UsesThreads && alone.Failure is null)
            {
                timings.Add(race.Time(contender, system, threads, alone.Setting));
            }
        }

        // A second round, so that a passing load on the machine does not fall on one contender alone.
        for (int index = first; index < timings.Count; index++)
        {
            timings[index] = race.Repeat(timings[index], system);
        }
    }

    public void AddRatios(Report report)
    {
        foreach (var ours in timings.Where(timing => timing.Contender.IsOurs)
            .OrderBy(timing => timing.Contender.Name, StringComparer.Ordinal))
        {
            string where = $"{Count(ours.Size)} unknowns"
                + (ours.Threads > 1 ? Invariant($", {ours.Threads} threads") : "");
            if (withPeers && ours.Contender == Contender.Ldlt)
            {
                report.Ratio($"LDLᵀ over CHOLMOD, {where}", ours.Seconds / Seconds(Contender.Cholmod, ours));
                if (ours is { Threads: 1, Size: >= Medium and < Large })
                {
                    report.Ratio($"CSparse over LDLᵀ, {where}", Seconds(Contender.CSparseLdl, ours) / ours.Seconds);
                }
            }
            else if (withPeers && ours.Size < Large)
            {
                double faster = Math.Min(Seconds(Contender.Mumps, ours), Seconds(Contender.Umfpack, ours));
                report.Ratio($"LU over the faster of MUMPS and UMFPACK, {where}", ours.Seconds / faster);
            }
        }

        foreach (var ours in timings.Where(timing => timing is { Contender.IsOurs: true, Threads: 2, Size: >= Medium }))
        {
            report.Ratio(
                $"{ours.Contender.Name}, one thread over two, {Count(ours.Size)} unknowns",
                Seconds(ours.Contender, ours with { Threads = 1 }) / ours.Seconds);
        }

        foreach (var series in timings.Where(timing => timing is { Contender.IsOurs: true, Threads: 1 })
            .GroupBy(timing => timing.Contender.Name))
        {
            AddGrowth(report, series.Key, series.MinBy(timing => timing.Size)!, series.MaxBy(timing => timing.Size)!);
        }
    }

    public void AddTables(Report report)
    {
        if (timings.Count == 0)
        {
            return;
        }

        report.Table(
            "Solvers",
            "Least time of repeated calls, with each solver's quickest ordering: processor time on one thread, "
            + "wall time on more. "
            + "Memory is the peak of the whole process. The residual is ‖b − Ax‖/‖b‖.",
            [
                "Unknowns", "Solver", "Threads", "Ordering", "Analysis (ms)", "Factorise and solve (ms)", "Memory (MB)",
                "Residual",
            ],
            timings.Select(timing => new[]
            {
                Count(timing.Size), timing.Contender.Name, Count(timing.Threads), timing.Setting,
                Figure(1e3 * double.MinNumber(timing.AnalysisSeconds, timing.LaterAnalysisSeconds)),
                timing.Failure ?? Figure(1e3 * timing.Seconds), Figure(timing.PeakBytes / 1e6),
                timing.Failure is null ? Invariant($"{timing.Residual:0e0}") : "–",
            }));

        double peak = Machine.PeakFlops();
        report.Table(
            "Share of the peak rate",
            $"One core peaks at {Figure(peak / 1e9)} GFLOP/s in a loop of multiply-adds. "
            + "Operations on padding are not counted.",
            [
                "Unknowns", "Solver", "Threads", "GFLOP", "Factorise (ms)", "GFLOP/s", "Share of peak (%)",
                "Held by the solver (MB)",
            ],
            timings.Where(timing => timing.Contender.IsOurs).Select(timing => new[]
            {
                Count(timing.Size), timing.Contender.Name, Count(timing.Threads), Figure(timing.Flops / 1e9),
                Figure(1e3 * timing.FactorSeconds),
                Figure(timing.Flops / timing.FactorSeconds / 1e9),
                Figure(100 * timing.Flops / timing.FactorSeconds / peak / timing.Threads),
                Figure(timing.SolverBytes / 1e6),
            }));
    }

    private static void AddGrowth(Report report, string name, Timing smallest, Timing largest)
    {
        if (largest.Size >= 4 * smallest.Size)
        {
            double sizes = Math.Log((double)largest.Size / smallest.Size);
            string range = $"{Count(smallest.Size)} to {Count(largest.Size)} unknowns";
            report.Ratio(
                $"{name}, exponent of factor time, {range}",
                Math.Log(largest.FactorSeconds / smallest.FactorSeconds) / sizes);
            report.Ratio(
                $"{name}, exponent of memory, {range}", Math.Log(largest.SolverBytes / smallest.SolverBytes) / sizes);
        }
    }

    private double Seconds(Contender contender, Timing like) =>
        timings.Find(timing =>
            timing.Contender == contender && timing.Size == like.Size && timing.Threads == like.Threads)?.Seconds
                ?? double.NaN;
}
