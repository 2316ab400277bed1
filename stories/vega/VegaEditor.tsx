import { useState, type ChangeEvent } from "react";
import { ShowErrors } from "../support/ShowErrors";
import { PastedChart } from "./PastedChart";
import type { Pasted } from "./readSpec";

const FIRST_TEXT = `[
  { "scale": "x", "orient": "bottom", "format": "%b", "tickCount": "month" },
  {
    "scale": "y",
    "orient": "left",
    "title": "Daily low",
    "grid": true,
    "tickCount": { "signal": "ceil(height / 40)" },
    "encode": {
      "labels": {
        "update": { "text": { "signal": "datum.label + ' °C'" } },
        "hover": { "fill": { "value": "firebrick" } }
      }
    }
  }
]`;

/** Whether an edit is one key's work, and so leaves the same spec. */
function isKeystroke({ nativeEvent, target }: ChangeEvent<HTMLTextAreaElement>): boolean {
  const { inputType = "", data } = nativeEvent as InputEvent;
  const isOneKey = data?.length === 1 || /^(delete|insertLineBreak)/.test(inputType);
  return isOneKey && target.value.length > 1;
}

export function VegaEditor() {
  const [text, setText] = useState(FIRST_TEXT);
  const [fit, setFit] = useState(false);
  const [types, setTypes] = useState<Pasted["guesses"]>({});
  return (
    <div className="page">
      <h2>Paste a Vega axis</h2>
      <p className="note">
        Paste one axis, several, or a whole spec with its scales, signals and config. Whatever has
        to be assumed is listed under the chart.
      </p>
      <textarea
        aria-label="Vega JSON"
        rows={14}
        spellCheck={false}
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          // The scale "x" of another spec need not be of the type that was chosen for this one.
          if (!isKeystroke(event)) setTypes({});
        }}
      />
      <p>
        <label>
          <input type="checkbox" checked={fit} onChange={(event) => setFit(event.target.checked)} />{" "}
          Fit the labels, which Vega does not
        </label>
      </p>
      <ShowErrors input={text}>
        <PastedChart text={text} fit={fit} types={types} onTypesChange={setTypes} />
      </ShowErrors>
    </div>
  );
}
