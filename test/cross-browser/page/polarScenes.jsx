import { PolarAxis, PolarFrame } from "axiskit";
import { scaleBand, scaleLinear, scalePoint, scaleUtc } from "d3-scale";

const SKILLS = ["Top speed", "Fuel economy", "Cargo space", "Acceleration", "Price", "Comfort"];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const r = scaleLinear().domain([0, 92]);

const polar = (a, frame) => () => (
  <PolarFrame height={320} scales={{ a, r }} {...frame}>
    <PolarAxis scale={a} orient="angle" grid />
    <PolarAxis scale={r} orient="radius" grid nice />
  </PolarFrame>
);

export const polarScenes = {
  radar: polar(scalePoint().domain(SKILLS), { gridShape: "polygon" }),
  rose: polar(scaleBand().domain(MONTHS)),
  clock: polar(scaleUtc().domain([0, 864e5])),
  gauge: polar(scaleLinear().domain([0, 240]), { startAngle: -120, endAngle: 120 }),
};
