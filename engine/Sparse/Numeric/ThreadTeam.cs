namespace PileNet.Sim.Sparse.Numeric;

/// <summary>Work in numbered pieces that may run in any order, at once. A piece must not throw.</summary>
internal interface IParallelWork
{
    /// <param name="thread">0 for the calling thread; no two pieces run at once with the same number.</param>
    void Run(int piece, int thread);
}

/// <summary>
/// Runs pieces of work on the calling thread and its own helpers, without allocating. The caller waits only
/// for pieces that a helper has begun, and idle helpers soon sleep, so a busy machine costs little.
/// </summary>
internal sealed class ThreadTeam : IDisposable
{
    // Some tens of microseconds: enough to bridge the serial steps within a front.
    private const int Spins = 1500;

    // About a millisecond more, with the core offered to others meanwhile. Waking a sleeper takes a tenth of that.
    private const int Yields = 2000;

    private readonly object _gate = new();
    private IParallelWork? _work;
    private int _pieces;
    private int _unclaimed;
    private int _unfinished;
    private int _sleepers;
    private volatile bool _disposed;

    public ThreadTeam(int threads)
    {
        Threads = threads;
        for (int thread = 1; thread < threads; thread++)
        {
            int number = thread;
            new Thread(() => Help(number)) { IsBackground = true, Name = "Sparse solver" }.Start();
        }
    }

    public int Threads { get; }

    public void Run(IParallelWork work, int pieces)
    {
        if (Threads == 1 || pieces <= 1)
        {
            for (int piece = 0; piece < pieces; piece++)
            {
                work.Run(piece, 0);
            }

            return;
        }

        _work = work;
        _pieces = pieces;
        _unfinished = pieces;
        Interlocked.Exchange(ref _unclaimed, pieces);
        Wake();
        TakePieces(0);
        Await(helper: false);

        // Helpers must not keep an abandoned solver from being finalised.
        _work = null;
    }

    public void Dispose()
    {
        _disposed = true;
        Interlocked.MemoryBarrier();
        Wake();
    }

    private void Help(int thread)
    {
        while (!_disposed)
        {
            TakePieces(thread);
            Await(helper: true);
        }
    }

    private void TakePieces(int thread)
    {
        for (int left; (left = Volatile.Read(ref _unclaimed)) > 0;)
        {
            if (Interlocked.CompareExchange(ref _unclaimed, left - 1, left) == left)
            {
                _work!.Run(_pieces - left, thread);
                if (Interlocked.Decrement(ref _unfinished) == 0 && thread != 0)
                {
                    Wake();
                }
            }
        }
    }

    private bool CanGoOn(bool helper) =>
        helper ? _disposed || Volatile.Read(ref _unclaimed) > 0 : Volatile.Read(ref _unfinished) == 0;

    private void Await(bool helper)
    {
        for (int spin = 0; spin < Spins + Yields; spin++)
        {
            if (CanGoOn(helper))
            {
                return;
            }

            if (spin < Spins)
            {
                Thread.SpinWait(1);
            }
            else
            {
                Thread.Yield();
            }
        }

        lock (_gate)
        {
            Interlocked.Increment(ref _sleepers);
            while (!CanGoOn(helper))
            {
                Monitor.Wait(_gate);
            }

            Interlocked.Decrement(ref _sleepers);
        }
    }

    private void Wake()
    {
        if (Volatile.Read(ref _sleepers) > 0)
        {
            lock (_gate)
            {
                Monitor.PulseAll(_gate);
            }
        }
    }
}
