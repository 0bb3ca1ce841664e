"use strict";

// The mathematics of the page. Costs are given by solver and then by problem, and null is a failure.
const statistics = {
  // As in Profile.java: without a given floor, a cost of 0 is raised to the least positive cost.
  floor(costs, given) {
    if (given > 0 || !costs.some(row => row.includes(0))) return given;
    const least = costs.reduce((low, row) => row.reduce((m, c) => (c > 0 && c < m ? c : m), low), Infinity);
    return least < Infinity ? least : 1;
  },

  // Each cost over the best on its problem, and Infinity for a failure.
  ratios(costs, floor, maximize) {
    const better = maximize ? Math.max : Math.min;
    const best = (costs[0] || []).map((_, p) => Math.max(floor,
      costs.reduce((b, row) => (row[p] === null ? b : better(b, row[p])), maximize ? 0 : Infinity)));
    return costs.map(row => Float64Array.from(row, (c, p) => c === null ? Infinity
      : Math.min(maximize ? best[p] / Math.max(c, floor) : Math.max(c, floor) / best[p], Number.MAX_VALUE)));
  },

  // The steps [x, share of all values that are at most x], from x = start.
  steps(values, start) {
    const steps = [[start, 0]];
    Float64Array.from(values).sort().forEach((x, k) => {
      if (x === Infinity) return;
      if (x > steps[steps.length - 1][0]) steps.push([x, 0]);
      steps[steps.length - 1][1] = (k + 1) / values.length;
    });
    return steps;
  },

  // The central 95% of a curve at each of some ratios, over seeded resamples of the problems.
  band(ratios, grid) {
    const resamples = 200;
    const n = ratios.length;
    const bins = Int32Array.from(ratios, r => {
      const bin = grid.findIndex(tau => r <= tau);
      return bin < 0 ? grid.length : bin;
    });
    const shares = grid.map(() => new Float64Array(resamples));
    let state = 1;
    for (let b = 0; b < resamples; b++) {
      const counts = new Int32Array(grid.length + 1);
      for (let k = 0; k < n; k++) {
        state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
        counts[bins[Math.floor(state / 4294967296 * n)]]++;
      }
      let within = 0;
      grid.forEach((_, g) => { shares[g][b] = (within += counts[g]) / n; });
    }
    return shares.map((sample, g) => {
      sample.sort();
      return [grid[g], sample[Math.floor(0.025 * resamples)], sample[Math.ceil(0.975 * resamples) - 1]];
    });
  },

  // On how many problems the first solver does strictly better. A success beats a failure.
  wins(mine, theirs) {
    let count = 0;
    for (let p = 0; p < mine.length; p++) if (mine[p] < theirs[p]) count++;
    return count;
  },

  shiftedGeometricMean(values, shift) {
    return Math.exp(values.reduce((sum, x) => sum + Math.log(x + shift), 0) / values.length) - shift;
  },

  median(values) {
    const sorted = Float64Array.from(values).sort();
    return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  },
};
