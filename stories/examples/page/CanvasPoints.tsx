import { AxisFrame, minimalTheme, usePlot } from "axiskit";
import { scaleLinear } from "d3-scale";
import { useLayoutEffect, useRef } from "react";
import json from "vega-datasets/data/flights-200k.json?raw";

const flights: { distance: number; delay: number }[] = JSON.parse(json);
const scales = { x: scaleLinear().domain([0, 3000]), y: scaleLinear().domain([-60, 240]) };

function Points() {
  const plot = usePlot<typeof scales>();
  const canvas = useRef<HTMLCanvasElement>(null);
  // The plot is the same object until a scale or a size changes, so no other render draws again.
  useLayoutEffect(() => {
    const { scales, width, height } = plot;
    const element = canvas.current!;
    element.width = width * devicePixelRatio;
    element.height = height * devicePixelRatio;
    const context = element.getContext("2d")!;
    context.scale(devicePixelRatio, devicePixelRatio);
    context.fillStyle = "rgb(59 130 214 / 0.15)";
    for (const { distance, delay } of flights)
      context.fillRect(scales.x(distance) - 0.75, scales.y(delay) - 0.75, 1.5, 1.5);
  }, [plot]);
  return (
    <foreignObject width={plot.width} height={plot.height}>
      <canvas ref={canvas} style={{ display: "block", width: "100%", height: "100%" }} />
    </foreignObject>
  );
}

export default function CanvasPoints() {
  return (
    <AxisFrame
      height={400}
      theme={minimalTheme}
      scales={scales}
      axes={[
        { scale: "x", orient: "bottom", title: "Distance (miles)", grid: true },
        { scale: "y", orient: "left", title: "Delay (minutes)" },
      ]}
    >
      <Points />
    </AxisFrame>
  );
}
