package org.pencilmark.reference.textbook;

/**
 * The name of a method, and the tag expressions of what it accepts and must solve.
 *
 * @param tested whether it gives up on an answer that fails its own test; a cautionary method returns what it computes
 */
record Promise(String id, String accepts, String mustSolve, boolean tested) {
    static Promise of(String id, String accepts, String mustSolve) {
        return new Promise(id, accepts, mustSolve, true);
    }

    static Promise cautionary(String id, String accepts, String mustSolve) {
        return new Promise(id, accepts, mustSolve, false);
    }
}
