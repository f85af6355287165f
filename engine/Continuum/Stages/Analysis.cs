using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Solving;
using PileNet.Sim.Sparse;

namespace PileNet.Sim.Continuum.Stages;

/// <summary>Takes a model through its stages.</summary>
/// <param name="state">It may be one that another analysis has left.</param>
internal sealed class Analysis(State state, SolverSettings? settings = null)
{
    public Analysis(Model model, SolverSettings? settings = null)
        : this(new State(model), settings)
    {
    }

    public State State { get; } = state;

    public SolverSettings Settings { get; } = settings ?? new SolverSettings();

    /// <summary>For the matrices of one stage after another. Without it each stage takes fresh memory.</summary>
    public NativeArena? Memory { get; set; }

    /// <summary>Of the last stage.</summary>
    public int Unknowns { get; private set; }

    /// <summary>Linear solves so far, those of dropped steps included.</summary>
    public int Iterations { get; private set; }

    public StageOutcome Run(Stage stage, Action<StepReport>? onStep = null)
    {
        using var system = Begin(stage);
        var stepper = new Stepper(State, stage, system, Settings, onStep);
        var outcome = stage.Driver.Run(stepper);
        Iterations += stepper.Solves;
        return outcome;
    }

    /// <summary>Switches to a stage without solving it, and gives its equations.</summary>
    public EquationSystem Begin(Stage stage)
    {
        State.Enter(stage);
        var system = new EquationSystem(State.Model, stage.Supports, Settings.Threads, Memory);
        Unknowns = system.Freedoms.Length;
        return system;
    }
}
