import type { MenuEntry } from "../components/menu.ts";
import type { App } from "./app.ts";

export const lectureEntries = (_app: App): MenuEntry[] => [];
