using PileNet.Sim.Continuum.Stages;
using PileNet.Sim.Sparse;

namespace PileNet.Sim.Cases.Problems.Plans;

/// <summary>Runs any plan, and records what its gauges read.</summary>
internal static class PlanRunner
{
    /// <summary>The plan's model at rest, before any stage.</summary>
    public static Analysis Start(Plan plan)
    {
        var analysis = new Analysis(plan.Model, plan.Settings);
        analysis.State.Start(plan.InitialStress);
        return analysis;
    }

    /// <param name="progress">Told the stage's name and the share of the work that is likely to be done.</param>
    public static RunOutcome<TGauges, TReading> Run<TGauges, TReading>(
        Plan plan, Func<State, TGauges> fitGauges, Action<string, double>? progress)
        where TGauges : IGauges<TReading>
    {
        using var memory = new NativeArena();
        var analysis = Start(plan);
        analysis.Memory = memory;
        if (analysis.Run(plan.Preparation) is { IsBalanced: false } unprepared)
        {
            return new(unprepared);
        }

        analysis.State.SetDatum();
        var gauges = fitGauges(analysis.State);
        var steps = new List<RecordedStep<TReading>>();
        var work = new WorkForecast(plan);
        for (var index = 0; index < plan.Stages.Count; index++)
        {
            var (stage, load, recordsSteps) = plan.Stages[index];
            var loadBefore = index > 0 ? plan.Stages[index - 1].AppliedLoad : 0;
            var iterations = 0;
            var residual = 0.0;
            void Record(double? applied, double share)
            {
                steps.Add(new(index, stage.Name, applied, gauges.Read(), iterations, residual)
                {
                    Day = stage.DayAt(share),
                });
                iterations = 0;
            }

            // A stage's last point waits until it has been held.
            var outcome = analysis.Run(stage, step =>
            {
                iterations += step.Iterations;
                residual = step.Residual;
                if (step.Progress < 1 && recordsSteps)
                {
                    Record(load is { } end ? double.Lerp(loadBefore ?? 0, end, step.Progress) : null, step.Progress);
                }

                progress?.Invoke(stage.Name, work.ShareAt(index, step.Progress));
            });
            if (!outcome.IsBalanced)
            {
                return new(outcome);
            }

            Record(load, 1);
        }

        return new(StageOutcome.Balanced, new(gauges, steps, analysis.Unknowns, analysis.Iterations));
    }
}
