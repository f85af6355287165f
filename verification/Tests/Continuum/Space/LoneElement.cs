using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Meshes;

namespace PileNet.Sim.Tests.Continuum.Space;

/// <summary>A block of one element in space, moved by hand. Vectors hold each node's X, Y and Z in turn.</summary>
internal sealed class LoneElement
{
    private readonly Mesh _mesh;
    private readonly ElementBlock _block;

    public LoneElement(Mesh mesh, ElementBlock block)
    {
        _mesh = mesh;
        _block = block;
        _ = new Model(mesh, block);
        block.Activate(_ => true);
    }

    public Step Step { get; init; }

    public static Point Draw(Random random, double size) =>
        size * new Point(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);

    /// <summary>A level face, 2 m square but for its distortion.</summary>
    public static IEnumerable<Point> Face(Random random, double distortion) => Enumerable.Range(0, 8).Select(node =>
        new Point(GridMesh.NodeXi[node], 0, GridMesh.NodeEta[node]) + (Draw(random, distortion) with { Y = 0 }));

    /// <summary>Rodrigues's formula.</summary>
    public static Point Turn(Point vector, Point axis, double radians) =>
        (Math.Cos(radians) * vector) + (Math.Sin(radians) * axis.Cross(vector))
        + ((1 - Math.Cos(radians)) * axis.Dot(vector) * axis);

    /// <param name="move">Of a node's number and place.</param>
    public double[] Moves(Func<int, Point, Point> move) =>
        [.. _mesh.Nodes.Select((at, node) => move(node, at)).SelectMany(by => new[] { by.X, by.Y, by.Z })];

    public double[] Forces(double[] moves)
    {
        var forces = new double[moves.Length];
        Assert.That(_block.TryAdvance(moves, Step, forces));
        return forces;
    }

    public void Commit(double[] moves)
    {
        Forces(moves);
        _block.Commit();
    }

    /// <summary>The tangent's worst error against central differences, over its largest entry.</summary>
    public double TangentError(double[] moves, double nudge)
    {
        var freedoms = _block.Freedoms(0).ToArray();
        var constant = new double[freedoms.Length * freedoms.Length];
        var changing = new double[constant.Length];
        Forces(moves);
        _block.WriteConstantTangent(0, constant);
        _block.WriteChangingTangent(0, damping: 0, changing);
        double[] matrix = [.. constant.Zip(changing, (first, second) => first + second)];
        var differences = freedoms.SelectMany(column =>
        {
            double[] Nudged(double by) => Forces([.. moves.Select((move, at) => at == column ? move + by : move)]);
            var ahead = Nudged(nudge);
            var behind = Nudged(-nudge);
            return freedoms.Select(row => (ahead[row] - behind[row]) / (2 * nudge));
        });
        return matrix.Zip(differences, (entry, expected) => Math.Abs(entry - expected)).Max() / matrix.Max(Math.Abs);
    }
}
