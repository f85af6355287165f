using PileNet.Sim.Continuum.Algebra;
using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Solving;

namespace PileNet.Sim.Continuum.Stages;

/// <summary>A model as of its last accepted step. Vectors are by freedom; only its own methods write them.</summary>
internal sealed class State(Model model)
{
    private bool _hasDatum;

    public Model Model { get; } = model;

    /// <summary>The one that was entered last.</summary>
    public Stage? Stage { get; private set; }

    /// <summary>Since the datum, or since the node joined.</summary>
    public double[] Displacements { get; } = new double[model.Dofs.Count];

    /// <summary>The forces that the elements hold in balance.</summary>
    public double[] Forces { get; } = new double[model.Dofs.Count];

    /// <summary>The weight and loads at the end of the current stage.</summary>
    public double[] Loads { get; } = new double[model.Dofs.Count];

    /// <summary>The forces at the datum; tolerances are measured against what has been added since.</summary>
    public double[] DatumForces { get; } = new double[model.Dofs.Count];

    /// <summary>The last step's displacement over its pseudo-time.</summary>
    public double[] Velocity { get; } = new double[model.Dofs.Count];

    /// <summary>The pseudo-time of the last step if it added load, and zero if the body was left to rest.</summary>
    public double LastLoadingTime { get; private set; }

    /// <summary>The pseudo-time of the last step, of whatever kind.</summary>
    public double LastTime { get; private set; }

    /// <summary>The real time of the last step.</summary>
    public double LastDays { get; private set; }

    public ViscosityControl Viscosity { get; private set; } = new();

    public double Displacement(int node, Field field) => Displacements[Model.Dofs.Of(node, field)];

    /// <summary>The excess pore pressure at a solid's corner; zero where there is none.</summary>
    public double Pressure(PoreWater water, int corner) =>
        water.NodeOf(corner) is { } node ? Displacement(node, Field.Pressure) : 0;

    /// <summary>The force of a support on the body, once the stage's loads are fully on.</summary>
    public double Reaction(int node, Field field) =>
        Forces[Model.Dofs.Of(node, field)] - Loads[Model.Dofs.Of(node, field)];

    /// <summary>The last step's movement over all since the datum (2-norms).</summary>
    public double LastShareOfMovement() => Vectors.Norm(Displacements, Model.Dofs.Movements) is > 0 and var whole
        ? LastTime * Vectors.Norm(Velocity, Model.Dofs.Movements) / whole
        : 0;

    /// <summary>Gives the elements their stress before the first stage.</summary>
    public void Start(InitialStress stressAt) => Array.ForEach(Model.Blocks, block => block.Start(stressAt));

    /// <summary>Counts displacements, and the forces that tolerances refer to, from now on.</summary>
    public void SetDatum()
    {
        foreach (var freedom in Model.Dofs.Movements)
        {
            Displacements[freedom] = 0;
        }

        Forces.CopyTo(DatumForces, 0);
        ResetViscosity();
        _hasDatum = true;
    }

    /// <summary>Forgets how far the loading so far has lowered the viscosity.</summary>
    public void ResetViscosity() => Viscosity = new ViscosityControl();

    /// <summary>Switches to a stage's elements and loads.</summary>
    public void Enter(Stage stage)
    {
        Stage = stage;
        Array.Clear(Forces);
        Array.Clear(Loads);
        foreach (var block in Model.Blocks)
        {
            block.Activate(element => stage.HasPart(element.Part) && !stage.LostNodes.Overlaps(element.Nodes));
            block.AddCommittedForces(Forces);
            block.AddWeight(Loads);
        }

        foreach (var load in stage.Loads.Concat(stage.GroundWeight))
        {
            Loads[Model.Dofs.Of(load.Node, load.Field)] += load.Force;
        }

        if (!_hasDatum)
        {
            SetDatum();
        }
    }

    /// <summary>Commits the blocks' trial state, which the increment led to and which holds the forces.</summary>
    public void Accept(double[] increment, double[] forces, double time, bool isLoading, double days = 0)
    {
        foreach (var block in Model.Blocks)
        {
            block.Commit();
        }

        forces.CopyTo(Forces, 0);
        Vectors.Combine(1, Displacements, 1, increment, Displacements);
        Vectors.Combine(1 / time, increment, 0, increment, Velocity);
        LastLoadingTime = isLoading ? time : 0;
        LastTime = time;
        LastDays = days;
    }

    /// <inheritdoc cref="ViscosityControl.After"/>
    public void ControlViscosity(double time, double weight, double viscousForce, SolverSettings settings) =>
        Viscosity = Viscosity.After(time, viscousForce, settings, weight);

    /// <summary>Steps taken after restoring the checkpoint repeat, bit for bit, those taken after saving it.</summary>
    public Checkpoint Save()
    {
        var stage = Stage;
        var hasDatum = _hasDatum;
        var viscosity = Viscosity;
        var lastLoadingTime = LastLoadingTime;
        var lastTime = LastTime;
        var lastDays = LastDays;
        var restore = Snapshot.Of(Displacements, Forces, Loads, DatumForces, Velocity);
        foreach (var block in Model.Blocks)
        {
            restore += block.Save();
        }

        return new Checkpoint(() =>
        {
            restore();
            Stage = stage;
            _hasDatum = hasDatum;
            Viscosity = viscosity;
            LastLoadingTime = lastLoadingTime;
            LastTime = lastTime;
            LastDays = lastDays;
        });
    }
}

/// <summary>A state to go back to, any number of times.</summary>
internal sealed class Checkpoint(Action restore)
{
    public void Restore() => restore();
}
