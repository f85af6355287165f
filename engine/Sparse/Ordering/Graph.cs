namespace PileNet.Sim.Sparse.Ordering;

/// <summary>
/// An undirected graph without loops. A vertex's weight is the number of equations that it stands for.
/// </summary>
internal sealed class Graph(int[] starts, int[] neighbours, int[] weights)
{
    public int[] Starts { get; } = starts;

    public int[] Neighbours { get; } = neighbours;

    public int[] Weights { get; } = weights;

    public int Size => Weights.Length;

    public ReadOnlySpan<int> Around(int vertex) =>
        Neighbours.AsSpan(Starts[vertex], Starts[vertex + 1] - Starts[vertex]);

    /// <summary>
    /// Makes one vertex of all equations that have the same column pattern, as the unknowns of a node do.
    /// </summary>
    public static Graph Compress(SparsePattern pattern, out int[] vertexOfEquation)
    {
        var vertexOf = new int[pattern.Size];
        var leaders = new int[pattern.Size];
        var hashes = new int[pattern.Size];
        int count = 0;
        for (int column = 0; column < pattern.Size; column++)
        {
            int twin = FindTwin(pattern, column, hashes);
            if (twin < 0)
            {
                leaders[count] = column;
            }

            vertexOf[column] = twin < 0 ? count++ : vertexOf[twin];
        }

        var weights = new int[count];
        foreach (int vertex in vertexOf)
        {
            weights[vertex]++;
        }

        int[] leads = hashes;
        Array.Clear(leads);
        foreach (int leader in leaders.AsSpan(0, count))
        {
            leads[leader] = 1;
        }

        var starts = new int[count + 1];
        for (int vertex = 0; vertex < count; vertex++)
        {
            int degree = -1;
            foreach (int row in pattern.RowsOf(leaders[vertex]))
            {
                degree += leads[row];
            }

            starts[vertex + 1] = starts[vertex] + degree;
        }

        var neighbours = new int[starts[count] + 1];
        for (int vertex = 0, next = 0; vertex < count; vertex++)
        {
            leads[leaders[vertex]] = 0;
            foreach (int row in pattern.RowsOf(leaders[vertex]))
            {
                neighbours[next] = vertexOf[row];
                next += leads[row];
            }

            leads[leaders[vertex]] = 1;
        }

        vertexOfEquation = vertexOf;
        return new Graph(starts, neighbours, weights);
    }

    // Columns with the same pattern hold each other's diagonals, so only neighbours need be compared.
    private static int FindTwin(SparsePattern pattern, int column, int[] hashes)
    {
        if (pattern.RepeatsRows(column))
        {
            return column - 1;
        }

        var rows = pattern.RowsOf(column);
        int hash = 0;
        foreach (int row in rows)
        {
            hash += row;
        }

        hashes[column] = hash;
        for (int i = 0; rows[i] < column; i++)
        {
            if (hashes[rows[i]] == hash && rows.SequenceEqual(pattern.RowsOf(rows[i])))
            {
                return rows[i];
            }
        }

        return -1;
    }
}
