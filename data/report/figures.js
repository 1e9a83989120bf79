// SPDX-License-Identifier: GPL-2.0-only
// A point's named numbers. Those of a population are called GROUP/FIGURE.

const FIGURE_WORDS = new Map([
  ["reselections_per_ue_hour", "Reselections"],
  ["ping_pongs_per_ue_hour", "Ping-pongs"],
  ["registrations_per_ue_hour", "Registrations"],
  ["ping_pong_share", "Ping-pongs among reselections"],
  ["out_of_service_share", "Time out of service"],
  ["no_cell_share", "Time on no cell"],
  ["worse_cell_share", "Time on a worse cell"],
]);
const TRADED_FIGURES = ["all/ping_pongs_per_ue_hour", "all/worse_cell_share"];

/** A figure's name in words. A script's own stays as it is, as it ends in its unit. */
function describeFigure(name) {
  const [, group, key] = name.match(/^([^/]*)\/(.*)$/s) ?? [];
  const [, split, part] = key?.match(/^(rat|layer)\/(.*)_share$/s) ?? [];
  const words = split ? `Time on ${split === "layer" ? "layer " : ""}${part}` : FIGURE_WORDS.get(key);
  if (!words) return { title: name, axisTitle: name, scale: 1 };
  const isShare = key.endsWith("_share");
  const unit = isShare ? "%" : "per UE-hour";
  const title = `${words}${group === "all" ? "" : `, ${group}`} (${unit})`;
  return { group, key, split, part, words, unit, title, axisTitle: isShare ? "Share (%)" : "Per UE-hour",
           scale: isShare ? 100 : 1 };
}

/** Shares of time that add up to the whole, as one bar for each group. */
function sharesFigure(title, figures, split) {
  const parts = figures.filter((one) => one.split === split || one.key === "no_cell_share");
  if (!parts.some((one) => one.split)) return null;
  const groups = unique(parts.map((one) => one.group));
  const layers = [...groupBy(parts, (one) => one.part)].sort(([a], [b]) => !a - !b || byName(a, b));
  const datasets = layers.map(([part, members], index) => {
    const colour = part ? look(index).colour : GREY;
    return {
      label: part ?? "no cell", colour, shape: "rect", backgroundColor: colour,
      data: members.map((one) => ({ x: one.mean, y: one.group, tip: `${one.title}: ${digits(one.mean)}` })),
    };
  });
  return figure({
    title, key: datasets, type: "bar", height: 70 + 36 * groups.length, datasets,
    x: axis("Share of time (%)", { stacked: true, min: 0, max: 100 }),
    y: axis("UEs", { type: "category", labels: groups, stacked: true,
                     ticks: { callback: (index) => shortened(groups[index]) } }),
    options: { indexAxis: "y" },
    plugins: [barNames(({ label, colour }) => ({ name: label, colour }))],
  });
}

/** Figures of one unit, with a mark for each group. */
function ratesFigure(title, axisTitle, figures) {
  if (figures.length === 0) return null;
  const rows = unique(figures.map((one) => one.words));
  const groups = [...groupBy(figures, (one) => one.group)];
  const datasets = groups.map(([label, members], index) => ({
    label, ...look(index), ...painted(look(index)), pointRadius: 5, clip: 7,
    data: members.map(({ mean, low, high, words, title: name }) => ({
      x: mean, y: rows.indexOf(words) + 0.7 * ((index + 0.5) / groups.length - 0.5),
      tip: `${name}: ${digits(mean)}`, ...(low !== null && { low, high }),
    })),
  }));
  const y = namesAxis("Figure", rows, { reverse: true });
  y.ticks.callback = (index) => rows[index].match(/\S.{0,14}(?= |$)/g);
  return figure({
    title, key: groups.length > 1 ? datasets : [], datasets, y,
    height: Math.min(600, 70 + rows.length * Math.max(40, 14 * groups.length)),
    x: axis(axisTitle, { ...roomFor(datasets.flatMap(({ data }) => data)), min: 0 }),
    plugins: [errorBars("x")],
  });
}

/** A row for each figure, and a column for each group. */
function figuresTable(figures, hasIntervals) {
  const groups = unique(figures.map((one) => one.group));
  const rows = [...groupBy(figures, (one) => (one.words ? `${one.words} (${one.unit})` : one.title))];
  const cell = (one) => one && [digits(one.mean), hasIntervals && ` ${interval(one.low, one.high, digits)}`];
  return table(["Figure", ...groups.map((group) => group ?? "Value")], rows, ([name, members]) =>
    [name, ...groups.map((group) => cell(members.find((one) => one.group === group)))]);
}

function figuresSection(point) {
  const figures = point.figures.map(([name, ...numbers]) => {
    const described = describeFigure(name);
    const [mean, low, high] = numbers.map((value) => (value === null ? null : value * described.scale));
    return { ...described, mean, low, high };
  });
  const drawn = figures.filter((one) => one.words && one.mean !== null);
  return el("section",
    el("h2", "Figures"),
    el("div.grid",
      ratesFigure("Reselections and registrations", "Per UE-hour", drawn.filter((one) => one.scale === 1)),
      ratesFigure("Ping-pong and service", "Share (%)", drawn.filter((one) => one.scale > 1 && !one.split)),
      sharesFigure("Time on each RAT", drawn, "rat"),
      sharesFigure("Time on each layer", drawn, "layer")),
    figuresTable(figures, point.runs > 1),
    point.runs > 1 && aside("Means of the runs, with 95 % intervals."));
}
