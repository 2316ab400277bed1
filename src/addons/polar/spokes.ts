import type { Environment } from "../../axis/features.js";
import { hasText, type AxisText } from "../../axis/marks/mark.js";
import { withHalo } from "../../axis/marks/style.js";
import type { TickValues } from "../../base/scales/extension.js";
import type { AnyScale } from "../../base/scales/types.js";
import type { Orient } from "../../base/sides.js";
import { readableCount } from "../../features/fit/area.js";
import { widenToTicks } from "../../features/nice/widen.js";
import { copyScale } from "../../frame/scales.js";
import type { Dial } from "./dial.js";
import { finishPolar, type PolarAxisLayout } from "./finish.js";
import type { PolarEntry, PolarInput } from "./options.js";
import {
  labelSpoke,
  ringSpacing,
  spokeLines,
  spokeOf,
  type Spoke,
  type Surroundings,
} from "./radiusAxis.js";
import { spanRange } from "./scales.js";
import type { PolarSetup } from "./setup.js";
import type { Rider } from "./space.js";
import { spokeTitle } from "./titles.js";
import { preparePolar, unroll, type PolarContent, type Unrolled } from "./unrolled.js";

/** A plot whose radius is known. */
export interface Disc {
  input: PolarInput;
  setup: PolarSetup;
  environment: Environment;
  dial: Dial;
  radius: number;
}

/** The radius axes, and their texts as they would move with the radius. */
export interface Spokes {
  axes: Map<PolarEntry, PolarAxisLayout>;
  riders: Rider[];
}

type Prepared = Unrolled & Pick<PolarContent, "props">;

function riderOf({ along: [x, y] }: Spoke, text: AxisText, radius: number): Rider {
  const share = (text.x * x + text.y * y) / (radius || 1);
  return { bounds: text.bounds, radius, drift: [share * x, share * y] };
}

/** The side whose straight axis is most like one along a spoke. */
const sideLike = ({ along }: Spoke): Orient =>
  Math.abs(along[0]) > Math.SQRT1_2 ? "bottom" : "left";

/** Widens the axis's scale as a straight one of its length would be, and gives the ticks. */
function widened(axis: Prepared, spoke: Spoke, environment: Environment): TickValues | undefined {
  const { props, scale, styling, typesetter } = axis;
  const tickCount =
    styling.options.tickCount ??
    readableCount(scale.length, ringSpacing(axis, spoke), typesetter.face.size);
  const widening = widenToTicks({ ...props, orient: sideLike(spoke), tickCount }, environment);
  if (widening) scale.source.domain(widening.domain);
  return widening?.ticks;
}

/** Gives the radius scales their ranges in the setup, and lays out their axes, each clear of those before it. */
export function layoutSpokes(disc: Disc, { obstacles: rimLabels, room }: Surroundings): Spokes {
  const { input, setup, environment, dial, radius } = disc;
  const { scales } = setup;
  for (const name of setup.radiusNames) {
    scales[name] = copyScale(input.scales[name], name);
    spanRange(scales[name], input.scales[name] as AnyScale, radius * dial.inner, radius);
  }
  const unrolled = (entry: PolarEntry): Prepared => {
    const content = preparePolar(input, entry, scales, environment);
    return { ...unroll(content, content.scale), props: content.props };
  };
  const entries = input.axes.filter(({ orient }) => orient === "radius");
  const steps = new Map<string, TickValues | undefined>();
  for (const entry of entries) {
    if (entry.nice && !steps.has(entry.scale))
      steps.set(entry.scale, widened(unrolled(entry), spokeOf(dial, entry.angle), environment));
  }

  const spokes: Spokes = { axes: new Map(), riders: [] };
  const surroundings = { obstacles: rimLabels.filter(hasText), room };
  for (const entry of entries) {
    const axis = unrolled(entry);
    const { options } = axis.styling;
    const spoke = spokeOf(dial, entry.angle);
    const fitted = labelSpoke(
      axis,
      spoke,
      surroundings,
      entry.values ? undefined : steps.get(entry.scale),
    );
    const labels = options.labels ? fitted.labels.filter(hasText) : [];
    const title = spokeTitle(axis, spoke, labels, surroundings);
    const haloed = (texts: AxisText[]): AxisText[] =>
      texts.map((text) => withHalo(text, options.theme));
    const marks = {
      ...spokeLines(axis, spoke, dial, fitted),
      labels: haloed(labels),
      title: haloed(title),
    };
    const layout = finishPolar(axis, "radius", sideLike(spoke), marks);
    spokes.axes.set(entry, {
      orient: "radius",
      props: axis.props,
      layout,
      straddles: options.zindex == null,
    });
    const texts = [...labels, ...title];
    surroundings.obstacles.push(...texts);
    spokes.riders.push(...texts.map((text) => riderOf(spoke, text, radius)));
  }
  return spokes;
}
