using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Solving;
using PileNet.Sim.Sparse;
using static System.FormattableString;

namespace PileNet.Sim.Continuum.Stages;

/// <summary>An accepted step.</summary>
/// <param name="Progress">Share of the stage's load that is on; it stays at 1 while the load is held.</param>
/// <param name="Residual">Out-of-balance force over the forces applied.</param>
internal readonly record struct StepReport(double Progress, int Iterations, double Residual);

/// <summary>Takes the steps that a driver asks for: predicts, solves and accepts one, or cuts it back.</summary>
internal sealed class Stepper
{
    private const int MostFailedSteps = 1000;
    private const int EasyStepIterations = 6;

    /// <summary>A moment may be out of balance by the allowed force on this arm, in metres.</summary>
    private const double LeverArm = 1;

    /// <summary>In time the ground moves with no load too, so this share of its own forces counts as one.</summary>
    private const double LeastLoadShare = 1e-2;

    private readonly EquationSystem _system;
    private readonly NewtonSolver _newton;
    private readonly RingNorm _ringNorm;
    private readonly Action<StepReport>? _onStep;
    private readonly double[] _startForces;
    private readonly double[] _still;
    private readonly double[] _inviscidForces;
    private readonly Dictionary<int, double> _supportMovements = [];
    private readonly int[] _freeMovements;
    private readonly int[] _movingSupports;
    private readonly double _roundOff;
    private readonly double _leastLoad;
    private int _failedSteps;
    private int _reportedSolves;

    public Stepper(State state, Stage stage, EquationSystem system, SolverSettings settings, Action<StepReport>? onStep)
    {
        State = state;
        Stage = stage;
        Settings = settings;
        NextTime = settings.LoadStep * state.Viscosity.StepFactor;
        _system = system;
        _newton = new NewtonSolver(state.Model, system, settings);
        _ringNorm = new RingNorm(state.Model, system);
        _onStep = onStep;
        _startForces = [.. stage.IsRest ? state.Loads : state.Forces];
        var dofs = state.Model.Dofs;
        _still = new double[dofs.Count];
        _inviscidForces = new double[dofs.Count];
        foreach (var support in stage.Supports)
        {
            _supportMovements[dofs.Of(support.Node, support.Field)] = support.Movement;
        }

        bool IsMovement(int freedom) => dofs.BalanceOf(freedom) == Balance.Force;
        _freeMovements = Array.FindAll(system.Freedoms, IsMovement);
        _movingSupports = [.. _supportMovements.Keys.Where(held => _supportMovements[held] != 0 && IsMovement(held))];
        _roundOff = 1e-10 * Vectors.Norm(_startForces, dofs.Movements);
        _leastLoad = stage.FirstDay is null ? 0 : LeastLoadShare * Vectors.Norm(state.Loads, dofs.Movements);
    }

    public State State { get; }

    public Stage Stage { get; }

    public SolverSettings Settings { get; }

    /// <summary>Share of the stage's load that is on.</summary>
    public double Progress { get; private set; }

    /// <summary>The pseudo-time that the next step should take, by how the last ones went.</summary>
    public double NextTime { get; private set; }

    /// <summary>Set once no further step can be taken.</summary>
    public StageOutcome? Failure { get; private set; }

    public int Solves => _newton.Solves;

    /// <summary>A step this short is elastic but for a hundredth, so a shorter one would do no better.</summary>
    private double ShortestTime => Math.Max(Settings.RelaxationTime * State.Viscosity.Factor / 100, 1e-12);

    /// <summary>False if the step was dropped, or if it showed a <see cref="Failure"/>.</summary>
    /// <param name="tolerance">Out-of-balance force allowed, over the forces applied so far.</param>
    /// <param name="longestTime">What <see cref="NextTime"/> may grow to.</param>
    /// <param name="growth">Given for a step that real time leads; see <see cref="Step.Growth"/>.</param>
    /// <param name="pace">Of a plain holding step: the share of the last velocity that it is guessed to keep.</param>
    public bool TryStep(
        double progress, double time, double tolerance, double longestTime, double? growth = null, double pace = 0)
    {
        var advances = progress > Progress;
        var isLoading = advances && growth is null;
        var solves = Solves;

        // Steps in days grow because the flow slows, so no more relief is expected than the last step had.
        var lastTime = growth > 0 ? time / Math.Min(growth.Value, 1) : isLoading ? State.LastLoadingTime : 0;
        var days = (progress - Progress) * Stage.Days;
        var step = Settings.StepOf(time, lastTime, days, State.Viscosity.Factor) with { Growth = growth ?? 0 };
        Failure = Predict(progress, (growth * State.LastTime) ?? (lastTime > 0 ? time : pace * time), step);
        if (Failure is not null)
        {
            return false;
        }

        // A holding step must iterate at least once, or an overstress within the tolerance would pass for rest.
        // So must a load's last step: soil that hardens would keep whatever the guess had overshot.
        tolerance *= advances ? State.Viscosity.ToleranceFactor : 1;
        if (!Converges(step, tolerance, leastIterations: isLoading && progress < 1 ? 0 : 1))
        {
            CutBack(time);
            return false;
        }

        State.Accept(_newton.Increment, _newton.Forces, time, isLoading, days);
        Progress = progress;
        Report();
        if (advances)
        {
            // Most steps of a long rest move nothing, and must not thin out the record of those that do.
            var weight = isLoading ? time : Math.Min(time, State.LastShareOfMovement());
            var applied = Applied(_ringNorm.Distance(_newton.Target, State.DatumForces)) + _roundOff;
            if (applied > 0 && ViscousForce() is { } viscous)
            {
                State.ControlViscosity(time, weight, viscous / applied, Settings);
            }

            longestTime *= State.Viscosity.StepFactor;
        }

        var wasEasy = Solves - solves <= EasyStepIterations;
        NextTime = Math.Min(longestTime, wasEasy ? Math.Max(NextTime, 1.5 * time) : NextTime);
        Failure = ExcessiveMovement();
        return Failure is null;
    }

    /// <summary>Whether the last step also meets a tolerance other than its own.</summary>
    public bool IsWithin(double tolerance) => _newton.IsWithin(Allowed(tolerance));

    /// <summary>For a message: the day that has been reached, if there is a calendar.</summary>
    public string OnDay() => Stage.DayAt(Progress) is { } day ? Invariant($" on day {day:0.##}") : "";

    public StageOutcome NotConverged(string reason) => new(
        Ending.NotConverged,
        $"Solver failure in {Moment()}: {reason}. This says nothing about the strength of the ground.");

    /// <summary>Loading carries on as in the last step, even into a new stage; a held load starts from rest.</summary>
    /// <param name="time">For which the last step's velocity is kept up; zero to start from rest.</param>
    /// <returns>Null, unless the model is not held.</returns>
    private StageOutcome? Predict(double progress, double time, Step step)
    {
        var carriesOn = time > 0 && (Progress > 0 || _movingSupports.Length == 0);
        Vectors.Combine(1 - progress, _startForces, progress, State.Loads, _newton.Target);
        Vectors.Combine(carriesOn ? time : 0, State.Velocity, 0, State.Velocity, _newton.Increment);
        foreach (var (freedom, movement) in _supportMovements)
        {
            _newton.Increment[freedom] = (progress - Progress) * movement;
        }

        try
        {
            // A first solve spreads new weight, or a support's movement, that would otherwise strain one row.
            if (Progress == 0)
            {
                var elastic = Step.Elastic with { Days = step.Days, Growth = step.Growth };
                _newton.Predict(carriesOn ? step with { AreNewElementsElastic = true } : elastic);
            }

            return null;
        }
        catch (SingularMatrixException singular)
        {
            var place = State.Model.Describe(_system.Freedoms[singular.Equation]);
            return new StageOutcome(
                Ending.Singular,
                $"Solver failure in stage '{Stage.Name}': the matrix is singular at {place}; nothing holds it.");
        }
    }

    private bool Converges(Step step, double tolerance, int leastIterations)
    {
        try
        {
            return _newton.TrySolve(step, Allowed(tolerance), leastIterations);
        }
        catch (SingularMatrixException)
        {
            // The stage's first matrix was regular, so yielding has softened this one, and a shorter step stiffens it.
            return false;
        }
    }

    private void CutBack(double time)
    {
        NextTime = time / 3;
        if (++_failedSteps > MostFailedSteps || NextTime < ShortestTime)
        {
            var place = State.Model.Describe(_newton.WorstFreedom);
            Failure = NotConverged(
                $"the iteration did not converge, even in very small steps; the worst force is at {place}");
        }
    }

    /// <summary>A share of the loads and the moving supports' reactions that have been added since the datum.</summary>
    private Tolerance Allowed(double tolerance)
    {
        var loads = Vectors.Distance(_newton.Target, State.DatumForces, _freeMovements);
        var force = (tolerance * Applied(loads)) + _roundOff;
        return new Tolerance(force, force * LeverArm, Settings.FlowTolerance);
    }

    /// <param name="loads">The norm of those added since the datum.</param>
    private double Applied(double loads)
    {
        var forces = Progress > 0 ? State.Forces : _newton.Forces;
        var reactions = Vectors.Distance(forces, State.DatumForces, _movingSupports);
        return Math.Max(double.Hypot(loads, reactions), _leastLoad);
    }

    /// <summary>What viscosity carries in the accepted state; null if a law cannot tell.</summary>
    private double? ViscousForce()
    {
        // With no movement and no viscosity, a step returns each stress to its yield surface.
        Array.Clear(_inviscidForces);
        return _system.Elements.TryAdvance(_still, Step.Elastic with { Solid = default }, _inviscidForces)
            ? _ringNorm.Distance(_inviscidForces, State.Forces)
            : null;
    }

    private void Report()
    {
        var residual = _newton.ResidualNorm <= _roundOff ? 0 : _newton.ResidualNorm / Allowed(1).Force;
        _onStep?.Invoke(new StepReport(Progress, Solves - _reportedSolves, residual));
        _reportedSolves = Solves;
    }

    private StageOutcome? ExcessiveMovement()
    {
        var furthest = Vectors.PlaceOfLargest(State.Displacements, State.Model.Dofs.Movements);
        return Math.Abs(State.Displacements[furthest]) > Stage.CollapseMovement
            ? new StageOutcome(
                Ending.Collapse,
                Invariant($"Collapse in {Moment()}: the ground has given way by more than ")
                    + Invariant($"{Stage.CollapseMovement:0.###} m at {State.Model.Describe(furthest)}."))
            : null;
    }

    private string Moment() => Stage.IsRest
        ? $"stage '{Stage.Name}'{OnDay()}"
        : Invariant($"stage '{Stage.Name}'{OnDay()} at {100 * Progress:0.#} % of its load");
}
