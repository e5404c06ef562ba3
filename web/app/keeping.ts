import type { MenuEntry } from "../components/menu.ts";
import { exampleNamed } from "../examples/examples.ts";
import type { App } from "./app.ts";

export async function openFirstProblem({ session }: App): Promise<void> {
  session.open({ problem: exampleNamed("paper-1") });
}

export const fileEntries = (_app: App): MenuEntry[] => [];
export const linkEntries = (_app: App): MenuEntry[] => [];
