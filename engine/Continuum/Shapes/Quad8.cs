using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Meshes;

namespace PileNet.Sim.Continuum.Shapes;

/// <summary>
/// The eight-node serendipity quadrilateral, with its nodes in the order of <see cref="GridMesh.NodeXi"/>.
/// With 2 × 2 points it does not lock when the soil flows at constant volume.
/// </summary>
internal struct Quad8 : ISolidShape<Quad8, Tensor4>, ICornerShape
{
    private const int Nodes = 8;
    private const int Points = 4;

    private static readonly Functions[] AtPoints = [FunctionsAt(0), FunctionsAt(1), FunctionsAt(2), FunctionsAt(3)];

    private Operators _operators;

    public static int NodeCount => Nodes;

    public static int CornerCount => 4;

    public static int PointCount => Points;

    public static int Dimensions => 2;

    public readonly Point Centre => new((Place(0).X + Place(2).X) / 2, (Place(0).Y + Place(2).Y) / 2);

    public static Quad8 Of(Mesh mesh, int[] nodes)
    {
        var x = new double[Nodes];
        var y = new double[Nodes];
        for (var node = 0; node < Nodes; node++)
        {
            (x[node], y[node], _) = mesh.Nodes[nodes[node]];
        }

        var shape = default(Quad8);
        for (var point = 0; point < Points; point++)
        {
            shape._operators[point] = OperatorOf(AtPoints[point], new(x), new(y), mesh.Geometry);
        }

        return shape;
    }

    public readonly Point Place(int point) => _operators[point].Place;

    public readonly double Volume(int point) => _operators[point].Volume;

    public readonly (double Value, Point Gradient) Corner(int corner, int point)
    {
        // The linear function is the quadratic one that is a half at the middles of the corner's two sides.
        Span<double> values = stackalloc double[Nodes];
        values[corner] = 1;
        values[CornerCount + corner] = 0.5;
        values[CornerCount + ((corner + 3) % CornerCount)] = 0.5;
        var linear = new NodalValues(values);
        var at = _operators[point];
        return (AtPoints[point].Value.Dot(linear), new Point(at.ByX.Dot(linear), at.ByY.Dot(linear)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Strains(double[] displacements, ReadOnlySpan<int> freedoms, Span<Tensor4> strains)
    {
        var x = NodalValues.Gather(displacements, freedoms);
        var y = NodalValues.Gather(displacements, freedoms[Nodes..]);
        for (var point = 0; point < Points; point++)
        {
            strains[point] = _operators[point].Strain(x, y);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void AddForces(ReadOnlySpan<Tensor4> stresses, double[] forces, ReadOnlySpan<int> freedoms)
    {
        NodalValues x = default;
        NodalValues y = default;
        for (var point = 0; point < Points; point++)
        {
            _operators[point].AddForces(stresses[point], ref x, ref y);
        }

        x.AddTo(forces, freedoms);
        y.AddTo(forces, freedoms[Nodes..]);
    }

    public readonly void AddWeight(double unitWeight, double[] loads, ReadOnlySpan<int> freedoms)
    {
        for (var point = 0; point < Points; point++)
        {
            (-(unitWeight * Volume(point)) * AtPoints[point].Value).AddTo(loads, freedoms[Nodes..]);
        }
    }

    /// <summary>Each column is the force that holds a unit displacement of one freedom.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void WriteStiffness(Span<Tensor4> tangents, int points, Span<double> matrix)
    {
        for (var column = 0; column < 2 * Nodes; column++)
        {
            NodalValues x = default;
            NodalValues y = default;
            for (var left = points; left != 0; left &= left - 1)
            {
                var point = int.TrailingZeroCount(left);
                ref readonly var at = ref _operators[point];
                var strain = at.UnitStrain(column % Nodes, isAlongX: column < Nodes);
                at.AddForces(new Tangent<Tensor4>(tangents, point) * strain, ref x, ref y);
            }

            x.CopyTo(matrix[(column * 2 * Nodes)..]);
            y.CopyTo(matrix[((column * 2 * Nodes) + Nodes)..]);
        }
    }

    private static StrainOperator OperatorOf(Functions shape, NodalValues x, NodalValues y, Geometry geometry)
    {
        var xByXi = shape.ByXi.Dot(x);
        var xByEta = shape.ByEta.Dot(x);
        var yByXi = shape.ByXi.Dot(y);
        var yByEta = shape.ByEta.Dot(y);
        var jacobian = (xByXi * yByEta) - (xByEta * yByXi);
        var place = new Point(shape.Value.Dot(x), shape.Value.Dot(y));
        if (!(jacobian > 0))
        {
            throw new ArgumentException(
                FormattableString.Invariant($"The element at ({place.X}, {place.Y}) is inside out or has no area."));
        }

        return new StrainOperator(
            (yByEta / jacobian * shape.ByXi) + (-yByXi / jacobian * shape.ByEta),
            (xByXi / jacobian * shape.ByEta) + (-xByEta / jacobian * shape.ByXi),
            geometry.HoopFactor(place.X) * shape.Value,
            jacobian * geometry.Weight(place.X),
            place);
    }

    /// <summary>At the Gauss point nearest the corner of the same index.</summary>
    private static Functions FunctionsAt(int point)
    {
        var ξ = GridMesh.NodeXi[point] / Math.Sqrt(3);
        var η = GridMesh.NodeEta[point] / Math.Sqrt(3);
        var value = new double[Nodes];
        var byXi = new double[Nodes];
        var byEta = new double[Nodes];
        for (var node = 0; node < Nodes; node++)
        {
            (value[node], byXi[node], byEta[node]) =
                Serendipity.Quadrilateral(GridMesh.NodeXi[node], GridMesh.NodeEta[node], ξ, η);
        }

        return new Functions(new NodalValues(value), new NodalValues(byXi), new NodalValues(byEta));
    }

    [InlineArray(Points)]
    private struct Operators
    {
        private StrainOperator _first;
    }

    private sealed record Functions(NodalValues Value, NodalValues ByXi, NodalValues ByEta);
}
