import type { Source } from "./guide.ts";

/** The paper whose lemmas and sections the steps cite. */
export const thePaper = {
  name: "N. Krivulin, “A Maximization Problem in Tropical Mathematics”, Informatica 27(3), 2016",
  url: "https://doi.org/10.15388/Informatica.2016.101",
} satisfies Source;
