using System.Text.Json;
using PileNet.Sim.Cases;
using PileNet.Sim.Cases.Formats;
using PileNet.Sim.Cases.Methods;
using PileNet.Sim.Tests.Cases.Reading;

namespace PileNet.Sim.Tests.Cases.Problems;

/// <summary>A case without a pile, by finite elements and by the textbook.</summary>
[Parallelizable(ParallelScope.All)]
public class UnimprovedGroundTests
{
    /// <summary>60 kPa on 8 m of clay.</summary>
    private const string Text = """
        format = 2
        [[fill]]
        thickness = 3
        young_modulus = 30000
        poisson_ratio = 0.3
        unit_weight = 20
        cohesion = 0
        friction_angle = 35
        [[layers]]
        thickness = 8
        compression_index = 0.9
        recompression_index = 0.09
        void_ratio = 2
        pop = 20
        unit_weight = 16
        cohesion = 0
        friction_angle = 25
        [water]
        depth = 0
        unit_weight = 10

        """;

    private const string Linear = "layers.1.constrained_modulus=2000 layers.1.poisson_ratio=0.35";
    private const string Rigid = "fill=unset loading.type=rigid-cap loading.pressure=60";

    private const string Timed = """
        [[schedule]]
        day = 60
        fill_height = 3
        [time]
        opening_day = 200
        end_day = 3000
        report_days = [60, 1000]

        """;

    /// <summary>
    /// The clay's figure is from a separate calculation. With a modulus of 200√σ, ε = (√(σ + 60) − √σ)/100 and σ = 6z,
    /// less 0.005(1 − √σ)² under the floor of 1 kPa.
    /// </summary>
    [TestCase("", 804.9)]
    [TestCase(Rigid, 804.9)]
    [TestCase(Rigid + " solver.step_scale=0.95", 804.9)]
    [TestCase(Linear, 240)]
    [TestCase(Linear + " water.final_depth=8", 400)]
    [TestCase(Linear + " layers.1.stiffness_exponent=0.5", 361.04)]
    public void Both_give_the_final_settlement(string overrides, double millimetres)
    {
        var row = Textbook(With(Text, overrides)).Rows.Single();

        Assert.That(new[] { row.Value, row.Continuum }, Is.All.EqualTo(millimetres).Within(0.2).Percent);
    }

    /// <summary>In one uniform, linear layer the textbook is exact.</summary>
    [TestCase("time.base=drained")]
    [TestCase("loading.surcharge=20 water.final_depth=2")]
    [TestCase("drains.spacing=2.5 drains.length=8 drains.diameter=0.06 layers.1.horizontal_permeability=2e-4")]
    public void They_agree_in_time_on_a_linear_layer(string overrides)
    {
        var report = Textbook(With(Text + Timed, $"{Linear} layers.1.permeability=1e-4 {overrides}"));

        Assert.That(report.Status, Is.EqualTo(MethodStatus.Ok));
        Assert.That(report.Rows.Select(row => row.RelativeError), Has.Exactly(5).Items.And.All.InRange(-0.01, 0.01));
    }

    [Test]
    public void Only_the_textbook_applies_and_it_needs_no_pile()
    {
        static IEnumerable<string> Applying(CheckedCase file) => Catalog.Compare(file).Methods
            .Where(method => method.Status != MethodStatus.NotApplicable).Select(method => method.Id);

        Assert.That(Applying(With(Text, "")), Is.EqualTo(["textbook"]));
        Assert.That(Applying(Sample.With()), Does.Not.Contain("textbook"));
    }

    [TestCase("[piles]\nlength = 5", "piles")]
    [TestCase("[pile]", "pile.length")]
    [TestCase("[loading]\ntype = \"pile-test\"", "pile")]
    [TestCase("[cell]\nspacing = -1", "cell.spacing")]
    public void A_broken_pile_or_cell_is_still_a_fault(string more, string key) =>
        Assert.That(Sample.FaultsOf(() => With(Text + more, "")).Select(fault => fault.Key), Does.Contain(key));

    [Test]
    public void A_piled_case_can_drop_its_pile_and_its_summary_runs_again()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("case.toml", Sample.Text);
        var first = ToolRun.Of("run", path, "--set", "pile=unset", "--json", "--out", folder["first"]);
        var again = ToolRun.Of("run", folder["first/summary.json"], "--out", folder["again"]);

        var figures = first.Json.EnumerateObject().TakeWhile(member => member.Name != "geogrids")
            .Where(member => member.Value.ValueKind != JsonValueKind.Null).Select(member => member.Name);
        using var scope = Assert.EnterMultipleScope();
        Assert.That(figures, Is.EquivalentTo(["soil_stress_kpa", "crest_settlement_mm", "ground_settlement_mm"]));
        Assert.That(first.Json.GetProperty("warnings")[0].GetString(), Does.Contain("unimproved"));
        Assert.That(again.Out, Does.Contain("the ground is unimproved"));
        Assert.That(File.ReadAllText(folder["again/report.html"]), Does.Contain("it has no piles"));
    }

    [Test]
    public void Design_refuses_it()
    {
        using var folder = new TemporaryFolder();

        var run = ToolRun.Of(
            "design", folder.Write("case.toml", Text), "--vary", "fill.1.thickness=2,3", "--minimize", "concrete",
            "--require", "ground_settlement_mm<=100", "--out", folder["out"]);

        Assert.That(run.Code, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain("Add a [pile] table"));
    }

    private static CheckedCase With(string text, string overrides) =>
        CaseFile.Parse(text, overrides.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Checked;

    private static MethodReport Textbook(CheckedCase file) =>
        Catalog.Compare(file, Catalog.Analyse(file.Definition)).Methods.Single(method => method.Id == "textbook");
}
