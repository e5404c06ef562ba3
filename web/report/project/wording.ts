export { schedulingWording as projectWording } from "../scheduling/wording.ts";
