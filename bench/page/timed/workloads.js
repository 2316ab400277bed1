const DAY = 864e5;
const START = Date.UTC(2024, 0, 1);

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** The domains of a chart, which pan and widen as `t` grows. */
export const chartAt = (t) => ({
  x: [START + t * DAY, START + (300 + 1.7 * t) * DAY],
  y: [-20 - t / 3, 900 + 11 * t],
});

export const dashboardOf = (count, run) => times(count, (i) => chartAt(7 * i + run));

/** A prime above `count` shuffles the names without repeating one. */
const categoriesOf = (count, prime, run) => [
  [{ y: [0, 100], categories: times(count, (i) => `Item ${run}-${(i * 7919) % prime}`) }],
];

/** Names of 30 characters, which differ only in their last five. */
const namesOf = (count, run) => {
  const start = `Northern sales region ${String(run % 100).padStart(2, "0")}-`;
  return [[{ names: times(count, (i) => start + String((i * 7919) % 10_007).padStart(5, "0")) }]];
};

const MULTIPLES = 24;

/** Each workload is a list of frames, and each frame the charts on the page. `run` keeps the labels' text fresh. */
export const workloads = {
  dashboard: (run) => [dashboardOf(60, run)],
  zoom: (run) => times(120, (i) => [chartAt(i + run)]),
  live: (run) => times(120, (i) => [{ ...chartAt(i + run), y: [0, 930], live: true }]),
  categories: (run) => categoriesOf(10_000, 10_007, run),
  moreCategories: (run) => categoriesOf(100_000, 100_003, run),
  names: (run) => namesOf(1000, run),
  moreNames: (run) => namesOf(10_000, run),
  multiples: (run) => [dashboardOf(MULTIPLES, run)],
  linkedZoom: (run) => times(10, (i) => dashboardOf(MULTIPLES, run + i + 1)),
};

/** What is on the page before a workload's clock starts. */
export const setUps = { linkedZoom: (run) => dashboardOf(MULTIPLES, run) };
