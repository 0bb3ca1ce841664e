package org.pencilmark.reference.periodic;

import org.pencilmark.api.periodic.Wide;

/**
 * The product M of the 2 x 2 diagonal blocks at one place of a {@link Cycle}. O(p).
 *
 * @param triangularCorner the lower right entry of the product of the triangular blocks alone
 * @param determinant from the factors, since the entries of M may cancel
 */
record BlockProduct(Wide m11, Wide m12, Wide m21, Wide m22, Wide triangularCorner, Wide determinant) {
    static BlockProduct at(Cycle cycle, int i) {
        Wide a = Wide.ONE;
        Wide b = Wide.ZERO;
        Wide d = Wide.ONE;
        for (int k = 0; k < cycle.period() - 1; k++) {
            WorkMatrix t = cycle.factor(k);
            Wide x = Wide.of(t.at(i, i));
            Wide y = Wide.of(t.at(i, i + 1));
            Wide z = Wide.of(t.at(i + 1, i + 1));
            if (cycle.signature(k) > 0) {
                a = a.times(x);
                b = b.times(x).plus(y.times(d));
                d = d.times(z);
            } else {
                d = d.dividedBy(z);
                a = a.dividedBy(x);
                b = b.minus(y.times(d)).dividedBy(x);
            }
        }
        WorkMatrix h = cycle.hessenberg();
        Wide h11 = Wide.of(h.at(i, i));
        Wide h12 = Wide.of(h.at(i, i + 1));
        Wide h21 = Wide.of(h.at(i + 1, i));
        Wide h22 = Wide.of(h.at(i + 1, i + 1));
        return new BlockProduct(
                h11.times(a),
                h11.times(b).plus(h12.times(d)),
                h21.times(a),
                h21.times(b).plus(h22.times(d)),
                d,
                h11.times(h22).minus(h12.times(h21)).times(a).times(d));
    }

    /** The eigenvalues are this, plus and minus the root of the {@link #discriminant}. */
    Wide mean() {
        return m11.plus(m22).scalb(-1);
    }

    Wide discriminant() {
        Wide half = m11.minus(m22).scalb(-1);
        return half.times(half).plus(m12.times(m21));
    }

    /** Whether real blocks have a pair of complex eigenvalues. */
    boolean hasComplexPair() {
        return discriminant().mantissa().re() < 0 && determinant.mantissa().re() > 0;
    }
}
