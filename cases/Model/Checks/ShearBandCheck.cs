using PileNet.Sim.Cases.Definition;
using PileNet.Sim.Cases.Results;

namespace PileNet.Sim.Cases.Checks;

/// <summary>Soil that shears in bands, whose pattern follows the mesh and the steps.</summary>
internal sealed class ShearBandCheck : ICheck
{
    /// <summary>Friction less dilation angle, in degrees, beyond which bands form readily.</summary>
    public const double StableNonAssociation = 35;

    /// <summary>Bands ran through much of the loading if the solver had to keep its viscosity below this.</summary>
    private const double OftenBanded = 0.6;

    private const double NearlyAlwaysBanded = 0.25;

    /// <summary>A test's load acts on one node, and beside so large a norm the viscosity is lowered late.</summary>
    private const double BandedInTest = 0.85;

    public string Code => "shear-bands";

    public bool NeedsPile => true;

    public IEnumerable<string> OfResult(CaseDefinition definition, CellResult result)
    {
        if (definition.Loading.CoversCell && Scatters(definition, result))
        {
            yield return "The soil shears in bands through much of the loading. Their pattern follows the mesh and the "
                + "steps, so the efficacy may be out by up to 3 points, and the stress ratio and settlements by "
                + "several percent. The error bars of run --refine show by how much.";
        }

        if (!definition.Loading.CoversCell && result.ViscosityFactor < BandedInTest)
        {
            yield return "The soil shears in bands round the pile. The load that it then carries follows the steps and "
                + "the mesh, and is likely too high: by a few percent as a rule, but by up to twice for a cap that "
                + "punches into dense sand. Use run --refine before taking it for a capacity.";
        }

        // Thin early lifts of such a fill span between the caps by tension, and punch through late on a coarse mesh.
        var spanning = BandingFill(definition).Where(layer => layer is { Cohesion: > 0, TensileStrength: not 0 });
        foreach (var layer in spanning)
        {
            yield return Invariant(
                $"'{layer.Name}' carries tension, and its friction angle is {NonAssociation(layer):0.#}° above its "
                + $"dilation angle. On the default mesh such a fill can give a stress ratio a third too high, and too "
                + $"little differential settlement. Set its tensile_strength to 0, or use run --refine.");
        }
    }

    public static IEnumerable<SoilLayer> BandingFill(CaseDefinition definition) =>
        definition.Fill.Where(layer => NonAssociation(layer) > StableNonAssociation);

    /// <summary>
    /// A band costs soil more strength the further its friction lies above its dilation, and one that reaches the crest
    /// has no arch above it to hold it still. Other bands leave the efficacy within about half a point.
    /// </summary>
    private static bool Scatters(CaseDefinition definition, CellResult result)
    {
        var isProne = result.Summary.EqualSettlementHeightM is null
            || definition.Fill.Any(layer => NonAssociation(layer) >= StableNonAssociation - 1);
        return result.ViscosityFactor < (isProne ? OftenBanded : NearlyAlwaysBanded);
    }

    private static double NonAssociation(SoilLayer layer) => layer.FrictionAngleDegrees - layer.DilationAngleDegrees;
}
