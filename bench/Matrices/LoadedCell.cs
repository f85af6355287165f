using PileNet.Sim.Cases;
using PileNet.Sim.Cases.Definition;
using PileNet.Sim.Cases.Problems;
using PileNet.Sim.Cases.Problems.Cell2D;
using PileNet.Sim.Cases.Problems.Plans;
using PileNet.Sim.Continuum.Materials;
using PileNet.Sim.Continuum.Solving;
using PileNet.Sim.Continuum.Stages;
using PileNet.Sim.Sparse;

namespace PileNet.Sim.Bench.Matrices;

/// <summary>A cell with its whole load put on at once, held at a Newton iteration so that the parts of that iteration can be timed.</summary>
internal sealed class LoadedCell : IDisposable
{
    private readonly Analysis analysis;
    private readonly EquationSystem equations;
    private readonly double[] increment;
    private readonly double[] forces;
    private Step step;

    /// <summary>Starts at the first iteration, whose tangent is elastic and symmetric.</summary>
    public LoadedCell(CaseDefinition definition, double meshScale, double days = 0)
    {
        step = Step.Elastic with { Days = days };
        var plan = CellAnalysis.Plan(definition, CellAnalysis.Mesh(definition, meshScale), new CellRunOptions());
        analysis = PlanRunner.Start(plan);
        equations = analysis.Begin(plan.Stages[^1].Stage);
        increment = new double[plan.Model.Dofs.Count];
        forces = new double[plan.Model.Dofs.Count];
        UpdateStresses();
    }

    public static string ExamplePath => Path.Combine(AppContext.BaseDirectory, "taper-cap.toml");

    public static CaseDefinition Example => CaseFile.Load(ExamplePath).Definition;

    /// <summary>The example's tangent at about the given size: elastic for LDLᵀ, elastoplastic for LU.</summary>
    public static LinearSystem Tangent(int unknowns, FactorizationKind kind)
    {
        using var cell = new LoadedCell(Example, ScaleFor(Example, unknowns));
        if (kind == FactorizationKind.Lu)
        {
            cell.Yield();
        }

        return cell.System();
    }

    /// <summary>The same of the geogrid example in three dimensions, at about 50,000 unknowns.</summary>
    public static LinearSystem TangentInSpace(FactorizationKind kind)
    {
        using var cell = new LoadedCell(Load("geogrid.toml", "cell.geometry=3d"), meshScale: 0.55);
        if (kind == FactorizationKind.Lu)
        {
            cell.Yield();
        }

        return cell.System();
    }

    /// <summary>
    /// The tangent of the road in time over a step of a day, at about 100,000 unknowns. Its equations of flow are
    /// scaled as the engine scales them.
    /// </summary>
    public static LinearSystem CoupledTangent()
    {
        var definition = Load("piled-road.toml");
        using var cell = new LoadedCell(definition, ScaleFor(definition, 100_000), days: 1);
        cell.Yield();
        return cell.System();
    }

    /// <summary>The mesh scale that comes nearest to a number of unknowns.</summary>
    public static double ScaleFor(CaseDefinition definition, int unknowns)
    {
        var tried = new List<(double Scale, double Ratio)>();
        for (double scale = 1; tried.Count < 8 && !tried.Exists(trial => Math.Abs(trial.Ratio - 1) < 0.015);)
        {
            // The rollers at the sides hold four freedoms a row, and the base four a column.
            var cell = (PlaneCell)CellAnalysis.Mesh(definition, scale);
            double ratio = (cell.Model.Dofs.Count - (4.0 * (cell.Layout.Rows + cell.Layout.Columns))) / unknowns;
            tried.Add((scale, ratio));
            scale *= Math.Sqrt(ratio);
        }

        return tried.MinBy(trial => Math.Abs(trial.Ratio - 1)).Scale;
    }

    /// <summary>Goes on to the second iteration, where soil yields and interfaces slip, so that the tangent is unsymmetric.</summary>
    public void Yield()
    {
        var movement = new double[equations.Freedoms.Length];
        equations.Solve(OutOfBalance(), movement);
        for (int equation = 0; equation < movement.Length; equation++)
        {
            increment[equations.Freedoms[equation]] = movement[equation];
        }

        foreach (var (freedom, equation, factor) in equations.Followers)
        {
            increment[freedom] = factor * movement[equation];
        }

        step = analysis.Settings.StepOf(analysis.Settings.LoadStep, 0, step.Days);
        UpdateStresses();
    }

    public void UpdateStresses()
    {
        Array.Clear(forces);
        foreach (var block in analysis.State.Model.Blocks)
        {
            block.TryAdvance(increment, step, forces);
        }
    }

    public ReadOnlySpan<double> Assemble() => equations.Assemble();

    public LinearSystem System() => new(
        equations.Pattern, [.. Assemble()], [.. OutOfBalance().Zip(equations.Scales, (force, scale) => force * scale)]);

    public void Dispose() => equations.Dispose();

    private static CaseDefinition Load(string example, params string[] overrides) =>
        CaseFile.Load(Path.Combine(AppContext.BaseDirectory, example), overrides).Definition;

    private double[] OutOfBalance() =>
        Array.ConvertAll(equations.Freedoms, freedom => analysis.State.Loads[freedom] - forces[freedom]);
}
