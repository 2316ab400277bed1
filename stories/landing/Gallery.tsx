import type { StoryObj } from "@storybook/react-vite";
import { lazy, Suspense } from "react";
import { storyNameFromExport, toId } from "storybook/internal/csf";
import * as gallery from "../Gallery.stories";
import { loadExample, type Example } from "../support/example";
import { StoryLink } from "./StoryLink";

const cards = Object.entries(gallery as Record<string, StoryObj>)
  .filter(([, story]) => story.parameters?.example && !story.tags?.includes("!dev"))
  .map(([key, story]) => {
    const example: Example = story.parameters!.example;
    const name = storyNameFromExport(key);
    return {
      id: toId(gallery.default.title, name),
      name: story.name ?? name,
      title: example.title,
      Chart: lazy(async () => ({ default: await loadExample(example.name) })),
    };
  });

/** A card for each story of the gallery, with the chart itself as its picture. */
export const Gallery = () => (
  <ul className="gallery">
    {cards.map(({ id, name, title, Chart }) => (
      <li key={id}>
        <div className="thumbnail" inert>
          <div>
            <Suspense>
              <Chart />
            </Suspense>
          </div>
        </div>
        <h3>
          <StoryLink to={`story/${id}`}>{name}</StoryLink>
        </h3>
        <p className="note">{title}</p>
      </li>
    ))}
  </ul>
);
