import type { AxisExtension } from "../../layout/axisExtension.js";
import type { AxisLayout } from "../../layout/result.js";
import { changesSteps } from "../base/Drawing.js";
import { overrides } from "../base/overrides.js";
import type { Scale } from "../base/Scale.js";
import type { Layer } from "../canvas/painting.js";

/** Runs `draw` on a clean context. */
function drawAxis(scale: Scale, standard: unknown, layout: AxisLayout): unknown {
  const { host, chartArea } = scale.chart;
  const { recorder } = host;
  const { render, stack } = host.site.renderer;
  const handedOver = new Set<Layer>();
  function capture(paint: () => void): unknown {
    const before = new Set(recorder.layers);
    paint();
    const layers = recorder.layers.filter((layer) => !before.has(layer));
    for (const layer of layers) handedOver.add(layer);
    return render(layers, standard);
  }

  recorder.reset();
  host.drawing = { layout, capture };
  try {
    const returned = scale.draw({ ...chartArea });
    const { layers } = recorder;
    if (returned === undefined) return render(layers, standard);
    // What `super.draw` painted is in the SVG that was returned, if the class wanted it. That takes its place.
    const place = handedOver.size
      ? layers.findIndex((layer) => handedOver.has(layer))
      : layers.length;
    const over = layers.slice(place).filter((layer) => !handedOver.has(layer));
    return stack(render(layers.slice(0, place), standard), returned, render(over, standard));
  } finally {
    host.drawing = undefined;
  }
}

/** The step that paints an instance's axis, unless that is the standard one. */
export const drawStepOf = (scale: Scale): AxisExtension["draw"] =>
  overrides(scale, "draw") || changesSteps(scale)
    ? (standard, layout) => drawAxis(scale, standard, layout)
    : undefined;
