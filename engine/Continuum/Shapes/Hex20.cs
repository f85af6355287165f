using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Meshes;

namespace PileNet.Sim.Continuum.Shapes;

/// <summary>
/// The twenty-node brick, with its nodes in VTK's order. With 2 × 2 × 2 points it does not lock when the soil flows at
/// constant volume, but a mesh must be two bricks wide in two directions to hold its hourglass modes. A face may be
/// collapsed to a line. It keeps the shape functions' gradients, not B.
/// </summary>
internal readonly struct Hex20 : ISolidShape<Hex20, Tensor6>, ICornerShape
{
    private const int Nodes = BrickValues.Count;
    private const int Points = 8;
    private const int AllPoints = (1 << Points) - 1;

    /// <summary>The corners of the face at ζ = −1, those at ζ = 1, the mid-sides of each, then those between.</summary>
    private static readonly Point[] Sites =
    [
        .. Layer(0, -1), .. Layer(0, 1), .. Layer(4, -1), .. Layer(4, 1), .. Layer(0, 0),
    ];

    /// <summary>By point and node. Each point is nearest the corner of the same index.</summary>
    private static readonly (double Value, Point Slope)[][] Functions = Array.ConvertAll(
        Sites[..Points], corner => Array.ConvertAll(Sites, node => Serendipity.Brick(node, 1 / Math.Sqrt(3) * corner)));

    /// <summary>By point, then axis, then node.</summary>
    private readonly double[] _gradients = new double[Points * 3 * Nodes];
    private readonly double[] _volumes = new double[Points];
    private readonly Point[] _places = new Point[Points];

    private Hex20(Mesh mesh, int[] nodes)
    {
        for (var point = 0; point < Points; point++)
        {
            Point byXi = default, byEta = default, byZeta = default;
            foreach (var (node, (value, slope)) in Functions[point].Index())
            {
                var at = mesh.Nodes[nodes[node]];
                _places[point] += value * at;
                byXi += slope.X * at;
                byEta += slope.Y * at;
                byZeta += slope.Z * at;
            }

            var jacobian = byXi.Dot(byEta.Cross(byZeta));
            var (x, y, z) = _places[point];
            _volumes[point] = jacobian > 0
                ? jacobian * mesh.Geometry.Weight(x)
                : throw new ArgumentException(
                    FormattableString.Invariant($"The element at ({x}, {y}, {z}) is inside out or has no volume."));
            foreach (var (node, (_, slope)) in Functions[point].Index())
            {
                var gradient =
                    (slope.X * byEta.Cross(byZeta)) + (slope.Y * byZeta.Cross(byXi)) + (slope.Z * byXi.Cross(byEta));
                var first = (point * 3 * Nodes) + node;
                _gradients[first] = gradient.X / jacobian;
                _gradients[first + Nodes] = gradient.Y / jacobian;
                _gradients[first + (2 * Nodes)] = gradient.Z / jacobian;
            }
        }
    }

    public static int NodeCount => Nodes;

    public static int CornerCount => 8;

    public static int PointCount => Points;

    public static int Dimensions => 3;

    public Point Centre => 0.5 * (_places[0] + _places[6]);

    public static Hex20 Of(Mesh mesh, int[] nodes) => new(mesh, nodes);

    public Point Place(int point) => _places[point];

    public double Volume(int point) => _volumes[point];

    public (double Value, Point Gradient) Corner(int corner, int point)
    {
        // The linear function is the quadratic one that is a half at the middles of the corner's three edges.
        var value = 0.0;
        Point gradient = default;
        for (var node = 0; node < Nodes; node++)
        {
            var weight = Math.Max(0, 1 - ((Sites[node] - Sites[corner]).Length / 2));
            weight = weight < 0.5 ? 0 : weight;
            value += weight * Functions[point][node].Value;
            gradient += weight * Gradient(point, node);
        }

        return (value, gradient);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public void Strains(double[] displacements, ReadOnlySpan<int> freedoms, Span<Tensor6> strains)
    {
        Span<double> moves = stackalloc double[3 * Nodes];
        for (var local = 0; local < moves.Length; local++)
        {
            moves[local] = displacements[freedoms[local]];
        }

        var x = BrickValues.Load(ref moves[0]);
        var y = BrickValues.Load(ref moves[Nodes]);
        var z = BrickValues.Load(ref moves[2 * Nodes]);
        for (var point = 0; point < Points; point++)
        {
            var byX = Gradients(point, 0);
            var byY = Gradients(point, 1);
            var byZ = Gradients(point, 2);
            strains[point] = new Tensor6(
                Vector256.Sum(byX.Times(x)),
                Vector256.Sum(byY.Times(y)),
                Vector256.Sum(byZ.Times(z)),
                Vector256.Sum(byY.Times(x) + byX.Times(y)),
                Vector256.Sum(byZ.Times(y) + byY.Times(z)),
                Vector256.Sum(byZ.Times(x) + byX.Times(z)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public void AddForces(ReadOnlySpan<Tensor6> stresses, double[] forces, ReadOnlySpan<int> freedoms)
    {
        Span<Tensor6> weighted = stackalloc Tensor6[Points];
        for (var point = 0; point < Points; point++)
        {
            weighted[point] = _volumes[point] * stresses[point];
        }

        Span<double> nodal = stackalloc double[3 * Nodes];
        WriteForces(weighted, AllPoints, nodal);
        for (var local = 0; local < nodal.Length; local++)
        {
            forces[freedoms[local]] += nodal[local];
        }
    }

    public void AddWeight(double unitWeight, double[] loads, ReadOnlySpan<int> freedoms)
    {
        for (var point = 0; point < Points; point++)
        {
            for (var node = 0; node < Nodes; node++)
            {
                loads[freedoms[Nodes + node]] -= unitWeight * _volumes[point] * Functions[point][node].Value;
            }
        }
    }

    /// <summary>Each column is the force that holds a unit displacement of one freedom.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public void WriteStiffness(Span<Tensor6> tangents, int points, Span<double> matrix)
    {
        Span<Tensor6> weighted = stackalloc Tensor6[3 * Points];
        for (var node = 0; node < Nodes; node++)
        {
            for (var left = points; left != 0; left &= left - 1)
            {
                var point = int.TrailingZeroCount(left);
                var (x, y, z) = _volumes[point] * Gradient(point, node);
                var d = new Tangent<Tensor6>(tangents, point).Columns;
                weighted[point] = (x * d[0]) + (y * d[3]) + (z * d[5]);
                weighted[Points + point] = (x * d[3]) + (y * d[1]) + (z * d[4]);
                weighted[(2 * Points) + point] = (x * d[5]) + (y * d[4]) + (z * d[2]);
            }

            for (var axis = 0; axis < 3; axis++)
            {
                WriteForces(weighted[(axis * Points)..], points, matrix[(((axis * Nodes) + node) * 3 * Nodes)..]);
            }
        }
    }

    private static IEnumerable<Point> Layer(int first, int ζ) =>
        Enumerable.Range(first, 4).Select(node => new Point(GridMesh.NodeXi[node], GridMesh.NodeEta[node], ζ));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BrickValues Gradients(int point, int axis) =>
        BrickValues.Load(ref _gradients[((point * 3) + axis) * Nodes]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point Gradient(int point, int node)
    {
        var first = (point * 3 * Nodes) + node;
        return new(_gradients[first], _gradients[first + Nodes], _gradients[first + (2 * Nodes)]);
    }

    /// <summary>Writes Σ Bᵀs over some points, where s is each one's stress times its volume.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteForces(ReadOnlySpan<Tensor6> weighted, int points, Span<double> forces)
    {
        var parts = MemoryMarshal.Cast<Tensor6, double>(weighted);
        BrickValues x = default, y = default, z = default;
        for (var left = points; left != 0; left &= left - 1)
        {
            var point = int.TrailingZeroCount(left);
            var s = parts.Slice(point * Tensor6.Size, Tensor6.Size);
            var byX = Gradients(point, 0);
            x.Add(s[0], byX);
            y.Add(s[3], byX);
            z.Add(s[5], byX);
            var byY = Gradients(point, 1);
            x.Add(s[3], byY);
            y.Add(s[1], byY);
            z.Add(s[4], byY);
            var byZ = Gradients(point, 2);
            x.Add(s[5], byZ);
            y.Add(s[4], byZ);
            z.Add(s[2], byZ);
        }

        forces = forces[..(3 * Nodes)];
        x.Store(ref forces[0]);
        y.Store(ref forces[Nodes]);
        z.Store(ref forces[2 * Nodes]);
    }
}
