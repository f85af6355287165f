using PileNet.Sim.Cases;
using PileNet.Sim.Cases.Problems;
using PileNet.Sim.Cases.Problems.Cells;
using PileNet.Sim.Cases.Problems.Plans;
using PileNet.Sim.Cases.Results;
using PileNet.Sim.Continuum.Fields;
using PileNet.Sim.Continuum.Stages;
using PileNet.Sim.Tests.Cases.Reading;

namespace PileNet.Sim.Tests.Cases.Problems;

[Parallelizable(ParallelScope.All)]
public class TimedCellTests
{
    private const string Drained = " time=unset schedule=unset";
    private const string RigidCap = "loading.type=rigid-cap loading.pressure=60 ";
    private const string Linear = "fill.1.cohesion=1e4 layers.1.cohesion=1e4 layers.2.cohesion=1e4 ";

    private static readonly Lazy<CellResult> Plain = new(() => Run(""));

    [TestCase("loading.surcharge=20")]
    [TestCase("loading.surcharge=20 cell.geometry=plane-strain water.final_depth=1.2")]
    [TestCase(RigidCap + "water.final_depth=2")]
    public void A_linear_cell_with_a_huge_permeability_is_the_drained_cell(string overrides)
    {
        var drained = Run(Linear + overrides + Drained).Summary;
        var timed = Run(Linear + overrides + " layers.1.permeability=1e4").Summary;

        using var all = Assert.EnterMultipleScope();
        foreach (var figure in new[]
        {
            SummaryFigure.StressRatio, SummaryFigure.Efficacy, SummaryFigure.GroundSettlement, SummaryFigure.TipLoad,
            SummaryFigure.CrestSettlement, SummaryFigure.PileHeadSettlement, SummaryFigure.MaxAxialForce,
        })
        {
            Assert.That(figure.Of(timed), Is.EqualTo(figure.Of(drained)).Within(1).Percent, figure.Key);
        }
    }

    [Test]
    public void Splitting_a_rest_or_a_ramp_changes_nothing()
    {
        var split = Run(
            "schedule.1.day=10 schedule.1.fill_height=0.35 schedule.2.day=20 schedule.2.fill_height=0.7 "
            + "schedule.3.day=31 schedule.4.day=900");

        Assert.That(split.Time!.Series, Is.EqualTo(Plain.Value.Time!.Series));
    }

    [Test]
    public void A_stage_that_adds_next_to_nothing_loses_no_state()
    {
        var nudged = Run("schedule.2.day=30 schedule.3.day=31 schedule.3.preload=1e-6").Time!;

        var plain = Plain.Value.Time!;
        Assert.That(
            nudged.Opening.GroundSettlementMm, Is.EqualTo(plain.Opening.GroundSettlementMm).Within(0.1).Percent);
        Assert.That(
            nudged.Series[^1].GroundSettlementMm, Is.EqualTo(plain.Series[^1].GroundSettlementMm).Within(0.1).Percent);
    }

    /// <summary>With no drained face nothing can shrink, so the water takes the whole load, on the pile too.</summary>
    [TestCase("axisymmetric")]
    [TestCase("plane-strain")]
    public void A_sudden_load_on_a_sealed_cell_adds_no_effective_stress_to_any_interface(string geometry)
    {
        var definition = TimedSample.With(
            RigidCap + $"cell.geometry={geometry} fill=unset schedule=unset layers.2.permeability=1e-5 "
            + "pile.young_modulus=1e10").Definition;
        var cell = CellAnalysis.Mesh(definition);
        var analysis = PlanRunner.Start(CellAnalysis.Plan(definition, cell, new CellRunOptions()));
        var stage = new Stage { Name = "sealed", Supports = cell.Supports };
        var drained = stage with { Supports = [.. cell.Supports, .. cell.Water.Drained(_ => true)] };
        Assert.That(analysis.Run(drained with { HasPart = part => part == 0 }).IsBalanced);
        var gauges = new CellGauges(cell, analysis.State);
        var side = cell.Regions.Side.SelectMany(band => band.Faces).Select(face => face.Contact).ToList();
        double Grip() => side.Sum(contact => cell.Contacts.Force(contact, 1).X);
        var grip = Grip();

        NodalLoad load = new(cell.Regions.PlateNode!.Value, Field.Y, -60 * cell.Regions.Area);
        Assert.That(analysis.Run(stage with { Loads = [load] }).IsBalanced);

        using var all = Assert.EnterMultipleScope();
        var pressures = cell.Water.Nodes.Select(node => analysis.State.Pressure(cell.Water, node));
        var tipArea = geometry == "axisymmetric" ? Math.PI * 0.2 * 0.2 : 0.2;
        Assert.That(pressures, Has.All.EqualTo(60).Within(0.5).Percent);
        Assert.That(Grip(), Is.EqualTo(grip).Within(0.5).Percent);
        Assert.That(gauges.Read().TipLoad / tipArea, Is.EqualTo(60).Within(0.5).Percent);
    }

    [Test]
    public void A_falling_water_table_loads_the_ground_and_not_the_fill()
    {
        var definition = Cells.Uniform("water.depth=0 water.unit_weight=10 water.final_depth=4");
        var before = Catalog.Analyse(definition with { Water = new(0, 10) }).Summary;
        var after = Catalog.Analyse(definition).Summary;

        // The stress gained is a triangle to 40 kPa over 4 m, and 40 kPa over the 14 m below.
        var expected = 1000 * ((40 * 4 / 2) + (40 * 14)) / (10_000 * 0.7 / (1.3 * 0.4));
        Assert.That(after.GroundSettlementMm - before.GroundSettlementMm, Is.EqualTo(expected).Within(0.2).Percent);
        Assert.That(after.SoilStressKpa, Is.EqualTo(before.SoilStressKpa).Within(0.2).Percent);
    }

    [Test]
    public void The_series_has_each_report_day_and_ends_in_the_summary()
    {
        var result = Run("loading.surcharge=10 time.report_days=7.3,20,1year");
        var rows = result.Time!.Series.ToDictionary(point => point.Day);

        using var all = Assert.EnterMultipleScope();
        Assert.That(rows.Keys, Is.Ordered.And.SupersetOf(new[] { 0, 7.3, 20, 50, 365.25, 1826.25 }));
        Assert.That(rows[7.3].FillHeightM, Is.EqualTo(0.7 * 7.3 / 20).Within(1e-12));
        Assert.That(rows[50].TopStressKpa, Is.Zero);
        Assert.That(rows[1826.25].GroundSettlementMm, Is.EqualTo(result.Summary.GroundSettlementMm));
        Assert.That(
            result.Summary.PostConstructionSettlementMm,
            Is.EqualTo(rows[1826.25].GroundSettlementMm - rows[50].GroundSettlementMm).And.Positive);
    }

    [Test]
    public void A_pile_that_carried_more_under_a_preload_says_so()
    {
        var preloaded = Run("schedule.1.preload=20 schedule.2.day=40 schedule.3.day=40 schedule.3.preload=0");

        Assert.That(preloaded.Notices.Select(notice => notice.Code), Does.Contain("earlier-peak"));
        Assert.That(Plain.Value.Notices.Select(notice => notice.Code), Does.Not.Contain("earlier-peak"));
    }

    /// <summary>
    /// Splitting the load takes plastic flow, which is what the viscosity resists. With ψ = φ the fill has one answer.
    /// </summary>
    [Test]
    public void A_tenth_of_the_viscosity_splits_the_load_alike_and_ten_times_does_not_creep()
    {
        const string Yielding = "fill.1.cohesion=0 fill.1.dilation_angle=30 layers.1.cohesion=2 loading.surcharge=30 ";
        var usual = Run(Yielding).Summary;
        var strict = Run(Yielding + "solver.regularization_scale=0.1").Summary;
        var idle = Run(
            Yielding + "solver.regularization_scale=10 layers.1.permeability=1e4 loading.surcharge=0").Summary;

        using var all = Assert.EnterMultipleScope();
        Assert.That(strict.Efficacy, Is.EqualTo(usual.Efficacy).Within(1).Percent);
        Assert.That(
            strict.PostConstructionSettlementMm, Is.EqualTo(usual.PostConstructionSettlementMm).Within(2).Percent);
        Assert.That(idle.PostConstructionSettlementMm / idle.GroundSettlementMm, Is.EqualTo(0).Within(1e-4));
    }

    [Test]
    public void Ground_that_creeps_with_no_load_says_how_far()
    {
        // Free to drain and at its preconsolidation stress, the clay strains by Cα/(1 + e0) · log10(1 + days).
        // Its top, with under 1 kPa on it, is overconsolidated by the law's floor.
        const double Creeping = 2500 - (1000 / 17.5);
        var result = Run(
            "layers.1.compression_index=0.9 layers.1.recompression_index=0.09 layers.1.void_ratio=2 layers.1.ocr=1 "
            + "layers.1.secondary_compression_index=0.036 layers.1.poisson_ratio=unset layers.1.friction_angle=25 "
            + "layers.1.cohesion=0 layers.1.permeability=unset water=unset");

        Assert.That(
            result.Summary.CreepWithoutLoadMm, Is.EqualTo(Creeping * 0.012 * Math.Log10(1827.25)).Within(2).Percent);
        Assert.That(result.Notices.Select(notice => notice.Code), Does.Contain("creep-without-load"));
    }

    [Test]
    public void A_finer_mesh_takes_shorter_steps_in_time()
    {
        var finer = Catalog.Analyse(TimedSample.With().Definition, new CellRunOptions { MeshScale = 1 / 1.6 });

        Assert.That(finer.Time!.Series, Has.Count.GreaterThan(1.3 * Plain.Value.Time!.Series.Count));
    }

    [Test]
    public void A_collapse_during_filling_names_its_day()
    {
        var failure = Assert.Throws<NoEquilibriumException>(() => Run(
            "layers.1.constrained_modulus=5 layers.2.constrained_modulus=5 layers.1.permeability=1"))!;

        Assert.That(failure.IsCollapse);
        Assert.That(failure.Message, Does.Match(@"stage 'lift \d' on day 1?\d\b"));
    }

    private static CellResult Run(string overrides) => Catalog.Analyse(TimedSample.With(overrides).Definition);
}
