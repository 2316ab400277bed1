import { useState } from "react";
import * as bars from "../examples/welcome/Comparison";
import * as dates from "../examples/welcome/TimeComparison";
import { Credit } from "./Credit";
import { credits } from "./credits";

export function BeforeAndAfter() {
  const [width, setWidth] = useState(320);
  return (
    <div className="page">
      <h1>Axes that stay legible</h1>
      <p className="note">
        The same data and the same scales. On the frame’s side, axiskit measures the labels, makes
        them fit and sets the margins.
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
        <section>
          <h2>Plain axes, guessed margins</h2>
          <bars.Before width={width} />
          <dates.Before width={width} />
        </section>
        <section>
          <h2>The same in AxisFrame</h2>
          <bars.After width={width} />
          <dates.After width={width} />
        </section>
      </div>
      <Credit source={credits.population} />
    </div>
  );
}
