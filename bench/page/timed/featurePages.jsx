// Lists of charts that use what the peers have no match for. Each turns the charts of a workload into an element.
import { AxisFrameGroup, PolarFrame } from "axiskit";
import { scaleLinear, scalePoint } from "d3-scale";
import { OUTER } from "./shape.js";
import { chartList, svgCharts } from "./svgCharts.jsx";

const SKILLS = ["Speed", "Power", "Range", "Armour", "Stealth", "Accuracy", "Stamina", "Reach"];

const Radar = ({ y: [, max] }) => (
  <PolarFrame
    {...OUTER}
    gridShape="polygon"
    scales={{ angle: scalePoint().domain(SKILLS), radius: scaleLinear().domain([0, max]) }}
    axes={[
      { scale: "angle", orient: "angle", grid: true },
      { scale: "radius", orient: "radius", grid: true },
    ]}
  />
);

export const featurePages = {
  group: (charts) => <AxisFrameGroup>{chartList(svgCharts.frame, charts)}</AxisFrameGroup>,
  polar: (charts) => chartList(Radar, charts),
};
