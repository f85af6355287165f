using PileNet.Sim.Cases.Definition;
using PileNet.Sim.Cases.Problems.Cell2D;
using PileNet.Sim.Cases.Problems.Cell3D;
using PileNet.Sim.Cases.Problems.Cells;
using PileNet.Sim.Cases.Problems.Plans;
using PileNet.Sim.Cases.Results;
using PileNet.Sim.Cases.Schema;
using PileNet.Sim.Continuum.Solving;
using PileNet.Sim.Continuum.Stages;

namespace PileNet.Sim.Cases.Problems;

internal sealed record CellRunOptions
{
    public int Threads { get; init; } = 1;

    /// <summary>Told the stage's name and the share of the work that is likely to be done.</summary>
    public Action<string, double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Multiplies the element sizes of the case's mesh density.</summary>
    public double MeshScale { get; init; } = 1;

    /// <summary>Only studies of the control turn it off.</summary>
    public bool ControlsViscosity { get; init; } = true;

    /// <summary>In three dimensions. Only studies of the round deep ground turn it off.</summary>
    public bool RoundsDeepGround { get; init; } = true;

    /// <summary>For one part of the work, whose progress is then reported as that of the whole.</summary>
    public CellRunOptions Part(double start, double end) =>
        this with { Progress = (stage, share) => Progress?.Invoke(stage, double.Lerp(start, end, share)) };
}

/// <summary>The finite-element analysis of one case: definition, plan, record, result.</summary>
internal static class CellAnalysis
{
    /// <summary>Element sizes shrink by this ratio from one mesh density to the next.</summary>
    public const double DensityRatio = 1.6;

    /// <summary>A result whose vertical forces close worse than this is not given out.</summary>
    private const double WorstEquilibriumError = 1e-3;

    /// <exception cref="NoEquilibriumException">The cell collapses, or the solver fails.</exception>
    public static CellResult Run(CaseDefinition definition, CellRunOptions? options = null)
    {
        options ??= new CellRunOptions();
        RequireRoom(definition, options.MeshScale);
        var cell = Mesh(definition, options.MeshScale, options.RoundsDeepGround);
        if (!definition.IsInSpace)
        {
            SizeLimits.RequireRoomInPlane(definition, cell.Model.Dofs.Count);
        }

        var plan = Plan(definition, cell, options);
        var loading = definition.LosesSupport ? 1 - SupportLoss.ShareOfWork : 1;
        var run = PlanRunner.Run<CellGauges, CellReading>(
            plan, state => new(cell, state), (stage, share) => options.Progress?.Invoke(stage, loading * share));
        if (run.Record is null)
        {
            throw new NoEquilibriumException(run.Ending.Message, run.Ending.Ending == Ending.Collapse);
        }

        var result = new CellResultReader(definition, run.Record).Read();
        if (result.Summary.EquilibriumError is not <= WorstEquilibriumError and var error)
        {
            throw new NoEquilibriumException(
                Invariant($"Solver failure: the vertical forces close only to {100 * error:G3} % of the load."),
                isCollapse: false);
        }

        result = result with { Space = (cell as SpaceCell)?.ReadSpace(run.Record.Gauges, result.Field) };
        if (definition.LosesSupport)
        {
            result = new SupportLoss(definition, run.Record.Gauges).AddTo(
                result,
                plan.Settings,
                share => options.Progress?.Invoke(SupportLoss.StageName, double.Lerp(loading, 1, share)));
        }

        return WithUnloadedCreep(result, definition, plan.Settings);
    }

    /// <summary>Null for a cell in a plane, whose mesh is small enough to make and count.</summary>
    public static SpaceSize? SizeInSpace(CaseDefinition definition, double meshScale = 1) =>
        definition.IsInSpace ? SpaceSize.Of(definition, ScaleOf(definition, meshScale)) : null;

    /// <exception cref="CaseException">A cell in space would be too large for the limit or the machine.</exception>
    public static void RequireRoom(CaseDefinition definition, double meshScale)
    {
        if (SizeInSpace(definition, meshScale) is { } size)
        {
            SizeLimits.RequireUnknowns(definition, size.Unknowns, Limits.UnknownsInSpace);
            SizeLimits.RequireMemory(definition, size.Megabytes, SizeLimits.MegabytesAtHand);
        }
    }

    public static ICell Mesh(CaseDefinition definition, double meshScale = 1, bool roundsDeepGround = true) =>
        definition.IsInSpace
            ? new SpaceCell(definition, ScaleOf(definition, meshScale), roundsDeepGround)
            : new PlaneCell(definition, ScaleOf(definition, meshScale));

    public static Plan Plan(CaseDefinition definition, IStagedBody cell, CellRunOptions options) =>
        new CellPlan(definition, cell).With(Settings(definition, options));

    public static SolverSettings Settings(CaseDefinition definition, CellRunOptions options)
    {
        var standard = new SolverSettings();
        return standard with
        {
            LoadStep = standard.LoadStep * definition.Solver.StepScale,
            RelaxationTime = standard.RelaxationTime * definition.Solver.RegularizationScale,
            TimeStepScale = definition.Solver.StepScale * ScaleOf(definition, options.MeshScale),
            ViscousForce = options.ControlsViscosity ? standard.ViscousForce : double.PositiveInfinity,
            MaxIterations = definition.Solver.MaxIterations,
            Threads = options.Threads,
            Cancellation = options.Cancellation,
        };
    }

    /// <summary>Multiplies the elements' sizes, and the steps in real time with them.</summary>
    public static double ScaleOf(CaseDefinition definition, double meshScale) =>
        meshScale * Math.Pow(DensityRatio, MeshDensity.Normal - definition.MeshDensity);

    private static CellResult WithUnloadedCreep(CellResult result, CaseDefinition definition, SolverSettings settings)
    {
        if (definition is not { Creeps: true, Programme: { } programme })
        {
            return result;
        }

        var creep = UnloadedColumn.Creep(definition, programme, settings);
        return result with
        {
            Summary = result.Summary with { CreepWithoutLoadMm = creep.SettlementMm },
            Time = result.Time! with { UnloadedCreep = creep },
        };
    }
}
