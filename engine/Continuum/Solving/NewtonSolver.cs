using System.Runtime.CompilerServices;
using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;

namespace PileNet.Sim.Continuum.Solving;

/// <summary>The residual's norm that is allowed in each kind of equation: kN, kN·m and m³.</summary>
internal readonly record struct Tolerance(double Force, double Moment, double Flow);

/// <summary>
/// Solves one step by Newton's method on the full tangent, with a line search. It allocates nothing while it iterates.
/// </summary>
internal sealed class NewtonSolver(Model model, EquationSystem system, SolverSettings settings)
{
    private const int MostLineTrials = 6;
    private const int MostStalledIterations = 6;

    /// <summary>A step is long enough once the residual's component along it is down to this share.</summary>
    private const double LineTolerance = 0.5;

    // Far from balance the matrix gets more viscosity than the soil has: up to twice as much, from this many times
    // the force that is allowed. More would stall a mechanism, which only viscosity resists.
    private const double FarFromBalance = 25;
    private const double MostDamping = 0.01;

    private readonly int[] _freedoms = system.Freedoms;
    private readonly int[] _forceEquations = EquationsOf(Balance.Force, model, system);
    private readonly int[] _momentEquations = EquationsOf(Balance.Moment, model, system);
    private readonly int[] _flowEquations = EquationsOf(Balance.Flow, model, system);
    private readonly double[] _residual = new double[system.Freedoms.Length];
    private readonly double[] _direction = new double[system.Freedoms.Length];

    /// <summary>The loads that the step has to balance, by freedom.</summary>
    public double[] Target { get; } = new double[model.Dofs.Count];

    /// <summary>The step's movement: a guess going in, with the supports' in place, and then the answer.</summary>
    public double[] Increment { get; } = new double[model.Dofs.Count];

    /// <summary>The forces that the trial state holds in balance.</summary>
    public double[] Forces { get; } = new double[model.Dofs.Count];

    /// <summary>Of the equations of force; infinite where a law could not integrate the trial.</summary>
    public double ResidualNorm { get; private set; }

    public int Solves { get; private set; }

    /// <summary>The freedom whose force is furthest out of balance.</summary>
    public int WorstFreedom => _freedoms[Vectors.PlaceOfLargest(_residual, _forceEquations)];

    /// <summary>Improves the guess by one full linear solve, with no line search.</summary>
    public void Predict(in Step step)
    {
        if (TryEvaluate(step))
        {
            FindDirection(damping: 0);
            Move(1);
        }
    }

    /// <summary>Iterates until the residual is within what is allowed; false if it does not get there.</summary>
    public bool TrySolve(in Step step, Tolerance allowed, int leastIterations)
    {
        TryEvaluate(step);
        var best = double.PositiveInfinity;
        var stalled = 0;
        for (var iteration = 0; double.IsFinite(ResidualNorm); iteration++)
        {
            if (IsWithin(allowed) && iteration >= leastIterations)
            {
                return true;
            }

            // Until the water is in balance, the forces say nothing of how near the answer is.
            var isFlowing = Vectors.Norm(_residual, _flowEquations) > allowed.Flow;
            stalled = ResidualNorm < 0.9 * best ? 0 : stalled + 1;
            best = stalled == 0 && !isFlowing ? ResidualNorm : best;
            if (iteration == settings.MaxIterations || stalled > MostStalledIterations)
            {
                break;
            }

            settings.Cancellation.ThrowIfCancellationRequested();
            var far = FarFromBalance * allowed.Force;
            FindDirection(Math.Min(MostDamping, step.Solid.Share * (ResidualNorm < far ? ResidualNorm / far : 1)));
            SearchLine(step, allowed.Force, isFlowing);
        }

        return false;
    }

    public bool IsWithin(Tolerance allowed) =>
        ResidualNorm <= allowed.Force
        && Vectors.Norm(_residual, _momentEquations) <= allowed.Moment
        && Vectors.Norm(_residual, _flowEquations) <= allowed.Flow;

    private static int[] EquationsOf(Balance balance, Model model, EquationSystem system) =>
    [
        .. Enumerable.Range(0, system.Freedoms.Length)
            .Where(equation => model.Dofs.BalanceOf(system.Freedoms[equation]) == balance),
    ];

    /// <summary>
    /// Shortens a step that overshoots, until the out-of-balance force's component along it is small.
    /// The residual's norm alone is a poor guide.
    /// </summary>
    /// <param name="isFlowing">Equations of flow are linear, so one whole step meets them for good.</param>
    private void SearchLine(in Step step, double allowedForce, bool isFlowing)
    {
        var start = Vectors.Dot(_direction, _residual, _forceEquations);
        var startNorm = ResidualNorm;

        // Forces that are in balance cannot judge a step that is taken for the sake of another kind of equation.
        var isForOthers = isFlowing || (startNorm <= allowedForce && !IsWithin(new(allowedForce, 0, double.MaxValue)));
        var low = new LinePoint(Length: 0, Along: 1);
        var high = new LinePoint(Length: 1, Along: 0);
        var length = 1.0;
        Move(1);
        TryEvaluate(step with { Trial = Trial.Whole });
        for (var trial = 0; trial < MostLineTrials && !isForOthers; trial++)
        {
            // With an indefinite tangent the component can look well while the residual explodes: an overshoot too.
            var along = Vectors.Dot(_direction, _residual, _forceEquations) / start;
            along = ResidualNorm > 2 * startNorm ? Math.Min(along, -1) : along;
            if (Math.Abs(along) <= LineTolerance || (along > 0 && trial == 0))
            {
                break;
            }

            if (along > 0)
            {
                low = new LinePoint(length, along);
            }
            else
            {
                high = new LinePoint(length, along);
            }

            var share = low.Along / (low.Along - high.Along);
            share = double.IsFinite(share) ? Math.Clamp(share, 0.2, 0.8) : 0.2;
            var next = low.Length + ((high.Length - low.Length) * share);
            Move(next - length);
            length = next;
            TryEvaluate(step with { Trial = Trial.Shortened });
        }
    }

    private void FindDirection(double damping)
    {
        Solves++;
        system.Solve(_residual, _direction, damping);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(double length)
    {
        for (var equation = 0; equation < _freedoms.Length; equation++)
        {
            Increment[_freedoms[equation]] += length * _direction[equation];
        }

        foreach (var (freedom, equation, factor) in system.Followers)
        {
            Increment[freedom] += factor * length * _direction[equation];
        }
    }

    private bool TryEvaluate(in Step step)
    {
        Array.Clear(Forces);
        if (!system.Elements.TryAdvance(Increment, step, Forces))
        {
            ResidualNorm = double.PositiveInfinity;
            return false;
        }

        UpdateResidual();
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateResidual()
    {
        for (var equation = 0; equation < _freedoms.Length; equation++)
        {
            _residual[equation] = Target[_freedoms[equation]] - Forces[_freedoms[equation]];
        }

        foreach (var (freedom, equation, factor) in system.Followers)
        {
            _residual[equation] += factor * (Target[freedom] - Forces[freedom]);
        }

        ResidualNorm = Vectors.Norm(_residual, _forceEquations);
    }

    /// <param name="Along">The residual's component along the step, over that at its start.</param>
    private readonly record struct LinePoint(double Length, double Along);
}
