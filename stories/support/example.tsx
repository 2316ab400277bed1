import type { StoryObj } from "@storybook/react-vite";
import type { ComponentType } from "react";
import { Credit } from "./Credit";

const components = import.meta.glob<ComponentType>("../examples/*/*.tsx", { import: "default" });
const sources = import.meta.glob<string>("../examples/*/*.tsx", {
  eager: true,
  import: "default",
  query: "?raw",
});

export interface Caption {
  title: string;
  note: string;
  credit?: string;
}

/** A file in examples/, by its path without `.tsx`, and what is said about it. */
export interface Example extends Caption {
  name: string;
}

/** Loaded on demand, so that a story fetches only its own data. */
export const loadExample = (name: string) => components[`../examples/${name}.tsx`]();

/** vega-datasets does not export its files, so an app without our alias has to name them by path. */
export const sourceOf = (name: string) =>
  sources[`../examples/${name}.tsx`].replaceAll(
    '"vega-datasets/data/',
    '"/node_modules/vega-datasets/data/',
  );

/** The parameters that show a file in examples/ as a story's code, in place of controls. */
export const codeOf = (name: string) => ({
  controls: { disable: true },
  docs: { source: { code: sourceOf(name), language: "tsx" } },
});

/** A story of a file in examples/, which imports nothing from the Storybook and so can be pasted into an app. */
export function example(name: string, caption: Caption): StoryObj {
  const { title, note, credit } = caption;
  return {
    parameters: { ...codeOf(name), example: { name, ...caption } satisfies Example },
    loaders: async () => ({ Chart: await loadExample(name) }),
    render: (_args, { loaded: { Chart } }) => (
      <div className="page">
        <h2>{title}</h2>
        <p className="note">{note}</p>
        <Chart />
        {credit && <Credit source={credit} />}
      </div>
    ),
  };
}
