export { schedulingView as projectView } from "../scheduling/view.ts";
