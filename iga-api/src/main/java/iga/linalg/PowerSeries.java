package iga.linalg;

/** The first terms of a power series. A derivative spoils the last of them. */
public final class PowerSeries {
    private final double[] terms;

    public PowerSeries(double[] terms) {
        this.terms = terms;
    }

    public double term(int power) {
        return terms[power];
    }

    public PowerSeries derivative() {
        double[] result = new double[terms.length];
        for (int m = 1; m < terms.length; m++) {
            result[m - 1] = m * terms[m];
        }
        return new PowerSeries(result);
    }

    public PowerSeries plus(double factor, PowerSeries other) {
        double[] result = terms.clone();
        Tensors.addScaled(factor, other.terms, result);
        return new PowerSeries(result);
    }

    public PowerSeries times(double factor) {
        return new PowerSeries(new double[terms.length]).plus(factor, this);
    }

    public PowerSeries times(PowerSeries other) {
        double[] result = new double[terms.length];
        for (int m = 0; m < terms.length; m++) {
            for (int j = 0; j <= m; j++) {
                result[m] += terms[j] * other.terms[m - j];
            }
        }
        return new PowerSeries(result);
    }

    public PowerSeries over(PowerSeries divisor) {
        double[] result = terms.clone();
        for (int m = 0; m < terms.length; m++) {
            for (int j = 1; j <= m; j++) {
                result[m] -= divisor.terms[j] * result[m - j];
            }
            result[m] /= divisor.terms[0];
        }
        return new PowerSeries(result);
    }
}
