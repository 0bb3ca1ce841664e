package org.pencilmark.reference.singular;

import org.pencilmark.api.Matrix;

/**
 * The rotations L, M and R that keep two 2 x 2 upper triangles A_l and A_r triangular, as L A_l M' and M A_r R', and
 * make their product diagonal with its entries exchanged (Bojanczyk 2003, Section 4). R may be hyperbolic.
 */
public record ProductStep(Rotation left, Rotation middle, Rotation right) {

    /** The matrix [a b; 0 d]. */
    public record Triangle(double a, double b, double d) {
        public Matrix matrix() {
            return Matrix.ofRows(new double[] {a, b}, new double[] {0, d});
        }

        /** The product, scaled to a largest entry of 1. */
        private Triangle scaledProduct(Triangle r) {
            double corner = a * r.b + b * r.d;
            double largest = Math.max(Math.abs(corner), Math.max(Math.abs(a * r.a), Math.abs(d * r.d)));
            return new Triangle(a * r.a / largest, corner / largest, d * r.d / largest);
        }
    }

    /** Which rotation is computed first. The other two are derived from it. */
    public enum Criterion {
        /** The left one if the product's first diagonal entry is the larger, and otherwise the right one. */
        DYNAMIC,
        /** Always the right one. Cautionary: what it sets to zero may not be negligible. */
        STATIC
    }

    /** Solves the subproblem, with a hyperbolic R if rho is -1. Neither triangle may be singular. */
    public static ProductStep of(Triangle l, Triangle r, double rho, Criterion criterion) {
        Triangle product = l.scaledProduct(r);
        return criterion == Criterion.DYNAMIC && Math.abs(product.a) > Math.abs(product.d)
                ? leftFirst(l, product.a, product.b, product.d, rho)
                : rightFirst(r, product.a, product.b, product.d, rho);
    }

    /** The step with a given hyperbolic R. It keeps both triangles, but does not make their product diagonal. */
    static ProductStep ofHyperbolic(Triangle l, Triangle r, double th) {
        double tm = (r.a * th + r.b) / r.d;
        return ofTangents((l.a * tm + l.b) / l.d, tm, th, -1);
    }

    private static ProductStep leftFirst(Triangle l, double a, double b, double d, double rho) {
        double g = d * d - b * b - rho * a * a;
        double tl = smallerRoot(g, 2 * b * d, Math.hypot(g, 2 * b * d));
        return ofTangents(tl, (l.d * tl - l.b) / l.a, (d * tl - b) / a, rho);
    }

    private static ProductStep rightFirst(Triangle r, double a, double b, double d, double rho) {
        double g = b * b + d * d - rho * a * a;
        double radical = rho > 0 ? Math.hypot(g, 2 * a * b) : Math.hypot(a - b, d) * Math.hypot(a + b, d);
        double th = rho * smallerRoot(g, 2 * a * b, radical);
        if (Math.abs(a * th + b) > Math.abs(d)) {
            // The other root keeps L near an exchange. Without that, convergence can take four times the sweeps.
            th = -rho / th;
        }
        return ofTangents((a * th + b) / d, (r.a * th + r.b) / r.d, th, rho);
    }

    private static double smallerRoot(double g, double h, double radical) {
        return h == 0 ? 0 : (g < 0 ? -h : h) / (Math.abs(g) + radical);
    }

    private static ProductStep ofTangents(double tl, double tm, double th, double rho) {
        return new ProductStep(Rotation.ofTangent(tl, 1), Rotation.ofTangent(tm, 1), Rotation.ofTangent(th, rho));
    }
}
