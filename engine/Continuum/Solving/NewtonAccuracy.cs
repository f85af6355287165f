using PileNet.Sim.Continuum.Elements;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Sparse;

namespace PileNet.Sim.Continuum.Solving;

/// <summary>
/// How well the linear equations of a Newton iteration are solved. Equilibrium is judged by the elements' own forces,
/// so a rough solve can cost iterations but not accuracy.
/// </summary>
internal static class NewtonAccuracy
{
    private const double ForceTolerance = 1e-2;

    // Newton's method counts on one whole step to meet the equations of flow.
    private const double FlowTolerance = 1e-8;

    /// <summary>Only in space is a factorisation so much work that single precision pays.</summary>
    public static SolverOptions For(Model model, int threads)
    {
        bool Has(Field field) => Enumerable.Range(0, model.Mesh.Nodes.Count).Any(node => model.Dofs.Has(node, field));

        var options = new SolverOptions { Threads = threads, ExchangesRows = false };
        return model.IsInSpace
            ? options with { Tolerance = Has(Field.Pressure) ? FlowTolerance : ForceTolerance }
            : options with { Precision = Precision.Double };
    }
}
