using PileNet.Sim.Sparse;

namespace PileNet.Sim.Tests.Sparse;

/// <summary>A symmetric matrix of which parts turn unsymmetric, as ground does when it yields.</summary>
internal sealed class PartlyChangedTests
{
    private const FactorizationKind Lu = FactorizationKind.Lu;

    [Test]
    public void LU_keeps_the_symmetric_part_in_one_triangle([Values] SimdPath path, [Values] bool isSingle)
    {
        var matrix = TestMatrix.Truss(10, 16);
        var options = new SolverOptions { Path = path, Precision = isSingle ? Precision.Single : Precision.Double };
        using var solver = new SparseSolver(matrix.Pattern, Lu, options);
        var counts = new List<int>();
        foreach (var end in new[] { 0, 30, matrix.Size })
        {
            Skew(matrix, 0, end);
            var solution = matrix.Solve(solver, matrix.Wave());

            Assert.That(TestMatrix.RelativeError(solution, matrix.SolveDensely(matrix.Wave())), Is.LessThan(1e-10));
            Assert.That(solver.IsSingle, Is.EqualTo(isSingle));
            Assert.That(solver.Refinements, Is.AtMost(isSingle ? 4 : 0), "Refinement would hide wrong factors.");
            counts.Add(solver.SymmetricFronts);
        }

        Assert.That(counts, Is.Unique.And.Ordered.Descending);
        Assert.That((counts[0], counts[^1]), Is.EqualTo((solver.Layout.Fronts.Length, 0)));
    }

    [Test]
    public void An_asymmetry_of_a_trillionth_is_not_taken_for_rounding()
    {
        var matrix = TestMatrix.Truss(4, 4).Skewed(1e-12);
        using var solver = new SparseSolver(matrix.Pattern, Lu);

        solver.Factorize(matrix.Values);

        Assert.That(solver.SymmetricFronts, Is.Zero);
    }

    [Test]
    public void Reuse_threads_and_a_list_of_written_columns_change_no_bit()
    {
        var matrix = TestMatrix.Truss(20, 40);
        double[] elastic = [.. matrix.Values], load = matrix.Wave(), solution = new double[matrix.Size];
        using var afresh = new SparseSolver(matrix.Pattern, Lu, new SolverOptions { Reuse = false });
        using var told = new SparseSolver(matrix.Pattern, Lu, new SolverOptions { Threads = 3, ParallelWork = 1e3 });
        var last = 0;
        foreach (var first in new[] { 0, 900, 300, 1400, 0 })
        {
            elastic.CopyTo(matrix.Values, 0);
            Skew(matrix, first, first + 100);
            bool IsWritten(int column) => new[] { first, last }.Any(start => column >= start && column < start + 100);

            told.Factorize(matrix.Values, [.. Enumerable.Range(0, matrix.Size).Select(IsWritten)]);
            told.Solve(load, solution);

            Assert.That(solution.SequenceEqual(matrix.Solve(afresh, load)));
            last = first;
        }

        Assert.That(told.ReusedFronts > 0 && told.Threads > 1);
    }

    private static void Skew(TestMatrix matrix, int first, int end) => matrix.ForEach((row, column, index) =>
        matrix.Values[index] *= row >= first && row < column && column < end ? 0.99 : 1);
}
