import { lines, print, printImport, printKey, printScale } from "../playground/print";
import type { Json } from "./parse";
import type { PastedFrame } from "./readSpec";

export const FRAME_HEIGHT = 280;
const LONGEST_LINE = 70;

/** An axis goes on one line if that is short, and else has a line for each prop. */
function printAxis(axis: Json): string[] {
  const whole = print(axis);
  if (whole.length <= LONGEST_LINE) return [`${whole},`];
  const members = Object.entries(axis).map(([name, value]) => `${printKey(name)}: ${print(value)}`);
  return ["{", ...members.map((member) => `  ${member},`), "},"];
}

function printFrame({ axes, scales, signals }: PastedFrame, theme: Json): string[] {
  const scaleLines = Object.entries(scales).map(
    ([name, recipe]) => `    ${printKey(name)}: ${printScale(recipe)},`,
  );
  return [
    "<AxisFrame",
    `  height={${FRAME_HEIGHT}}`,
    `  theme={${print(theme)}}`,
    ...(Object.keys(signals).length ? [`  signals={${print(signals)}}`] : []),
    "  scales={{",
    ...scaleLines,
    "  }}",
    "  axes={[",
    ...axes.flatMap(printAxis).map((line) => `    ${line}`),
    "  ]}",
    "/>",
  ];
}

/** A module that draws what was pasted. Vega's axes go in `axes` as they are. */
export function printPasted(frames: PastedFrame[], theme: Json): string {
  const factories = frames.flatMap(({ scales }) =>
    Object.values(scales).map(({ factory }) => factory),
  );
  const elements = frames.flatMap((frame) => printFrame(frame, theme));
  const body = frames.length > 1 ? ["<>", ...elements.map((line) => `  ${line}`), "</>"] : elements;
  return `${[...printImport(["AxisFrame"], "axiskit"), ...printImport(factories, "d3-scale")].join("\n")}

export default function Chart() {
  return (
${lines(4, body)}
  );
}
`;
}
