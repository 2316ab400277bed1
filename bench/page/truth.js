// Draws frames, reads their labels back from the paint, and lists their faults.
import { scaleBand, scaleLinear, scaleLog, scaleSqrt, scaleSymlog, scaleUtc } from "d3-scale";
import { drawOneAxis } from "./oneAxis.jsx";
import { faultsOf } from "./truth/faults.js";
import { readBack } from "./truth/readBack.js";

const SCALES = {
  band: scaleBand,
  linear: scaleLinear,
  log: scaleLog,
  sqrt: scaleSqrt,
  symlog: scaleSymlog,
  utc: scaleUtc,
};
/** The formats that JSON cannot carry. */
const FORMATS = { compact: new Intl.NumberFormat("en-US", { notation: "compact" }) };

function judgeFrame(frame) {
  const { scale, orient, props } = frame;
  const options = { orient, ...props, format: FORMATS[props.format] ?? props.format };
  let drawn;
  try {
    drawn = drawOneAxis(SCALES[scale.type]().domain(scale.domain), options, frame);
  } catch (error) {
    return { faults: ["throws"], saw: error.message };
  }
  const axis = readBack(drawn, frame);
  const saw = axis.labels.map(({ text }) => text.replaceAll("\n", " ")).join(" | ");
  return { faults: faultsOf(axis, frame), saw };
}

export const judgeFrames = (frames) => frames.map(judgeFrame);
