// Draws one chart, in any library, and lists what a reader would hold against it.
import { clippedTexts, overlappingTexts, readTexts } from "../../support/ink.js";
import { newHost, painted } from "../page/host.js";

const TITLES = ["Measured quantity", "Other axis"];
/** Categories for the other axis that cannot be taken for labels of the tested one. */
const MARKERS = ["α", "β"];
const LEAST_PLOT_SHARE = 0.45;
const LEAST_CHARACTERS = 6;

/** The one category that a painted, perhaps wrapped or shortened, label stands for. */
function identify(text, domain) {
  const squeeze = (value) => value.replace(/\s+/g, "");
  const exact = domain.find((value) => squeeze(value) === squeeze(text));
  if (exact) return exact;
  const [head, tail = ""] = squeeze(text).split(/…|\.\.\./);
  const matches = domain.filter(
    (value) => squeeze(value).startsWith(head) && squeeze(value).endsWith(tail),
  );
  return matches.length === 1 && head.length + tail.length >= LEAST_CHARACTERS
    ? matches[0]
    : undefined;
}

function assess(texts, plot, { scale, orient, width, height }) {
  const banded = scale.type === "band";
  const [clipped, overlapping] = [clippedTexts(texts, width, height), overlappingTexts(texts)];
  const along = ({ ink }) =>
    ink.flat().reduce((sum, point) => sum + point[orient === "bottom" ? 0 : 1], 0) / ink.length;
  const titles = texts.filter(({ text }) => identify(text, TITLES));
  const labels = texts
    .filter(
      (item) =>
        !titles.includes(item) &&
        (banded ? /\p{L}/u.test(item.text) : !MARKERS.includes(item.text)),
    )
    .sort((a, b) => along(a) - along(b));
  const crossesYears =
    scale.type === "utc" &&
    new Set(scale.domain.map((time) => new Date(time).getUTCFullYear())).size > 1;
  const found = {
    overlap: overlapping.length,
    clipped: clipped.length,
    repeated: labels.some((label, i) => label.text === labels[i - 1]?.text),
    "under two labels": labels.length < 2,
    "year missing": crossesYears && !labels.some(({ text }) => /\d{4}|['’]\d\d/.test(text)),
    "title missing": titles.length < 2,
    "plot squeezed":
      plot && (plot.width < LEAST_PLOT_SHARE * width || plot.height < LEAST_PLOT_SHARE * height),
  };
  const intact = banded
    ? labels.filter((label) => !clipped.includes(label) && !overlapping.includes(label))
    : [];
  const named = new Set(intact.map(({ text }) => identify(text, scale.domain)).filter(Boolean));
  return {
    faults: Object.keys(found).filter((fault) => found[fault]),
    readable: named.size / scale.domain.length,
    texts,
  };
}

function readSvg(host) {
  const svg = host.querySelector("svg:has(text)");
  return svg ? readTexts(svg) : [];
}

/**
 * `draw(host, { x, y, width, height })` draws the chart. It may leave on the host the size of the `plot`, a way to `dispose` of
 * the chart and, if that is no SVG, a way to `readTexts`. Returns the `faults`, the share of `readable` categories and the `texts`.
 */
export async function judge(draw, testCase) {
  const { scale, orient, width, height } = testCase;
  const host = newHost(`width:${width}px;height:${height}px`);
  const tested = { ...scale, title: TITLES[0] };
  const other = {
    ...(scale.type === "band"
      ? { type: "linear", domain: [0, 10] }
      : { type: "band", domain: MARKERS }),
    title: TITLES[1],
  };
  try {
    await draw(host, {
      width,
      height,
      ...(orient === "bottom" ? { x: tested, y: other } : { x: other, y: tested }),
    });
  } catch (error) {
    return { faults: [`throws ${error.message}`], readable: 0, texts: [] };
  }
  await painted();
  return assess(host.readTexts?.() ?? readSvg(host), host.plot, testCase);
}
