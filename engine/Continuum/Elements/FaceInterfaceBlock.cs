using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Materials.Contact;
using PileNet.Sim.Continuum.Meshes;
using PileNet.Sim.Continuum.Shapes;

namespace PileNet.Sim.Continuum.Elements;

/// <summary>
/// A zero-thickness interface between two eight-node faces. The right one's normal points at the left body, and it
/// alone gives the shape, so the left may be one node, eight times: a rigid plate.
/// </summary>
internal sealed record FaceInterface(int[] Right, int[] Left, CoulombContact Contact, int Part = 0)
    : Element([.. Right, .. Left], Part)
{
    public const int PointCount = 9;

    /// <summary>
    /// An eight-node face has negative weights at its corners, so it cannot be integrated at its nodes. Simpson's rule
    /// along ξ and Gauss's along η come nearest: a swept section then behaves exactly as the section does.
    /// </summary>
    public FacePoint[] Points(Mesh mesh)
    {
        double[] simpson = [1 / 3.0, 4 / 3.0, 1 / 3.0];
        double[] gauss = [5 / 9.0, 8 / 9.0, 5 / 9.0];
        return
        [
            .. from ξ in Enumerable.Range(-1, 3)
               from η in Enumerable.Range(-1, 3)
               select new FacePoint(mesh, Right, ξ, η * Math.Sqrt(0.6), simpson[ξ + 1] * gauss[η + 1]),
        ];
    }
}

/// <summary>The interfaces of a model in space. Their directions stay those of the mesh.</summary>
internal sealed class FaceInterfaceBlock : ElementBlock, IContacts
{
    private const int Points = FaceInterface.PointCount;
    private const int FaceNodes = FacePoint.NodeCount;
    private const int Nodes = 2 * FaceNodes;

    private readonly FaceInterface[] _elements;

    /// <summary>The nodes' shape functions at each point, which are the same in every element.</summary>
    private readonly NodalValues[] _functions;
    private readonly FacePoint[] _points;
    private readonly FaceContactState[] _committed;
    private readonly FaceContactState[] _trial;
    private readonly FaceContactTangent[] _tangents;
    private readonly ContactSecant[] _secants;

    /// <summary>As of the last matrix. It outlives a dropped step, but steers only the iteration.</summary>
    private readonly Point[] _lastShearRelief;

    public FaceInterfaceBlock(Mesh mesh, IReadOnlyList<FaceInterface> elements)
        : base(Unknown.Displacements(Nodes, dimensions: 3), elements)
    {
        _elements = [.. elements];
        _points = [.. elements.SelectMany(element => element.Points(mesh))];
        _functions = [.. _points.Take(Points).Select(point => new NodalValues(point.Values))];
        _committed = new FaceContactState[_points.Length];
        _trial = new FaceContactState[_points.Length];
        _tangents = new FaceContactTangent[_points.Length];
        _secants = new ContactSecant[_points.Length];
        _lastShearRelief = new Point[_points.Length];
    }

    public int Count => _elements.Length;

    public int PointCount => Points;

    public override bool HasSymmetricTangent =>
        Active.All(element => _elements[element].Contact.FrictionCoefficient == 0);

    protected override Array[] Memory => [_committed, _trial, _lastShearRelief];

    public int PartOf(int element) => _elements[element].Part;

    public FacePoint PointAt(int element, int point) => _points[(element * Points) + point];

    public FacePoint MiddleOf(int element) => PointAt(element, Points / 2);

    public Point Force(int element, int point) => ForceOf((element * Points) + point, _committed);

    public double Gap(int element, int point) => _committed[(element * Points) + point].Gap;

    public double Slip(int element) =>
        _committed[(element * Points) + (Points / 2)].Slip.Dot(MiddleOf(element).AlongXi.Unit);

    /// <summary>Takes the tractions of the stress field, so as to be in balance with the ground.</summary>
    public override void Start(InitialStress stressAt)
    {
        foreach (var (index, at) in _points.Index())
        {
            var σ = stressAt(at.Place, MiddleOf(index / Points).Place);
            var (x, y, z) = at.Normal;
            var traction = new Point((σ.Xx * x) + (σ.Xy * y), (σ.Xy * x) + (σ.Yy * y), σ.Zz * z);
            var pressed = _elements[index / Points].Contact.Carrying(traction.Dot(at.Normal), shear: 0);
            _committed[index] = new(pressed.Normal, traction - (pressed.Normal * at.Normal), pressed.Gap);
        }

        _committed.CopyTo(_trial, 0);
    }

    public override void AddCommittedForces(double[] forces)
    {
        foreach (var element in Active)
        {
            AddForces(element, _committed, forces);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryAdvance(ReadOnlySpan<int> elements, double[] increment, in Step step, double[] forces)
    {
        foreach (var element in elements)
        {
            var viscosity = IsHeldElastic(element, step) ? Viscosity.Elastic : step.Contact;
            var contact = _elements[element].Contact;
            var x = RelativeMoves(increment, Freedoms(element));
            var y = RelativeMoves(increment, Freedoms(element)[Nodes..]);
            var z = RelativeMoves(increment, Freedoms(element)[(2 * Nodes)..]);
            for (var point = 0; point < Points; point++)
            {
                var index = (element * Points) + point;
                var move = new Point(_functions[point].Dot(x), _functions[point].Dot(y), _functions[point].Dot(z));
                var next = contact.Advance(
                    _committed[index], move, _points[index].Normal, viscosity, out _tangents[index]);
                if (step.Trial != Trial.Shortened)
                {
                    var isWhole = step.Trial == Trial.Whole;
                    _secants[index] = isWhole ? _secants[index].After(_trial[index], next, contact) : default;
                }

                _trial[index] = next;
            }

            AddForces(element, _trial, forces);
        }

        return true;
    }

    public override bool WriteConstantTangent(int element, Span<double> matrix)
    {
        var elastic = _elements[element].Contact.Elastic;
        Span<FaceContactTangent> tangents = stackalloc FaceContactTangent[Points];
        tangents.Fill(new(elastic, Direction: default, Across: elastic.ShearPerSlip));
        Write(element, tangents, matrix);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool WriteChangingTangent(int element, double damping, Span<double> matrix)
    {
        var elastic = _elements[element].Contact.Elastic;
        Span<FaceContactTangent> changes = stackalloc FaceContactTangent[Points];
        var isChanged = false;
        for (var point = 0; point < Points; point++)
        {
            var (along, direction, across) = TangentToIterateWith((element * Points) + point);
            changes[point] = new(along - elastic, direction, across - elastic.ShearPerSlip);
            isChanged |= !changes[point].Along.IsZero || changes[point].Across != 0;
        }

        if (isChanged)
        {
            Write(element, changes, matrix);
        }

        return isChanged;
    }

    public override void Commit() => _trial.CopyTo(_committed, 0);

    /// <summary>Of the left face, along the axis that the freedoms start with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NodalValues RelativeMoves(double[] increment, ReadOnlySpan<int> freedoms) =>
        NodalValues.Gather(increment, freedoms[FaceNodes..]) + (-1 * NodalValues.Gather(increment, freedoms));

    /// <summary>Part of two columns, from the forces on the left face when one of its own nodes moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WritePairs(in NodalValues forces, Span<double> rightMoved, Span<double> leftMoved)
    {
        var reversed = -1 * forces;
        reversed.CopyTo(leftMoved);
        forces.CopyTo(leftMoved[FaceNodes..]);
        forces.CopyTo(rightMoved);
        reversed.CopyTo(rightMoved[FaceNodes..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddPairs(in NodalValues onLeft, double[] forces, ReadOnlySpan<int> freedoms)
    {
        (-1 * onLeft).AddTo(forces, freedoms);
        onLeft.AddTo(forces, freedoms[FaceNodes..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(int element, ReadOnlySpan<FaceContactTangent> tangents, Span<double> matrix)
    {
        ReadOnlySpan<Point> axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        Span<Point> springs = stackalloc Point[Points];
        var points = _points.AsSpan(element * Points, Points);
        for (var axis = 0; axis < 3; axis++)
        {
            for (var point = 0; point < Points; point++)
            {
                springs[point] = points[point].Area * tangents[point].Times(axes[axis], points[point].Normal);
            }

            for (var moved = 0; moved < FaceNodes; moved++)
            {
                NodalValues x = default, y = default, z = default;
                for (var point = 0; point < Points; point++)
                {
                    Spread(points[point].Values[moved] * springs[point], point, ref x, ref y, ref z);
                }

                var right = matrix[(((axis * Nodes) + moved) * FreedomsPerElement)..];
                var left = right[(FaceNodes * FreedomsPerElement)..];
                WritePairs(x, right, left);
                WritePairs(y, right[Nodes..], left[Nodes..]);
                WritePairs(z, right[(2 * Nodes)..], left[(2 * Nodes)..]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Spread(Point force, int point, ref NodalValues x, ref NodalValues y, ref NodalValues z)
    {
        x += force.X * _functions[point];
        y += force.Y * _functions[point];
        z += force.Z * _functions[point];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddForces(int element, FaceContactState[] states, double[] forces)
    {
        NodalValues x = default, y = default, z = default;
        for (var point = 0; point < Points; point++)
        {
            Spread(ForceOf((element * Points) + point, states), point, ref x, ref y, ref z);
        }

        AddPairs(x, forces, Freedoms(element));
        AddPairs(y, forces, Freedoms(element)[Nodes..]);
        AddPairs(z, forces, Freedoms(element)[(2 * Nodes)..]);
    }

    /// <summary>As in <see cref="InterfaceBlock"/>: the secant stiffness where the slip has reversed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private FaceContactTangent TangentToIterateWith(int index)
    {
        var along = _tangents[index].Along.AtLeast(_secants[index]);
        var across = Math.Max(_tangents[index].Across, _secants[index].Shear);
        var isReversed = _trial[index].ShearRelief.Dot(_lastShearRelief[index]) < 0;
        _lastShearRelief[index] = _trial[index].ShearRelief;
        return new(isReversed ? along with { ShearPerSlip = across } : along, _tangents[index].Direction, across);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point ForceOf(int index, FaceContactState[] states) =>
        _points[index].Area * (states[index].Shear + (states[index].Normal * _points[index].Normal));
}
