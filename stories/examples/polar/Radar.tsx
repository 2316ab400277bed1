import { PolarAxis, PolarFrame } from "axiskit";
import { max, mean } from "d3-array";
import { scaleLinear, scalePoint } from "d3-scale";
import json from "vega-datasets/data/cars.json?raw";

const cars: Record<string, string | number | null>[] = JSON.parse(json);

const MEASURES = {
  Horsepower: "Horsepower",
  "Engine displacement": "Displacement",
  Cylinders: "Cylinders",
  "Miles per gallon": "Miles_per_Gallon",
  "Seconds to 60 mph": "Acceleration",
  Weight: "Weight_in_lbs",
};
const COLOURS = { USA: "#3b82d6", Japan: "#d9542b" };

const profiles = Object.entries(COLOURS).map(([origin, colour]) => ({
  origin,
  colour,
  shares: Object.entries(MEASURES).map(([measure, field]) => {
    const valueOf = (car: (typeof cars)[number]) => car[field] as number | null;
    const own = cars.filter((car) => car.Origin === origin);
    return { measure, share: mean(own, valueOf)! / max(cars, (car) => valueOf(car) ?? 0)! };
  }),
}));

const a = scalePoint().domain(Object.keys(MEASURES));
const r = scaleLinear().domain([0, max(profiles, ({ shares }) => max(shares, (d) => d.share))!]);

export default function Radar() {
  return (
    <>
      <p style={{ margin: "0 0 8px", textAlign: "center" }}>
        <span style={{ color: COLOURS.USA }} aria-hidden>
          ■
        </span>{" "}
        American cars{" "}
        <span style={{ color: COLOURS.Japan, marginLeft: 12 }} aria-hidden>
          ■
        </span>{" "}
        Japanese cars
      </p>
      <div style={{ height: "min(450px, 90vw)" }}>
        <PolarFrame
          height="100%"
          gridShape="polygon"
          scales={{ a, r }}
          theme={{ axis: { grid: true, domain: false, ticks: false } }}
        >
          <PolarAxis scale={a} orient="angle" labelFontSize={12} labelPadding={8} />
          <PolarAxis scale={r} orient="radius" nice format=".0%" angle={30} />
          {({ point }) =>
            profiles.map(({ origin, colour, shares }) => (
              <polygon
                key={origin}
                points={shares.map(({ measure, share }) => point(measure, share)).join(" ")}
                fill={colour}
                fillOpacity={0.2}
                stroke={colour}
                strokeWidth={2}
                strokeLinejoin="round"
              />
            ))
          }
        </PolarFrame>
      </div>
    </>
  );
}
