using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using CSparse.Double.Factorization;
using CSparse.Factorization;
using CSparse.Ordering;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double.Solvers;
using MathNet.Numerics.LinearAlgebra.Solvers;
using PileNet.Sim.Bench.Matrices;
using PileNet.Sim.Sparse;

namespace PileNet.Sim.Bench.Peers;

/// <summary>The child process for solvers written in C#. It does what Native/driver.h does for the others.</summary>
internal static class ManagedSolvers
{
    public const string Command = "time-solver";

    private const double IterationSeconds = 10;

    /// <param name="arguments">The system's file, the solution's file, seconds to repeat for, the contender's name and the threads.</param>
    public static int Run(string[] arguments)
    {
        var system = LinearSystem.Open(arguments[0]);
        var (seconds, name, threads) = (double.Parse(arguments[2], CultureInfo.InvariantCulture), arguments[3], int.Parse(arguments[4], CultureInfo.InvariantCulture));
        var solution = new double[system.Size];
        FactorizationKind? ours =
            name == Contender.Ldlt.Name ? FactorizationKind.Ldlt
            : name == Contender.Lu.Name ? FactorizationKind.Lu
            : null;
        double[] figures =
            ours is not null ? Ours(system, ours.Value, threads, seconds, solution)
            : name == Contender.MathNet.Name ? Iterate(system, seconds, solution)
            : WithCSparse(system, name == Contender.CSparseLdl.Name, seconds, solution);

        File.WriteAllBytes(arguments[1], MemoryMarshal.AsBytes(solution.AsSpan()));
        using var self = Process.GetCurrentProcess();
        double[] all = [.. figures[..3], self.PeakWorkingSet64, .. figures[3..]];
        if (ours is { } kind)
        {
            // After the peak of memory has been read, which these would raise.
            void Analyse() => new SparseSolver(system.Pattern, kind, threads).Dispose();
            all = [.. all, Enumerable.Range(0, 3).Min(_ => Quickest(0, Analyse))];
        }

        Console.WriteLine(string.Join(' ', all.Select(figure => Invariant($"{figure}"))));
        return 0;
    }

    /// <summary>The least time of as many calls as fit in the given time, and at least one.</summary>
    public static double Quickest(double seconds, Action action, int threads = 1)
    {
        double best = double.MaxValue, deadline = Now(threads) + seconds;
        do
        {
            double start = Now(threads);
            action();
            best = Math.Min(best, Now(threads) - start);
        }
        while (Now(threads) < deadline);
        return best;
    }

    // Other work on the machine disturbs processor time least, but only Linux counts it finely enough.
    private static double Now(int threads) =>
        (threads == 1 && OperatingSystem.IsLinux() ? Environment.CpuUsage.TotalTime : Stopwatch.GetElapsedTime(0)).TotalSeconds;

    private static double[] Ours(LinearSystem system, FactorizationKind kind, int threads, double seconds, double[] solution)
    {
        // With reuse, factorising the same values again would do no work at all.
        var options = new SolverOptions { Threads = threads, Reuse = false };
        SparseSolver solver = null!;
        double analysis = Quickest(0, () => solver = new SparseSolver(system.Pattern, kind, options));
        using (solver)
        {
            solver.Factorize(system.Values);
            double factor = double.MaxValue;
            double both = Quickest(seconds, () =>
            {
                double start = Now(threads);
                solver.Factorize(system.Values);
                factor = Math.Min(factor, Now(threads) - start);
                solver.Solve(system.Load, solution);
            }, threads);
            double flops = solver.Layout.Flops * (kind == FactorizationKind.Lu ? 2 : 1);
            return [analysis, both, factor, flops, solver.Bytes, solver.IsSingle ? 1 : 0];
        }
    }

    // CSparse cannot refactorise, so its time includes the symbolic step, though not the ordering.
    private static double[] WithCSparse(LinearSystem system, bool symmetric, double seconds, double[] solution)
    {
        var matrix = new CSparse.Double.SparseMatrix(system.Size, system.Size, system.Values, [.. system.Pattern.RowIndices], [.. system.Pattern.ColumnStarts]);
        int[] order = [];
        double analysis = Quickest(0.2, () => order = AMD.Generate(matrix, CSparse.ColumnOrdering.MinimumDegreeAtPlusA));
        return [analysis, Quickest(2 * seconds, () =>
        {
            ISparseFactorization<double> factors = symmetric ? SparseLDL.Create(matrix, order) : SparseLU.Create(matrix, order, 1e-8);
            factors.Solve(system.Load, solution);
        }), double.NaN];
    }

    private static double[] Iterate(LinearSystem system, double seconds, double[] solution)
    {
        // The matrix is symmetric, so its columns serve as rows.
        var matrix = Matrix<double>.Build.SparseFromCompressedSparseRowFormat(
            system.Size, system.Size, system.Pattern.Count, [.. system.Pattern.ColumnStarts], [.. system.Pattern.RowIndices], system.Values);
        MathNet.Numerics.Control.UseSingleThread();
        return [0, Quickest(seconds, () =>
        {
            var clock = Stopwatch.StartNew();
            var iterator = new Iterator<double>(
                new ResidualStopCriterion<double>(1e-6),
                new DelegateStopCriterion<double>((_, _, _, _) => clock.Elapsed.TotalSeconds < IterationSeconds ? IterationStatus.Continue : IterationStatus.Cancelled));
            var result = Vector<double>.Build.Dense(solution);
            result.Clear();
            new BiCgStab().Solve(matrix, Vector<double>.Build.Dense(system.Load), result, iterator, new MILU0Preconditioner(modified: false));
            if (iterator.Status != IterationStatus.Converged)
            {
                throw new InvalidDataException(Invariant($"no convergence in {IterationSeconds} s"));
            }
        }), double.NaN];
    }
}
