import type { MenuEntry } from "../components/menu.ts";
import type { App, Page } from "./app.ts";

export const exerciseEntries = (_app: App): MenuEntry[] => [];
export const exercisePages: Record<string, () => Promise<Page>> = {};
