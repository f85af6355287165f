using PileNet.Sim.Cases.Problems;
using PileNet.Sim.Cases.Results;
using PileNet.Sim.Verification.Robustness;
using PileNet.Sim.Verification.Studies;
using PileNet.Sim.Verification.Suites;

namespace PileNet.Sim.Verification.Space;

/// <summary>Pairs of models of one problem: the 3D cell against the round one, and one wedge against another.</summary>
internal static class WedgeGroup
{
    private const string InSpace = "cell.geometry=3d";
    private const double Tolerance = 0.01;

    private static readonly SummaryFigure[] Figures =
    [
        SummaryFigure.Efficacy, SummaryFigure.StressRatio, SummaryFigure.MaxAxialForce, SummaryFigure.GroundSettlement,
        SummaryFigure.DifferentialSettlement, SummaryFigure.GeogridTension,
    ];

    /// <summary>With ψ = φ the geogrid example's fill has one answer, whatever steps each model takes.</summary>
    private static readonly string[] AssociatedFill = ["fill.1.dilation_angle=35", "fill.2.dilation_angle=40"];

    /// <summary>Small enough for the quick suite.</summary>
    private static readonly StudyCase Small = new StudyCase(
        "geogrid", InSpace, "mesh.density=coarse", "loading.lifts=1", "geogrids.1.count=1", "solver.step_scale=4",
        "fill.1.cohesion=5", "fill.2.cohesion=5").With(AssociatedFill);

    private static readonly string[] RoundPlan = ["cell.radius=1.24", "pile.cap.diameter=1.13"];

    public static VerificationGroup Group { get; } = new(
        "wedges",
        "The 3D cell against its symmetries",
        "With a round edge and cap, the 3D cell is the axisymmetric one, in other elements. A wedge between two "
            + "mirrors is any wider one. The round deep ground is set against the true plan down to the base.",
        Run);

    private static GroupOutput Run(SuiteRun run)
    {
        var hexagon = Small.With("cell.pattern=triangular", "pile.cap.diameter=1.1", "geogrids.1.stiffness=0");
        var taper = new StudyCase("taper-cap");
        var road = new StudyCase("piled-road", RoundPlan);
        var cohesive = new StudyCase("geogrid", RoundPlan).With("fill.1.cohesion=5", "fill.2.cohesion=5");
        Pair[] quick =
        [
            Round("taper", "taper-cap", run.IsNightly ? taper : taper.With("mesh.density=coarse")),
            new("quarter", "45° wedge against the quarter", Small.With("geogrids.1.stiffness_y=2500.00001"), Small),
        ];
        Pair[] nightly =
        [
            new("hexagon", "Quarter hexagon against 30°", hexagon.With("geogrids.1.type=isotropic"), hexagon),
            Round("rigid-cap", "rigid-cap", new("rigid-cap", "cell.radius=1.0")),
            Round("time-associated", "piled-road, fill with ψ = φ", road.With("fill.1.dilation_angle=34")),
            Round("associated", "geogrid, fill with c = 5 kPa and ψ = φ", cohesive.With(AssociatedFill)),
            Round("time", "piled-road", road) with { Bands = true },
            Round("cohesion", "geogrid, fill with c = 5 kPa", cohesive) with { Bands = true },
            Round("sand", "geogrid", new("geogrid", RoundPlan)) with { Bands = true },
            Round("pile-test", "pile-test", new("pile-test")) with { Bands = true },
            Deep("square", new("geogrid", InSpace, "mesh.density=coarse")),
            Deep("1 : 1.25", Small.With("cell.pattern=rectangular", "cell.spacing=2", "cell.spacing_y=2.5")),
        ];
        Pair[] pairs = run.IsNightly ? [.. quick, .. nightly] : quick;
        var rows = run.Map(pairs, pair => pair.Rows(run));
        return new(
            [.. rows.SelectMany(ofPair => ofPair).OfType<VerificationRow>()],
            new StudyTable(
                "wedges",
                RowKind.Check,
                "The 3D cell against other models of the same problem",
                "Each difference is held to 1 %, with three exceptions. The deep ground is an approximation. The "
                    + "pile test forms shear bands, as do geogrid and piled-road unless ψ = φ, so those answers follow "
                    + "the solver's steps. And 3D takes a peak tension over a square, not along a line.",
                [new("Pair"), .. Figures.Select(figure => new StudyColumn(figure.Label, StudyColumn.SignedPercent))],
                [.. pairs.Zip(rows, (pair, ofPair) => (object?[])[pair.Title, .. ofPair.Select(row => row?.Error)])]));
    }

    private static Pair Round(string id, string name, StudyCase cell) =>
        new($"round-{id}", $"Round edge against axisymmetric: {name}", cell, cell.With(InSpace));

    private static Pair Deep(string grid, StudyCase cell) =>
        new($"deep-{grid.Replace(" : ", "-to-", StringComparison.Ordinal)}", $"Round deep ground, {grid}", cell, cell)
        {
            IsOfDeepGround = true,
        };

    private sealed record Pair(string Id, string Title, StudyCase Reference, StudyCase Judged)
    {
        /// <summary>Whether the answer follows the steps by more than the tolerance, so that it cannot gate.</summary>
        public bool Bands { get; init; }

        /// <summary>Whether the reference keeps the grid's plan down to the base.</summary>
        public bool IsOfDeepGround { get; init; }

        /// <summary>By figure; null where the case has none.</summary>
        public VerificationRow?[] Rows(SuiteRun run)
        {
            var options = new CellRunOptions { Cancellation = run.Cancellation };
            var reference = CellAnalysis
                .Run(Reference.Load().Definition, options with { RoundsDeepGround = !IsOfDeepGround }).Summary;
            var (judged, failure) = Attempt.Of(() => CellAnalysis.Run(Judged.Load().Definition, options));
            VerificationRow? Row(SummaryFigure figure)
            {
                var id = $"wedges/{Id}/{figure.Key}";
                var source = new Source("The other model of the same problem");
                var computed = judged is null ? null : figure.Of(judged.Summary);
                var isOnOtherGauge = figure == SummaryFigure.GeogridTension && !Reference.Overrides.Contains(InSpace);
                var note = failure?.Message ?? "";
                var description = $"{Title}: {figure.Label}";
                return figure.Of(reference) is not { } expected || expected == 0 ? null
                    : computed is not null && (Bands || IsOfDeepGround || isOnOtherGauge)
                        ? VerificationRow.Finding(id, description, source, expected, computed, aim: Tolerance)
                    : VerificationRow.Check(id, description, source, expected, computed, Tolerance, note);
            }

            return Array.ConvertAll(Figures, Row);
        }
    }
}
