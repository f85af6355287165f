using PileNet.Sim.Cases.Problems;

namespace PileNet.Sim.Tests.Cases.Problems;

[Parallelizable(ParallelScope.All)]
public class GeogridTests
{
    /// <summary>With ψ = φ the fill has one answer. Otherwise only one of the runs may form a shear band.</summary>
    [TestCase("0", "0")]
    [TestCase("0.3", "0.001")]
    public void A_geogrid_without_stiffness_gives_the_unreinforced_answer(string height, string stiffness)
    {
        const string Associated = "mesh.density=normal fill.1.dilation_angle=30";
        var plain = Cells.Run(Associated).Summary;
        var limp = Cells.Run($"{Associated} geogrids.1.height={height} geogrids.1.stiffness={stiffness}").Summary;

        Assert.That(
            new[] { limp.StressRatio, limp.Efficacy, limp.CrestSettlementMm },
            Is.EqualTo(new[] { plain.StressRatio, plain.Efficacy, plain.CrestSettlementMm }).Within(1).Percent);
    }

    [Test]
    public void A_stiffer_geogrid_raises_efficacy_and_tension([Values("0", "0.15")] string height)
    {
        var runs = new[] { "100", "1500", "6000" }.Select(stiffness => Cells.Run($"geogrids.1.height={height} geogrids.1.stiffness={stiffness}").Summary).ToList();

        Assert.That(runs.Select(run => run.Efficacy), Is.Ordered.And.Unique);
        Assert.That(runs.Select(run => run.GeogridTensionKnPerM), Is.Ordered.And.Unique);
    }

    [Test]
    public void The_load_that_the_membrane_moves_onto_the_cap_is_its_tension_times_its_slope()
    {
        var definition = Cells.Define("cell.geometry=plane-strain layers.1.constrained_modulus=2000 geogrids.1.height=0 geogrids.1.stiffness=3000");
        var grid = CellAnalysis.Run(definition).Geogrids[0];

        // Cut the sheet at the cap's edge, where it has no sag; a parabola through the next two points gives its slope there.
        var outside = grid.Points.Where(point => point.RadiusM > 0.4).ToArray();
        var sag = MathNet.Numerics.Interpolate.Polynomial([0.4, outside[0].RadiusM, outside[1].RadiusM], [0, outside[0].SagMm / 1000, outside[1].SagMm / 1000]);
        var pull = outside[0].TensionKnPerM * Math.Sin(Math.Atan(sag.Differentiate(0.4)));
        static double OnSoil(double? ratio) => 144 * 0.8 / (0.8 + (0.4 * ratio!.Value));

        // The slope also answers to the load on the sheet's node at the edge, which rests on the ground: a tenth of the pull on this mesh.
        Assert.That(OnSoil(grid.StressRatioAbove) - OnSoil(grid.StressRatioBelow), Is.EqualTo(pull).Within(15).Percent);
    }

    [Test]
    public void A_geogrid_laid_with_a_late_lift_misses_the_early_settlement()
    {
        // High above the arch the fill settles evenly, so a sheet that is laid there stays slack.
        var result = Cells.Run("loading.lifts=4 geogrids.1.height=0 geogrids.1.stiffness=1500 geogrids.2.height=4.5 geogrids.2.stiffness=1500");

        Assert.That(result.Geogrids[1].TensionKnPerM, Is.LessThan(0.01 * result.Geogrids[0].TensionKnPerM));
        Assert.That(result.Summary.StressRatioAboveGeogrid, Is.EqualTo(1).Within(0.02));
    }
}
