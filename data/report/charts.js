// SPDX-License-Identifier: GPL-2.0-only
// What all charts share. Chart.js draws labels and tooltips on a canvas, where text stays text.

// Okabe and Ito's colours for colour-blind readers, less the yellow, which is lost on white.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const SHAPES = ["circle", "rect", "triangle", "rectRot"];
const GREY = "#999999";
const DARK_RED = "#7a2e00";
const NO_PADDING = { paddingLeft: 0, paddingRight: 0, paddingTop: 0, paddingBottom: 0 };
const ALLOWED = { label: "allowed window", colour: "#d9efe6", shape: "rect" };

const look = (index) =>
  ({ colour: COLOURS[index % COLOURS.length], shape: SHAPES[index % SHAPES.length] });
const painted = ({ colour, shape }) =>
  ({ borderColor: colour, backgroundColor: colour, pointStyle: shape });
const shortened = (text, most = 18) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
const wrapped = (text) => text.match(/\S.{0,39}(?=\s|$)|\S{1,40}/g) ?? [];

Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.locale = "en-US";
Chart.defaults.color = "#333333";
Chart.defaults.font.family = "system-ui, sans-serif";
Chart.defaults.plugins.legend.display = false;
Chart.defaults.plugins.tooltip.displayColors = false;

function axis(title, more = {}) {
  const ticks = { maxRotation: 0, autoSkipPadding: 12, includeBounds: false, ...more.ticks };
  return { type: "linear", title: { display: true, text: title }, ...more, ticks };
}

/** An axis on which the names stand at 0, 1, 2 and so on. */
function namesAxis(title, names, more = {}) {
  return axis(title, {
    min: -0.5,
    max: names.length - 0.5,
    afterBuildTicks: (scale) => { scale.ticks = names.map((_, value) => ({ value })); },
    ticks: { callback: (value) => shortened(names[value]), autoSkipPadding: 6 },
    ...more,
  });
}

/** A plugin that paints inside the axes, under the data or, with `hook`, over it. */
function painter(id, paint, hook = "beforeDatasetsDraw") {
  return {
    id,
    [hook](chart) {
      Chart.helpers.clipArea(chart.ctx, chart.chartArea);
      paint(chart.ctx, chart.scales.x, chart.scales.y, chart);
      Chart.helpers.unclipArea(chart.ctx);
    },
  };
}

function stroke(context, colour, x0, y0, x1, y1) {
  context.strokeStyle = colour;
  context.beginPath();
  context.moveTo(x0, y0);
  context.lineTo(x1, y1);
  context.stroke();
}

/** Black or white, whichever reads better on a colour "#rrggbb". */
function inkOn(colour) {
  const [red, green, blue] = colour.match(/\w\w/g).map((part) => parseInt(part, 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 130 ? "#000000" : "#ffffff";
}

/** Writes a text in the middle of a box, if it fits. */
function inscribe(context, text, colour, x, y, width, height) {
  context.font = "12px system-ui, sans-serif";
  if (height >= 12 && context.measureText(text).width + 3 <= width) {
    Object.assign(context, { fillStyle: colour, textAlign: "center", textBaseline: "middle" });
    context.fillText(text, x, y);
  }
}

/** Names each horizontal bar. `lookOf` gives the name and the colour of a dataset's nth bar. */
const barNames = (lookOf) => painter("names", (context, x, y, chart) => {
  chart.data.datasets.forEach((dataset, place) => chart.getDatasetMeta(place).data.forEach((bar, index) => {
    const { name, colour } = lookOf(dataset, index);
    inscribe(context, name, inkOn(colour), (bar.x + bar.base) / 2, bar.y, bar.x - bar.base, bar.height);
  }));
}, "afterDatasetsDraw");

/** Draws each point's interval along an axis. An end that is null runs off the chart. */
const errorBars = (along) => painter("errorBars", (context, x, y, chart) => {
  const [scale, across] = along === "y" ? [y, x] : [x, y];
  const line = (colour, a0, b0, a1, b1) =>
    (along === "y" ? stroke(context, colour, b0, a0, b1, a1) : stroke(context, colour, a0, b0, a1, b1));
  context.lineWidth = 1.5;
  for (const { data, borderColor } of chart.data.datasets) {
    for (const point of data.filter((one) => one.low !== undefined)) {
      const at = across.getPixelForValue(point[across.id]);
      const beyond = scale.max - scale.min;
      const ends = [point.low ?? scale.min - beyond, point.high ?? scale.max + beyond]
        .map((value) => scale.getPixelForValue(value));
      line(borderColor, ends[0], at, ends[1], at);
      ends.forEach((end) => line(borderColor, end, at - 4, end, at + 4));
    }
  }
});

/** Axis limits that leave room for the points' intervals. */
function roomFor(points) {
  const [suggestedMin, suggestedMax] = extent(points.flatMap((point) => [point.low, point.high]));
  return suggestedMin <= suggestedMax ? { suggestedMin, suggestedMax } : {};
}

/** A legend is part of the page, above its chart, so it wraps and never covers data. */
function legend(entries) {
  return el("div.legend", entries.map(({ label, colour, shape }) => {
    const canvas = Object.assign(el("canvas"), { width: 32, height: 32 });
    const context = Object.assign(canvas.getContext("2d"), { fillStyle: colour, strokeStyle: colour });
    context.lineWidth = 3;
    Chart.helpers.drawPoint(context, { pointStyle: shape, radius: 12, borderWidth: 1 }, 16, 16);
    return el("span", canvas, label);
  }));
}

/** A chart with its caption. A point's `tip` is its tooltip, unless `tip` makes one. */
function figure({ title, key, remark, height = 280, type = "scatter", datasets, x, y, plugins,
                  options, tip = (point) => point.tip }) {
  const canvas = el("canvas");
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", title);
  const box = el("div.plot", canvas);
  box.style.height = typeof height === "number" ? `${height}px` : height;
  const callbacks = { title: () => "", label: (item) => wrapped(tip(item.raw, item.dataset)) };
  const tooltip = { callbacks, filter: (item, index) => index < 3 };
  // By then the figure is in the page, and has its width.
  queueMicrotask(() => new Chart(canvas, {
    type,
    data: { datasets },
    options: { scales: { x, y }, plugins: { tooltip }, ...options },
    plugins,
  }));
  return el("figure", el("figcaption", title), Array.isArray(key) ? legend(key) : key, box,
            remark && aside(remark));
}
