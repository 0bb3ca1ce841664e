package org.pencilmark.datasets.complementarity;

import org.pencilmark.api.Require;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.Case;

/**
 * A wall of elastic 2 x 1 bricks in running bond, in frictionless contact with each other and a rigid base: the model of
 * Ainsworth and Mihai (2006), with a layout and constants of our own. x holds the gaps and w the contact forces.
 *
 * <p>M is singular, since each brick can move rigidly.
 *
 * @param bricks how many whole bricks the wall is wide
 * @param mesh how many elements a brick is high
 * @param pressure the downward load on the leftmost unit of the top; each unit of area weighs 1
 * @param sag how far the middle of the base lies below its ends
 */
public record Wall(int courses, int bricks, int mesh, double pressure, double sag) {
    private static final int MOST_SQUARES = 5000;

    public Wall {
        Require.that(courses > 0 && bricks > 0 && mesh > 0, "courses, bricks and mesh must be positive");
        Require.that(
                2.0 * courses * bricks * mesh * mesh <= MOST_SQUARES, "a wall may have " + MOST_SQUARES + " squares");
    }

    /** The contact problem, with all displacements but the gaps eliminated. */
    public Case<Lcp> toCase() {
        return Case.of(Lcp.KIND, new WallModel(this).condensed()).tagged("masonry", "positive-semidefinite");
    }
}
