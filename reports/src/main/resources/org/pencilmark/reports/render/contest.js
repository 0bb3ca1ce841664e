
// One set of solvers and problems, with the controls that choose among them. Every figure is computed from the choice.
class Contest {
  constructor(root, data) {
    this.root = root;
    this.data = data;
    this.measure = data.measures[0];
    this.dropped = new Set();
    this.droppedTags = new Set();
    this.bands = false;
    this.main = element("div", {class: "profile"});
    this.further = element("div", {});
    root.replaceChildren(this.optionControls(), this.main, this.solverControls(), ...this.tagControls(), this.further);
    this.draw();
  }

  checkbox(name, value, checked, change, ...label) {
    const box = element("input", {type: "checkbox", name, value});
    box.checked = checked;
    box.addEventListener("change", () => { change(box.checked); this.draw(); });
    return element("label", {}, box, ...label);
  }

  optionControls() {
    const measures = element("select", {name: "measure"}, this.data.measures.map(measure => element("option", {}, measure.name)));
    measures.addEventListener("change", () => { this.measure = this.data.measures[measures.selectedIndex]; this.draw(); });
    return element("fieldset", {}, element("label", {}, "Compare", measures),
      this.checkbox("bands", "on", false, on => { this.bands = on; }, "95% bootstrap bands"));
  }

  solverControls() {
    return element("fieldset", {},
      element("legend", {}, "A profile ranks solvers only against the best (Gould and Scott 2016). Untick one to recompute the ratios without it."),
      this.data.solvers.map(solver => this.checkbox("solver", solver.name, true, on => this.dropped[on ? "delete" : "add"](solver),
        element("svg", {width: 34, height: 6}, element("line", {x2: 34, y1: 3, y2: 3, ...strokeOf(solver)})), solver.name)));
  }

  tagControls() {
    const tags = [...new Set(this.data.problems.flatMap(problem => problem.tags))].sort();
    return tags.length === 0 ? [] : [element("fieldset", {},
      element("legend", {}, "Untick a tag to leave out the problems that have it."),
      tags.map(tag => this.checkbox("tag", tag, true, on => this.droppedTags[on ? "delete" : "add"](tag), tag)))];
  }

  // The chosen solvers and problems, with their costs, ratios and curves.
  chosen() {
    const keep = this.data.problems.map(problem => !problem.tags.some(tag => this.droppedTags.has(tag)));
    const solvers = this.data.solvers.filter(solver => !this.dropped.has(solver));
    const costs = solvers.map(solver => this.measure.costs[this.data.solvers.indexOf(solver)].filter((_, p) => keep[p]));
    const floor = statistics.floor(costs, this.measure.floor);
    const ratios = statistics.ratios(costs, floor, this.measure.maximize);
    const problems = this.data.problems.filter((_, p) => keep[p]);
    const raised = costs.map(row => row.map(cost => (cost === null ? Infinity : Math.max(cost, floor))));
    return {solvers, problems, floor, ratios, costs: raised, curves: ratios.map(row => statistics.steps(row, 1))};
  }

  draw() {
    const view = this.view = this.chosen();
    this.width = Math.max(300, Math.min(this.root.clientWidth, 900));
    if (view.solvers.length === 0 || view.problems.length === 0) {
      this.main.replaceChildren(element("p", {class: "warning"}, "No solver or no problem is left. Tick one again."));
      this.further.replaceChildren();
      return;
    }
    const floor = view.floor === 0 ? "" : ` Values below ${number(view.floor)} are raised to that floor`
      + (this.measure.floor > 0 ? "." : ", which is the least positive one.");
    this.main.replaceChildren(this.profile(view), element("p", {class: "quiet"}, `${view.problems.length} problems.${floor}`));
    this.further.replaceChildren(...this.means(view), ...this.wins(view), ...this.dataProfile(view), ...this.bySize(view));
  }

  stepPlot(view, x, yLabel, curves, bands) {
    return plot(this.width, x, shareScale(yLabel), curves.map((steps, s) =>
      ({solver: view.solvers[s], points: corners(steps, x), note: percent(steps[steps.length - 1][1]), band: bands && bands[s]})));
  }

  profile(view) {
    const name = this.measure.name;
    const x = ratioScale(this.measure.maximize ? `τ: best ${name} over the solver’s` : `τ: ${name} as a multiple of the best solver’s`,
      Math.max(...view.curves.map(steps => steps[steps.length - 1][0])));
    const grid = Array.from({length: 121}, (_, k) => x.at(k / 120));
    return this.stepPlot(view, x, "problems solved within τ", view.curves, this.bands && view.ratios.map(row => statistics.band(row, grid)));
  }

  table(head, rows) {
    return element("div", {class: "scroll", tabindex: 0}, element("table", {class: "grid"},
      element("thead", {}, element("tr", {}, head.map(cell => element("th", {scope: "col"}, cell)))),
      element("tbody", {}, rows.map(([first, ...rest]) =>
        element("tr", {}, element("th", {scope: "row"}, first), rest.map(cell => element("td", {}, cell)))))));
  }

  means(view) {
    const solved = view.costs.flatMap(row => row.filter(Number.isFinite));
    if (solved.length === 0) return [];
    const shift = statistics.median(solved);
    const worst = solved.reduce((a, b) => (this.measure.maximize ? Math.min(a, b) : Math.max(a, b)));
    const common = view.problems.map((_, p) => view.costs.every(row => row[p] < Infinity));
    const count = common.filter(Boolean).length;
    const mean = values => (values.length === 0 ? "–" : number(Math.max(0, statistics.shiftedGeometricMean(values, shift))));
    const share = (row, test) => percent(row.filter(test).length / row.length);
    return [element("h3", {}, "Shifted geometric means"),
      element("p", {class: "quiet"}, `The shift is the median of all values, ${number(shift)}. Over all problems, a failure counts as the worst success, ${number(worst)}.`),
      this.table(["solver", "best", "solved", "mean over all problems", `mean over the ${count} that all solve`], view.solvers.map((solver, s) => [
        solver.name, share(view.ratios[s], r => r === 1), share(view.ratios[s], Number.isFinite),
        mean(view.costs[s].map(cost => (cost < Infinity ? cost : worst))), mean(view.costs[s].filter((_, p) => common[p]))]))];
  }

  wins(view) {
    return [element("h3", {}, "Wins, pair by pair"),
      element("p", {class: "quiet"}, "On how many problems the solver of the row beats that of the column. A success beats a failure, and a tie counts for neither."),
      this.table(["", ...view.solvers.map((_, s) => String(s + 1))], view.solvers.map((solver, s) =>
        [`${s + 1}. ${solver.name}`, ...view.ratios.map((other, t) => (s === t ? "–" : String(statistics.wins(view.ratios[s], other))))]))];
  }

  range(values) {
    return values.reduce(([low, high], x) => (x < Infinity ? [Math.min(low, x), Math.max(high, x)] : [low, high]), [Infinity, 0]);
  }

  dataProfile(view) {
    const [low, high] = this.range(view.costs.flat());
    if (this.measure.maximize || high === 0) return [];
    const x = decadeScale(`budget of ${this.measure.name}`, low, high);
    return [element("h3", {}, "Data profile"),
      element("p", {class: "quiet"}, "The share of problems solved within a budget. Unlike the ratios, it does not depend on the other solvers."),
      this.stepPlot(view, x, "problems solved within the budget", view.costs.map(row => statistics.steps(row, x.at(0))))];
  }

  bySize(view) {
    const series = view.solvers.map((solver, s) => {
      const groups = new Map();
      view.problems.forEach(({size}, p) => {
        if (size > 0 && view.costs[s][p] < Infinity) (groups.get(size) || groups.set(size, []).get(size)).push(view.costs[s][p]);
      });
      return {solver, note: "", dots: true, points: [...groups].map(([size, costs]) => [size, statistics.median(costs)]).sort((a, b) => a[0] - b[0])};
    });
    const points = series.flatMap(one => one.points);
    if (points.length === 0) return [];
    return [element("h3", {}, `${this.measure.name[0].toUpperCase()}${this.measure.name.slice(1)} against size`),
      element("p", {class: "quiet"}, "The median over the solved problems of each size."),
      plot(this.width, logScale("size n", 2, ...this.range(points.map(point => point[0])), k => String(2 ** k)),
        decadeScale(this.measure.name, ...this.range(points.map(point => point[1]))), series)];
  }
}

const roots = document.querySelectorAll(".contest .live");
const contests = JSON.parse(document.getElementById("costs").textContent).map((data, k) => new Contest(roots[k], data));

let drawnWidth = window.innerWidth;
window.addEventListener("resize", () => {
  if (window.innerWidth !== drawnWidth) contests.forEach(contest => contest.draw());
  drawnWidth = window.innerWidth;
});
window.addEventListener("beforeprint", () => document.querySelectorAll("details").forEach(details => { details.open = true; }));
