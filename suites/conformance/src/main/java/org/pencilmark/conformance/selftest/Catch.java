package org.pencilmark.conformance.selftest;

/**
 * What the judge made of a sound solver with one fault seeded into it.
 *
 * @param caught whether it rejected the solver on some case
 * @param caughtBlind whether it withheld a pass on some case of which nothing was expected
 * @param remark the figures behind that, or the reason why the damage is harmless
 */
public record Catch(String fault, boolean caught, boolean caughtBlind, String remark) {}
