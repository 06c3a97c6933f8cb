namespace Roap;

/// <summary>Kahan's sum of lengths: the rounding of each addition is carried into the next. It never falls.</summary>
internal struct RunningSum
{
    private double sum;
    private double lost;

    public double Add(double length)
    {
        double step = length == 0 ? 0 : Math.Max(0, length + lost);
        double next = sum + step;
        if (step > 0)
            lost = step - (next - sum);
        return sum = next;
    }
}
