using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Meshes;

namespace PileNet.Sim.Continuum.Elements;

/// <summary>The stress of ground at rest at a point, given also the centre of the point's element.</summary>
internal delegate Tensor4 InitialStress(Point point, Point centre);

/// <summary>What every element has.</summary>
/// <param name="Part">Stages switch elements on and off by this number.</param>
internal abstract record Element(int[] Nodes, int Part);

/// <summary>
/// All elements of one kind, with their state. A step never writes committed state, so a step that is dropped leaves
/// the solution as it was.
/// </summary>
internal abstract class ElementBlock
{
    private readonly Unknown[] _unknowns;
    private readonly IReadOnlyList<Element> _elements;
    private readonly int[] _freedoms;
    private readonly bool[] _isActive;
    private readonly bool[] _wasActive;

    /// <param name="unknowns">Those of one element, in the order of its forces and its matrix.</param>
    protected ElementBlock(Unknown[] unknowns, IReadOnlyList<Element> elements)
    {
        _unknowns = unknowns;
        _elements = elements;
        _freedoms = new int[elements.Count * unknowns.Length];
        _isActive = new bool[elements.Count];
        _wasActive = new bool[elements.Count];
    }

    public int FreedomsPerElement => _unknowns.Length;

    /// <summary>The first of an element's freedoms that the changing part of its tangent involves.</summary>
    public virtual int FirstChanging => 0;

    /// <summary>The elements of the current stage.</summary>
    public int[] Active { get; private set; } = [];

    public abstract bool HasSymmetricTangent { get; }

    /// <summary>Every array that the next step depends on, which is what a checkpoint has to save.</summary>
    protected abstract Array[] Memory { get; }

    public ReadOnlySpan<int> Freedoms(int element) => _freedoms.AsSpan(element * _unknowns.Length, _unknowns.Length);

    /// <summary>Names each node and field that the elements use.</summary>
    public void Declare(Action<int, Field> use)
    {
        foreach (var element in _elements)
        {
            foreach (var (node, field) in _unknowns)
            {
                use(element.Nodes[node], field);
            }
        }
    }

    public void Bind(DofMap dofs)
    {
        var next = 0;
        Declare((node, field) => _freedoms[next++] = dofs.Of(node, field));
    }

    public void Activate(Func<Element, bool> isPresent)
    {
        _isActive.CopyTo(_wasActive, 0);
        for (var element = 0; element < _isActive.Length; element++)
        {
            _isActive[element] = isPresent(_elements[element]);
        }

        Active = [.. Enumerable.Range(0, _isActive.Length).Where(element => _isActive[element])];
    }

    /// <returns>The action that puts the block back as it is now.</returns>
    public Action Save()
    {
        var active = Active;
        var restore = Snapshot.Of([_isActive, _wasActive, .. Memory]);
        return restore + (() => Active = active);
    }

    /// <summary>Gives the elements their stress before the first stage. Without it they start free of stress.</summary>
    public virtual void Start(InitialStress stressAt)
    {
    }

    public virtual void AddWeight(double[] loads)
    {
    }

    /// <summary>Adds the nodal forces that the committed state holds in balance.</summary>
    public abstract void AddCommittedForces(double[] forces);

    /// <summary>Finds the trial state and tangent for a move from the committed state, and adds its forces.</summary>
    /// <returns>False if a law could not integrate the move.</returns>
    public bool TryAdvance(double[] increment, in Step step, double[] forces)
    {
        Prepare(step);
        return TryAdvance(Active, increment, step, forces);
    }

    /// <summary>What must be done once before the elements advance, since several threads may share them.</summary>
    public virtual void Prepare(in Step step)
    {
    }

    /// <summary>Advances some elements of a prepared block. It writes nothing that belongs to the others.</summary>
    public abstract bool TryAdvance(ReadOnlySpan<int> elements, double[] increment, in Step step, double[] forces);

    /// <summary>Writes the part of an element's tangent that stays the same through a stage.</summary>
    /// <param name="matrix">Column by column. It holds anything on the way in.</param>
    /// <returns>False if there is none.</returns>
    public virtual bool WriteConstantTangent(int element, Span<double> matrix) => false;

    /// <summary>
    /// Writes the rest, as the element's last advance left it, for its freedoms from <see cref="FirstChanging"/> on.
    /// </summary>
    /// <param name="damping">The least share of its softening that flowing soil is to leave out.</param>
    public abstract bool WriteChangingTangent(int element, double damping, Span<double> matrix);

    /// <summary>Raises the unit in which the solver counts a freedom, where its entries would be too small.</summary>
    public virtual void RaiseScales(double[] scales)
    {
    }

    /// <summary>Accepts the last advance.</summary>
    public abstract void Commit();

    protected bool IsHeldElastic(int element, in Step step) => step.AreNewElementsElastic && !_wasActive[element];

    /// <summary>For elements that keep their own displacements, element by element.</summary>
    protected void Accumulate(ReadOnlySpan<int> elements, double[] committed, double[] increment, double[] trial)
    {
        foreach (var element in elements)
        {
            for (var index = element * FreedomsPerElement; index < (element + 1) * FreedomsPerElement; index++)
            {
                trial[index] = committed[index] + increment[_freedoms[index]];
            }
        }
    }
}
