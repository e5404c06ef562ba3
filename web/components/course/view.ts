import { schedulingView as view } from "../scheduling/view.ts";

export const courseViews = { equation: view, eigen: view, expression: view };
