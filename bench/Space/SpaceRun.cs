using System.Globalization;
using System.Text.Json;
using PileNet.Sim.Bench.Peers;
using PileNet.Sim.Cases;
using PileNet.Sim.Cases.Formats;
using PileNet.Sim.Cases.Problems;
using static PileNet.Sim.Bench.Peers.Report;

namespace PileNet.Sim.Bench.Space;

/// <summary>The whole nonlinear geogrid example in 3D, counted in CalculiX's linear solves of its mesh.</summary>
internal static class SpaceRun
{
    private const string InSpace = "cell.geometry=3d";

    private const int Rounds = 3;

    private const string WhatIsTimed =
        "`pilenet run` on the `geogrid` example with `cell.geometry=3d`, from start to exit, with every lift, its "
        + "report and its files. CalculiX reads the same bricks (C3D20R), supports and ties (`*EQUATION`), solves one "
        + "linear elastic step and prints the displacements. Its nodes are merged across our interfaces and it has no "
        + "geogrids, so it has fewer unknowns. The programs take turns, and the quickest of three runs counts.";

    public static void Measure(Report report, Build[] builds, string folder)
    {
        var twin = new LinearTwin(CellAnalysis.Mesh(Catalog.Example("geogrid", InSpace).Definition));
        File.WriteAllLines(Path.Combine(folder, "cell.inp"), twin.Deck());
        File.WriteAllText(Path.Combine(folder, "geogrid.toml"), Examples.Text("geogrid"));
        string[][] commands =
        [
            ["ccx", "cell"], .. builds.SelectMany(build => new[] { Ours(build, threads: 1), Ours(build, threads: 2) }),
        ];
        TimedRun[] runs =
        [
            .. from round in Enumerable.Range(0, Rounds)
               from command in commands.Index()
               group Time(command.Item, folder) by command.Index into repeats
               select repeats.MinBy(run => run.Seconds),
        ];

        // A time means nothing unless CalculiX solved the mesh that we meant.
        var (unknowns, difference) = twin.Check(CalculixDeck.ReadMoves(Path.Combine(folder, "cell.dat")));
        if (difference is not < 1e-4)
        {
            throw new InvalidDataException(Invariant($"CalculiX's linear solution differs from ours by {difference}."));
        }

        var theirs = runs[0];
        List<string[]> rows =
            [["CalculiX", Count(unknowns), "1", Figure(theirs.Seconds), "1", "–", "–", Figure(theirs.PeakMegabytes)]];
        foreach (var (build, pair) in builds.Zip(runs[1..].Chunk(2)))
        {
            var one = pair[0];
            var two = pair[1];
            using var summary = JsonDocument.Parse(one.Output);
            string Counted(string key) => Count(summary.RootElement.GetProperty(key).GetInt32());
            rows.Add(
            [
                build.Name, Counted("unknowns"), Counted("iterations"), Figure(one.Seconds),
                Figure(one.Seconds / theirs.Seconds), Figure(two.Seconds), Figure(one.Seconds / two.Seconds),
                Figure(Math.Max(one.PeakMegabytes, two.PeakMegabytes)),
            ]);
        }

        report.Table(
            "The 3D example",
            WhatIsTimed + Invariant($" On those {twin.BrickCount:N0} bricks our linear solution differs from ")
                + Invariant($"CalculiX's by {difference:0e0} of the largest displacement."),
            [
                "Program or build", "Unknowns", "Linear solves", "One thread (s)", "Over CalculiX", "Two threads (s)",
                "One over two", "Peak memory (MB)",
            ],
            rows);
    }

    // The allocator's setting is for the peers; a user runs us without it.
    private static string[] Ours(Build build, int threads) =>
    [
        "env", "-u", "GLIBC_TUNABLES", .. build.Command("pilenet"), "run", "geogrid.toml", "--set", InSpace,
        "--threads", Count(threads), "--json", "--out", "results",
    ];

    private static TimedRun Time(string[] command, string folder)
    {
        Console.Error.WriteLine(string.Join(' ', command));
        var run = ChildProcess.Run(["time", "--output=usage", "--format=%M", .. command], folder);
        if (!run.Succeeded)
        {
            throw new IOException($"time {string.Join(' ', command)}: {run.Failure}");
        }

        var kilobytes = double.Parse(File.ReadAllText(Path.Combine(folder, "usage")), CultureInfo.InvariantCulture);
        return new TimedRun(run.Output, run.Seconds, kilobytes * 1024 / 1e6);
    }

    private sealed record TimedRun(string Output, double Seconds, double PeakMegabytes);
}
