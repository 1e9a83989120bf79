// SPDX-License-Identifier: GPL-2.0-only
// Puts the page together.

const hasFailed = (point) => point.passed < point.runs;

function fileNotes() {
  const { points, pointsSeen, shard, shards, runs, stopRule } = REPORT;
  const detailed = points.filter((point) => point.detail).length;
  const made = points[0].runs;
  return [
    shards > 1 && note(`This is shard ${shard} of ${shards}, counted from 0, with ${count(made)} of ` +
      `${count(runs)} runs a point. Join the shards with idlesim merge for the whole study.`),
    REPORT.hasUnfinished && note(`An unfinished study of this name lies beside ${REPORT.file}. ` +
      "This page shows the finished file, and none of those runs."),
    stopRule && made < runs &&
      note(`The study stopped after ${count(made)} of ${count(runs)} runs a point, by its rule: ${stopRule}.`),
    points.length < pointsSeen &&
      note(`The page has room for ${count(points.length)} of the ${count(pointsSeen)} points; ` +
           "the later ones are left out. --point N adds one."),
    made > 0 && detailed < points.length &&
      note(`Distributions, maps and timelines are here for ${count(detailed)} of the ` +
           `${count(pointsSeen)} points. --point N chooses another.`),
  ];
}

function heading() {
  const { title, name, variant, seed, file, points, pointsSeen } = REPORT;
  document.title = title || name || file;
  const runs = points[0].runs === 1 ? "1 run" : `${count(points[0].runs)} runs`;
  const facts = [title && name !== title && name, variant && variant !== "default" && `variant ${variant}`, `seed ${seed}`,
    IS_STUDY && `${runs}${pointsSeen > 1 ? ` at each of ${count(pointsSeen)} points` : ""}`];
  return el("header", el("h1", document.title), aside(present(facts).join(" · ")), fileNotes());
}

function pointView(point) {
  const { checks, figures, detail, runs } = point;
  const timelines = detail?.timelines ?? [];
  if (runs === 0) return note("This shard holds no runs.");
  const sections = present([
    checks.length > 0 && (IS_STUDY ? checksSection(point) : [
      el("p.headline", "Verdict: ", verdict(!hasFailed(point))),
      timelines.length === 0 && checksTable(checks)]),
    figures.length > 0 && figuresSection(point),
    detail?.map && mapSection(detail.map),
    timelines.length > 0 && timelineSection(timelines),
  ]);
  return [
    !detail && note(`For this point's details, make a report with --point ${point.index}.`),
    sections.length > 0 ? sections : note("The file holds no checks, figures or events to draw."),
  ];
}

function pointsSection() {
  const { points, sweep } = REPORT;
  const hasChecks = points.some((point) => point.checks.length > 0 && point.runs > 0);
  const result = (point) =>
    (IS_STUDY ? rateText(point.passed, point.runs, point.passRate) : verdict(!hasFailed(point)));
  const heads = ["Point", ...sweep.map(({ path }) => path), IS_STUDY ? "Pass rate" : "Verdict"];
  const detailed = points.filter((point) => point.detail);
  const failed = detailed.filter(hasFailed);
  const first = failed.find((point) => point.passed > 0) ?? failed[0] ?? detailed[0] ?? points[0];
  const list = hasChecks && table(heads, points, (point) => [point.index, ...point.values, result(point)]);
  const passed = points.filter((point) => !hasFailed(point)).length;
  return el("section",
    el("h2", IS_STUDY ? "Points" : "Runs"),
    !IS_STUDY && el("p.headline", `${count(passed)} of ${count(points.length)} passed`),
    list && Object.assign(el("details", el("summary", "As a table"), list), { open: points.length <= 12 }),
    chooser("Show in detail", points,
      (point) => `${point.index}: ${pointName(point)}${hasFailed(point) ? " ✗" : ""}`,
      pointView, points.indexOf(first)));
}

refill(document.querySelector("main"),
  heading(),
  IS_STUDY && REPORT.sweep.length > 0 && sweepSection(),
  REPORT.sweep.length > 0 ? pointsSection() : pointView(REPORT.points[0]),
  REPORT.scenario !== "" && el("details", el("summary", "Scenario"),
    el("pre", REPORT.scenario ?? "Too long for this page: see the file's attribute 'scenario'.")),
  el("footer", `From ${REPORT.file}, written by idle-mobility ${REPORT.moduleVersion} on ` +
     `ns-3 ${REPORT.ns3Version}. Charts by Chart.js (MIT licence).`));
