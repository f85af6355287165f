using PileNet.Sim.Cases.Definition;
using PileNet.Sim.Cases.Problems.Plans;
using PileNet.Sim.Cases.Problems.Section;
using PileNet.Sim.Cases.Results;
using PileNet.Sim.Continuum.Stages;

namespace PileNet.Sim.Cases.Problems;

internal sealed record SectionOptions
{
    /// <summary>Threads, progress and the like, as for the unit cell.</summary>
    public CellRunOptions Run { get; init; } = new();

    /// <summary>The same case's unit cell, if it has been analysed already.</summary>
    public CellResult? Cell { get; init; }

    public bool FindsSafety { get; init; } = true;

    /// <summary>Without it the result has the safety factors alone.</summary>
    public bool Builds { get; init; } = true;
}

/// <summary>
/// The whole cross-section: rows calibrated on the unit cell, the safety factors, and the built state.
/// </summary>
internal sealed class SectionAnalysis
{
    private readonly CaseDefinition _definition;
    private readonly CellRunOptions _options;
    private readonly double _scale;

    private SectionAnalysis(CaseDefinition definition, CellRunOptions options)
    {
        _definition = definition;
        _options = options;
        _scale = CellAnalysis.ScaleOf(definition, options.MeshScale);
    }

    /// <summary>A section that does not stand is a result too, with its safety factors and no service state.</summary>
    /// <exception cref="CaseException">
    /// The case is no embankment with a cross-section, or the mesh is too large.
    /// </exception>
    /// <exception cref="NoEquilibriumException">The unit cell collapses, or the solver fails.</exception>
    public static SectionResult Run(CaseDefinition definition, SectionOptions? options = null)
    {
        options ??= new SectionOptions();
        if (Refusal(definition) is { } refusal)
        {
            throw new CaseException(refusal);
        }

        return new SectionAnalysis(definition.AsSection, options.Run).Run(options);
    }

    /// <summary>Why the case has no section; null if it has one.</summary>
    public static CaseFault? Refusal(CaseDefinition definition)
    {
        CaseFault Fault(string key, string message) => new(definition.Title, null, key, message);
        return definition switch
        {
            { Loading: not EmbankmentLoading } =>
                Fault("loading.type", "only an embankment has a cross-section. Set it to \"embankment\"."),
            { Embankment: null } => Fault(
                "embankment",
                "missing, and the cross-section needs it. Add an [embankment] table with crest_width and slope."),
            { HasPile: true, Cell.Geometry: CellGeometry.PlaneStrain } => Fault(
                "cell.geometry",
                "\"plane-strain\" makes the piles walls, and the section holds rows of piles. Leave the key out."),
            _ => null,
        };
    }

    private static string Where(SlipMechanism? slip) => slip is null ? "" : Invariant(
        $" It slips from {slip.InnerEndM:0.#} to {slip.OuterEndM:0.#} m off the centre line, ")
        + (slip.DepthM > 0 ? Invariant($"down to a depth of {slip.DepthM:0.#} m.") : "within the fill.");

    private static string CannotStand(SafetyResult safety) =>
        Invariant($"Collapse: the slope cannot stand. Its {safety.Name} safety factor is {safety.Factor:0.00}, or ")
        + Invariant($"{safety.AssociatedFactor:0.00} with ψ = φ.")
        + (safety.FaceFactor < 1
            ? " The face is steeper than the friction angle of a fill that has no cohesion. Flatten the slope."
            : $"{Where(safety.Mechanism)} Flatten or lower the slope, or strengthen what it slips through.");

    private SectionResult Run(SectionOptions options)
    {
        var layout = new SectionLayout(_definition, _scale);
        SizeLimits.RequireRoomInPlane(_definition, layout.Unknowns);
        var fit = new RowFit(new SpringScales());
        var result = new SectionResult { SpreadingThrustKnPerM = SlipCircles.Thrust(_definition) };
        if (_definition.HasPile)
        {
            (fit, var match) = Calibrate(options.Cell ?? UnitCell());
            result = result with { Calibration = match };
        }

        // The two safety factors and the built state each have a model of their own, so they can run side by side.
        var hasShortTerm = options.FindsSafety && _definition.Layers.Any(layer => layer.Undrained is not null);
        var others = (hasShortTerm ? 1 : 0) + (options.FindsSafety && options.Builds ? 1 : 0);
        var spare = Math.Min(others, _options.Threads - 1);
        spare = SizeLimits.PlaneMegabytes((1 + spare) * layout.Unknowns) <= SizeLimits.MegabytesAtHand ? spare : 0;
        var each = _options with { Threads = _options.Threads / (1 + spare) };
        using var shortTerm = new SideJob<SafetyResult>(
            each, startsNow: hasShortTerm && spare > 0, own => Safety(fit, isShortTerm: true, own));
        using var building = new SideJob<RunOutcome<SectionGauges, SectionReading>>(
            each, startsNow: spare > (hasShortTerm ? 1 : 0), own => Build(layout, fit, own.Part(0.75, 1)));
        if (options.FindsSafety)
        {
            result = result with
            {
                LongTerm = Safety(fit, isShortTerm: false, each),
                ShortTerm = hasShortTerm ? shortTerm.Finish() : null,
            };
        }

        // Soil that dilates fully is the strongest, so if that collapses there is no state to look for.
        return result.LongTerm is { Associated.Collapsed: <= 1 } or { FaceFactor: < 1 }
            ? result with { Collapse = CannotStand(result.LongTerm) }
            : options.Builds ? Built(result, building.Finish()) : result;
    }

    private SectionResult Built(SectionResult result, RunOutcome<SectionGauges, SectionReading> run)
    {
        if (run.Record is { } record)
        {
            return result with { Service = new ServiceReader(_definition, record).Read() };
        }

        // A trial that crept steadily at full strength has shown the collapse, whatever stopped the building.
        var failed = result.LongTerm is { Davis.Collapsed: <= 1 } ? result.LongTerm
            : _definition.IsTimed && result.ShortTerm is { Davis.Collapsed: <= 1 } ? result.ShortTerm
            : null;
        var factor = result.Governing is { } safety
            ? Invariant($" The {safety.Name} safety factor, which is found apart, is {safety.Factor:0.00}.")
            : "";
        return failed is not null ? result with { Collapse = CannotStand(failed) }
            : run.Ending.Ending == Ending.Collapse ? result with { Collapse = run.Ending.Message + factor + Local() }
            : throw new NoEquilibriumException(run.Ending.Message + factor, isCollapse: false);

        string Local() => _definition.Loading.TopStress > 0 && result.Governing?.Factor is null or > 1
            ? " If that place is the edge of the crest, only the shoulder breaks away under the surcharge. A little "
                + "cohesion and tensile_strength in the top fill hold it."
            : "";
    }

    private CellResult UnitCell()
    {
        try
        {
            // The rows are fitted to the ground that still carries its share.
            var loading = (EmbankmentLoading)_definition.Loading with { SupportLoss = false };
            return CellAnalysis.Run(_definition with { Loading = loading }, _options.Part(0, 0.1));
        }
        catch (NoEquilibriumException failure)
        {
            throw new NoEquilibriumException(
                $"The unit cell, on which the rows are calibrated, has no result. {failure.Message}",
                failure.IsCollapse);
        }
    }

    private (RowFit, RowMatch) Calibrate(CellResult cell)
    {
        _options.Progress?.Invoke("calibrating the rows", 0.1);
        var layout = new SectionLayout(_definition, _scale, isOneRow: true);
        var depth = new BuiltSection(_definition, layout, new(new())).Rows[0].HeadForceDepth;
        SectionReading? RunRow(RowFit fit) =>
            Build(layout, fit, _options with { Progress = null }).Record?.Steps[^1].Reading;
        return new RowCalibration(_definition, cell, depth, RunRow).Run()
            ?? throw new NoEquilibriumException(
                "Solver failure: one row between rollers found no equilibrium, so the rows could not be calibrated.",
                isCollapse: false);
    }

    private RunOutcome<SectionGauges, SectionReading> Build(SectionLayout layout, RowFit fit, CellRunOptions options)
    {
        var section = new BuiltSection(_definition, layout, fit);
        var plan = CellAnalysis.Plan(_definition, section, options);
        return PlanRunner.Run<SectionGauges, SectionReading>(plan, state => new(section, state), options.Progress);
    }

    private SafetyResult Safety(RowFit fit, bool isShortTerm, CellRunOptions options)
    {
        var part = isShortTerm ? options.Part(0.45, 0.75) : options.Part(0.15, 0.45);
        return new SafetyAnalysis(_definition, fit, isShortTerm, _scale).Run(
            CellAnalysis.Settings(_definition, options),
            (trial, isSecond) => part.Progress?.Invoke(trial, isSecond ? 0.6 : 0));
    }
}
