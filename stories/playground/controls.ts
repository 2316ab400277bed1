import type { ArgTypes } from "@storybook/react-vite";
import { presetsFor, themes } from "./chart";
import { datasets } from "./datasets";
import { markerSamples } from "./markers";
import { scaleTypes } from "./scales";
import type { PropInfo } from "./types";

type Control = ArgTypes[string];

/** In the panel's order. A prop goes to the first part that matches. */
const PARTS = {
  Chart: /^(data|scale|orient|nice|steady|markers|pointer|theme)$/,
  Fitting: /^(fit.*|width|height)$/,
  "Values and format": /^(values|convert|tickCount|tickMinStep|format.*|locale|timeZone)$/,
  Labels: /^(label|groups)/,
  Ticks: /^(tick|bandPosition)/,
  Grid: /^grid/,
  Title: /^title|Extent$/,
  "Domain line": /^domain/,
  "Minor ticks and grid": /^minor/,
  Placement: /^(offset|position|translate|zindex|crossAt|align.*|padding|margin)$/,
  "Encoding and interaction": /^(encode|signals|onItem.*|isItemPressed|renderLabel|transition)$/,
  "Accessibility and other": /./,
};

const select = (options: unknown[]): Control => ({ control: "select", options });

/** Props whose type does not say which values are worth trying. */
const CURATED: Record<string, Control> = {
  ...Object.fromEntries(
    Object.entries(presetsFor).map(([name, options]) => [name, select(options)]),
  ),
  data: {
    ...select(Object.keys(datasets)),
    description: "The data set. It has a column for each kind of scale.",
  },
  scale: {
    ...select(Object.keys(scaleTypes)),
    description: "The kind of scale. The last four are axiskit’s own.",
  },
  pointer: { control: "boolean", description: "Adds an `AxisPointer` on the scale." },
  markers: select(Object.keys(markerSamples)),
  width: { control: "number", description: "The outer width, margins included." },
  height: { control: "number", description: "The outer height, margins included." },
  theme: select(Object.keys(themes)),
  locale: select(["en-US", "en-GB", "en-IN", "de-DE", "fr-FR", "ja-JP", "ar-EG", "he-IL"]),
  timeZone: select([
    "UTC",
    "America/Los_Angeles",
    "America/New_York",
    "Europe/Berlin",
    "Asia/Kathmandu",
    "Asia/Tokyo",
    "Australia/Lord_Howe",
  ]),
  tickCount: select([2, 3, 5, 10, 20, 40, "hour", "day", "week", "month", "quarter", "year"]),
  gridScale: select(["measure"]),
  alignTo: select(["reference"]),
  crossAt: {
    control: {
      type: "select",
      labels: { axis: "measure = 5", edge: "measure = 5, labels at the edge" },
    },
    options: ["axis", "edge"],
    mapping: Object.fromEntries(
      ["axis", "edge"].map((labels) => [labels, { scale: "measure", value: 5, labels }]),
    ),
  },
};

function controlFor({ name, members, choices }: PropInfo): Control {
  const [isSwitch, isNumber] = [members.includes("true"), members.includes("number")];
  if (isSwitch && (choices.length || isNumber))
    return select([false, true, ...(isNumber ? [2, 4, 5, 10] : choices)]);
  if (choices.length) return select(choices);
  if (isSwitch) return { control: "boolean" };
  if (/Dash$/.test(name))
    return { ...select(["dotted", "dashed"]), mapping: { dotted: [1, 3], dashed: [6, 3] } };
  if (/Color$/.test(name)) return { control: "color" };
  if (/Opacity$|^bandPosition$/.test(name))
    return { control: { type: "range", min: 0, max: 1, step: 0.05 } };
  if (isNumber) return { control: "number" };
  return { control: members.includes("string") ? "text" : "object" };
}

const partOf = (name: string) =>
  Object.entries(PARTS).find(([, pattern]) => pattern.test(name))![0];

function defaultOf({ defaultValue }: PropInfo): string {
  return defaultValue === "required" ? "" : `Default: ${defaultValue}.`;
}

const documented = (prop: PropInfo): Control => ({
  description: `${prop.description} ${defaultOf(prop)}`,
  ...(CURATED[prop.name] ?? controlFor(prop)),
});

/** A control for each prop and for the playground's own choices, sorted by part. */
export function createControls(props: PropInfo[]): ArgTypes {
  const { data, scale, pointer } = CURATED;
  const all = Object.entries<Control>({
    data,
    scale,
    pointer,
    ...Object.fromEntries(props.map((prop) => [prop.name, documented(prop)])),
  });
  return Object.fromEntries(
    Object.keys(PARTS).flatMap((category) =>
      all
        .filter(([name]) => partOf(name) === category)
        .map(([name, control]) => [
          name,
          { ...control, table: { category, type: { summary: undefined } } },
        ]),
    ),
  );
}
