import type { MenuEntry } from "../components/menu.ts";
import type { App, Page } from "./app.ts";

export const lessonEntries = (_app: App): MenuEntry[] => [];
export const lessonPages: Record<string, () => Promise<Page>> = {};
