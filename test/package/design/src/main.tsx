import { createRoot, hydrateRoot } from "react-dom/client";
import { pageAt } from "./pages";

const page = pageAt(new URL(location.href));
const main = document.querySelector("main");
if (main?.hasChildNodes()) hydrateRoot(main, page);
else if (main) createRoot(main).render(page);
