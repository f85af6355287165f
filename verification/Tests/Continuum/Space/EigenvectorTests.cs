using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Tests.Sparse;

namespace PileNet.Sim.Tests.Continuum.Space;

public class EigenvectorTests
{
    /// <summary>Between two roots, down to none.</summary>
    private static readonly Gen<double> Gaps =
        Gen.OneOf(Gen.Const(0.0), Gen.Int[-14, 2].Select(power => Math.Pow(10, power)), Gen.Double[0, 500]);

    private static readonly Gen<Tensor6> Stresses = Gen.Select(Gen.Double[-1000, 100], Gaps, Gaps, Gen.Int[0, 9999])
        .Select((least, lower, upper, seed) =>
        {
            // One in four has its axes along the mesh's, as ground at rest does.
            var random = new Random(seed);
            var turn = seed % 4 == 0
                ? Matrix<double>.Build.Dense(3, 3, (row, column) => (row + (seed / 4)) % 3 == column ? 1 : 0)
                : Matrix<double>.Build.Dense(3, 3, (_, _) => random.NextDouble() - 0.5).QR().Q;
            var roots = Matrix<double>.Build.DenseOfDiagonalArray([least, least + lower, least + lower + upper]);
            var σ = turn * roots * turn.Transpose();
            return new Tensor6(σ[0, 0], σ[1, 1], σ[2, 2], σ[0, 1], σ[1, 2], σ[0, 2]);
        });

    [Test]
    public void The_values_are_those_of_MathNet_even_where_they_meet() => SeededProperty.Check(Stresses, 500, σ =>
    {
        var matrix =
            Matrix<double>.Build.DenseOfRowArrays([σ.Xx, σ.Xy, σ.Xz], [σ.Xy, σ.Yy, σ.Yz], [σ.Xz, σ.Yz, σ.Zz]);
        var expected = matrix.Evd(Symmetricity.Symmetric).EigenValues.Select(root => root.Real).OrderDescending();

        var (first, second, third) = σ.PrincipalValues(out _);

        Assert.That(new[] { first, second, third }, Is.EqualTo(expected).Within(1e-13 * Size(σ)));
    });

    [Test]
    public void The_axes_are_at_right_angles_and_give_the_stress_back() => SeededProperty.Check(Stresses, 500, σ =>
    {
        var axes = σ.Axes(σ.PrincipalValues(out var directions), directions, new MohrCircle<Tensor6>[3]);

        Assert.That(Size(axes.Compose(σ.PrincipalValues(out _)) - σ), Is.LessThanOrEqualTo(1e-12 * Size(σ)));
        Assert.That(Size(axes.Compose(new(1, 1, 1)) - Tensor6.Of(1, 1, 1)), Is.LessThan(1e-13));
    });

    [Test]
    public void No_stress_has_no_principal_values() =>
        Assert.That(default(Tensor6).PrincipalValues(out _), Is.EqualTo(new Principal(0, 0, 0)));

    private static double Size(Tensor6 tensor) => Math.Sqrt(tensor.Dot(tensor));
}
