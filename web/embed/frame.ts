// embed.html, the page for an iframe: one element, whose problem and attributes are in the address.
import { readLink } from "../formats/problem/link.ts";

const attributes = ["example", "steps", "show", "theme", "readonly", "exercise"];

async function content(): Promise<HTMLElement> {
  const parameters = new URLSearchParams(`${location.search.slice(1)}&${location.hash.slice(1)}`);
  const element = document.createElement("tropical-solver");
  for (const [name, value] of parameters) if (attributes.includes(name)) element.setAttribute(name, value);
  const problem = await readLink(location.hash);
  if (problem) element.problem = problem;
  else if (!parameters.has("example")) throw new Error("This address names no problem and no example.");
  return element;
}

async function show(): Promise<void> {
  const node = await content().catch(({ message }: Error) =>
    Object.assign(document.createElement("p"), { role: "alert", textContent: message }),
  );
  document.querySelector("main")?.replaceChildren(node);
}

addEventListener("hashchange", show);
show();
