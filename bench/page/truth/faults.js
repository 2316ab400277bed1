// What misleads or fails the reader of an axis. Each fault is a test of what was read back, and of the frame that was asked for.
import { max, pairs } from "d3-array";
import { clippedTexts, corners, overlappingTexts } from "../../../test/support/ink.js";

const DEFAULT_FONT_SIZE = 10;
const FEWEST_CHARACTERS = 3;
const MOST_BARE_SHARE = 0.55;
const LEAST_PLOT_SHARE = 0.3;
/** An axis is held to an even spread from this length on, in ems, unless it asks for fewer ticks than this. */
const SPREAD_FROM = { horizontal: 28, vertical: 13, tickCount: 5 };

const fontSizeOf = ({ props }) => props.labelFontSize ?? DEFAULT_FONT_SIZE;
const wholeLabels = ({ labels }) => labels.filter(({ isShortened }) => !isShortened);
/** Few labels are the user's choice, or all that the user's format can state. */
const maySayLittle = ({ coarse, props }) => coarse || props.values;

function hasFalseLabel(axis, { scale, props, coarse }) {
  const whole = wholeLabels(axis);
  // Someone who asks for the ends in a format of their own has chosen how they are rounded.
  const answerable = props.fit?.keepEnds && props.format ? whole.slice(1, -1) : whole;
  // Where a date format is too coarse for the domain, a label at the start may name the period that it is in.
  const opening = axis.pixelOf(scale.domain[0]);
  const namesPeriod = ({ from, to }) =>
    coarse && scale.type === "utc" && from <= opening && opening <= to;
  return answerable.some((label) => label.stated && !label.isTrue && !namesPeriod(label));
}

function hasStub({ labels }, { scale }) {
  const namesOne = ({ text, stated }) =>
    scale.type === "band" &&
    stated?.length === 1 &&
    text.replace(/[…\s]/g, "").length >= FEWEST_CHARACTERS;
  return labels.some((label) => label.isShortened && !namesOne(label));
}

function entersPlot({ labels, plot: { margin, width, height } }) {
  const inner = { x: margin.left + 1, y: margin.top + 1, width: width - 2, height: height - 2 };
  const plot = { ink: [corners(inner, new DOMMatrix())] };
  return labels.some((label) => overlappingTexts([label, plot]).length);
}

function isBare({ labels, start, length }, frame) {
  const leastEms = frame.horizontal ? SPREAD_FROM.horizontal : SPREAD_FROM.vertical;
  const isShort = length < leastEms * fontSizeOf(frame);
  if (isShort || maySayLittle(frame) || frame.props.tickCount < SPREAD_FROM.tickCount) return false;
  const stops = [start, ...labels.map(({ at }) => at), start + length];
  return max(pairs(stops, (from, to) => to - from)) > MOST_BARE_SHARE * length;
}

/** Whether a given value has no label, though none is near enough to be in its way. */
function dropsValue({ labels, pixelOf }, frame) {
  const clearance = max(labels, ({ from, to }) => to - from) + 2 * fontSizeOf(frame);
  const isAlone = (value) => labels.every(({ at }) => Math.abs(at - pixelOf(value)) > clearance);
  return frame.props.values?.some(isAlone);
}

/** Numbers and single letters are better thinned than turned. */
function turnsTerseLabels({ labels }, { scale, props }) {
  const isTerse = (value) => typeof value === "number" || value.length === 1;
  const isTurned = ({ box: [[, startY], [, endY]] }) => Math.abs(startY - endY) > 0.5;
  if (scale.type !== "band" || props.labelAngle) return false;
  return scale.domain.every(isTerse) && labels.some(isTurned);
}

function losesPlot({ plot }, frame) {
  const across = frame.horizontal ? "height" : "width";
  return !frame.margin && plot[across] < LEAST_PLOT_SHARE * frame[across];
}

const FAULTS = {
  false: hasFalseLabel,
  unread: (axis) => wholeLabels(axis).some(({ stated }) => !stated),
  stub: hasStub,
  repeated: ({ labels }) => pairs(labels).some(([a, b]) => a.text === b.text),
  overlap: ({ texts }) => overlappingTexts(texts).length,
  clipped: ({ texts }, { width, height }) => clippedTexts(texts, width, height).length,
  "in the plot": entersPlot,
  "under two labels": ({ labels }, frame) => labels.length < 2 && !maySayLittle(frame),
  bare: isBare,
  dropped: dropsValue,
  turned: turnsTerseLabels,
  "plot lost": losesPlot,
};

export const faultsOf = (axis, frame) =>
  Object.keys(FAULTS).filter((fault) => FAULTS[fault](axis, frame));
