using PileNet.Sim.Cases.Definition;
using PileNet.Sim.Cases.Formats;
using PileNet.Sim.Cases.Methods;
using PileNet.Sim.Cases.Problems;
using PileNet.Sim.Cases.Results;
using PileNet.Sim.Cases.Studies.Assess.Checks;
using PileNet.Sim.Cases.Studies.Assess.Sheet;

namespace PileNet.Sim.Cases.Studies.Assess;

/// <summary>Runs the analyses that a case's checks wait for, the cheap one first.</summary>
/// <param name="InputWarnings">Those that need no analysis.</param>
internal sealed record Assessor(
    Func<CaseDefinition, IReadOnlyList<string>> InputWarnings,
    Func<CaseDefinition, CellRunOptions, CellResult> AnalyseCell,
    Func<CaseDefinition, SectionOptions, SectionResult> AnalyseSection)
{
    /// <summary>What the cell counts for beside a section, in the report of progress.</summary>
    private const double CellShareOfWork = 0.1;

    /// <summary>The checks that need no analysis; the others wait.</summary>
    /// <exception cref="CaseException">The case is a pile test.</exception>
    public static CheckedDesign Start(CheckedCase file)
    {
        var definition = file.Definition;
        if (!definition.Loading.CoversCell)
        {
            throw new CaseException(new CaseFault(
                file.Name, null, "loading.type",
                "a pile test is no design to check. Assess the embankment or the rigid cap, or use pilenet run."));
        }

        var demands = new Demands();
        if (CellFault(definition) is { } fault)
        {
            var gap = new Gap(Omission.Unproved, fault);
            var isWall = definition.Cell.Geometry == CellGeometry.PlaneStrain;
            demands = new() { Cell = new(null, gap), Strips = new(null, gap) };
            demands = isWall ? demands with { Section = new(null, gap) } : demands;
        }

        if (definition is { Loading: EmbankmentLoading, LowestReinforcement: not null }
            && !StripFigures.IsJudgedByCell(definition))
        {
            demands = demands with
            {
                Strips = StripFigures.NeedsCellSubgrade(definition)
                    ? new(null, demands.Cell.Obstacle)
                    : StripDemands.Of(definition, StripFigures.Of(definition)),
            };
        }

        return new(file, demands);
    }

    /// <summary>The checks with what one run of the cell answers.</summary>
    public static CheckedDesign WithResult(CheckedDesign design, CellResult result)
    {
        var definition = design.File.Definition;
        var demands = design.Demands;
        var hasStrips = demands.Strips.Obstacle is Need need
            && (need.Analysis == AnalysisKind.Cell || result.Unsupported is not null);
        return design.With(demands with
        {
            Cell = demands.Cell.Obstacle is Need ? new(CellDemands.Of(result)) : demands.Cell,
            Strips = hasStrips ? StripDemands.Of(definition, StripFigures.Of(definition, result)) : demands.Strips,
            Run = result,
            Warnings = result.Summary.Warnings,
        });
    }

    /// <summary>Every check that the case has data for.</summary>
    /// <exception cref="CaseException">The case is a pile test, or a mesh would be over the limit.</exception>
    public CheckedDesign Run(CheckedCase file, CellRunOptions options)
    {
        var design = Start(file);
        design = design.With(design.Demands with { Warnings = InputWarnings(file.Definition) });
        var ofCell = design.Needs(AnalysisKind.Section) ? CellShareOfWork : 1;
        return WithSection(WithCell(design, options.Part(0, ofCell)), options.Part(ofCell, 1));
    }

    /// <summary>One run gives the cell's demands and the strips'. Only if it fails is there a second.</summary>
    public CheckedDesign WithCell(CheckedDesign design, CellRunOptions options)
    {
        design = design.Needs(AnalysisKind.SupportLoss) ? RunCell(design, options, losesSupport: true) : design;
        return design.Needs(AnalysisKind.Cell) ? RunCell(design, options, losesSupport: false) : design;
    }

    /// <summary>Runs the cross-section, if a check waits for it.</summary>
    public CheckedDesign WithSection(CheckedDesign design, CellRunOptions options)
    {
        var demands = design.Demands;
        if (!design.Needs(AnalysisKind.Section))
        {
            return design;
        }

        try
        {
            var definition = WithSupportLoss(design.File.Definition, losesSupport: false);
            var result = AnalyseSection(definition, new() { Run = options, Cell = demands.Run });
            return design.With(demands with
            {
                Section = new(SectionDemands.Of(result, definition.IsTimed)),
                Warnings = [.. demands.Warnings, .. result.Summary.Warnings],
            });
        }
        catch (NoEquilibriumException failure)
        {
            return design.With(demands with { Section = new(null, Demands.ObstacleOf(failure)) });
        }
    }

    private static string? CellFault(CaseDefinition definition) =>
        !definition.HasPile ? null
        : definition.Cell.Geometry == CellGeometry.PlaneStrain
            ? "A plane-strain cell is a wall, and does not stand for piles. Remove cell.geometry."
        : Elongation.OfCell(definition) is { } fault ? $"{fault} Set cell.geometry = \"3d\"."
        : null;

    private static CaseDefinition WithSupportLoss(CaseDefinition definition, bool losesSupport) =>
        definition.Loading is EmbankmentLoading loading
            ? definition with { Loading = loading with { SupportLoss = losesSupport } }
            : definition;

    private CheckedDesign RunCell(CheckedDesign design, CellRunOptions options, bool losesSupport)
    {
        var demands = design.Demands;
        try
        {
            return WithResult(design, AnalyseCell(WithSupportLoss(design.File.Definition, losesSupport), options));
        }
        catch (NoEquilibriumException failure)
        {
            var obstacle = Demands.ObstacleOf(failure);
            return design.With(demands with
            {
                Cell = !losesSupport && demands.Cell.Obstacle is Need ? new(null, obstacle) : demands.Cell,
                Strips = demands.Strips.Obstacle is Need ? new(null, obstacle) : demands.Strips,
            });
        }
    }
}
