// Spans from a minute to a century, at several widths, and then the package's own options.
const START = Date.UTC(2021, 2, 8, 9, 10);
const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];
const SPANS = [MINUTE, 25 * MINUTE, 5 * HOUR, 32 * HOUR, 9 * DAY, 70 * DAY, 460 * DAY, 36500 * DAY];

const caseOf = (span, width, { fontSize = 11, ...options } = {}) => ({
  width,
  font: { family: "sans-serif", size: fontSize },
  options: { type: "timestack", ...options },
  data: { datasets: [{ data: [START, START + span].map((x) => ({ x, y: 1 })) }] },
});

export const cases = [
  ...SPANS.flatMap((span) => [320, 640, 1100].map((width) => caseOf(span, width))),
  caseOf(32 * HOUR, 640, { fontSize: 20 }),
  caseOf(32 * HOUR, 640, { timestack: { datetime: { zone: "Asia/Tokyo", locale: "fr" } } }),
  caseOf(70 * DAY, 640, { timestack: { density: 0.2, right_floating_tick_thres: 0.1 } }),
  caseOf(70 * DAY, 640, { min: START + 20 * DAY, ticks: { maxTicksLimit: 5 } }),
];

export const ticksOf = (scale) => scale.getTicks().map(({ value, label }) => [value, label]);
