import Weather from "../examples/welcome/Weather";
import { CopyableCode } from "../support/CopyableCode";
import { Credit } from "../support/Credit";
import { credits } from "../support/credits";
import { sourceOf } from "../support/example";
import { Code } from "./Code";
import { Gallery } from "./Gallery";
import "./landing.css";
import { StoryLink } from "./StoryLink";

const FILE = sourceOf("welcome/Weather");

/** Cut from the chart's own file, so that the two cannot differ. */
const JSX = /<AxisFrame.*<\/AxisFrame>/s.exec(FILE)![0].replaceAll("\n    ", "\n");

const REASONS = [
  {
    title: "Labels that fit",
    text: "They wrap, slant or thin out only as far as they must, and the frame sets the margins.",
    link: "Before and after",
    to: "story/why-axiskit--comparison",
  },
  {
    title: "Any zone, any language",
    text: "Ticks follow the clock on the wall, through skipped and repeated hours.",
    link: "Time zones and locales",
    to: "docs/guides-time-zones-and-locales--docs",
  },
  {
    title: "Pointer, zoom and brush",
    text: "They work by mouse, touch and keyboard, and report values in your data’s units.",
    link: "Try them",
    to: "docs/guides-pointer-zoom-and-brush--docs",
  },
];

export const Landing = () => (
  <main className="page landing">
    <h1>React components for chart axes</h1>
    <p className="lead">
      You bring d3 scales and draw the marks. axiskit sets the margins, and draws axes whose labels
      never overlap, clip or show the wrong day.
    </p>
    <div className="actions">
      <a className="button primary" href="#gallery" target="_self">
        The gallery
      </a>
      <StoryLink className="button" to="docs/guides-first-steps--docs">
        First steps
      </StoryLink>
      <StoryLink className="button" to="story/playground--props">
        Playground
      </StoryLink>
      <div className="install">
        <code>npm install d3-scale ./axiskit-0.1.0.tgz</code>
        <small>
          To make the tarball, run <code>npm ci && npm pack</code> in a clone.
        </small>
      </div>
    </div>
    <figure>
      <Code jsx={JSX} />
      <div>
        <Weather />
      </div>
    </figure>
    <details className="whole-file">
      <summary>The whole file, with its imports, data and scales</summary>
      <CopyableCode code={FILE} />
    </details>
    <div className="reasons">
      {REASONS.map(({ title, text, link, to }) => (
        <section key={title}>
          <h2>{title}</h2>
          <p className="note">{text}</p>
          <StoryLink to={to}>{link}</StoryLink>
        </section>
      ))}
    </div>
    <h2 id="gallery">Finished charts, with their code</h2>
    <Gallery />
    <Credit source={`${credits.weather}, and the sources that each chart’s page names`} />
  </main>
);
