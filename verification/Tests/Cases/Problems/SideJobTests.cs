using PileNet.Sim.Cases.Problems;

namespace PileNet.Sim.Tests.Cases.Problems;

internal sealed class SideJobTests
{
    [Test]
    public void A_failure_shows_only_if_the_result_is_asked_for([Values] bool startsNow)
    {
        SideJob<int> Failing() => new(new(), startsNow, _ => throw new InvalidDataException());
        using var wanted = Failing();

        Assert.That(() => Failing().Dispose(), Throws.Nothing);
        Assert.That(() => wanted.Finish(), Throws.TypeOf<InvalidDataException>());
    }

    [Test]
    public void One_that_is_not_wanted_is_stopped_and_reports_no_progress()
    {
        var reports = 0;
        var wasStopped = false;
        var job = new SideJob<int>(new() { Progress = (_, _) => reports++ }, startsNow: true, options =>
        {
            options.Progress!("started", 0);
            wasStopped = options.Cancellation.WaitHandle.WaitOne(TimeSpan.FromMinutes(1));
            return 0;
        });

        job.Dispose();

        Assert.That((wasStopped, reports), Is.EqualTo((true, 0)));
    }

    [Test]
    public void A_section_is_the_same_on_one_thread_and_on_three()
    {
        var section = SmallSection.With("pile=unset", "layers.1.undrained_strength=30");
        double?[] Figures(int threads)
        {
            var result = SectionAnalysis.Run(section, new() { Run = new() { Threads = threads } });
            return [result.LongTerm!.Factor, result.ShortTerm!.Factor, result.Service!.CentreSettlementMm];
        }

        Assert.That(Figures(3), Is.EqualTo(Figures(1)));
    }
}
