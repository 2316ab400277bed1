import { useState } from "react";
import Comparison from "../examples/welcome/Comparison";
import Showcase from "../examples/welcome/Showcase";
import TimeComparison from "../examples/welcome/TimeComparison";
import { Credit } from "./Credit";
import { credits } from "./credits";

const SOURCES = [
  credits.sp500,
  credits.weather,
  credits.employment,
  "U.S. Bureau of Transportation Statistics",
];

export function Welcome({ startsDark = false }) {
  const [dark, setDark] = useState(startsDark);
  return (
    <div className={dark ? "page dashboard dark" : "page dashboard"}>
      <div className="fields">
        <h1>Your marks, on axes that fit</h1>
        <label>
          <input type="checkbox" checked={dark} onChange={() => setDark(!dark)} />
          Dark page
        </label>
      </div>
      <p className="note">
        No chart here sets a margin, and one theme serves both pages. Resize the window, try any
        prop in the{" "}
        <a href="./?path=/story/playground--props" target="_top">
          playground
        </a>
        , or start with the{" "}
        <a href="./?path=/docs/guides-first-steps--docs" target="_top">
          first steps
        </a>
        .
      </p>
      <Showcase />
      <Credit source={SOURCES.join("; ")} />
    </div>
  );
}

const USAGE = `<AxisFrame height={260} scales={{ x, y }} axes={[
  { scale: "x", orient: "bottom" },
  { scale: "y", orient: "left", title: "Population", grid: true },
]}>
  {({ scales }) => <Bars {...scales} />}
</AxisFrame>`;

export function BeforeAndAfter() {
  const [width, setWidth] = useState(360);
  return (
    <div className="page">
      <h1>Axes that stay legible</h1>
      <p className="note">
        You bring d3 scales and draw the marks. axiskit measures the labels, makes them fit and sets
        the margins.
      </p>
      <div className="fields">
        <label>
          Chart width
          <input
            type="range"
            min={180}
            max={418}
            value={width}
            onChange={(event) => setWidth(event.target.valueAsNumber)}
          />
          {width} px
        </label>
      </div>
      <div className="pair">
        <h2>Plain axes, guessed margins</h2>
        <h2>The same in AxisFrame</h2>
        <Comparison width={width} />
        <TimeComparison width={width} />
      </div>
      <Credit source={credits.population} />
      <pre>{USAGE}</pre>
      <p>The code of each guide is a whole file, ready to paste into a Vite app.</p>
    </div>
  );
}
