import { StrictMode } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { App } from "./App.js";

const main = document.querySelector("main")!;
const app = (
  <StrictMode>
    <App />
  </StrictMode>
);

if (main.hasChildNodes()) hydrateRoot(main, app);
else createRoot(main).render(app);
