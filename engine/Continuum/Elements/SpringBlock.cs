using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;

namespace PileNet.Sim.Continuum.Elements;

/// <summary>What one displacement adds to a spring's stretch, for each metre that it moves.</summary>
internal readonly record struct Lever(int Node, Field Field, double Arm)
{
    public static Lever operator -(Lever lever) => lever with { Arm = -lever.Arm };
}

/// <summary>The forces between which a spring is elastic.</summary>
internal readonly record struct ForceRange(double Least, double Most)
{
    public static ForceRange Any => EitherWay(double.PositiveInfinity);

    public static ForceRange EitherWay(double limit) => new(-limit, limit);
}

/// <summary>
/// An elastic, perfectly plastic spring whose stretch is any weighted sum of displacements: a tie between two bodies,
/// a bar, or a hinge, whose stretch is then an angle and whose force is a moment.
/// </summary>
internal sealed record Spring(Lever[] Levers, double Stiffness)
    : Element(Array.ConvertAll(Levers, lever => lever.Node), 0)
{
    /// <summary>
    /// Asked once a step, of the accepted state. Friction that lags by a step keeps the tangent symmetric, and has
    /// caught up once the body is at rest.
    /// </summary>
    public Func<ForceRange> Range { get; init; } = () => ForceRange.Any;

    /// <summary>Shared equally among its nodes.</summary>
    public double Weight { get; init; }

    /// <summary>Whether it is far stiffer than soil, and so gets the low viscosity of a contact.</summary>
    public bool IsStiff { get; init; }
}

/// <param name="Relief">The force that yielding relieved in the last increment.</param>
/// <param name="HasYielded">Ever.</param>
internal readonly record struct SpringState(double Force, double Relief, bool HasYielded);

/// <summary>Springs whose levers have the same fields, in the same order.</summary>
internal sealed class SpringBlock(Spring[] springs)
    : ElementBlock([.. springs[0].Levers.Select((lever, index) => new Unknown(index, lever.Field))], springs)
{
    private readonly SpringState[] _committed = new SpringState[springs.Length];
    private readonly SpringState[] _trial = new SpringState[springs.Length];
    private readonly ForceRange[] _ranges = new ForceRange[springs.Length];
    private readonly double[] _softening = new double[springs.Length];
    private readonly bool[] _areRangesKnown = [false];

    public override bool HasSymmetricTangent => true;

    protected override Array[] Memory => [_committed, _trial, _ranges, _areRangesKnown];

    public SpringState StateOf(int spring) => _committed[spring];

    /// <summary>To be called when a range has changed for another reason than a step.</summary>
    public void ForgetRanges() => _areRangesKnown[0] = false;

    public override void AddWeight(double[] loads)
    {
        foreach (var spring in Active)
        {
            foreach (var freedom in Freedoms(spring))
            {
                loads[freedom] -= springs[spring].Weight / FreedomsPerElement;
            }
        }
    }

    public override void AddCommittedForces(double[] forces)
    {
        foreach (var spring in Active)
        {
            AddForce(spring, _committed[spring].Force, forces);
        }
    }

    public override void Prepare(in Step step)
    {
        for (var index = 0; index < springs.Length && !_areRangesKnown[0]; index++)
        {
            _ranges[index] = springs[index].Range();
        }

        _areRangesKnown[0] = true;
    }

    public override bool TryAdvance(ReadOnlySpan<int> elements, double[] increment, in Step step, double[] forces)
    {
        foreach (var index in elements)
        {
            var spring = springs[index];
            var freedoms = Freedoms(index);
            var last = _committed[index];
            var trial = last.Force;
            for (var local = 0; local < freedoms.Length; local++)
            {
                trial += spring.Stiffness * spring.Levers[local].Arm * increment[freedoms[local]];
            }

            var viscosity = spring.IsStiff ? step.Contact : step.Solid;
            var excess = trial - Math.Max(_ranges[index].Least, Math.Min(trial, _ranges[index].Most));
            var relief = viscosity.Relief(excess, last.Relief);

            // A step so short that it is mostly elastic has not yielded the spring, however far its force has gone.
            var yields = excess != 0 && viscosity.PlasticShare > viscosity.Share;
            _trial[index] = new SpringState(trial - relief, excess == 0 ? 0 : relief, last.HasYielded || yields);
            _softening[index] = excess == 0 ? 0 : viscosity.PlasticShare;
            AddForce(index, _trial[index].Force, forces);
        }

        return true;
    }

    public override bool WriteChangingTangent(int element, double damping, Span<double> matrix)
    {
        var (levers, stiffness) = springs[element];
        var entry = 0;
        foreach (var column in levers)
        {
            foreach (var row in levers)
            {
                matrix[entry++] = (1 - _softening[element]) * stiffness * column.Arm * row.Arm;
            }
        }

        return true;
    }

    public override void Commit()
    {
        _trial.CopyTo(_committed, 0);
        ForgetRanges();
    }

    private void AddForce(int spring, double force, double[] forces)
    {
        var levers = springs[spring].Levers;
        for (var local = 0; local < levers.Length; local++)
        {
            forces[Freedoms(spring)[local]] += force * levers[local].Arm;
        }
    }
}
