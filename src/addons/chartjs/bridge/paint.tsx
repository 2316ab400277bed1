import type { ReactNode } from "react";
import type { Drawing } from "../../../axis/drawing.js";
import type { AxisLayout } from "../../../axis/layout.js";
import { inPlot } from "../../../react/paint/marks.js";
import { changesSteps } from "../base/Drawing.js";
import { overrides, Scale } from "../base/Scale.js";
import type { Layer } from "../canvas/layers.js";
import { Painting } from "../canvas/Painting.js";

/**
 * Runs the class's `draw` on a clean context, and renders what it painted and what it returned.
 * `standard` is the axis as it would be without the class's drawing.
 */
function drawAxis(scale: Scale, standard: unknown, layout: AxisLayout): ReactNode {
  const { host, chartArea } = scale.chart;
  const { recorder } = host;
  const render = (layers: Layer[]): ReactNode => <Painting layers={layers} standard={standard} />;
  const handedOver = new Set<Layer>();
  function capture(paint: () => void): ReactNode {
    const before = new Set(recorder.layers);
    paint();
    const layers = recorder.layers.filter((layer) => !before.has(layer));
    for (const layer of layers) handedOver.add(layer);
    return render(layers);
  }

  recorder.reset();
  host.drawing = { layout, capture };
  try {
    const returned = scale.draw({ ...chartArea });
    const { layers } = recorder;
    if (returned === undefined) return render(layers);
    // `super.draw` returned its layers as SVG, so they are in `returned` if the class wanted them.
    // That goes where they were painted, between the class's own earlier and later shapes.
    const place = handedOver.size
      ? layers.findIndex((layer) => handedOver.has(layer))
      : layers.length;
    const over = layers.slice(place).filter((layer) => !handedOver.has(layer));
    return (
      <>
        {render(layers.slice(0, place))}
        {returned}
        {render(over)}
      </>
    );
  } finally {
    host.drawing = undefined;
  }
}

/** The paint step of an instance's axis, or undefined if the class does not change the drawing. */
export const paintStepOf = (scale: Scale): Drawing["paint"] =>
  overrides(scale, "draw") || changesSteps(scale)
    ? inPlot((standard, layout) => drawAxis(scale, standard, layout))
    : undefined;
